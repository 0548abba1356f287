import { expect, test } from 'vitest';
import { Folder } from '../support/folder.js';
import { xcstrings } from '../support/xcstrings.js';
import { connect, FILE } from './client.js';

const APP = { [FILE]: xcstrings({ 'Open Acme': { de: 'Akme öffnen' } }) };

test('the first term makes a glossary that the check then uses', async () => {
  const folder = new Folder({ ...APP, 'stringward.yml': '# Ours\nlocales: [de]' });
  const { call } = await connect(folder);
  expect(await call('get_glossary')).toMatchObject({ terms: [], notes: [expect.stringContaining('update_glossary')] });
  expect((await call('update_glossary', { unprotect: ['Acme'] })).files).toEqual([]);
  const terms = [
    { locale: 'de', term: 'Open', translation: 'öffnen' },
    { locale: 'fr', term: 'Open', translation: 'ouvrir' },
  ];
  await call('update_glossary', { protect: ['Acme'], terms, tones: [{ locale: 'default', tone: 'formal' }] });
  expect(folder.read('stringward.yml')).toBe('# Ours\nlocales: [de]\nglossary: glossary.json\n');
  expect(await call('get_glossary', { locale: 'de' })).toEqual({
    file: 'glossary.json',
    tones: { de: 'formal' },
    terms: [{ term: 'Acme' }, terms[0]],
    total: 2,
  });
  expect((await call('validate_translations')).findings).toMatchObject([{ rule: 'glossary' }]);
});

test('a change touches only its own bytes', async () => {
  const folder = new Folder({ ...APP, 'stringward.yml': 'glossary: terms.json', 'terms.json': '{}' });
  const { call } = await connect(folder);
  for (const [before, change, after] of [
    [
      '{ "doNotTranslate": ["A", "B",\n    "C"] }',
      { protect: ['D', 'C'], unprotect: ['A'] },
      '{ "doNotTranslate": ["B",\n    "C", "D"] }',
    ],
    [
      '\ufeff{\r\n\t"doNotTranslate": [\r\n\t\t"A"\r\n\t]\r\n}',
      { protect: ['B'] },
      '\ufeff{\r\n\t"doNotTranslate": [\r\n\t\t"A",\r\n\t\t"B"\r\n\t]\r\n}',
    ],
    ['{"doNotTranslate": ["A"]}', { unprotect: ['A'] }, '{"doNotTranslate": []}'],
    [
      '{"tone": "polite"}',
      { tones: [{ locale: 'de', tone: 'formal' }] },
      '{"tone": {"default": "polite", "de": "formal"}}',
    ],
    ['{"tone": {"de": "formal", "fr": "polite"}}', { tones: [{ locale: 'de' }] }, '{"tone": {"fr": "polite"}}'],
    [
      '{"termMappings": {"pt_BR": {"b": "1", "a": "2"}}}',
      {
        terms: [
          { locale: 'pt-BR', term: 'b' },
          { locale: 'pt-BR', term: 'c', translation: '"3"' },
          { locale: 'de', term: 'a' },
        ],
      },
      String.raw`{"termMappings": {"pt_BR": {"a": "2", "c": "\"3\""}}}`,
    ],
  ] as const) {
    folder.write({ 'terms.json': before });
    await call('update_glossary', change);
    expect(folder.read('terms.json')).toBe(after);
  }
});

test('a file that could not be changed safely is left alone', async () => {
  const folder = new Folder();
  const { failure } = await connect(folder);
  for (const [files, reason] of [
    [{ 'stringward.yml': '{ locales: [de] }' }, 'Add `glossary: glossary.json`'],
    [{ 'stringward.yml': '', 'glossary.json': '{"help": "Some other file"}' }, 'no config names it'],
    [{ 'stringward.yml': 'glossary: glossary.json', 'glossary.json': 'doNotTranslate: [A]' }, 'not plain JSON'],
  ] as const) {
    const before = folder.write(files).files();
    expect(await failure('update_glossary', { protect: ['Acme'] })).toContain(reason);
    expect(folder.files()).toEqual(before);
  }
});
