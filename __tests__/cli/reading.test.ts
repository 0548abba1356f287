import { describe, expect, test } from 'vitest';
import { stringward } from '../support/command.js';
import { Folder } from '../support/folder.js';
import { xcstrings } from '../support/xcstrings.js';
import { CLEAN, FILE, json, MIXED } from './project.js';

const project = () => new Folder({ [FILE]: MIXED });

describe('coverage', () => {
  test('shows each locale, and does not fail for other findings', async () => {
    expect(await stringward(project(), ['coverage'])).toEqual({
      code: 0,
      stdout: `${FILE}\n  de  100.0%  3 of 3, 1 to review\n  fr   66.6%  2 of 3, 1 missing\n`,
      stderr: '',
    });
  });

  test('fails under the minimum, and keeps its JSON clean', async () => {
    const { code, stdout, stderr } = await stringward(project(), [
      'coverage',
      '--min-coverage',
      '70',
      '--format',
      'json',
    ]);
    expect(code).toBe(1);
    expect(JSON.parse(stdout).coverage).toMatchObject([
      { locale: 'de', percent: 100 },
      { locale: 'fr', percent: 66.6 },
    ]);
    expect(stderr).toMatch(/\[fr\].*70%/);
  });
});

describe('list', () => {
  test("gives a row for each form, in file order, the source's included", async () => {
    const rows = await json(project(), 'list', '--key', 'photos');
    expect(rows[0]).toEqual({
      catalog: FILE,
      file: FILE,
      key: 'photos',
      locale: 'de',
      variant: 'plural.one',
      text: '%lld Foto',
      state: 'translated',
    });
    expect(rows.map(({ locale }) => locale)).toEqual(['de', 'de', 'en', 'en', 'fr', 'fr']);
  });

  test('shows an outline', async () => {
    const { stdout } = await stringward(project(), ['list', '--key', 'Open']);
    expect(stdout).toBe(`${FILE}\n  Open\n    en: Open\n    de (needs_review): Öffnen\n`);
  });

  test.each([
    ['--key H* --locales DE,fr', 'de\tHallo\nfr\tSalut %@\n'],
    ['--text *Fotos', 'de\t%lld Fotos\n'],
    ['--text ^Hal+o$ --regex', 'de\tHallo\n'],
    ['--state needs_review', 'de\tÖffnen\n'],
    ['--state missing', 'fr\t\n'],
    ['--key nothing', ''],
  ])('%s fills a template', async (flags, stdout) => {
    const args = ['list', ...flags.split(' '), '--template', '{locale}\\t{text}'];
    expect(await stringward(project(), args)).toEqual({ code: 0, stdout, stderr: '' });
  });

  test('a template may put braces around a field', async () => {
    const { stdout } = await stringward(project(), ['list', '--state', 'missing', '--template', '{"locale":{locale}}']);
    expect(stdout).toBe('{"locale":fr}\n');
  });

  test.each([
    ['--key ( --regex', 'regular expression'],
    ['--template {value}', '{value}'],
    ['--state done', 'needs_review'],
  ])('%s is refused', async (flags, says) => {
    expect(await stringward(project(), ['list', ...flags.split(' ')])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(says),
    });
  });
});

describe('diff', () => {
  const changed = () =>
    Folder.repository({
      [FILE]: xcstrings({ gone: { en: 'Print' }, old: { en: 'Save' }, pay: { en: 'Pay', de: 'Zahlen' } }),
    }).write({
      [FILE]: xcstrings({ Share: {}, new: { en: 'Save' }, pay: { en: 'Pay later', de: 'Später zahlen' } }),
    });

  test('tells what became of each string', async () => {
    const { code, stdout } = await stringward(changed(), ['diff', '--base', 'HEAD']);
    expect(code).toBe(0);
    expect(stdout.split('\n')).toEqual(
      expect.arrayContaining([
        '  added     `Share`',
        '  reworded  `pay`: `Pay` → `Pay later`',
        '  renamed   `old` → `new`: `Save`',
        '  removed   `gone`: `Print`',
        '  de        `pay`: `Zahlen` → `Später zahlen`',
        '1 string added, 1 reworded, 1 renamed, 1 removed. 1 translation changed.',
      ]),
    );
  });

  test('gives the same as JSON', async () => {
    const { strings, translations } = await json(changed(), 'diff', '--base', 'HEAD');
    expect(strings.map(({ kind }) => kind).sort()).toEqual(['added', 'removed', 'renamed', 'reworded']);
    expect(translations).toMatchObject([{ key: 'pay', locale: 'de', previousText: 'Zahlen', text: 'Später zahlen' }]);
  });

  test('needs a base', async () => {
    expect(await stringward(changed(), ['diff'])).toMatchObject({ code: 2, stderr: expect.stringContaining('--base') });
  });
});

test.each(['coverage', 'list', 'diff --base HEAD', 'approve'])(
  '%s does not pass over a catalog that does not parse, even with the rule off',
  async (command) => {
    const folder = Folder.repository({ [FILE]: CLEAN, 'stringward.yml': 'rules: { syntax: off }' }).write({
      'Kit/L.xcstrings': '{',
    });
    const outcome = await stringward(folder, command.split(' '));
    expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining('Kit/L.xcstrings:1:2') });
  },
);
