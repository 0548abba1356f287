import type { FileChanges, Files } from '../../model/catalog.js';
import { cached } from '../../model/collections.js';
import type { Edit, Operation } from '../../model/edit.js';
import { SetupError } from '../../model/errors.js';
import { isLocaleCode } from '../../model/locale.js';
import { quote } from '../../model/prose.js';
import { encode } from '../../text/encoding.js';
import { newlineOf } from '../../text/line-items.js';
import { applySplices } from '../../text/splice.js';
import type { Stored } from '../format.js';
import { textFile } from '../text-file.js';
import type { Family, Shelf } from './catalog.js';
import type { ItemChange, Put, Table } from './table.js';

/** Collects changes for a family's files, and makes the files that a locale does not have yet. */
class Revision<T extends Table> {
  private readonly changes = new Map<T, Map<string, ItemChange>>();
  private readonly created = new Map<string, T>();
  private readonly homes = new Map<string, string>();

  constructor(
    private readonly family: Family<T>,
    private readonly shelf: Shelf<T>,
  ) {}

  tablesOf(locale: string): readonly T[] {
    return locale === this.family.sourceLocale ? this.shelf.sources : (this.shelf.translations.get(locale) ?? []);
  }

  change(tables: readonly T[], key: string, change: ItemChange): void {
    for (const table of tables) {
      if (change.kind !== 'put' && table.offsetOf(key) === undefined) continue;
      cached(this.changes, table, () => new Map<string, ItemChange>()).set(key, change);
    }
  }

  put(locale: string, key: string, put: Put): void {
    const tables = this.tablesOf(locale);
    const holder = tables.find((table) => table.offsetOf(key) !== undefined);
    const usual = holder?.file.path ?? this.usualFile(locale, key);
    const path = this.family.dialect.homeFor?.(put, usual, holder?.item(key)) ?? usual;
    const home = tables.find(({ file }) => file.path === path) ?? this.create(path, locale);
    this.change([home], key, put);
    // A copy in an earlier file would hide the new text.
    if (path !== usual && put.forms.length === 1)
      this.change(
        tables.filter((table) => table !== home),
        key,
        { kind: 'remove' },
      );
  }

  /** A new file is stored as the source's is: in its encoding, and with its line ends. */
  create(path: string, locale: string): T {
    return cached(this.created, path, () => {
      const { dialect, sourceLocale } = this.family;
      const { sources } = this.shelf;
      const ending = path.slice(path.lastIndexOf('.'));
      const model = [...sources, ...[...this.shelf.translations.values()].flat()].find(({ file }) =>
        file.path.endsWith(ending),
      )?.file;
      const text = dialect.blank(path, sources).replaceAll('\n', model ? newlineOf(model.bytes) : '\n');
      const storage = model && ending !== '.xml' ? model : ({ encoding: 'UTF-8', bom: Buffer.alloc(0) } as const);
      const file = textFile(path, { bytes: Buffer.from(text), encoding: storage.encoding, bom: storage.bom });
      return dialect.parse(file, locale, locale === sourceLocale ? undefined : sources);
    });
  }

  counterpart(file: string, locale: string): string {
    // The locale becomes part of a path.
    if (!isLocaleCode(locale))
      throw new SetupError(`${quote(locale)} is no locale.`, 'Use a code such as `de` or `pt-BR`.');
    const path = this.family.dialect.counterpart(file, locale);
    if (path !== undefined) return path;
    throw new SetupError(
      `${file} has no locale in its path, so there is no place for ${locale}.`,
      'Name it as its platform does.',
    );
  }

  files(): Map<string, Buffer> {
    const files = new Map<string, Buffer>();
    for (const table of new Set([...this.created.values(), ...this.changes.keys()])) {
      const { file } = table;
      const bytes = applySplices(file.bytes, table.revise(this.changes.get(table) ?? new Map()));
      if (this.created.has(file.path) || !bytes.equals(file.bytes)) files.set(file.path, encode({ ...file, bytes }));
    }
    return files;
  }

  /** The file of the same name as the source's, unless the locale keeps that file's strings in another. */
  private usualFile(locale: string, key: string): string {
    const source = this.shelf.sources.find((table) => table.offsetOf(key) !== undefined);
    const origin = source?.file.path ?? this.family.path;
    if (locale === this.family.sourceLocale) return origin;
    return cached(this.homes, `${locale} ${origin}`, () => {
      const [tables, namesake] = [this.tablesOf(locale), this.counterpart(origin, locale)];
      if (tables.some(({ file }) => file.path === namesake)) return namesake;
      const kin = [...(source?.keys() ?? [])];
      return tables.find((table) => kin.some((other) => table.offsetOf(other) !== undefined))?.file.path ?? namesake;
    });
  }
}

export function apply<T extends Table>(family: Family<T>, shelf: Shelf<T>, edits: readonly Edit[]): Files {
  const revision = new Revision(family, shelf);
  for (const { locale, key, forms, substitutions } of edits) {
    if (forms.length === 0) revision.change(revision.tablesOf(locale), key, { kind: 'remove' });
    else revision.put(locale, key, { kind: 'put', forms, substitutions });
  }
  return revision.files();
}

export function alter<T extends Table>(
  family: Family<T>,
  shelf: Shelf<T>,
  stored: Stored,
  operation: Operation,
): FileChanges {
  const revision = new Revision(family, shelf);
  const tables = [...shelf.sources, ...[...shelf.translations.values()].flat()];
  const filesOf = (wanted: string): string[] =>
    family.members
      .filter(({ file, locale }) => locale === wanted && !tables.find((table) => table.file.path === file)?.isForeign)
      .map(({ file }) => file);
  switch (operation.kind) {
    case 'remove keys':
      for (const key of operation.keys) revision.change(tables, key, { kind: 'remove' });
      break;
    case 'rename key':
      revision.change(tables, operation.key, { kind: 'rename', to: operation.to });
      break;
    case 'describe':
      for (const [key, description] of operation.descriptions) {
        revision.change(shelf.sources, key, { kind: 'describe', ...description });
      }
      break;
    case 'add locale':
      revision.create(revision.counterpart(family.path, operation.locale), operation.locale);
      break;
    case 'remove locale':
      return new Map(filesOf(operation.locale).map((file) => [file, null]));
    case 'rename locale':
      return new Map(
        filesOf(operation.locale).flatMap((file): [string, Buffer | null][] => {
          const bytes = stored.get(file);
          if (!Buffer.isBuffer(bytes)) throw new SetupError(`${file} cannot be read.`, 'Move it by hand.');
          return [
            [file, null],
            [revision.counterpart(file, operation.to.locale), bytes],
          ];
        }),
      );
  }
  return revision.files();
}
