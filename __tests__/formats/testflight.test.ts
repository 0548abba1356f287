import { expect, test } from 'vitest';
import { findings } from '../support/engine.js';
import { altered, located, textsOf, written } from './families.js';

const [EN, DE] = ['TestFlight/WhatToTest.en-US.txt', 'TestFlight/WhatToTest.de-DE.txt'];

test('the whole file is one string, in which nothing is special', async () => {
  const files = { [EN]: 'Try 100%d of\r\n<b>{{it}}\r\n', [DE]: 'Alles\ntesten' };
  expect(await textsOf(files)).toEqual({ WhatToTest: 'Try 100%d of\n<b>{{it}}' });
  expect(await findings(files)).toEqual([]);
});

test.each([
  ['blank notes are missing', 'Try it', ' \n', [`warning missing ${EN}:1 WhatToTest`]],
  ['a blank source asks for nothing', '\n', '', []],
  ['notes over 4,000 characters are too long', 'Try it', 'x'.repeat(4001), [`warning length ${DE}:1 WhatToTest`]],
])('%s', async (_, source, target, expected) => {
  expect(await located({ [EN]: source, [DE]: target })).toEqual(expected);
});

test('changed notes outdate their translation', async () => {
  const base = { [EN]: 'Try the map', [DE]: 'Teste die Karte' };
  expect(await findings({ ...base, [EN]: 'Try the list' }, { base })).toEqual(['warning outdated WhatToTest de-DE']);
});

test("a write keeps the file's line ends, and a new file takes the source's", async () => {
  expect(await written({ [EN]: 'A', [DE]: 'Alt\r\n\r\n' }, 'de-DE', { WhatToTest: 'B\nC' })).toEqual({
    [DE]: 'B\r\nC\r\n\r\n',
  });
  expect(await written({ [EN]: 'A\r\n' }, 'de-DE', { WhatToTest: 'B\nC' })).toEqual({ [DE]: 'B\r\nC\r\n' });
});

test('there is no other key', async () => {
  await expect(written({ [EN]: 'A' }, 'en-US', { other: 'B' })).rejects.toThrow('one string');
  await expect(altered({ [EN]: 'A' }, { kind: 'rename key', key: 'WhatToTest', to: 'x' })).rejects.toThrow(
    'one string',
  );
});

test('a locale is added, renamed and removed', async () => {
  const [files, to, JA] = [{ [EN]: 'A', [DE]: 'B' }, { locale: 'ja', spelling: 'ja' }, 'TestFlight/WhatToTest.ja.txt'];
  expect(await altered(files, { kind: 'add locale', ...to })).toEqual({ [JA]: '' });
  expect(await altered(files, { kind: 'rename locale', locale: 'de-DE', to })).toEqual({ [DE]: null, [JA]: 'B' });
  expect(await altered(files, { kind: 'remove locale', locale: 'de-DE' })).toEqual({ [DE]: null });
});
