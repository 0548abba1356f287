import { describe, expect, test } from 'vitest';
import { SetupError } from '../../src/model/errors.js';
import { checked, findings, projectOf } from '../support/engine.js';
import type { Tree } from '../support/folder.js';
import { unit, xcstrings } from '../support/xcstrings.js';

const PROJECT = {
  'App/L.xcstrings': xcstrings({
    'cart.pay': { en: 'Pay', de: unit('Zahlen', 'needs_review') },
    Open: { 'pt-BR': 'Abrir' },
  }),
  'Kit/L.xcstrings': xcstrings({ Save: { de: '' } }),
};
const [PAY, REVIEW, OPEN, SAVE] = [
  'warning missing cart.pay pt-BR',
  'notice needs-review cart.pay de',
  'warning missing Open de',
  'error empty Save de',
];

async function under(config: string | Buffer, options = {}, file = 'stringward.yml') {
  return (await findings({ ...PROJECT, [file]: config }, { options })).sort();
}

async function refusal(files: Tree, options = {}) {
  const error = await projectOf(files, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SetupError);
  return error.message;
}

test.each([
  ['', [PAY, REVIEW, OPEN, SAVE]],
  ['# Nothing yet', [PAY, REVIEW, OPEN, SAVE]],
  ['paths: Kit', [SAVE]],
  ['paths: ./Kit/', [SAVE]],
  ['paths: ["**/*.xcstrings", "!App/**"]', [SAVE]],
  ['paths: "{Kit,Lib}/*, Other"', [SAVE]],
  ['paths: App\nlocales: [PT_br]', [PAY]],
  ['paths: App\nlocales: de, pt-BR', [PAY, REVIEW, OPEN]],
  [
    'rules: { missing: off, needs-review: error, empty: notice }',
    ['error needs-review cart.pay de', 'notice empty Save de'],
  ],
  ['ignore: [{ rule: missing }]', [REVIEW, SAVE]],
  ['ignore: [{ key: "cart.*" }]', [OPEN, SAVE]],
  ['ignore: [{ locale: DE }]', [PAY]],
  ['ignore: [{ rule: [missing, empty], key: [Open, Save, "cart.*"], locale: de }]', [PAY, REVIEW]],
  ['locales: de\nmax-length: 5', [REVIEW, OPEN, SAVE, 'warning length cart.pay de']],
  [
    'overrides: [{ paths: App, rules: { missing: off } }, { paths: Kit, locales: fr }]',
    [REVIEW, 'warning missing Save fr'],
  ],
])('the config %j takes effect', async (config, expected) => {
  expect(await under(config)).toEqual(expected.sort());
});

test.each([
  ['', 'pass'],
  ['fail-on: warning', 'fail'],
  ['fail-on: never\nrules: { missing: error }', 'pass'],
])('with only missing texts, %j gives a %s', async (config, verdict) => {
  expect((await checked({ ...PROJECT, 'stringward.yml': `paths: App\n${config}` })).verdict).toBe(verdict);
});

describe('precedence', () => {
  const config = `
    paths: Kit
    rules: { empty: warning }
    overrides:
      - { paths: Kit, rules: { empty: off } }
      - { paths: "K*", rules: { empty: notice } }`;

  test('a later override wins over an earlier one, and over the top level', async () => {
    expect(await under(config)).toEqual(['notice empty Save de']);
  });

  test('a flag wins over all of the config', async () => {
    expect(await under(config, { rules: { empty: 'error' } })).toEqual([SAVE]);
  });

  test("the config's tone wins over the glossary's, locale by locale", async () => {
    const { settings } = await projectOf({
      'stringward.yml': 'glossary: g.json\ntone: { de: informal }',
      'g.json': '{ "tone": { "default": "professional", "de": "formal", "JA": "polite" } }',
    });
    expect(['de-AT', 'ja', 'fr'].map(settings.forCatalog([]).tone)).toEqual(['informal', 'polite', 'professional']);
  });
});

test.each([
  ['Kit/stringward.yml', 'paths: L.xcstrings'],
  ['.github/stringward.yml', 'paths: Kit'],
])('paths in %s start where a reader expects', async (file, config) => {
  expect(await under(config, { config: file }, file)).toEqual([SAVE]);
});

test.each([
  ['a BOM', '\ufeffpaths:\n  - Kit\n'],
  ['CRLF', 'paths:\r\n  - Kit\r\n'],
  ['UTF-16', Buffer.from('\ufeffpaths:\r\n  - Kit', 'utf16le')],
  ['tabs for indentation', 'paths:\n\t- Kit\nrules:\n\tmissing: off\n'],
  ['JSON', '{\n\t"paths": ["Kit"],\n}'],
])('a config with %s is read', async (_, config) => {
  expect(await under(config)).toEqual([SAVE]);
});

test('stringward.yaml is found too', async () => {
  expect(await under('paths: Kit', {}, 'stringward.yaml')).toEqual([SAVE]);
});

test.each([
  ['locales: de\nlocals: fr', 2, 'Did you mean `locales`?'],
  ['minCoverage: 90', 1, 'Did you mean `min-coverage`?'],
  ['colour: red', 1, /valid names are paths, /],
  ['rules:\n  missing: off\n  placeholder-typo: off', 3, 'Did you mean `placeholder-type`?'],
  ['rules:\n  missing: warn', 2, 'Did you mean `warning`?'],
  ['rules:\n  missing: false', 2, 'error, warning, notice, off'],
  ['locales:\n  - de\n  - German', 3, /`German`.*locale code/],
  ['paths: Kit\nignore:\n  # - rule: empty', 2, '`ignore` has no value'],
  ['rules:\n  missing: off\n\tstale: off', 3, 'Tabs'],
  ['locales: de fr', 1, 'locale code'],
  ['min-coverage: 101', 1, '0 to 100'],
  ['min-coverage: 95%', 1, 'a number'],
  ['min-coverage:\n  de: 90\n  fr: lots', 3, '`lots`'],
  ['min-coverage:\n  de: 90\n  French: 80', 3, 'locale code'],
  ['max-length: 0', 1, 'at least 1'],
  ['tone: formel', 1, 'Did you mean `formal`?'],
  ['tone:\n  fr: formal\n  de: formel', 3, 'Did you mean `formal`?'],
  ['ignore:\n  - rule: missing\n    keys: a', 3, 'Did you mean `key`?'],
  ['ignore:\n  - rule: mising', 2, 'Did you mean `missing`?'],
  ['ignore:\n  - key: 10', 2, 'in quotes'],
  ['ignore:\n  - key: *.title', 2, 'quotes'],
  ['ignore:\n  - key:\n', 2, 'text'],
  ['overrides:\n  - paths: App\n    fail-on: never', 3, 'top level'],
  ['overrides:\n  - locales: de', 2, /`overrides.paths` is missing/],
  ['paths:\n  - !Kit', 2, 'quotes'],
  ['locales: de\nlocales: fr', 2, 'twice'],
  ['locales: [de\n', 2, 'syntax'],
  ['locales: de\n<<<<<<< HEAD\ntone: formal\n=======\ntone: polite\n>>>>>>> main', 2, 'conflict'],
  ['```yaml\nlocales: de\n```', 1, 'Markdown fence'],
  ['locales: de\ncontext:\u00a0A shop\ntone: formal', 2, 'no-break space'],
  ['min-coverage: 95%', 1, 'without quotes or a % sign'],
  ['max-length: "20"', 1, 'without quotes'],
  ['- de\n- fr', 1, 'map of settings'],
  ['provider: openai', 1, 'input or a flag'],
  ['provider-url: https://example.invalid', 1, 'input or a flag'],
  ['provider-key: hunter2', 1, /^(?!.*hunter2).*input or a flag/],
  ['name: Shop', 1, 'input or a flag'],
  ['__proto__: { paths: Kit }', 1, '`__proto__`'],
])('the config %j is refused at line %i', async (config, line, says) => {
  const message = await refusal({ 'stringward.yml': config });
  expect(message).toContain(`stringward.yml, line ${line}:`);
  expect(message).toMatch(says);
});

test.each([
  ['deep nesting', `paths: ${'['.repeat(100_000)}`, '64 levels'],
  [
    'aliases that multiply',
    `a: &a [x, x]\n${[...'bcdefghij'].map((name, index) => `${name}: &${name} [${`*${'abcdefghi'[index]},`.repeat(9)}]`).join('\n')}`,
    'alias',
  ],
  ['no end', '# more\n'.repeat(200_000), '1 MiB'],
])('a config with %s is refused', async (_, config, says) => {
  expect(await refusal({ 'stringward.yml': config })).toContain(says);
});

test.each(['paths: ../other', 'paths: "!App/../../x"', 'glossary: ../g.json', 'overrides: [{ paths: .. }]'])(
  '%s may not lead outside the workspace',
  async (config) => {
    expect(await refusal({ 'stringward.yml': config })).toContain('outside the workspace');
  },
);

test('a named config must exist', async () => {
  expect(await refusal({}, { config: 'other.yml' })).toContain('other.yml does not exist');
});

describe('a glossary', () => {
  const withGlossary = (glossary: Tree[string]) => ({ 'stringward.yml': 'glossary: g.json', 'g.json': glossary });
  const terms = JSON.stringify({ termMappings: { PT_br: { Open: 'Acessar' } } }, null, '\t');

  test.each([
    ['tabs', terms],
    ['a BOM and CRLF', `\ufeff${terms.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${terms}`, 'utf16le').swap16()],
    ['a trailing comma', terms.replace('"Acessar"', '"Acessar",')],
    ['spaces around a term', terms.replace('Open', ' Open ')],
    ['escapes', terms.replace('Open', '\\u004fpen')],
  ])('with %s is read', async (_, glossary) => {
    expect(await findings({ ...PROJECT, ...withGlossary(glossary) })).toContain('warning glossary Open pt-BR');
  });

  test.each([
    ['{\n"doNotTranslat": []}', 'line 2: `doNotTranslat` is no setting. Did you mean `doNotTranslate`?'],
    ['{\n"doNotTranslate": "Acme"}', /line 2.*list of terms/],
    ['{"termMappings": {\n"French": {}}}', /line 2.*locale code/],
    ['{"termMappings": {"fr": {\n"Open": ""}}}', /line 2.*not empty/],
    ['{\n"tone": "rude"}', /line 2.*formal, informal/],
    ['// Terms\n{\n"tone": "formal"}', /line 1.*no comment/],
    ['', 'empty'],
    [Buffer.from('{\n"doNotTranslate": ["Café"]}', 'latin1'), /line 2.*code page/],
    [null, 'g.json does not exist'],
  ])('%j is refused', async (glossary, says) => {
    expect(await refusal(withGlossary(glossary))).toMatch(says);
  });

  test('that is some other file is not quoted in the refusal', async () => {
    expect(await refusal(withGlossary('TOKEN=hunter2'))).not.toContain('hunter2');
  });
});
