import { expect, test } from 'vitest';
import { OpenAiServer } from '../support/providers/openai.js';
import { app, CATALOG, edited, run, statesIn } from '../support/providers/run.js';
import { plural, unit, xcstrings } from '../support/xcstrings.js';

const MEMORY = { inputs: { provider: 'memory' } };

test('a renamed key keeps its translations and their states', async () => {
  const base = app({ pay: { en: 'Pay', de: 'Zahlen', fr: unit('Payer', 'needs_review') } }, 'de, fr');
  const server = await OpenAiServer.start();
  const { texts, files, summary } = await run(app({ checkout: { en: 'Pay' } }, 'de, fr'), server, { base });
  expect(texts).toEqual({ 'checkout de': 'Zahlen', 'checkout fr': 'Payer' });
  expect(await statesIn(files)).toEqual({ 'checkout de': 'translated', 'checkout fr': 'needs_review' });
  expect([summary.reused, server.requests]).toEqual([2, []]);
});

test('where the key is the text, the old translation is only context', async () => {
  const server = await OpenAiServer.start();
  const base = app({ 'Delete this photo': { de: 'Dieses Foto löschen' } });
  await run(app({ 'Delete these photos': {} }), server, { base });
  expect(server.asked).toMatchObject([{ text: 'Delete these photos', previous: 'Dieses Foto löschen' }]);
});

test("a source that is changed back gets the base's translation again", async () => {
  const server = await OpenAiServer.start();
  const base = app({ pay: { en: 'Pay', de: 'Zahlen' } });
  const drafted = await run(edited(base, '"Pay"', '"Buy"'), server, { base });
  expect(drafted.texts).toEqual({ 'pay de': 'Buy (de)' });
  const back = await run(edited(drafted.files, '"Buy"', '"Pay"'), server, { base });
  expect(String(back.files[CATALOG])).toBe(base[CATALOG]);
  expect(back.summary.sent.texts).toBe(0);
});

test('the same source in another catalog is reused, as a draft', async () => {
  const en = plural({ one: '%lld file', other: '%lld files' });
  const widget = xcstrings({ count: { en, de: plural({ one: '%lld Datei', other: '%lld Dateien' }) } });
  const { texts, files } = await run({ ...app({ files: { en } }), 'Widget/W.xcstrings': widget }, MEMORY);
  expect(texts).toMatchObject({ 'files de plural.one': '%lld Datei', 'files de plural.other': '%lld Dateien' });
  expect((await statesIn(files))['files de plural.one']).toBe('needs_review');
});

test.each([
  ['translations disagree', { a: { en: 'Open %@', de: '%@ öffnen' }, b: { en: 'Open %@', de: '%@ offen' } }],
  ['translation is not reviewed', { a: { en: 'Open %@', de: unit('%@ öffnen', 'machine_translated') } }],
  ['translation breaks a rule', { a: { en: 'Open %@', de: '%lld öffnen' } }],
  ['source differs in case', { a: { en: 'open %@', de: '%@ öffnen' } }],
])('nothing is reused when the other %s', async (_, others) => {
  const { summary, notes } = await run(app({ ...others, wanted: { en: 'Open %@' } }), MEMORY);
  expect([summary.translated, notes]).toEqual([0, ['Memory has nothing for 1 translation.']]);
});

test('the translation of a string that was just reworded is not taken for the new wording', async () => {
  const base = app({ pay: { en: 'Pay', de: 'Zahlen' } });
  const { texts } = await run(app({ buy: { en: 'Buy' }, pay: { en: 'Buy', de: 'Zahlen' } }), MEMORY, { base });
  expect(texts).toEqual({ 'pay de': 'Zahlen' });
});

test('memory does not count against the cap', async () => {
  const files = app({ a: { en: 'Open', de: 'Öffnen' }, b: { en: 'Open' } });
  const { summary } = await run(files, await OpenAiServer.start(), { inputs: { 'max-strings': '0' } });
  expect(summary).toMatchObject({ translated: 1, reused: 1, waiting: 0 });
});
