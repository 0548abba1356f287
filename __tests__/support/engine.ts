import { check } from '../../src/check/check.js';
import { compare, type Scope } from '../../src/check/comparison.js';
import { applyChanges } from '../../src/edit/apply.js';
import type { Finding } from '../../src/model/finding.js';
import type { Provider } from '../../src/providers/provider.js';
import { translate } from '../../src/translate/translate.js';
import { loadSettings, settingsIfValid } from '../../src/workspace/config.js';
import { Project } from '../../src/workspace/project.js';
import type { Options } from '../../src/workspace/schema.js';
import type { Snapshot } from '../../src/workspace/snapshot.js';
import type { Tree } from './folder.js';

/** The real engine over files in memory, for tests that have too many cases to start a process for each. */
export interface Setup {
  base?: Tree;
  options?: Options;
}

export function snapshotOf(files: Tree): Snapshot {
  const stored = new Map(
    Object.entries(files).flatMap(([file, text]) => (text === null ? [] : [[file, Buffer.from(text)] as const])),
  );
  return { paths: [...stored.keys()], read: async (file) => stored.get(file), blobId: () => undefined };
}

export async function projectOf(files: Tree, options: Options = {}) {
  const snapshot = snapshotOf(files);
  return new Project(snapshot, await loadSettings(snapshot, options));
}

export async function scopeOf(files: Tree, { base, options = {} }: Setup = {}): Promise<Scope> {
  const head = await projectOf(files, options);
  if (!base) return { head, extent: 'all' };
  const snapshot = snapshotOf(base);
  return { head, base: { snapshot, settings: await settingsIfValid(snapshot, options) }, extent: 'changed' };
}

export async function checked(files: Tree, setup?: Setup) {
  return check(await compare(await scopeOf(files, setup)));
}

/** Each finding as `level rule key locale variant`, with what it lacks left out. */
export async function findings(files: Tree, setup?: Setup) {
  return (await checked(files, setup)).findings.map(brief);
}

export function brief({ severity, rule, key, locale, variant }: Finding) {
  return [severity, rule, key, locale, variant].filter(Boolean).join(' ');
}

/** Translates, and gives the whole tree afterwards. */
export async function translated(files: Tree, provider: Provider, setup?: Setup) {
  const scope = await scopeOf(files, setup);
  const result = await translate(await compare(scope), { provider });
  const applied = await applyChanges(scope.head, result.changes, result.rejections);
  return { ...result, files: { ...files, ...Object.fromEntries(applied.files) } as Tree };
}
