import type { CatalogSource } from '../formats/format.js';
import { kindOfKey } from '../formats/key-kind.js';
import { type Catalog, entriesOf } from '../model/catalog.js';
import { SetupError } from '../model/errors.js';
import { canonicalLocale } from '../model/locale.js';
import { quote } from '../model/prose.js';
import { variantNamed } from '../model/variant-paths.js';
import type { Project } from '../workspace/project.js';
import { type Change, editFor } from './apply.js';
import { newRemarks, noSuchKey, type Outcome, type Remark, Workbench } from './outcome.js';

/** Keys that the app no longer uses: those that Xcode has marked, and those that only translations still have. */
export function staleKeys(catalog: Catalog): string[] {
  const marked = catalog.platform.hasStates ? [...catalog.keys].filter((key) => catalog.entry(key)?.stale) : [];
  const extra = catalog.problems.flatMap(({ rule, key }) => (rule === 'extra' && key !== undefined ? [key] : []));
  return [...new Set([...marked, ...extra])];
}

/** Removes keys with all their translations. */
export async function removeKeys(
  project: Project,
  source: CatalogSource,
  wanted: readonly string[] | 'stale',
): Promise<Outcome> {
  const bench = await Workbench.open(project, source);
  const { catalog } = bench;
  const keys = wanted === 'stale' ? staleKeys(catalog) : [...new Set(wanted)];
  const absent = keys.find(
    (key) => !catalog.has(key) && !catalog.problems.some((problem) => problem.rule === 'extra' && problem.key === key),
  );
  if (wanted !== 'stale' && absent !== undefined) throw noSuchKey(catalog, absent);
  const refused = keys.flatMap((key) =>
    wanted === 'stale' ? [] : usersOf(key, catalog).filter((user) => !keys.includes(user.key)),
  );
  if (keys.length > 0) await bench.alter({ kind: 'remove keys', keys });
  return bench.outcome(keys.length, { refused });
}

/** Removes what these keys say in one locale: all of it, or the forms under one variant. */
export async function removeTranslations(
  project: Project,
  source: CatalogSource,
  keys: readonly string[],
  { locale: typed, variant: path }: { readonly locale: string; readonly variant?: string },
): Promise<Outcome> {
  const bench = await Workbench.open(project, source);
  const { catalog } = bench;
  const locale = canonicalLocale(typed);
  if (locale === catalog.sourceLocale)
    throw new SetupError(`${locale} is the source locale.`, 'Remove the whole key, or set another text.');
  const prefix = path && (variantNamed(path)?.path ?? path);
  const changes = [...new Set(keys)].map((key): Change => {
    const entry = catalog.entry(key);
    if (!entry) throw noSuchKey(catalog, key);
    const { forms = [], substitutions = [] } = entry.translations.get(locale) ?? {};
    const kept = forms.filter(
      ({ variant }) => prefix && variant.path !== prefix && !variant.path.startsWith(`${prefix}.`),
    );
    if (kept.length === forms.length) {
      throw new SetupError(
        `${quote(key)} has no ${prefix ? quote(prefix) : 'translation'} in ${locale}.`,
        'Run `stringward list` to see what it has.',
      );
    }
    if (kept[0]?.variant.item !== undefined)
      throw new SetupError('An item cannot be removed by itself.', 'Remove the whole translation.');
    return {
      edit: editFor(catalog, entry, { code: locale, spelling: locale }, { forms: kept, substitutions }),
      facts: [],
    };
  });
  const before = await Promise.all(keys.map((key) => bench.issuesOf(key)));
  await bench.edit(changes);
  const remarks = newRemarks(before.flat(), (await Promise.all(keys.map((key) => bench.issuesOf(key)))).flat());
  return bench.outcome(changes.length, byGravity(remarks));
}

/** Gives a key another name. Its translations and their review states follow. */
export async function renameKey(project: Project, source: CatalogSource, key: string, to: string): Promise<Outcome> {
  const bench = await Workbench.open(project, source);
  const { catalog } = bench;
  const entry = catalog.entry(key);
  if (!entry) throw noSuchKey(catalog, key);
  if (catalog.has(to) || staleKeys(catalog).includes(to)) {
    throw new SetupError(
      `${catalog.path} has a key ${quote(to)} already.`,
      'Remove that one first, or choose another name.',
    );
  }
  const before = await bench.issuesOf(key);
  // Where the key is the text, a key that is only a name would take the text away.
  if (entry.sourceKind === 'key' && kindOfKey(to) === 'none') {
    const { sourceLocale: code } = catalog;
    await bench.edit([{ edit: editFor(catalog, entry, { code, spelling: code }, entry.source), facts: [] }]);
  }
  await bench.alter({ kind: 'rename key', key, to });
  if (
    bench.catalog.entry(to)?.translations.size !== entry.translations.size ||
    bench.catalog.keys.length !== catalog.keys.length
  ) {
    throw new SetupError(
      `${catalog.platform.name} would not read ${quote(to)} as this string's key.`,
      'Choose another name.',
    );
  }
  const known = new Set(before.map(({ rule, locale, variant }) => `${rule} ${locale} ${variant}`));
  const remarks = newRemarks([], await bench.issuesOf(to)).filter(
    ({ rule, locale, variant }) => !known.has(`${rule} ${locale} ${variant}`),
  );
  const { refused, warnings } = byGravity(remarks);
  bench.notes.push(`Use the new key in the app's code too.`);
  return bench.outcome(1, { refused, warnings: [...warnings, ...usersOf(key, catalog)] });
}

function byGravity(remarks: ReturnType<typeof newRemarks>): Pick<Outcome, 'refused' | 'warnings'> {
  const having = (level: string): Remark[] =>
    remarks.filter(({ severity }) => severity === level).map(({ severity: _, ...remark }) => remark);
  return { refused: having('error'), warnings: having('warning') };
}

/** The strings that show this one, through `@string/` or `$t()`. */
function usersOf(key: string, catalog: Catalog): Remark[] {
  if (catalog.platform.hasStates) return [];
  const refers = (text: string): boolean =>
    text === `@string/${key}` || text.includes(`$t(${key})`) || text.includes(`$t(${key},`);
  const users: Remark[] = [];
  for (const { key: user, source } of entriesOf(catalog)) {
    const form = source.forms.find(({ text }) => refers(text));
    if (form)
      users.push({
        key: user,
        locale: catalog.sourceLocale,
        variant: form.variant.path,
        reason: `It refers to ${quote(key)}. Change that.`,
      });
  }
  return users;
}
