import { Minimatch } from 'minimatch';
import type { CatalogSource } from '../formats/format.js';
import { FORMATS } from '../formats/index.js';
import { cached } from '../model/collections.js';

/** Other people's code, build output and exported copies. */
const SKIPPED_FOLDERS = new Set([
  '.build',
  '.git',
  '.swiftpm',
  'build',
  'Carthage',
  'DerivedData',
  'node_modules',
  'Pods',
  'SourcePackages',
]);

export function isSkippedFolder(name: string): boolean {
  return SKIPPED_FOLDERS.has(name) || name.endsWith('.xcloc');
}

/** The catalogs among `paths`. A skipped folder is entered only where one of `named` leads into it. */
export function discover(paths: readonly string[], named: readonly string[]): CatalogSource[] {
  const isWanted = (path: string): boolean => {
    const folders = path.split('/').slice(0, -1);
    const depth = folders.findLastIndex(isSkippedFolder);
    if (depth < 0) return true;
    const skipped = folders.slice(0, depth + 1).join('/');
    return named.some((pattern) => isWithin(pattern, skipped) && matches(path, pattern));
  };
  return FORMATS.flatMap((format) => format.find(paths))
    .filter((source) => isWanted(source.path))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Whether the patterns take a catalog. Those that start with `!` exclude, and with only those, all else is taken. */
export function isSelected({ files }: Pick<CatalogSource, 'files'>, patterns: readonly string[]): boolean {
  const hits = (pattern: string): boolean => files.some((file) => matches(file, pattern));
  const includes = patterns.filter((pattern) => !pattern.startsWith('!'));
  const excludes = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  return (includes.length === 0 || includes.some(hits)) && !excludes.some(hits);
}

export function isGlob(pattern: string): boolean {
  return /[*?[{]/.test(pattern);
}

const compiled = new Map<string, Minimatch[]>();

/** A pattern names a file or a folder. It is first taken as it is written, since a real name may hold brackets. */
function matches(path: string, pattern: string): boolean {
  if (isWithin(path, pattern)) return true;
  if (!isGlob(pattern)) return false;
  const options = { dot: true, nocomment: true, nonegate: true };
  const globs = cached(compiled, pattern, () => [pattern, `${pattern}/**`].map((glob) => new Minimatch(glob, options)));
  return globs.some((glob) => glob.match(path));
}

function isWithin(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}
