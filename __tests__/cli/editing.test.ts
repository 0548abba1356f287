import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { expect, test } from 'vitest';
import { coverageLines } from '../../src/report/text.js';
import { APPS, json } from '../edit/catalogs.js';
import { NODE, stringward } from '../support/command.js';
import { Folder } from '../support/folder.js';

const [[, APPLE], , , [, WEB]] = APPS;

test('a refused text exits 1, says why, and leaves the file as it was', async () => {
  const folder = new Folder(WEB);
  const outcome = await stringward(folder, ['set', '--key', 'hello', '--locale', 'de', '--text', 'Hallo']);
  expect(outcome).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('`{{name}}` is gone') });
  expect(folder.read('locales/de.json')).toBe(WEB['locales/de.json']);
});

test.each([
  'set --key save --locale de --text Sichern',
  'remove --key save',
  'rename save keep',
  'rename locales/en.json save keep',
  'locales add fr',
  'locales remove locales/en.json de',
  'locales rename de nl locales',
  'fix',
  'init',
])('`%s` writes, but not with --dry-run', async (line) => {
  const folder = new Folder({ ...WEB, 'locales/de.json': json({ hello: 'Hallo {{name}' }) });
  const before = folder.files();
  expect(await stringward(folder, [...line.split(' '), '--dry-run'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Would'),
  });
  expect(folder.files()).toEqual(before);
  expect(await stringward(folder, line.split(' '))).toMatchObject({ code: 0 });
  expect(folder.files()).not.toEqual(before);
});

test('several locales are added in one go', async () => {
  const folder = new Folder(APPLE);
  expect((await stringward(folder, ['locales', 'add', 'fr', 'pt_br,ja'])).code).toBe(0);
  const [{ locales }] = JSON.parse((await stringward(folder, ['locales', '--format', 'json'])).stdout);
  expect(locales).toEqual(['de', 'fr', 'ja', 'pt-BR']);
});

test('of several catalogs, one must be named', async () => {
  const outcome = await stringward(new Folder({ ...APPLE, ...WEB }), ['remove', '--key', 'save']);
  expect(outcome).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Name one: L.xcstrings, locales/en.json.'),
  });
});

test('set takes JSON on stdin, and creates the catalog', async () => {
  const folder = new Folder();
  const input = JSON.stringify({ hi: { translations: { en: 'Hi', ja: { state: 'needs_review', value: 'やあ' } } } });
  expect(await stringward(folder, ['set', 'App/L.xcstrings'], { input })).toMatchObject({ code: 0 });
  const listed = await stringward(folder, ['list', '--template', '{locale} {state} {text}']);
  expect(listed.stdout).toBe('en translated Hi\nja needs_review やあ\n');
});

test('set -i takes what was changed in the editor, and keeps the file if that is refused', async () => {
  const script =
    'const fs = require("fs"), [, , from, to, file] = process.argv; fs.writeFileSync(file, String(fs.readFileSync(file)).replace(from, to));';
  const folder = new Folder({ ...WEB, 'editor.cjs': script });
  const edit = (from, to) =>
    stringward(folder, ['set', '-i'], { env: { EDITOR: `"${NODE}" editor.cjs ${from} ${to}`, TMPDIR: folder.path } });
  expect(await edit('Hallo', 'Servus')).toMatchObject({ code: 0 });
  expect(folder.read('locales/de.json')).toBe(json({ hello: 'Servus {{name}}' }));
  const { code, stderr } = await edit("'Servus {{name}}'", 'Moin');
  expect(code).toBe(1);
  expect(folder.read(/kept in .*\/(stringward-\w+\/strings\.yml)/.exec(stderr)[1])).toContain('Moin');
});

test('fix marks the translations of a source text that was edited since the last commit', async () => {
  const folder = Folder.repository(APPLE).write({
    'L.xcstrings': String(APPLE['L.xcstrings']).replace('Hello', 'Goodbye'),
  });
  expect((await stringward(folder, ['fix'])).stdout).toContain('Fixed 1 text (1 outdated)');
  expect(folder.read('L.xcstrings')).toContain('needs_review');
});

test('init writes a valid workflow and config at the root, and overwrites nothing', async () => {
  const folder = Folder.repository(WEB);
  expect(await stringward(`${folder.path}/locales`, ['init', '--action', 'acme/stringward@v1'])).toMatchObject({
    code: 0,
  });
  const content = folder.read('.github/workflows/stringward.yml');
  expect(parseWorkflow({ name: 'w.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors()).toEqual(
    [],
  );
  expect(content).toContain('uses: acme/stringward@v1');
  expect(await stringward(folder, ['check'])).toMatchObject({ code: 0 });
  const edited = folder.write({ 'stringward.yml': 'locales: [de]\n' }).files();
  expect((await stringward(folder, ['init'])).stderr).toContain('stays as it is');
  expect(folder.files()).toEqual(edited);
});

test('a coverage bar shows what is reviewed, what awaits review and what is missing', () => {
  const row = { catalog: 'c', locale: 'de', total: 1000, translated: 500, needsReview: 499, missing: 1, percent: 99.9 };
  expect(coverageLines([row], true)[1]).toContain(`${'█'.repeat(12)}${'▒'.repeat(11)}░`);
});
