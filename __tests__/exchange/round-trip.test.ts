import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SHEET_FORMAT_IDS } from '../../src/exchange/sheet-formats.js';
import { xcstrings } from '../support/xcstrings.js';
import { edited, exported, FILE, imported, RICH, recordsOf, resources, texts } from './trips.js';

const dictionary = (one: string, other: string) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0"><dict><key>days</key><dict>
<key>NSStringLocalizedFormatKey</key><string>%#@n@</string><key>n</key><dict>
<key>NSStringFormatSpecTypeKey</key><string>NSStringPluralRuleType</string><key>NSStringFormatValueTypeKey</key><string>d</string>
<key>one</key><string>${one}</string><key>other</key><string>${other}</string></dict></dict></dict></plist>`;

const days = (one: string, other: string) =>
  `<plurals name="days"><item quantity="one">${one}</item><item quantity="other">${other}</item></plurals>`;

/** Each has the word `Fotos` once, in German. */
const PROJECTS = {
  'a String Catalog': RICH,
  '.strings and .stringsdict': {
    'en.lproj/L.strings': '/* A tab */\n"photos" = "Photos";\n',
    'de.lproj/L.strings': '"photos"="Fotos";\r\n',
    'en.lproj/L.stringsdict': dictionary('%d day', '%d days'),
    'de.lproj/L.stringsdict': dictionary('%d Tag', '%d Tage'),
  },
  Android: {
    'res/values/strings.xml': resources(`<string name="photos">Photos</string>\n${days('%d day', '%d days')}`),
    'res/values-de/strings.xml': resources(`<string name="photos">Fotos</string>\n${days('%d Tag', '%d Tage')}`),
  },
  i18next: {
    'locales/en.json': '{ "tab": { "photos": "Photos" }, "day_one": "{{count}} day", "day_other": "{{count}} days" }',
    'locales/de.json': '{ "tab": { "photos": "Fotos" }, "day_one": "{{count}} Tag", "day_other": "{{count}} Tage" }',
  },
  ICU: {
    'locales/en.json': '{ "photos": "{n, plural, one {# photo} other {# photos}}" }',
    'locales/de.json': '{ "photos": "{n, plural, one {# Foto} other {# Fotos}}" }',
  },
  TestFlight: { 'WhatToTest.en.txt': 'Try\nthe photos\n', 'WhatToTest.de.txt': 'Teste\ndie Fotos\n' },
};

describe.each(SHEET_FORMAT_IDS)('through %s', (format) => {
  test.each(Object.entries(PROJECTS))('%s is unchanged but for the one edited text', async (_, files) => {
    const sheet = await exported(files, { format });
    expect(await imported(files, sheet, { format })).toMatchObject({ files: new Map(), imported: 0, refusals: [] });
    const { tree, refusals } = await imported(files, sheet.replace('Fotos', 'Bilder'), { format });
    expect(refusals).toEqual([]);
    expect(Object.entries(tree).map(([file, bytes]) => [file, String(bytes)])).toEqual(
      Object.entries(files).map(([file, text]) => [file, text.replace('Fotos', 'Bilder')]),
    );
  });

  test('any text arrives as it was, under any key', async () => {
    const sign = fc.constantFrom(...'=+-@\'",;\t\n &<>]#:0.1äİ😀\u0007\u2028x', '\u00a0', 'true', '|==|');
    const text = fc.string({ unit: sign, minLength: 1, maxLength: 8 }).filter((made) => made.trim() !== '');
    const pairs = fc.uniqueArray(
      fc.tuple(
        text.map((key) => key.replaceAll('\u0007', 'b')),
        text,
      ),
      { selector: ([key]) => key, minLength: 1, size: 'medium' },
    );
    const catalog = (entries: [string, string][]) => ({
      [FILE]: xcstrings(Object.fromEntries(entries.map(([key, de]) => [key, { en: 'Text', de }]))),
    });
    const property = fc.asyncProperty(pairs, async (entries) => {
      const sheet = await exported(catalog(entries), { format });
      const { tree, refusals } = await imported(catalog(entries.map(([key]) => [key, 'Alt'])), sheet, {
        format,
        overwrite: true,
      });
      expect(refusals).toEqual([]);
      expect(await texts(tree, 'de')).toEqual(await texts(catalog(entries), 'de'));
    });
    await fc.assert(property, { seed: 5, numRuns: 15 });
  });
});

describe('a table', () => {
  test('starts with a byte-order mark, and has comments, states and a row for each form', async () => {
    const csv = await exported(RICH);
    expect(csv).toMatch(/^\ufeffkey,variant,comment,en,de,de state,fr,fr state,stamp\r\n/);
    expect(recordsOf(csv).slice(0, 3)).toMatchObject([
      { key: 'Hello %@', comment: 'A greeting', de: 'Grüß dich, %@', 'fr state': 'needs_review' },
      { key: 'hint', variant: 'device.mac', en: 'Click', de: 'Klicken', fr: '', 'fr state': 'missing' },
      { key: 'hint', variant: 'device.other' },
    ]);
  });

  test.each(['=1+1', '+49', '-5 °C', '@name', ' =A1', "'=quoted", '007', '1.10', '1/2', 'true'])(
    'keeps %j from being run or respelt',
    async (text) => {
      const [row] = recordsOf(await exported({ [FILE]: xcstrings({ [text]: { comment: text, de: text } }) }));
      expect([row.key, row.comment, row.en, row.de]).toEqual(Array(4).fill(`'${text}`));
    },
  );

  test("asks a new locale for its own plural forms, and takes them with the source's substitutions", async () => {
    const options = { locales: ['ru'] };
    const csv = await exported(RICH, { keys: (key) => key === 'pots' }, options);
    const words = { one: 'горшок', few: 'горшка', many: 'горшков', other: 'горшка' };
    const forms = Object.entries(words).map(([name, word]) => [
      `pots substitutions.pots.plural.${name}`,
      `%arg ${word}`,
    ]);
    const filled = edited(
      csv,
      Object.fromEntries([['pots', 'Осталось %#@pots@'], ...forms].map(([row, ru]) => [row, { ru }])),
    );
    const { tree, refusals } = await imported(RICH, filled, {}, options);
    expect(refusals).toEqual([]);
    expect((await texts(tree, 'ru')).sort()).toEqual(
      ['pots=Осталось %#@pots@', ...forms.map((form) => form.join('='))].sort(),
    );
    expect(JSON.parse(String(tree[FILE])).strings.pots.localizations.ru.substitutions.pots).toMatchObject({
      argNum: 1,
      formatSpecifier: 'lld',
    });
  });

  test('of what is missing leaves out what is done, stale, wordless or not to be translated', async () => {
    const catalog = xcstrings({
      Done: { de: 'Fertig' },
      Open: {},
      Old: { extractionState: 'stale' },
      '%@: %@': {},
      Acme: { shouldTranslate: false },
    });
    expect(recordsOf(await exported({ [FILE]: catalog }, { missing: true })).map(({ key }) => key)).toEqual(['Open']);
  });

  test('of several catalogs gives each row back to its own', async () => {
    const files = {
      'A/L.xcstrings': xcstrings({ Save: { de: 'Sichern' } }),
      'B/L.xcstrings': xcstrings({ Save: { de: 'Sparen' } }),
    };
    const result = await imported(files, (await exported(files)).replace('Sparen', 'Retten'));
    expect([...result.files.keys()]).toEqual(['B/L.xcstrings']);
    await expect(imported(files, 'key,de\nSave,Retten')).rejects.toThrow('which of 2 catalogs');
  });
});

test("a .stringsdict has Xcode's ids", async () => {
  const xliff = await exported(PROJECTS['.strings and .stringsdict'], { format: 'xliff' });
  expect(xliff.match(/(?<=(?:original| id)=")[^"]*/g)).toEqual(
    expect.arrayContaining([
      'en.lproj/L.stringsdict',
      '/days:dict/NSStringLocalizedFormatKey:dict/:string',
      '/days:dict/n:dict/one:dict/:string',
      'photos',
    ]),
  );
});
