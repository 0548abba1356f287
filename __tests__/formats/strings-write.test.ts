import { expect, test } from 'vitest';
import { altered, counting, plist, utf16, written, writtenBytes } from './families.js';

const [EN, DE] = ['en.lproj/A.strings', 'de.lproj/A.strings'];

const ABC = '"a" = "A";\n"b" = "B";\n"c" = "C";\n';
const COMMENTED = '/* First */\n"a" = "A";\n\n/* Second */\n"b" = "B";\n\n/* Third */\n"c" = "C";\n';
const DAYS = { '': '%#@n@', 'substitutions.n.plural.one': '%d Tag', 'substitutions.n.plural.other': '%d Tage' };
const DICT = plist({ days: counting({ one: '%d day', other: '%d days' }) });

test.each([
  ['escapes a text', '', { a: 'a "b"\n\\ \u0001 😀' }, '"a" = "a \\"b\\"\\n\\\\ \\U0001 😀";\n'],
  ['replaces only the value', 'a /* ! */ =  "Alt" ; // old', { a: 'Neu' }, 'a /* ! */ =  "Neu" ; // old'],
  ['gives a lone key its value', '"a";\n', { a: 'Neu' }, '"a" = "Neu";\n'],
  ['edits the copy that counts', '"a" = "1";\n"a" = "2";\n', { a: '3' }, '"a" = "1";\n"a" = "3";\n'],
  ['follows the neighbour', '"c"="C";\r\n"a"="A"; // A\r\n', { b: 'B' }, '"c"="C";\r\n"a"="A"; // A\r\n"b"="B";\r\n'],
  ['adds no final newline', '"a" = "A";', { b: 'B' }, '"a" = "A";\n"b" = "B";'],
  ['stays below a heading', '// German\n\n"b" = "B";\n', { a: 'A' }, '// German\n\n"a" = "A";\n"b" = "B";\n'],
  ['goes on after a last comment', '// German', { a: 'A' }, '// German\n"a" = "A";\n'],
  ['stays inside braces', '{\n}\n', { a: 'A' }, '{\n"a" = "A";\n}\n'],
  ['removes a translation with its line', ABC, { b: {} }, '"a" = "A";\n"c" = "C";\n'],
])('a write %s', async (_, before, messages, after) => {
  expect(await written({ [EN]: ABC, [DE]: before }, 'de', messages)).toEqual({ [DE]: after });
});

test("a new table has the source's comments, spacing, encoding and line ends", async () => {
  const source = utf16(COMMENTED.replaceAll('\n', '\r\n'), 'BE');
  expect(await writtenBytes({ [EN]: source }, 'de', { c: 'C', a: 'A', b: 'B' })).toEqual({ [DE]: source });
});

test('a new folder is spelt as the others are', async () => {
  const files = { [EN]: ABC, 'zh_CN.lproj/A.strings': '' };
  expect(Object.keys(await written(files, 'pt-BR', { a: 'A' }))).toEqual(['pt_BR.lproj/A.strings']);
});

test('a plural goes into a new .stringsdict, as Xcode writes one', async () => {
  expect(await written({ [EN]: ABC, [`${EN}dict`]: DICT, [DE]: ABC }, 'de', { days: DAYS })).toEqual({
    [`${DE}dict`]: plist({ days: counting({ one: '%d Tag', other: '%d Tage' }) }),
  });
});

test('a plural gains and loses only the forms that differ', async () => {
  const files = { [`${EN}dict`]: DICT, [`${DE}dict`]: plist({ days: counting({ two: '2', other: '%d&#32;Tage' }) }) };
  expect(await written(files, 'de', { days: DAYS })).toEqual({
    [`${DE}dict`]: plist({ days: counting({ one: '%d Tag', other: '%d&#32;Tage' }) }),
  });
});

test('a plain text takes the place of a plural that would hide it', async () => {
  expect(await written({ [`${EN}dict`]: DICT, [`${DE}dict`]: DICT }, 'de', { days: '%d T.' })).toEqual({
    [DE]: '"days" = "%d T.";\n',
    [`${DE}dict`]: plist({}),
  });
});

test('a property list refuses a character that XML cannot hold', async () => {
  await expect(written({ [`${EN}dict`]: DICT }, 'de', { days: { ...DAYS, '': '\b%#@n@' } })).rejects.toThrow('U+0008');
});

test('a key is removed with its comment, from both kinds of file', async () => {
  const files = { [EN]: COMMENTED, [DE]: ABC, [`${DE}dict`]: plist({ b: 'B', c: 'C' }) };
  expect(await altered(files, { kind: 'remove keys', keys: ['b'] })).toEqual({
    [EN]: '/* First */\n"a" = "A";\n\n/* Third */\n"c" = "C";\n',
    [DE]: '"a" = "A";\n"c" = "C";\n',
    [`${DE}dict`]: plist({ c: 'C' }),
  });
});

test('a key is renamed, and keeps the text that it stood for', async () => {
  const files = { [EN]: '"b";\n', [DE]: ABC, [`${DE}dict`]: plist({ b: 'B' }) };
  expect(await altered(files, { kind: 'rename key', key: 'b', to: 'x&y' })).toEqual({
    [EN]: '"x&y" = "b";\n',
    [DE]: ABC.replace('"b"', '"x&y"'),
    [`${DE}dict`]: plist({ 'x&amp;y': 'B' }),
  });
});

test('a comment is set, replaced and removed', async () => {
  const descriptions = new Map([
    ['a', { comment: 'New */' }],
    ['b', { comment: null }],
    ['c', { comment: 'Last' }],
  ]);
  expect(await altered({ [EN]: COMMENTED.replace('/* Third */\n', '') }, { kind: 'describe', descriptions })).toEqual({
    [EN]: '/* New * / */\n"a" = "A";\n\n"b" = "B";\n\n/* Last */\n"c" = "C";\n',
  });
});

test('a locale is added, renamed and removed', async () => {
  const files = { [EN]: ABC, [DE]: ABC, [`${DE}dict`]: DICT };
  const [to, gone] = [
    { locale: 'nl', spelling: 'nl' },
    { [DE]: null, [`${DE}dict`]: null },
  ];
  expect(await altered(files, { kind: 'add locale', ...to })).toEqual({ 'nl.lproj/A.strings': '' });
  expect(await altered(files, { kind: 'remove locale', locale: 'de' })).toEqual(gone);
  expect(await altered(files, { kind: 'rename locale', locale: 'de', to })).toEqual({
    ...gone,
    'nl.lproj/A.strings': ABC,
    'nl.lproj/A.stringsdict': DICT,
  });
});
