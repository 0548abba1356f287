import { describe, expect, test } from 'vitest';
import type { Tree } from '../support/folder.js';
import { OpenAiServer } from '../support/providers/openai.js';
import { app, CATALOG, edited, type Run, run, statesIn } from '../support/providers/run.js';
import { plural, unit, xcstrings } from '../support/xcstrings.js';

/** What reaches the provider, as `key locale category`. */
async function sent(files: Tree, setup?: Run) {
  const server = await OpenAiServer.start();
  await run(files, server, setup);
  return server.asked
    .map(({ key, locale, plural }) => [key, locale, plural?.category].filter(Boolean).join(' '))
    .sort();
}

const FILES = plural({ one: '%lld file', other: '%lld files' });

describe('without a base', () => {
  test.each([
    ['an absent text', { Save: {} }, ['Save de']],
    ['an untranslated copy', { Save: { de: unit('Save', 'new') } }, ['Save de']],
    ['a flagged text', { Save: { de: unit('Sichern', 'needs_review') } }, ['Save de']],
    ['an absent plural form', { files: { en: FILES, de: plural({ other: '%lld Dateien' }) } }, ['files de one']],
  ])('%s is sent', async (_, entries, wanted) => {
    expect(await sent(app(entries))).toEqual(wanted);
  });

  test.each([
    ['a translated text', { Save: { de: 'Sichern' } }],
    ["a person's text with a fault", { 'Save %@': { de: 'Sichern' } }],
    ["another tool's draft", { Save: { de: unit('Sichern', 'machine_translated') } }],
    ['a stale string', { Save: { extractionState: 'stale' } }],
    ['a string that is not to be translated', { Save: { shouldTranslate: false } }],
    ['a string without words', { '%@: %lld': {}, '': {}, '…': {} }],
    ['a key that has no source text', { 'settings.title.text': {} }],
  ])('%s is never sent', async (_, entries) => {
    expect(await sent(app(entries))).toEqual([]);
  });

  test('a regional overlay is sent only if it is named', async () => {
    const catalog = xcstrings({ Colour: { 'en-GB': 'Colour', de: 'Farbe' }, Save: {} });
    expect(await sent({ [CATALOG]: catalog })).toEqual(['Save de']);
    expect(await sent({ [CATALOG]: catalog }, { inputs: { locales: 'en-GB' } })).toEqual(['Save en-GB']);
  });

  test.each([
    ['missing', ['Open de']],
    ['needs-review', ['Save de']],
    ['outdated', []],
  ])('`translate: %s` narrows it', async (translate, wanted) => {
    const files = app({ Open: {}, Save: { de: unit('Sichern', 'needs_review') } });
    expect(await sent(files, { inputs: { translate } })).toEqual(wanted);
  });

  test("`overwrite` sends a person's work too, for the chosen keys alone", async () => {
    const files = app({ Open: { de: 'Öffnen' }, Save: { de: 'Sichern' } });
    expect(await sent(files, { overwrite: true, keys: (key) => key === 'Save' })).toEqual(['Save de']);
  });

  test('a catalog that does not parse is left as it is', async () => {
    const files = { ...app({ Save: {} }), 'Broken.xcstrings': '{ "strings": {' };
    const result = await run(files, await OpenAiServer.start());
    expect([result.summary.translated, result.files['Broken.xcstrings']]).toEqual([1, '{ "strings": {']);
  });
});

describe('on a pull request', () => {
  const ENTRIES = { Old: {}, Doubt: { de: unit('Zweifel', 'needs_review') }, pay: { en: 'Pay', de: 'Zahlen' } };
  const base = app(ENTRIES);

  test.each([
    ['a string that it added', { New: {} }, ['New de']],
    ['a source that it changed', { pay: { en: 'Pay later', de: 'Zahlen' } }, ['pay de']],
    ['a text that it flagged', { pay: { en: 'Pay', de: unit('Zahlen', 'needs_review') } }, ['pay de']],
  ])('%s is sent, and no older gap', async (_, change, wanted) => {
    expect(await sent(app({ ...ENTRIES, ...change }), { base })).toEqual(wanted);
  });

  test.each([
    ['a change of case or punctuation', { pay: { en: 'pay!', de: 'Zahlen' } }],
    ['a new comment', { Old: { comment: 'A label' } }],
    ["a person's text for the new source", { pay: { en: 'Pay later', de: 'Später zahlen' } }],
    ["a person's text that awaits review", { New: { de: unit('Neu', 'needs_review') } }],
    ['a translation that it removed', { pay: { en: 'Pay' } }],
  ])('nothing is sent for %s', async (_, change) => {
    expect(await sent(app({ ...ENTRIES, ...change }), { base })).toEqual([]);
  });

  test('every string of a locale that it added is sent', async () => {
    expect(await sent(app(ENTRIES, 'de, fr'), { base })).toEqual(['Doubt fr', 'Old fr', 'pay fr']);
  });

  test('nothing is sent for a locale that it removed', async () => {
    const before = { [CATALOG]: xcstrings({ Save: { de: 'Sichern', fr: 'Enregistrer' } }) };
    const after = { [CATALOG]: xcstrings({ New: {}, Save: { de: 'Sichern' } }) };
    expect(await sent(after, { base: before })).toEqual(['New de']);
  });

  test('nothing is sent against a base that does not parse', async () => {
    expect(await sent(base, { base: edited(base, '"strings"', 'strings') })).toEqual([]);
  });
});

test.each([
  [{}, 'needs_review'],
  [{ state: 'translated' }, 'translated'],
])('with %j a text is written as %s', async (inputs, state) => {
  const { files } = await run(app({ Save: {} }), await OpenAiServer.start(), { inputs });
  expect(await statesIn(files)).toEqual({ 'Save de': state });
});
