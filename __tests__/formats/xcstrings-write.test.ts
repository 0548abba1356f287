import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { device, plural, substituted, unit, xcstrings } from '../support/xcstrings.js';
import { approved, filledIn } from './scripted.js';

const draft = (text: string) => unit(text, 'needs_review');
const ANSWERS = { Dig: 'Graben', Sow: 'Säen', Weed: 'Jäten' };

describe("a translation is written in the file's own style", () => {
  const catalog = (de: (text: string) => object) =>
    xcstrings({
      Dig: { ...de('Graben') },
      Rake: { de: 'Harken / Rechen ü' },
      Sow: { comment: 'A verb', shouldTranslate: true, ...de('Säen') },
      Weed: { cs: 'Plít', fr: 'Sarcler', ...de('Jäten') },
    });
  const [before, after] = [catalog(() => ({})), catalog((text) => ({ de: draft(text) }))];
  const json = (indent?: number | string) => (text: string) => JSON.stringify(JSON.parse(text), null, indent);
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

  test.each<[string, (text: string) => string | Buffer]>([
    ["Xcode's", (text) => text],
    ['a final newline', (text) => `${text}\n`],
    ['a BOM', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['tabs', (text) => text.replaceAll('  ', '\t')],
    ['plain colons', json(2)],
    ['four spaces', json(4)],
    ['one line', json()],
    ['escaped letters', (text) => text.replace(/[äüí]/g, (letter) => `\\u00${letter.charCodeAt(0).toString(16)}`)],
    ['UTF-16LE', utf16],
    ['UTF-16BE', (text) => utf16(text).swap16()],
  ])('%s', async (_, styled) => {
    const { bytes } = await filledIn(styled(before), ['de'], ANSWERS);
    expect(bytes.toString('latin1')).toBe(Buffer.from(styled(after)).toString('latin1'));
  });

  test('a trailing comma stays last', async () => {
    const withComma = (text: string) => text.replace(/\n {8}}\n/, '\n        },\n');
    const { text } = await filledIn(withComma(xcstrings({ Dig: { cs: 'Kopat' } })), ['de'], ANSWERS);
    expect(text).toBe(withComma(xcstrings({ Dig: { cs: 'Kopat', de: draft('Graben') } })));
  });
});

test("new locales go in Xcode's order", async () => {
  const { text } = await filledIn(xcstrings({ Dig: { 'zh-Hant': '挖' } }), ['zh-HK', 'zh-Hans', 'ja'], { Dig: '掘' });
  expect([...text.matchAll(/^ {8}"(.+)"/gm)].map(([, locale]) => locale)).toEqual([
    'ja',
    'zh-Hans',
    'zh-Hant',
    'zh-HK',
  ]);
});

test('what is out of order stays so', async () => {
  const unsorted = (text: string) => text.replace('"Aaa"', '"Zzz"').replace('"cs"', '"sk"');
  const entries = (de: object) => ({ Aaa: { de: 'Ah' }, Dig: { cs: 'Kopat', fr: 'Creuser', ...de } });
  const { text } = await filledIn(unsorted(xcstrings(entries({}))), ['de'], ANSWERS);
  const { strings } = JSON.parse(text);
  expect(Object.keys(strings)).toEqual(['Zzz', 'Dig']);
  expect(Object.keys(strings.Dig.localizations).filter((locale) => locale !== 'de')).toEqual(['sk', 'fr']);
  expect(strings.Dig.localizations.de).toEqual(draft('Graben'));
});

test("a locale is written in the catalog's own spelling", async () => {
  const { text } = await filledIn(xcstrings({ Dig: {}, Sow: { pt_BR: 'Semear' } }), ['pt-BR'], { Dig: 'Cavar' });
  expect(text).toBe(xcstrings({ Dig: { pt_BR: draft('Cavar') }, Sow: { pt_BR: 'Semear' } }));
});

describe('each shape is written as Xcode would', () => {
  const answers = {
    ...ANSWERS,
    '%lld pot': '%lld Topf',
    '%lld pots': '%lld Töpfe',
    'Has %#@n@': 'Hat %#@n@',
    '%arg pot': '%arg Topf',
    '%arg pots': '%arg Töpfe',
  };
  const pots = plural({ one: '%lld pot', other: '%lld pots' });
  const töpfe = plural({ one: draft('%lld Topf'), other: draft('%lld Töpfe') });

  test.each([
    ['a plural', { en: pots }, töpfe],
    ['devices', { en: device({ mac: 'Dig', other: 'Sow' }) }, device({ mac: draft('Graben'), other: draft('Säen') })],
    [
      'a plural under a device',
      { en: device({ mac: pots, other: '%lld pots' }) },
      device({ mac: töpfe, other: draft('%lld Töpfe') }),
    ],
    [
      'a substitution',
      { en: substituted('Has %#@n@', { n: [1, { one: '%arg pot', other: '%arg pots' }] }) },
      {
        ...substituted('', { n: [1, { one: draft('%arg Topf'), other: draft('%arg Töpfe') }] }),
        ...draft('Hat %#@n@'),
      },
    ],
    [
      'a string set',
      { en: { stringSet: { state: 'new', values: ['Dig', 'Sow'] } } },
      { stringSet: { state: 'needs_review', values: ['Graben', 'Säen'] } },
    ],
    [
      'an absent form beside a reviewed one',
      { en: pots, de: plural({ other: '%lld Kübel' }) },
      plural({ one: draft('%lld Topf'), other: '%lld Kübel' }),
    ],
    ['a plural in place of an untranslated copy', { en: pots, de: unit('%lld pots', 'new') }, töpfe],
    [
      'a text among unknown fields',
      { en: 'Dig', de: { stringUnit: { note: 'x', state: 'new', value: '' }, z: 1 } },
      { stringUnit: { note: 'x', state: 'needs_review', value: 'Graben' }, z: 1 },
    ],
  ])('%s', async (_, entry, de) => {
    expect((await filledIn(xcstrings({ k: entry }), ['de'], answers)).text).toBe(xcstrings({ k: { ...entry, de } }));
  });
});

test('odd keys each get their own translation', async () => {
  const keys = ['', '10', '2', '__proto__', 'Caf\u00e9', 'Cafe\u0301', 'two\nlines'];
  const catalog = (de: (index: number) => object) =>
    xcstrings(Object.fromEntries(keys.map((key, index) => [key, { en: `Bed ${index}`, ...de(index) }])));
  const answers = Object.fromEntries(keys.map((_, index) => [`Bed ${index}`, `Beet ${index}`]));
  const { text } = await filledIn(
    catalog(() => ({})),
    ['de'],
    answers,
  );
  expect(text).toBe(catalog((index) => ({ de: draft(`Beet ${index}`) })));
});

test('a text is escaped as JSON.stringify does it', async () => {
  const signs = fc.string({ unit: fc.constantFrom(...'"\\/\t\'{}:,é…🌱\u2028'), maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(signs, async (middle) => {
      const { text } = await filledIn(xcstrings({ Dig: {} }), ['de'], { Dig: `a${middle}z` });
      expect(text).toBe(xcstrings({ Dig: { de: draft(`a${middle}z`) } }));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('approving changes the states and no other byte', async () => {
  const catalog = xcstrings({
    Dig: {
      de: draft('Graben'),
      fr: unit('Creuser', 'machine_translated'),
      it: unit('Dig', 'new'),
      nl: unit('Graven', 'signed_off'),
    },
    pots: { en: '%lld pots', de: substituted('%#@n@', { n: [1, { one: '%arg Topf', other: draft('%arg Töpfe') }] }) },
    Sow: { extractionState: 'manual', de: { stringSet: { state: 'needs_review', values: ['Säen', 'Aussäen'] } } },
  }).replace('Töpfe', 'T\\u00F6pfe');
  expect(await approved(catalog)).toBe(catalog.replace(/needs_review|machine_translated/g, 'translated'));
});
