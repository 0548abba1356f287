import { existsSync } from 'node:fs';
import path from 'node:path';
import { unreadableCatalogs } from '../check/unreadable.js';
import { type Converted, convert, type Input, type Output } from '../exchange/convert/index.js';
import type { Strategy } from '../exchange/convert/join.js';
import { openAt } from '../exchange/convert/shelf.js';
import { isSheetFormat, type SheetFormatId, sheetFormatByName } from '../exchange/sheet-formats.js';
import type { FormatId } from '../formats/format.js';
import { formatFor } from '../formats/index.js';
import type { Files, SyntaxId } from '../model/catalog.js';
import { SetupError } from '../model/errors.js';
import { canonicalLocale, languageOf } from '../model/locale.js';
import { conversionLines } from '../report/conversion.js';
import { DEFAULTS } from '../workspace/defaults.js';
import type { Options } from '../workspace/schema.js';
import { writeFiles } from '../workspace/write.js';
import { readInput } from './input.js';
import { EXIT, failFor, print, printJson, tell } from './output.js';
import { openWorkspace } from './workspace.js';

type Named = FormatId | SheetFormatId | 'icu';

export interface ConversionFlags {
  readonly output: string;
  readonly from?: Named;
  readonly to?: Named;
  readonly fromSyntax?: SyntaxId;
  readonly syntax?: SyntaxId;
  readonly encoding?: string;
  readonly strategy?: Strategy;
  readonly acceptLoss?: boolean;
  readonly overwrite?: boolean;
  readonly format: string;
}

/** An input, and its files as they were read, by absolute path. */
interface Loaded {
  readonly input: Input;
  readonly format: FormatId | SheetFormatId;
  readonly path: string;
  readonly files: Files;
}

const absolute = (...parts: string[]): string =>
  path
    .resolve(...parts)
    .split(path.sep)
    .join('/');

/** What `convert` and `merge` both do. */
export async function runConversion(names: readonly string[], flags: ConversionFlags, options: Options): Promise<void> {
  const loaded: Loaded[] = [];
  for (const name of names) {
    const one = await load(name, flags, options);
    if (!one) return;
    loaded.push(one);
  }
  const [first] = loaded;
  const sourceLocale =
    first && 'subject' in first.input
      ? first.input.subject.catalog.sourceLocale
      : (options['source-locale'] ?? DEFAULTS['source-locale']);
  const inPlace = flags.strategy && loaded.find((one) => one.path === absolute(flags.output));
  const output = outputFor(flags, sourceLocale, inPlace, options.locales ? undefined : first);
  const { locales } = options;
  const fromSyntax = flags.fromSyntax && { id: flags.fromSyntax };
  const result = await convert(
    loaded.map(({ input }) => input),
    output,
    { ...flags, sourceLocale, fromSyntax, locales },
  );

  const isRefused =
    (result.losses.length > 0 && !flags.acceptLoss) || (result.conflicts.length > 0 && flags.strategy === 'error');
  const dryRun = options['dry-run'] ?? false;
  const files = isRefused ? [] : await write(result, inPlace?.files ?? new Map(), flags, dryRun);
  for (const note of result.notes) tell(note);
  const report = { ...result, dryRun, isRefused, files };
  if (flags.format === 'json') printJson({ version: 1, ...report });
  else print(conversionLines(report, flags));
  if (isRefused) process.exitCode = EXIT.findings;
}

/** Nothing for a catalog that does not parse, which is a finding. */
async function load(name: string, flags: ConversionFlags, options: Options): Promise<Loaded | undefined> {
  const stored = readInput(name);
  const own = { path: absolute(name), files: new Map([[absolute(name), stored]]) };
  const catalogFormat =
    flags.from === 'icu'
      ? 'i18next'
      : flags.from
        ? isSheetFormat(flags.from)
          ? undefined
          : flags.from
        : formatFor(name)?.id;
  const isList = /^\W{0,3}\s*\[/.test(
    stored
      .toString('latin1', 0, 50)
      .replaceAll('\0', '')
      .replace(/^[^{[]*\{[\s\S]*/, ''),
  );
  if (catalogFormat && !isList) {
    const workspace = await openWorkspace(process.cwd(), [name], { ...options, locales: undefined });
    const { root, project } = workspace;
    const [source] = project.selected.filter(({ format }) => format === catalogFormat);
    const syntax = flags.from === 'icu' ? 'icu' : flags.fromSyntax;
    if (source) {
      const broken = await unreadableCatalogs(project);
      failFor(broken, workspace);
      if (broken.length > 0) return undefined;
      const files = new Map<string, Buffer>();
      for (const file of source.files)
        files.set(absolute(root, file), (await project.snapshot.read(file)) ?? Buffer.alloc(0));
      const found = await project.subject(source);
      const at = { format: catalogFormat, path: absolute(root, source.path), sourceLocale: found.catalog.sourceLocale };
      const subject = syntax ? await openAt({ ...at, syntax: { id: syntax } }, files) : found;
      return { input: { name, subject }, format: catalogFormat, path: at.path, files };
    }
    if (flags.from || catalogFormat !== 'i18next') {
      const sourceLocale = options['source-locale'] ?? DEFAULTS['source-locale'];
      const subject = await openAt(
        { format: catalogFormat, path: own.path, sourceLocale, syntax: syntax && { id: syntax } },
        own.files,
      );
      const { readable, problems, mistaken } = subject.catalog;
      if (!readable || mistaken)
        throw new SetupError(`${name} cannot be read as a catalog.`, mistaken ?? problems[0]?.message ?? '');
      return { input: { name, subject }, format: catalogFormat, ...own };
    }
  }
  const format = flags.from && isSheetFormat(flags.from) ? flags.from : sheetFormatByName(name);
  if (!format)
    throw new SetupError(`The name ${name} tells no format.`, 'Name it with --from. A workbook must be saved as CSV.');
  return { input: { name, format, stored }, format, ...own };
}

function outputFor(
  flags: ConversionFlags,
  sourceLocale: string,
  inPlace: Loaded | undefined,
  first: Loaded | undefined,
): Output {
  const { output: name, to } = flags;
  // JSON for an app has the locale in its path. Any other is a list of language maps.
  const hasLocale = name.split(/[\\/.]/).some((part) => languageOf(canonicalLocale(part)) === languageOf(sourceLocale));
  const byName = name.endsWith('.json') && !hasLocale ? 'json' : (formatFor(name)?.id ?? sheetFormatByName(name));
  const format = to === 'icu' ? 'i18next' : (to ?? inPlace?.format ?? byName);
  if (!format) throw new SetupError(`The name ${name} tells no format.`, 'Name it with --to.');
  const id = to === 'icu' ? 'icu' : flags.syntax;
  const kept = inPlace && 'subject' in inPlace.input ? inPlace.input.subject.catalog.syntax : undefined;
  // A String Catalog has fields that we do not know, and starting from its bytes keeps them.
  const [copy] = format === 'xcstrings' && first?.format === format ? first.files.values() : [];
  const base = inPlace?.format === format ? inPlace.files : copy && new Map([[absolute(name), copy]]);
  return { path: absolute(name), format, syntax: id ? { id } : kept, base };
}

/** Gives the files that differ, as the user would type them. */
async function write(
  { files }: Converted,
  read: Files,
  { overwrite }: ConversionFlags,
  dryRun: boolean,
): Promise<string[]> {
  const shown = (file: string): string => path.relative(process.cwd(), file).split(path.sep).join('/');
  const before = new Map(read);
  for (const file of files.keys()) if (!before.has(file) && existsSync(file)) before.set(file, readInput(file));
  const changed = new Map([...files].filter(([file, bytes]) => !before.get(file)?.equals(bytes)));
  const taken = [...changed.keys()].find((file) => before.has(file) && !read.has(file));
  if (taken && !overwrite) {
    throw new SetupError(
      `${shown(taken)} exists, so nothing was written.`,
      'Use --overwrite to replace it, or `stringward merge` to add to it.',
    );
  }
  const snapshot = {
    paths: [...before.keys()],
    read: async (file: string) => before.get(file),
    blobId: () => undefined,
  };
  if (!dryRun) await writeFiles(path.parse([...files.keys()][0] ?? '/').root, changed, snapshot);
  return [...changed.keys()].map(shown);
}
