import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { list } from '../../src/check/list.js';
import { type ExportOptions, exportStrings } from '../../src/exchange/export.js';
import { type ImportOptions, importStrings } from '../../src/exchange/import/index.js';
import type { Options } from '../../src/workspace/schema.js';
import { projectOf } from '../support/engine.js';
import type { Tree } from '../support/folder.js';
import { device, plural, substituted, unit, xcstrings } from '../support/xcstrings.js';

export const FILE = 'Localizable.xcstrings';

export const RICH = {
  [FILE]: xcstrings({
    'Hello %@': { comment: 'A greeting', de: 'Grüß dich, %@', fr: unit('Salut %@', 'needs_review') },
    Save: { de: unit('Sichern', 'machine_translated') },
    hint: { en: device({ mac: 'Click', other: 'Tap' }), de: device({ mac: 'Klicken', other: 'Tippen' }) },
    photos: {
      en: plural({ one: '%lld photo', other: '%lld photos' }),
      de: plural({ one: '%lld Foto', other: '%lld Fotos' }),
    },
    pots: {
      en: substituted('%#@pots@ left', { pots: [1, { one: '%arg pot', other: '%arg pots' }] }),
      de: substituted('%#@pots@ übrig', { pots: [1, { one: '%arg Topf', other: '%arg Töpfe' }] }),
    },
  }),
};

export const resources = (body: string) =>
  `<?xml version="1.0" encoding="utf-8"?>\n<resources>\n${body}\n</resources>\n`;

export async function exported(files: Tree, how: Partial<ExportOptions> = {}, options?: Options) {
  return (await exportStrings(await projectOf(files, options), { format: 'csv', ...how })).text;
}

/** Imports, and gives the tree afterwards with each refusal as a line. */
export async function imported(
  files: Tree,
  input: string | Buffer,
  how: Partial<ImportOptions> = {},
  options?: Options,
) {
  const result = await importStrings(await projectOf(files, options), Buffer.from(input), {
    format: 'csv',
    name: 'in',
    ...how,
  });
  const refusals = result.refused.map(({ where, key, locale, reason }) => `${where} ${key} ${locale}: ${reason}`);
  return { ...result, refusals, tree: { ...files, ...Object.fromEntries(result.files) } as Tree };
}

/** Each form of a locale as `key variant=text`, with its state unless that is `translated`. */
export async function texts(files: Tree, locale: string) {
  const rows = await list(await projectOf(files), { locales: [locale] });
  return rows.map(
    ({ key, variant, text, state }) =>
      `${`${key} ${variant}`.trim()}=${text}${state === 'translated' ? '' : ` (${state})`}`,
  );
}

export const recordsOf = (csv: string) => parse(csv, { bom: true, columns: true }) as Record<string, string>[];

/** The table with other values in the rows named `key` or `key variant`. */
export function edited(csv: string, changes: Record<string, Record<string, string>>) {
  const records = recordsOf(csv).map((row) => ({ ...row, ...changes[`${row.key} ${row.variant ?? ''}`.trim()] }));
  return stringify(records, { header: true });
}
