import { PLAIN } from '../../model/variant.js';
import { rowsOf } from '../rows.js';
import type { Row } from '../sheet.js';
import type { SheetFormatId } from '../sheet-formats.js';
import type { Item, Lose } from './stock.js';

export function toRows(items: readonly Item[], format: SheetFormatId, sourceLocale: string, lose: Lose): Row[] {
  const locales = [...new Set(items.flatMap(({ translations }) => [...translations.keys()]))];
  const isXliff = format === 'xliff';
  return items.flatMap((item) => {
    const { key, catalog, translatable, stale, sourceKind, source, translations } = item;
    if (stale) lose('The file cannot mark a string as stale.', key);
    if (!translatable && !isXliff) lose('The file cannot mark a string as not to be translated.', key);
    if (
      !isXliff &&
      [source, ...translations.values()].some(({ forms }) => forms.some(({ verbatim }) => verbatim?.length))
    ) {
      lose('The file cannot mark a part of a text as not to be translated.', key);
    }
    // XLIFF has a unit only where a locale has a cell, and a string that nobody has translated must have one too.
    const lacking = source.forms.map(({ variant }) => variant);
    const wanted = new Map(locales.map((locale) => [locale, isXliff && !translations.has(locale) ? lacking : []]));
    const isBare = sourceKind !== 'text' && !isXliff;
    const shown =
      isBare && sourceKind === 'none'
        ? { ...source, forms: [{ variant: PLAIN, text: '', state: 'translated' } as const] }
        : source;
    const rows = rowsOf({ ...item, source: shown }, { catalog, sourceLocale, wanted, spellsOut: true });
    return rows.map((row): Row => {
      const cells =
        isXliff && !row.cells.some(({ isSource }) => !isSource)
          ? [...row.cells, ...locales.slice(0, 1).map((locale) => ({ locale, text: '' }))]
          : row.cells;
      return { ...row, cells, ...(!translatable && { translatable }) };
    });
  });
}
