import type { Catalog, Entry, Files, Message } from '../model/catalog.js';
import { groupBy } from '../model/collections.js';
import type { Edit } from '../model/edit.js';
import { imprint } from '../model/message.js';
import { wordingOf } from '../syntax/wording.js';
import { type Fact, recordFile } from '../workspace/drafts.js';
import type { Project, TargetLocale } from '../workspace/project.js';

/** An edit, and what the drafts record should say once it is made. */
export interface Change {
  readonly edit: Edit;
  readonly facts: readonly Fact[];
}

export interface Applied {
  /** The catalogs that differ, and a new file of the record. */
  readonly files: Files;
  /** The changes that still held. */
  readonly changes: readonly Change[];
}

export function editFor(catalog: Catalog, entry: Entry, locale: TargetLocale, message: Omit<Message, 'file'>): Edit {
  return {
    catalog: catalog.path,
    key: entry.key,
    locale: locale.code,
    spelling: locale.spelling,
    forms: message.forms,
    substitutions: message.substitutions,
    basis: basisOf(catalog, entry, locale.code),
  };
}

export function basisOf(catalog: Catalog, entry: Entry, locale: string): Edit['basis'] {
  return { source: wordingOf(catalog, entry), target: imprint(entry.translations.get(locale)) };
}

/** Whether nobody has touched the source or the translation since. If someone has, their work wins. */
export function stillHolds(
  catalog: Catalog,
  entry: Entry | undefined,
  { locale, basis }: Pick<Edit, 'locale' | 'basis'>,
): boolean {
  if (!entry || !isWritable(catalog, entry, locale)) return false;
  const now = basisOf(catalog, entry, locale);
  return now.source === basis.source && now.target === basis.target;
}

/** What is malformed is for a person to mend. Writing into it could lose what they meant. */
export function isWritable({ sourceLocale }: Catalog, entry: Entry, locale: string): boolean {
  return entry.problems.every((problem) => ![undefined, locale, sourceLocale].includes(problem.locale));
}

/**
 * The one way from edits to bytes. It applies those that still hold in `project`, which may be newer than the one they
 * were made for. `facts` are recorded besides those of the changes.
 */
export async function applyChanges(
  project: Project,
  changes: readonly Change[],
  facts: readonly Fact[] = [],
): Promise<Applied> {
  const files = new Map<string, Buffer>();
  const applied: Change[] = [];
  for (const [path, ownChanges] of groupBy(changes, ({ edit }) => edit.catalog)) {
    const catalog = await project.find(path);
    if (!catalog) continue;
    const holding = [...groupBy(ownChanges, ({ edit }) => edit.key)].flatMap(([key, entryChanges]) => {
      const entry = catalog.entry(key);
      return entryChanges.filter(({ edit }) => stillHolds(catalog, entry, edit));
    });
    for (const change of holding) applied.push(change);
    const edits = holding.map(({ edit }) => edit).filter((edit) => imprint(edit) !== edit.basis.target);
    if (edits.length === 0) continue;
    const written = catalog.apply(edits);
    assertReadsBack(await project.with(written).find(path), catalog, edits);
    for (const [file, bytes] of written) files.set(file, bytes);
  }
  const record = recordFile([...applied.flatMap((change) => change.facts), ...facts]);
  return { files: new Map([...files, ...record]), changes: applied };
}

/** We write to people's only copy, so a fault in a format's writer must end here. */
function assertReadsBack(after: Catalog | undefined, before: Catalog, edits: readonly Edit[]): void {
  const isWhole = after?.readable && after.keys.length === before.keys.length;
  for (const [key, entryEdits] of groupBy(edits, (edit) => edit.key)) {
    const entry = after?.entry(key);
    if (isWhole && entryEdits.every((edit) => imprint(entry?.translations.get(edit.locale)) === imprint(edit)))
      continue;
    throw new Error(`The edit of ${JSON.stringify(key)} in ${before.path} does not read back, so nothing was written.`);
  }
}
