import { describe, expect, test } from 'vitest';
import type { Tree } from '../support/folder.js';
import { OpenAiServer } from '../support/providers/openai.js';
import { app, CATALOG, edited, run, statesIn, textsIn } from '../support/providers/run.js';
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

test('a draft that is written as translated is not its own memory when its source changes', async () => {
  const [server, setup] = [await OpenAiServer.start(), { inputs: { state: 'translated' } }];
  const { files } = await run(app({ pay: { en: 'Pay' } }), server, setup);
  expect((await run(edited(files, '"Pay"', '"Buy"'), server, setup)).texts).toEqual({ 'pay de': 'Buy (de)' });
});

describe('across platforms', () => {
  type Texts = { sent: string; done: string; one: string; other: string };
  const json = (strings: object) => JSON.stringify(strings);

  /** The same three strings in English and French, and the files that hold one locale of them under a prefix. */
  const PLATFORMS: Record<string, { en: Texts; fr: Texts; files(locales: Record<string, Texts>, key: string): Tree }> =
    {
      apple: {
        en: { sent: '%@ sent %lld photos', done: '100%% of %@', one: '%lld file', other: '%lld files' },
        fr: { sent: "%2$lld photos d'%1$@", done: '100 %% de %@', one: '%lld fichier', other: '%lld fichiers' },
        files(locales, key) {
          const each = (pick: (texts: Texts) => string | object) =>
            Object.fromEntries(Object.entries(locales).map(([locale, texts]) => [locale, pick(texts)]));
          const entries = {
            [`${key}_sent`]: each(({ sent }) => sent),
            [`${key}_done`]: each(({ done }) => done),
            [`${key}_files`]: each(({ one, other }) => plural({ one, other })),
          };
          return { [CATALOG]: xcstrings(entries) };
        },
      },
      android: {
        en: { sent: '%1$s sent %2$d photos', done: '100%% of %s', one: '%d file', other: '%d files' },
        fr: { sent: "%2$d photos d'%1$s", done: '100 %% de %s', one: '%d fichier', other: '%d fichiers' },
        files: (locales, key) =>
          perLocale(locales, (locale, { sent, done, one, other }) => [
            `res/values${locale === 'en' ? '' : `-${locale}`}/strings.xml`,
            `<resources><string name="${key}_sent">"${sent}"</string><string name="${key}_done">${done}</string>
          <plurals name="${key}_files"><item quantity="one">${one}</item><item quantity="other">${other}</item></plurals></resources>`,
          ]),
      },
      i18next: {
        en: {
          sent: '{{who}} sent {{n}} photos',
          done: '100% of {{it}}',
          one: '{{count}} file',
          other: '{{count}} files',
        },
        fr: {
          sent: "{{n}} photos d'{{who}}",
          done: '100 % de {{it}}',
          one: '{{count}} fichier',
          other: '{{count}} fichiers',
        },
        files: (locales, key) =>
          perLocale(locales, (locale, { sent, done, one, other }) => [
            `web/locales/${locale}.json`,
            json({
              [`${key}_sent`]: sent,
              [`${key}_done`]: done,
              [`${key}_files_one`]: one,
              [`${key}_files_other`]: other,
            }),
          ]),
      },
      icu: {
        en: { sent: '{user} sent {total} photos', done: '100% of {job}', one: '# file', other: '# files' },
        fr: { sent: "{total} photos d''{user}", done: '100 % de {job}', one: '# fichier', other: '# fichiers' },
        files: (locales, key) =>
          perLocale(locales, (locale, { sent, done, one, other }) => [
            `site/messages/${locale}.json`,
            json({
              [`${key}_sent`]: sent,
              [`${key}_done`]: done,
              [`${key}_files`]: `{n, plural, one {${one}} other {${other}}}`,
            }),
          ]),
      },
    };

  function perLocale(locales: Record<string, Texts>, file: (locale: string, texts: Texts) => [string, string]) {
    return Object.fromEntries(Object.entries(locales).map(([locale, texts]) => file(locale, texts)));
  }

  const names = Object.keys(PLATFORMS);
  const FRENCH = { inputs: { locales: 'fr' } };

  test.each(names.flatMap((from) => names.filter((to) => to !== from).map((to) => [from, to])))(
    'what %s has is written in the placeholders of %s',
    async (from, to) => {
      const [{ en, fr, files }, wanting] = [PLATFORMS[from], PLATFORMS[to]];
      const project = { ...files({ en, fr }, 'old'), ...wanting.files({ en: wanting.en }, 'new') };
      const { texts, summary } = await run(project, MEMORY, FRENCH);
      expect(summary.reused).toBe(3);
      expect(texts).toMatchObject(await textsIn(wanting.files({ en: wanting.en, fr: wanting.fr }, 'new')));
    },
  );

  test.each([
    ['its arguments are swapped without positions', "%d photos d'%s"],
    ['it has styling of its own', "<b>%2$d</b> photos d'%1$s"],
  ])('a translation is not converted if %s', async (_, sent) => {
    const { android, i18next } = PLATFORMS;
    const donor = android.files({ en: android.en, fr: { ...android.fr, sent } }, 'old');
    const { texts } = await run({ ...donor, ...i18next.files({ en: i18next.en }, 'new') }, MEMORY, FRENCH);
    expect([texts['new_sent fr'], texts['new_done fr']]).toEqual([undefined, i18next.fr.done]);
  });

  test('two platforms must agree, but not in their spelling', async () => {
    const { apple, android, i18next } = PLATFORMS;
    const project = {
      ...apple.files({ en: apple.en, fr: apple.fr }, 'a'),
      ...android.files({ en: android.en, fr: { ...android.fr, done: '%s en entier' } }, 'b'),
      ...i18next.files({ en: i18next.en }, 'new'),
    };
    const { texts } = await run(project, MEMORY, FRENCH);
    expect([texts['new_sent fr'], texts['new_done fr']]).toEqual([i18next.fr.sent, undefined]);
  });
});
