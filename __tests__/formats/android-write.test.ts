import { expect, test } from 'vitest';
import { altered, resources, written, XLIFF } from './families.js';

const [EN, DE] = ['res/values/strings.xml', 'res/values-de/strings.xml'];

const string = (name: string, value = name.toUpperCase()) => `<string name="${name}">${value}</string>`;
const plurals = (...forms: [string, string][]) => [
  '<plurals name="n">',
  ...forms.map(([quantity, text]) => `    <item quantity="${quantity}">${text}</item>`),
  '</plurals>',
];
const ABC = resources([string('a'), string('b'), string('c')]);

test.each([
  ['It\'s "so" & <so', 'It\\\'s \\"so\\" &amp; &lt;so'],
  ['@home', '\\@home'],
  ['?why', '\\?why'],
  [' a  b ', '\\u0020a \\u0020b\\u0020'],
  ['a\nb\t\\ 😀', 'a\\nb\\t\\\\ 😀'],
  ['<b>fett</b>', '<b>fett</b>'],
])('spells %j', async (text, xml) => {
  expect(await written({ [EN]: ABC }, 'de', { a: text })).toEqual({ [DE]: resources(string('a', xml)) });
});

test.each([
  ['CDATA', '<![CDATA[<b>%s</b>]]>', '<![CDATA[Da: <b>%s</b>]]>'],
  ['escaped tags', '&lt;b>%s&lt;/b>', 'Da: &lt;b>%s&lt;/b>'],
  ['`xliff:g`', '<b><xliff:g id="who">%s</xliff:g></b>', 'Da: <b><xliff:g id="who">%s</xliff:g></b>'],
])('follows the source in its use of %s', async (_, source, xml) => {
  const files = { [EN]: resources(string('a', source), XLIFF) };
  expect(await written(files, 'de', { a: 'Da: <b>%s</b>' })).toEqual({ [DE]: resources(string('a', xml), XLIFF) });
});

test('writes no backslash before an apostrophe for Compose', async () => {
  expect(await written({ 'composeResources/values/strings.xml': ABC }, 'he', { a: "it's" })).toEqual({
    'composeResources/values-he/strings.xml': resources(string('a', "it's")),
  });
});

test.each([
  ['pt-BR', 'pt-rBR'],
  ['es-419', 'b+es+419'],
  ['zh-Hans', 'b+zh+Hans'],
  ['he', 'iw'],
  ['id', 'in'],
])('a new %s goes into values-%s', async (locale, folder) => {
  expect(Object.keys(await written({ [EN]: ABC }, locale, { a: 'x' }))).toEqual([`res/values-${folder}/strings.xml`]);
});

test("a new string goes beside its neighbour, in the file's own indentation and line ends", async () => {
  const before = `<resources>\r\n\t<!-- C -->\r\n\t${string('c')}\r\n\r\n\t${string('a')} <!-- A -->\r\n</resources>`;
  expect(await written({ [EN]: ABC, [DE]: before }, 'de', { b: 'B' })).toEqual({
    [DE]: before.replace('A -->', `A -->\r\n\t${string('b')}`),
  });
});

test('a first string goes above the comment of the one that follows it', async () => {
  const files = { [EN]: ABC, [DE]: resources(['<!-- B -->', string('b')]) };
  expect(await written(files, 'de', { a: 'A' })).toEqual({ [DE]: resources([string('a'), '<!-- B -->', string('b')]) });
});

test('an empty root element is opened', async () => {
  expect(await written({ [EN]: ABC, [DE]: '<resources/>\n' }, 'de', { a: 'A' })).toEqual({
    [DE]: `<resources>\n    ${string('a')}\n</resources>\n`,
  });
});

test("a string goes into the file that is named as the source's", async () => {
  const files = { [EN]: ABC, 'res/values/more.xml': resources(string('d')), [DE]: ABC };
  expect(await written(files, 'de', { d: 'D' })).toEqual({ 'res/values-de/more.xml': resources(string('d')) });
});

test('an edit keeps the attributes and the entities around it', async () => {
  const line = (word: string) => resources(`<string  name='a' formatted="false">Erst&#160;${word} &#8230;</string>`);
  expect(await written({ [EN]: ABC, [DE]: line('lesen') }, 'de', { a: 'Erst\u00a0fragen …' })).toEqual({
    [DE]: line('fragen'),
  });
});

test('a plural gains and loses only the forms that differ', async () => {
  const files = {
    [EN]: resources(plurals(['other', '%d'])),
    [DE]: resources(plurals(['one', '"1"'], ['two', '2'], ['other', '9'])),
  };
  expect(await written(files, 'de', { n: { 'plural.other': '9', 'plural.few': '3', 'plural.one': '1' } })).toEqual({
    [DE]: resources(plurals(['one', '"1"'], ['few', '3'], ['other', '9'])),
  });
});

test('an `<array>` of short words is edited, and not added again', async () => {
  const array = (item: string) => resources(`<array name="a"><item>${item}</item></array>`);
  expect(await written({ [EN]: array('Yes'), [DE]: array('Jo') }, 'de', { a: { 'item.0': 'Ja' } })).toEqual({
    [DE]: array('Ja'),
  });
});

test('a source string is added at the end', async () => {
  expect(await written({ [EN]: resources(string('b')) }, 'en', { a: 'A' })).toEqual({
    [EN]: resources([string('b'), string('a')]),
  });
});

test.each([
  ['a name that Android does not allow', { 'Save as': 'x' }, 'cannot name an Android resource'],
  ['a variation by device', { d: { 'device.mac': 'x' } }, 'cannot vary by device'],
])('refuses %s', async (_, messages, reason) => {
  await expect(written({ [EN]: ABC }, 'en', messages)).rejects.toThrow(reason);
});

test('refuses a plain text for a plural', async () => {
  await expect(written({ [EN]: resources(plurals(['other', '%d'])) }, 'de', { n: 'x' })).rejects.toThrow(
    'the same in every locale',
  );
});

test('a key is removed everywhere, with a comment that is its own', async () => {
  const files = {
    [EN]: resources([string('a'), '', '<!-- B -->', string('b'), '', string('c')]),
    [DE]: resources(['<!-- All -->', string('b'), string('c')]),
  };
  expect(await altered(files, { kind: 'remove keys', keys: ['b'] })).toEqual({
    [EN]: resources([string('a'), '', string('c')]),
    [DE]: resources(['<!-- All -->', string('c')]),
  });
});

test('a key is renamed everywhere', async () => {
  const renamed = ABC.replace('"b"', '"z"');
  expect(await altered({ [EN]: ABC, [DE]: ABC }, { kind: 'rename key', key: 'b', to: 'z' })).toEqual({
    [EN]: renamed,
    [DE]: renamed,
  });
});

test('a comment and `translatable` are set and removed', async () => {
  const describe = (files, description) =>
    altered(files, { kind: 'describe', descriptions: new Map([['b', description]]) });
  const described = await describe({ [EN]: ABC }, { comment: 'A -- verb', translatable: false });
  expect(described).toEqual({
    [EN]: resources([
      string('a'),
      '<!-- A - - verb -->',
      '<string name="b" translatable="false">B</string>',
      string('c'),
    ]),
  });
  expect(await describe(described, { comment: null, translatable: true })).toEqual({ [EN]: ABC });
});

test('a locale is added, renamed and removed, and its other resources stay', async () => {
  const files = { [EN]: ABC, [DE]: ABC, 'res/values-de/sizes.xml': resources('<dimen name="w">1dp</dimen>') };
  const to = { locale: 'de-AT', spelling: 'de-AT' };
  expect(await altered(files, { kind: 'add locale', ...to })).toEqual({
    'res/values-de-rAT/strings.xml': resources([]),
  });
  expect(await altered(files, { kind: 'rename locale', locale: 'de', to })).toEqual({
    [DE]: null,
    'res/values-de-rAT/strings.xml': ABC,
  });
  expect(await altered(files, { kind: 'remove locale', locale: 'de' })).toEqual({ [DE]: null });
});
