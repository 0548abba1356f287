import { expect, test } from 'vitest';
import { json } from '../cli/project.js';
import { Folder } from '../support/folder.js';
import { OpenAiServer } from '../support/providers/openai.js';
import { unit, xcstrings } from '../support/xcstrings.js';
import { APP, FILE, plain, STRINGS, serve } from './served.js';

const recordOf = (folder: Folder) => Object.keys(folder.files()).filter((file) => file.startsWith('.stringward/'));

test('strings are found by any of their words, by state and by finding', async () => {
  const { call } = await serve(new Folder(APP));
  const keysFor = async (query: object) => (await call('search', query)).body.keys;
  expect(await keysFor({ text: 'ÖFF' })).toEqual(['Open']);
  expect(await keysFor({ text: 'by name' })).toEqual(['Hello %@']);
  expect(await keysFor({ text: 'مرحبا' })).toEqual([]);
  expect(await keysFor({ status: 'missing' })).toEqual(['photos']);
  expect(await keysFor({ finding: 'placeholder-missing' })).toEqual(['Hello %@']);
  expect((await call('search', { finding: 'error', status: 'needsReview' })).body).toEqual({
    keys: [],
    statuses: { translated: 1 },
    findings: {},
  });
});

test("progress is the command's coverage, also after an edit here and one on disk", async () => {
  const folder = new Folder(APP);
  const { call, change } = await serve(folder);
  const expectAgreement = async () =>
    expect((await call('progress')).body.locales).toMatchObject((await json(folder, 'check')).coverage);
  await call('progress');
  await change('save', 'Open', { approve: true });
  await change('describe', 'photos', { translatable: false });
  await expectAgreement();
  folder.write({ [FILE]: xcstrings({ ...STRINGS, Quit: { fr: 'Quitter' } }) });
  await expectAgreement();
});

test('a text with an error is neither saved nor approved', async () => {
  const folder = new Folder(APP);
  const { change } = await serve(folder);
  for (const request of [plain('Hallo %lld'), { approve: true }]) {
    expect(await change('save', 'Hello %@', request)).toEqual({
      status: 422,
      body: { error: expect.stringMatching(/^Nothing was written\. .*%@/) },
    });
  }
  expect(folder.read(FILE)).toBe(APP[FILE]);
});

test('an edit is refused if its string changed on disk, and made if another did', async () => {
  const folder = new Folder(APP);
  const { call, read } = await serve(folder);
  const [open, save, cancel] = [await read('Open'), await read('Save'), await read('Cancel')];
  const { Cancel: _, ...theirs } = { ...STRINGS, Open: { de: 'Aufmachen' } };
  folder.write({ [FILE]: xcstrings(theirs) });
  const write = ({ key, version }: typeof open) => call('save', { key, version, ...plain('Meins') });

  expect(await write(open)).toMatchObject({
    status: 409,
    body: { current: { lines: [{ target: { text: 'Aufmachen' } }] } },
  });
  expect(await write(cancel)).toEqual({ status: 409, body: { error: expect.stringContaining('removed on disk') } });
  expect(folder.read(FILE)).toBe(xcstrings(theirs));
  expect((await write(save)).status).toBe(200);
  expect(folder.read(FILE)).toBe(xcstrings({ ...theirs, Save: { de: 'Meins' } }));
});

test('edits that arrive together are all made', async () => {
  const folder = new Folder(APP);
  const { change } = await serve(folder);
  await Promise.all(['Cancel', 'Open', 'Save'].map((key) => change('save', key, plain(`${key}!`))));
  expect(folder.read(FILE).match(/\w+!/g)).toEqual(['Cancel!', 'Open!', 'Save!']);
});

test('a catalog that stops parsing is reported and left alone', async () => {
  const folder = new Folder(APP);
  const { call, read } = await serve(folder);
  const { key, version } = await read('Open');
  folder.write({ [FILE]: '{ "strings": <<<<<<<' });
  expect((await call('save', { key, version, approve: true })).status).toBe(422);
  expect((await call('progress')).body.problems).toMatchObject([{ rule: 'syntax', file: FILE, line: 1 }]);
  expect(folder.read(FILE)).toBe('{ "strings": <<<<<<<');
});

test('approvals share one file of the record, until git knows it', async () => {
  const folder = Folder.repository(APP);
  const { change } = await serve(folder);
  for (const key of ['Open', 'Save']) await change('save', key, { approve: true });
  const [first, ...others] = recordOf(folder);
  expect(others).toEqual([]);
  expect(JSON.parse(folder.read(first)).facts).toMatchObject([{ key: 'Open' }, { key: 'Save' }]);
  folder.commit();
  await change('save', 'Cancel', { approve: true });
  expect(folder.git('status', '--porcelain')).toMatch(/^\?\? \.stringward\/\w+\.json$/);
});

test('in a format without states, a flag and an approval go to the record', async () => {
  const folder = new Folder({ 'locales/en.json': '{"a": "Open"}', 'locales/de.json': '{"a": "Öffnen"}' });
  const { change } = await serve(folder);
  const catalog = 'locales/en.json';
  for (const _round of [1, 2]) {
    expect((await change('describe', 'a', { catalog, state: 'needs_review' })).body.string.status).toBe('needsReview');
    expect((await change('save', 'a', { catalog, approve: true })).body.string.status).toBe('translated');
  }
  expect(folder.read('locales/de.json')).toBe('{"a": "Öffnen"}');
});

test('a locale is added to one catalog, or to all', async () => {
  const folder = new Folder({ ...APP, 'Widget/Localizable.xcstrings': xcstrings({ Close: {} }) });
  const { call } = await serve(folder);
  await call('add-locale', { locale: 'pt_br' });
  await call('add-locale', { catalog: undefined, locale: 'he' });
  expect((await call('catalogs')).body.catalogs).toMatchObject([
    { locales: [{ code: 'ar' }, { code: 'de' }, { code: 'he' }, { code: 'pt-BR', direction: 'ltr' }] },
    { locales: [{ code: 'he', name: 'Hebrew', direction: 'rtl' }] },
  ]);
});

test('a plan sends nothing, and a translation sends only the strings and the locale that are named', async () => {
  const [folder, vendor] = [new Folder(APP), await OpenAiServer.start()];
  const { call, read } = await serve(folder, vendor.flags);
  const keys = ['Cancel', 'photos'];
  expect((await call('plan', { keys })).body.summary.plan).toMatchObject([{ locale: 'de', strings: 1, texts: 2 }]);
  expect([vendor.requests, folder.read(FILE)]).toEqual([[], APP[FILE]]);
  expect((await call('translate', { keys })).body.summary.translated).toBe(1);
  expect(vendor.asked.map(({ text, locale }) => `${locale} ${text}`)).toEqual(['de %lld photo', 'de %lld photos']);
  expect((await read('photos')).status).toBe('needsReview');
});

test('a text that is saved while the provider works wins over its answer', async () => {
  const [folder, vendor] = [new Folder(APP), await OpenAiServer.start()];
  const { change } = await serve(folder, vendor.flags);
  vendor.fail = async () => void (await change('save', 'Open', plain('Meins')));
  expect((await change('redo', 'Open')).body.summary).toMatchObject({ sent: { texts: 1 }, translated: 0 });
  expect(folder.read(FILE)).toBe(xcstrings({ ...STRINGS, Open: { de: 'Meins' } }));
});

test('Ctrl-C during a translation keeps what was paid for', async () => {
  const [folder, vendor] = [new Folder(APP), await OpenAiServer.start()];
  const { change, child, finished } = await serve(folder, vendor.flags);
  vendor.fail = () =>
    new Promise((resolve) => {
      child.stderr.on('data', (text) => text.includes('Stopping') && resolve(undefined));
      child.kill('SIGINT');
    });
  await Promise.allSettled([change('redo', 'Open')]);
  expect((await finished).code).toBe(0);
  expect(folder.read(FILE)).toBe(xcstrings({ ...STRINGS, Open: { de: unit('Open (de)', 'needs_review') } }));
});
