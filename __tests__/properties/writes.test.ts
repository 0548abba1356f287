import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { altered, textsOf, utf16, writtenBytes } from '../formats/families.js';
import { LAYOUTS, treeIn } from '../formats/layouts.js';
import { checked } from '../support/engine.js';
import type { Tree } from '../support/folder.js';
import { xcstrings } from '../support/xcstrings.js';

const RUNS = { seed: 1, numRuns: 60 };

type Texts = Record<string, string>;

const FORMATS = [
  ...LAYOUTS.map((layout) => ({ name: layout.name, treeOf: (en: Texts, de: Texts) => treeIn(layout, { en, de }) })),
  {
    name: 'Compose',
    treeOf: (en: Texts, de: Texts) =>
      treeIn(
        { ...LAYOUTS[2], pathOf: (locale) => LAYOUTS[2].pathOf(locale).replace('res', 'composeResources') },
        { en, de },
      ),
  },
  {
    name: '.xcstrings',
    treeOf: (en: Texts, de: Texts): Tree => ({
      'A.xcstrings': xcstrings(
        Object.fromEntries(
          Object.keys(en).map((key) => [key, key in de ? { en: en[key], de: de[key] } : { en: en[key] }]),
        ),
      ),
    }),
  },
];

const SIGNS = [
  ...' "\'\\\n\r\t<>&%@?{};/*#é😀\u00a0\u2028',
  ']]>',
  '<b>',
  '</b>',
  '\\n',
  '\\u0041',
  '&amp;',
  '*/',
  '@string/a',
];
const anyText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...SIGNS, 'a'), minLength: 1 }),
  fc.string({ unit: 'binary', minLength: 1 }),
);

/** How a file may be stored, as against what it says. */
const storage = fc.constantFrom<(text: string) => string | Buffer>(
  (text) => text,
  (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  (text) => text.replaceAll('  ', '\t').trimEnd(),
  (text) => text.replace('\n', '\r\n'),
  (text) => utf16(text, 'BE'),
);

const KEYS = ['a', 'b', 'c', 'd', 'e'];
const textsFor = (keys: string[], word: string) => Object.fromEntries(keys.map((key) => [key, `${word} ${key}`]));

function stored(files: Tree, store: (text: string) => string | Buffer): Record<string, Buffer> {
  return Object.fromEntries(Object.entries(files).map(([file, text]) => [file, Buffer.from(store(String(text)))]));
}

/** What is left of `before` once all that `after` starts and ends with is taken away. */
function replacedIn(before: Buffer, after: Buffer) {
  let [start, kept] = [0, 0];
  while (start < before.length && before[start] === after[start]) start++;
  while (start + kept < before.length && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return before.toString('latin1', start, before.length - kept).replaceAll('\0', '');
}

describe.each(FORMATS)('in $name', ({ name, treeOf }) => {
  const text =
    name === '.stringsdict' ? anyText.filter((value) => !/[^\P{Cc}\t\n\r]|[\ufffe\uffff]/u.test(value)) : anyText;
  const project = fc
    .tuple(fc.shuffledSubarray(KEYS, { minLength: 1 }), storage)
    .map(([keys, store]) => ({ keys, files: stored(treeOf(textsFor(KEYS, 'Source'), textsFor(keys, 'Alt')), store) }));

  test('any texts read back equal, also over each other, and leave the others as they were', async () => {
    const edits = fc.array(fc.dictionary(fc.constantFrom(...KEYS), text), { minLength: 2, maxLength: 2 });
    const property = fc.asyncProperty(project, edits, async ({ keys, files: first }, rounds) => {
      let [files, expected] = [first, textsFor(keys, 'Alt')];
      for (const messages of rounds) {
        files = { ...files, ...(await writtenBytes(files, 'de', messages)) };
        expected = { ...expected, ...messages };
        expect(await textsOf(files, 'de')).toEqual(expected);
      }
    });
    await fc.assert(property, RUNS);
  });

  test('a write replaces at most the old text, and a new string is one insertion', async () => {
    const property = fc.asyncProperty(project, fc.constantFrom(...KEYS), text, async ({ keys, files }, key, value) => {
      const [[file, bytes], ...others] = Object.entries(await writtenBytes(files, 'de', { [key]: value }));
      expect(others).toEqual([]);
      // A plain text goes into the .strings file beside a .stringsdict.
      if (name === '.stringsdict' && !files[file]) return;
      expect(keys.includes(key) ? `Alt ${key}` : '').toContain(replacedIn(files[file], bytes));
    });
    await fc.assert(property, RUNS);
  });

  test('renaming a key there and back, or adding a string and removing it, gives the same bytes', async () => {
    const property = fc.asyncProperty(fc.shuffledSubarray(KEYS, { minLength: 1 }), async (keys) => {
      const files = stored(treeOf(textsFor(KEYS, 'Source'), textsFor(keys, 'Alt')), (same) => same);
      const renamed = { ...files, ...(await altered(files, { kind: 'rename key', key: keys[0], to: 'z' })) };
      const back = { ...renamed, ...(await altered(renamed, { kind: 'rename key', key: 'z', to: keys[0] })) };
      const added = { ...back, ...(await writtenBytes(back, 'en', { z: 'New' })) };
      const removed = { ...added, ...(await altered(added, { kind: 'remove keys', keys: ['z'] })) };
      expect(stored(removed, (same) => same)).toMatchObject(files);
    });
    await fc.assert(property, { ...RUNS, numRuns: 20 });
  });

  test('a tree has nothing new against itself, whatever faults it holds, when it is moved and stored otherwise', async () => {
    const faulty = fc.string({
      unit: fc.constantFrom('%@', '%d', '%s', '{{a}}', '{{', '%', '<b>', '</b>', 'word '),
      minLength: 1,
    });
    const all = fc.dictionary(fc.constantFrom(...KEYS), faulty);
    let old = 0;
    const property = fc.asyncProperty(all, all, async (en, de) => {
      let base = treeOf(textsFor(KEYS, 'Source'), { a: 'Alt' });
      base = { ...base, ...(await writtenBytes(base, 'en', en)) };
      base = { ...base, ...(await writtenBytes(base, 'de', de)) };
      const moved = Object.fromEntries(Object.entries(base).map(([file, bytes]) => [`moved/${file}`, bytes]));
      for (const head of [base, stored(moved, (file) => `\ufeff${file.replaceAll('\n', '\r\n')}`)]) {
        const { findings, summary } = await checked(head, { base });
        expect(findings).toEqual([]);
        old += summary.existing;
      }
    });
    await fc.assert(property, { ...RUNS, numRuns: 30 });
    expect(old).toBeGreaterThan(30);
  });
});

test("any notes for testers read back equal, and keep the file's end", async () => {
  // Line ends and white space at the end belong to the file, and not to the text.
  const notes = anyText.map((text) => `${text.replaceAll('\r', '')}.`);
  const property = fc.asyncProperty(notes, storage, async (WhatToTest, store) => {
    const files = stored({ 'WhatToTest.en.txt': 'Try\n', 'WhatToTest.de.txt': 'Alt\n\n' }, store);
    const after = { ...files, ...(await writtenBytes(files, 'de', { WhatToTest })) };
    expect(await textsOf(after, 'de')).toEqual({ WhatToTest });
    expect(replacedIn(files['WhatToTest.de.txt'], after['WhatToTest.de.txt'])).toMatch(/^A?l?t?$/);
  });
  await fc.assert(property, RUNS);
});
