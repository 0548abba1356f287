import { type Catalog, type Entry, entryIn, type Files, type Message } from '../model/catalog.js';
import { groupBy } from '../model/collections.js';
import type { Edit } from '../model/edit.js';
import { SetupError } from '../model/errors.js';
import { misfit } from '../model/fit.js';
import { imprint } from '../model/message.js';
import { quote } from '../model/prose.js';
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
  /** What else the user must do for them. */
  readonly notes: readonly string[];
}

/** For the source locale, `entry` may be a key that the catalog does not have yet. */
export function editFor(
  catalog: Catalog,
  entry: Entry | string,
  locale: Pick<TargetLocale, 'code' | 'spelling'>,
  message: Omit<Message, 'file'>,
): Edit {
  const isNew = typeof entry === 'string';
  return {
    catalog: catalog.path,
    key: isNew ? entry : entry.key,
    locale: locale.code,
    spelling: locale.spelling,
    forms: message.forms,
    substitutions: message.substitutions,
    basis: basisOf(catalog, isNew ? undefined : entry, locale.code),
  };
}

export function basisOf(catalog: Catalog, entry: Entry | undefined, locale: string): Edit['basis'] {
  return { source: entry ? wordingOf(catalog, entry) : '', target: imprint(storedIn(catalog, entry, locale)) };
}

/** What the files hold for a locale. A key that stands for its own source text is not that. */
export function storedIn({ sourceLocale }: Catalog, entry: Entry | undefined, locale: string): Message | undefined {
  if (locale !== sourceLocale) return entry?.translations.get(locale);
  return entry?.source.forms[0]?.offset === entry?.place.offset && entry?.sourceKind !== 'text'
    ? undefined
    : entry?.source;
}

/** Whether nobody has touched the source or the translation since. If someone has, their work wins. */
export function stillHolds(
  catalog: Catalog,
  entry: Entry | undefined,
  { locale, basis }: Pick<Edit, 'locale' | 'basis'>,
): boolean {
  if (entry ? !isWritable(catalog, entry, locale) : locale !== catalog.sourceLocale || !catalog.readable) return false;
  const now = basisOf(catalog, entry, locale);
  return now.source === basis.source && now.target === basis.target;
}

/** What is malformed is for a person to mend, unless writing is the cure. Writing into it could lose what they meant. */
export function isWritable({ sourceLocale, unreadableLocales }: Catalog, entry: Entry, locale: string): boolean {
  return (
    !unreadableLocales?.has(locale) &&
    entry.problems.every((problem) => problem.cure || ![undefined, locale, sourceLocale].includes(problem.locale))
  );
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
  const [applied, recorded, notes]: [Change[], Fact[], string[]] = [[], [...facts], []];
  for (const [path, ownChanges] of groupBy(changes, ({ edit }) => edit.catalog)) {
    const catalog = await project.find(path);
    if (!catalog) continue;
    const states = await project.reviewStates(catalog);
    const edits: Edit[] = [];
    for (const [key, entryChanges] of groupBy(ownChanges, ({ edit }) => edit.key)) {
      const entry = entryIn(
        catalog,
        key,
        entryChanges.map(({ edit }) => edit.locale),
      );
      for (const change of entryChanges.filter(({ edit }) => stillHolds(catalog, entry, edit))) {
        const { edit } = change;
        const isSource = edit.locale === catalog.sourceLocale;
        const reason = misfit(edit.forms, catalog.platform, isSource ? undefined : entry?.source);
        if (reason) throw new SetupError(`${quote(key)} cannot be written to ${path}.`, reason);
        applied.push(change);
        recorded.push(
          ...change.facts,
          ...(entry && !isSource ? (states?.factsToStore(edit, entry, change.facts) ?? []) : []),
        );
        if (edit.rewrites || !isStored(edit, catalog, entry)) edits.push(edit);
      }
    }
    if (edits.length === 0) continue;
    const written = catalog.apply(edits);
    assertReadsBack(await project.with(written).find(path), catalog, edits);
    for (const [file, bytes] of written) files.set(file, bytes);
    notes.push(...notesOnNew(written.keys(), catalog, project));
  }
  return { files: new Map([...files, ...recordFile(recorded)]), changes: applied, notes };
}

export function notesOnNew(files: Iterable<string>, { platform }: Catalog, { snapshot }: Project): string[] {
  const { onNewFile } = platform;
  return onNewFile
    ? [...files].filter((file) => !snapshot.paths.includes(file)).map((file) => `${file} is new. ${onNewFile}`)
    : [];
}

/** Whether the catalog's own files say what the edit does. */
function isStored(edit: Edit, catalog: Catalog, entry: Entry | undefined): boolean {
  const asStored = ({ forms }: Pick<Message, 'forms'> = { forms: [] }): string =>
    imprint({ forms: catalog.platform.hasStates ? forms : forms.map((form) => ({ ...form, state: 'translated' })) });
  return asStored(storedIn(catalog, entry, edit.locale)) === asStored(edit);
}

/** We write to people's only copy, so a fault in a format's writer must end here. */
function assertReadsBack(after: Catalog | undefined, before: Catalog, edits: readonly Edit[]): void {
  const byKey = groupBy(edits, (edit) => edit.key);
  const isWhole =
    after?.readable &&
    after.unreadableLocales?.size === before.unreadableLocales?.size &&
    before.keys.every((key) => after.has(key) || byKey.has(key));
  for (const [key, entryEdits] of byKey) {
    const entry =
      after &&
      entryIn(
        after,
        key,
        entryEdits.map(({ locale }) => locale),
      );
    if (after && isWhole && entryEdits.every((edit) => isStored(edit, after, entry))) continue;
    const problem = `${quote(key)} would not read back from ${before.path} as it was given, so nothing was written.`;
    throw new SetupError(problem, 'Its key or its text may mean something else in that format. Change it.');
  }
}
