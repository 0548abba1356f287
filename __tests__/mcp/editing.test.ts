import { expect, test } from 'vitest';
import { Folder } from '../support/folder.js';
import { plural, unit, xcstrings } from '../support/xcstrings.js';
import { android, connect, FILE, keysOf } from './client.js';

const app = () =>
  Folder.repository({
    [FILE]: xcstrings({
      Acme: { shouldTranslate: false },
      Gone: { extractionState: 'stale', de: 'Weg' },
      Open: { comment: 'In the File menu', de: unit('Öffnen', 'needs_review'), fr: 'Ouvrir' },
      'pay.title': { en: 'Pay', de: 'Zahlen' },
    }),
  });

test('strings are found by key, text and state', async () => {
  const { call } = await connect(app());
  const found = async (input: Record<string, unknown>) => keysOf((await call('get_strings', input)).strings);
  expect((await call('get_strings', { keys: ['Open'], locales: ['de'] })).strings).toEqual([
    {
      catalog: FILE,
      key: 'Open',
      comment: 'In the File menu',
      source: [{ locale: 'en', text: 'Open', state: 'translated' }],
      translations: [{ locale: 'de', text: 'Öffnen', state: 'needs_review' }],
    },
  ]);
  expect(await found({ keys: ['pay.*'] })).toEqual(['pay.title']);
  expect(await found({ query: 'file MENU' })).toEqual(['Open']);
  expect(await found({ query: 'zahl' })).toEqual(['pay.title']);
  expect(await found({ query: 'zahl', locales: ['fr'] })).toEqual([]);
  expect(await found({ state: 'needs_review' })).toEqual(['Open']);
  expect(await found({ state: 'translated', locales: ['fr'] })).toEqual(['Open']);
  expect(await found({ state: 'missing' })).toEqual(['pay.title']);
  expect(await found({ state: 'stale' })).toEqual(['Gone']);
  expect(await found({ state: 'untranslatable' })).toEqual(['Acme']);
  expect((await call('get_strings', { state: 'missing', locales: ['it'] })).notes[0]).toContain('No catalog has it');
});

test('keys, comments, states and extraction states are set, renamed and removed', async () => {
  const folder = app();
  const { call } = await connect(folder);
  await call('set_strings', {
    strings: [
      { key: 'items', variant: 'plural.one', text: '%lld item', comment: 'In the cart' },
      { key: 'items', variant: 'plural.other', text: '%lld items' },
      { key: 'Open', comment: '' },
      { key: 'Open', locale: 'de', state: 'translated' },
      { key: 'Acme', translatable: true, extractionState: 'manual' },
      { key: 'pay.title', locale: 'fr', text: 'Payer' },
    ],
  });
  await call('rename_key', { key: 'pay.title', to: 'checkout.title' });
  await call('remove_strings', { keys: ['Open'], locale: 'fr' });
  expect((await call('remove_strings', { stale: true })).count).toBe(1);
  const rest = {
    'checkout.title': { en: 'Pay', de: 'Zahlen', fr: unit('Payer', 'needs_review') },
    Open: { de: 'Öffnen' },
  };
  const items = {
    comment: 'In the cart',
    extractionState: 'manual',
    en: plural({ one: '%lld item', other: '%lld items' }),
  };
  expect(folder.read(FILE)).toBe(xcstrings({ ...rest, items, Acme: { extractionState: 'manual' } }));
  await call('remove_strings', { keys: ['items'] });
  await call('set_strings', { strings: [{ key: 'Acme', extractionState: 'none' }] });
  expect(JSON.parse(folder.read(FILE))).toEqual(JSON.parse(xcstrings({ ...rest, Acme: {} })));
});

test('a refusal or a dry run writes nothing, and says what to pass', async () => {
  const folder = app();
  const { call, failure } = await connect(folder);
  const strings = [
    { key: 'New', text: 'New' },
    { key: 'pay.title', locale: 'de', text: 'Zahle %@' },
  ];
  expect(await call('set_strings', { strings })).toMatchObject({
    files: [],
    rejected: [{ rule: 'placeholder-unknown' }],
  });
  expect(await call('remove_strings', { stale: true, dryRun: true })).toMatchObject({
    count: 1,
    files: [FILE],
    dryRun: true,
  });
  expect(await failure('remove_strings', { stale: true, dry_run: true })).toContain('dry_run');
  expect(await failure('remove_strings')).toContain('either "keys" or "stale"');
  expect(await failure('remove_strings', { stale: true, locale: 'de' })).toContain('Leave "locale" out');
  expect(await failure('remove_strings', { keys: ['Open'], variant: 'plural.one' })).toContain('Give "locale"');
  expect(await failure('remove_strings', { keys: ['no such thing'] })).toContain('get_strings');
  expect(await failure('set_strings', { strings: [{ key: 'Open', locale: 'it', text: 'Apri' }] })).toContain(
    'call edit_locale',
  );
  expect(await failure('edit_locale', { action: 'remove', locale: 'de', to: 'nl' })).toContain('"to"');
  expect(await failure('edit_locale', { action: 'remove', locale: 'it' })).toContain('list_catalogs');
  expect(folder.git('status', '--porcelain')).toBe('');
});

test('catalogs are created and listed, and one must be named once there are several', async () => {
  const folder = new Folder();
  const { call, failure } = await connect(folder);
  expect(await call('list_catalogs')).toMatchObject({
    catalogs: [],
    notes: [expect.stringContaining('create_catalog')],
  });
  await call('create_catalog', { path: FILE, sourceLocale: 'de' });
  await call('create_catalog', { path: 'res/values/strings.xml', strings: [{ key: 'hi', text: "It's me" }] });
  await call('create_catalog', { path: 'locales/en.json' });
  await call('set_strings', { catalog: 'locales/en.json', strings: [{ key: 'hi', text: 'Hello' }] });
  expect((await call('list_catalogs')).catalogs).toMatchObject([
    { catalog: FILE, format: 'xcstrings', sourceLocale: 'de', keys: 0 },
    { catalog: 'locales/en.json', format: 'i18next', keys: 1 },
    { catalog: 'res/values/strings.xml', format: 'android', keys: 1 },
  ]);
  expect(folder.read('res/values/strings.xml')).toContain(String.raw`It\'s me`);
  expect(await failure('create_catalog', { path: FILE })).toContain('exists already');
  expect(await failure('create_catalog', { path: 'main.swift' })).toContain('tells no format');
  expect(await failure('get_untranslated', { locale: 'fr' })).toContain(`Name one as "catalog": ${FILE}, `);
});

test('locales are renamed and removed, and keys that only translations have are stale', async () => {
  const hi = (text: string) => `  <string name="hi">${text}</string>`;
  const folder = new Folder({
    'res/values/strings.xml': android(hi('Hello')),
    'res/values-no/strings.xml': android(`${hi('Hei')}\n  <string name="old">Gammel</string>`),
    'res/values-de/strings.xml': android(hi('Hallo')),
  });
  const { call } = await connect(folder);
  expect((await call('get_strings', { state: 'stale' })).strings).toMatchObject([{ key: 'old', stale: true }]);
  await call('remove_strings', { stale: true });
  await call('edit_locale', { action: 'rename', locale: 'no', to: 'nb' });
  await call('edit_locale', { action: 'remove', locale: 'de' });
  expect((await call('list_catalogs')).catalogs[0].locales).toEqual(['nb']);
  expect(folder.read('res/values-nb/strings.xml')).toBe(android(hi('Hei')));
});

test('a reworded source shows in the changes, is flagged by a fix, and is settled by approval', async () => {
  const { call, failure } = await connect(app());
  const { notes } = await call('set_strings', { strings: [{ key: 'pay.title', text: 'Pay later' }] });
  expect(notes).toEqual([expect.stringContaining('fix_findings marks')]);
  expect((await call('get_changes', { base: 'HEAD' })).changes).toEqual([
    { kind: 'reworded', catalog: FILE, key: 'pay.title', text: 'Pay later', previousText: 'Pay' },
  ]);
  expect((await call('validate_translations', { base: 'main', locale: 'de' })).findings).toMatchObject([
    { rule: 'outdated', message: expect.stringContaining('call approve_translations') },
  ]);
  expect(await call('fix_findings')).toMatchObject({ count: 1, rules: { outdated: 1 } });
  const { strings } = await call('get_untranslated', { locale: 'de' });
  expect(strings.at(-1).forms).toEqual([{ variant: '', source: 'Pay later', previous: 'Zahlen' }]);
  expect((await call('get_untranslated', { locale: 'de', include: ['missing'] })).total).toBe(0);

  expect(await call('approve_translations', { locale: 'de', keys: ['pay.title', 'Acme'] })).toMatchObject({
    count: 1,
    warnings: [{ key: 'Acme' }],
  });
  expect((await call('validate_translations', { base: 'main', locale: 'de' })).findings).toEqual([]);
  expect(keysOf((await call('get_strings', { state: 'needs_review' })).strings)).toEqual(['Open']);
  await call('submit_translations', { locale: 'de', translations: [{ key: 'Open', text: 'Aufmachen' }] });
  expect((await call('get_changes', { base: 'HEAD' })).changes.at(-1)).toMatchObject({
    kind: 'translation',
    text: 'Aufmachen',
    previousText: 'Öffnen',
  });
  expect(await failure('get_changes', { base: 'nowhere' })).toContain('no commit nowhere');
});

test('findings come gravest first, and a catalog that does not parse never passes for an empty one', async () => {
  const folder = new Folder({
    [FILE]: xcstrings({ Add: {}, Open: { de: unit('Auf', 'needs_review') }, 'Use %@': { de: 'Nimm' } }),
  });
  const { call, failure } = await connect(folder);
  const rulesIn = async (input = {}) =>
    (await call('validate_translations', input)).findings.map(({ rule }: { rule: string }) => rule);
  expect(await rulesIn()).toEqual(['placeholder-missing', 'missing']);
  expect(await rulesIn({ severity: 'error' })).toEqual(['placeholder-missing']);
  expect(await rulesIn({ rule: 'needs-review' })).toEqual(['needs-review']);
  expect(await failure('get_changes', { base: 'HEAD' })).toContain('"base" needs a git repository');

  folder.write({ [FILE]: '{\n  "sourceLanguage" : ' });
  expect(await rulesIn()).toEqual(['syntax']);
  expect(await failure('get_untranslated', { locale: 'de' })).toContain(`${FILE}, line 2`);
  for (const name of ['list_catalogs', 'get_strings', 'get_coverage', 'fix_findings'])
    expect((await call(name)).notes).toEqual([expect.stringContaining(`${FILE} was passed over`)]);
});

test('XLIFF goes out and comes back, without its broken texts', async () => {
  const folder = new Folder({ [FILE]: xcstrings({ 'Hello %@': { de: 'Hallo %@' }, Save: { de: 'Sichern' } }) });
  const { call, failure } = await connect(folder);
  const file = 'out/de.xliff';
  expect(await call('export_xliff', { locale: 'de', file })).toEqual({ file, strings: 2 });
  expect(await failure('export_xliff', { locale: 'de', file })).toContain('"overwrite": true');
  expect(await failure('export_xliff', { locale: 'de', file: FILE, overwrite: true })).toContain('no XLIFF file');
  expect(await failure('export_xliff', { locale: 'en', file: 'en.xliff' })).toContain('source locale');
  folder.write({ [file]: folder.read(file).replace('>Hallo %@', '>Hallo').replace('>Sichern', '>Speichern') });
  expect(await call('import_xliff', { file })).toMatchObject({
    count: 1,
    rejected: [{ key: 'Hello %@', locale: 'de' }],
  });
  expect(folder.read(FILE)).toBe(xcstrings({ 'Hello %@': { de: 'Hallo %@' }, Save: { de: 'Speichern' } }));
  expect(await failure('import_xliff', { file: 'none.xliff' })).toContain('no file `none.xliff`');
});
