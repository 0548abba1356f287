import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringward } from '../support/command.js';
import { Folder, type Tree } from '../support/folder.js';
import { unit, xcstrings } from '../support/xcstrings.js';
import { BROKEN, CLEAN, FILE, json } from './project.js';

const ODD = 'My App [β]/Größe (1).xcstrings';
const PASSED_OVER = ['node_modules/x', 'Pods', 'App/build', 'de.xcloc/Source', 'Generated', 'App/Local'];

const TREE = {
  '.gitignore': 'Generated/\n',
  'App/.gitignore': '/Local\n',
  'README.md': '',
  [FILE]: CLEAN,
  [ODD]: CLEAN,
  ...Object.fromEntries(PASSED_OVER.map((folder) => [`${folder}/L.xcstrings`, CLEAN])),
};

describe.each([
  ['in a repository', (files: Tree) => Folder.repository(files)],
  ['outside git', (files: Tree) => new Folder(files)],
])('%s', (_, make) => {
  test.each([
    [[], [FILE, ODD]],
    [['My App [β]'], [ODD]],
    [
      [ODD, './App/'],
      [FILE, ODD],
    ],
    [['**/Local*.xcstrings'], [FILE]],
    [['!App'], [ODD]],
    [
      ['Pods', 'Generated', 'App/Local/L.xcstrings'],
      ['App/Local/L.xcstrings', 'Generated/L.xcstrings', 'Pods/L.xcstrings'],
    ],
  ])('the paths %j find %j', async (paths, expected) => {
    expect((await json(make(TREE), 'check', ...paths)).catalogs).toEqual(expected);
  });

  test.each([
    ['README.md', 'README.md is not a catalog'],
    ['Docs', 'No catalog matches Docs'],
  ])('naming %s is refused, since it holds no catalog', async (paths, says) => {
    const outcome = await stringward(make({ ...TREE, 'Docs/a.md': '' }), ['check', paths]);
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining(says) });
  });

  test('a subfolder is checked alone, under the config above it, with paths from there', async () => {
    const folder = make({
      'stringward.yml': 'rules: { placeholder-missing: notice }',
      [FILE]: BROKEN,
      'Kit/L.xcstrings': BROKEN,
    });
    const app = path.join(folder.path, 'App');
    expect((await json(app, 'check')).findings).toMatchObject([{ file: 'Localizable.xcstrings', severity: 'notice' }]);
    expect((await json(app, 'check', '../Kit')).findings).toMatchObject([
      { file: '../Kit/L.xcstrings', severity: 'notice' },
    ]);
  });

  test('links out of the workspace are not followed', async () => {
    const [folder, outside] = [make({ [FILE]: CLEAN }), new Folder({ 'L.xcstrings': BROKEN })];
    fs.symlinkSync(outside.path, path.join(folder.path, 'Linked'));
    fs.symlinkSync(path.join(outside.path, 'L.xcstrings'), path.join(folder.path, 'L.xcstrings'));
    expect((await json(folder, 'check')).catalogs).toEqual([FILE]);
    expect((await json(folder, 'check', 'L.xcstrings')).findings).toMatchObject([
      { rule: 'syntax', message: expect.stringContaining('outside the workspace') },
    ]);
    folder.write({ 'stringward.yml': 'paths: Linked' });
    expect(await stringward(folder, ['list'])).toMatchObject({ code: 2, stdout: '' });
  });
});

test('a new file is found before it is committed, and a deleted one is not', async () => {
  const folder = Folder.repository({ [FILE]: CLEAN }).write({ [FILE]: null, [ODD]: CLEAN });
  expect((await json(folder, 'check')).catalogs).toEqual([ODD]);
});

test('a project elsewhere is checked under its own config', async () => {
  const project = Folder.repository({ [FILE]: BROKEN, 'stringward.yml': 'fail-on: never' });
  expect(await json(new Folder(), 'check', project.path)).toMatchObject({ verdict: 'pass', summary: { errors: 1 } });
});

test("a config above the repository is not the repository's", async () => {
  const folder = new Folder({ 'stringward.yml': 'fail-on: never', [`inner/${FILE}`]: BROKEN });
  folder.git('init', '--quiet', 'inner');
  expect((await json(path.join(folder.path, 'inner'), 'check')).verdict).toBe('fail');
});

test('--config and --glossary may name files anywhere', async () => {
  const outside = new Folder({ 'c.yml': 'rules: { glossary: error }', 'g.json': '{"doNotTranslate":["Save"]}' });
  const flags = ['--config', path.join(outside.path, 'c.yml'), '--glossary', path.join(outside.path, 'g.json')];
  const { findings } = await json(Folder.repository({ [FILE]: CLEAN }), 'check', ...flags);
  expect(findings).toMatchObject([{ rule: 'glossary', severity: 'error' }]);
});

test.each(['linked.json', '.git/config'])('a config may not have %s read as its glossary', async (glossary) => {
  const folder = Folder.repository({ [FILE]: CLEAN, 'stringward.yml': `glossary: ${glossary}` });
  fs.symlinkSync(path.join(new Folder({ 'g.json': '{}' }).path, 'g.json'), path.join(folder.path, 'linked.json'));
  expect(await stringward(folder, ['check'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('outside the workspace'),
  });
});

test('a linked record folder cannot lead a write outside', async () => {
  const catalog = xcstrings({ Save: { de: unit('Sichern', 'needs_review') } });
  const [folder, outside] = [Folder.repository({ [FILE]: catalog }), new Folder()];
  fs.symlinkSync(outside.path, path.join(folder.path, '.stringward'));
  expect(await stringward(folder, ['approve'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('outside the workspace'),
  });
  expect([folder.read(FILE), outside.files()]).toEqual([catalog, {}]);
});
