import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { configJsonSchema } from '../../src/workspace/schema.js';
import { projectOf } from '../support/engine.js';
import { ROOT } from '../support/folder.js';

const published = JSON.parse(fs.readFileSync(path.join(ROOT, 'stringward.schema.json'), 'utf8'));
const editorTakes = new Ajv().compile(published);

async function verdictsOn(config: string) {
  const stringward = await projectOf({ 'stringward.yml': config, 'g.json': '{}' }).then(
    () => true,
    () => false,
  );
  return { stringward, editor: editorTakes(parse(config)) };
}

test('the published schema is the current one', () => {
  expect(published).toEqual(configJsonSchema());
});

test.each([
  '{}',
  'paths: App',
  'paths: [App, "!App/Old"]',
  'glossary: g.json',
  'fail-on: never',
  'translate: [missing, outdated]',
  'translate: missing, needs-review',
  'state: translated',
  'locales: [de, PT_br, zh-Hans, es-419]',
  'locales: " de,fr\\nja, "',
  'source-locale: DE',
  'rules: { missing: off, stale: error }',
  'ignore: [{ rule: missing }, { rule: [lost, stale], key: "a.*", locale: [de] }]',
  'min-coverage: 99.5',
  'min-coverage: { default: 90, de: 100 }',
  'max-length: 40',
  'max-length: { "tab.*": 12 }',
  'tone: formal',
  'tone: { default: neutral, de: formal }',
  'context: A garden planner',
  'overrides: [{ paths: Kit, locales: [de], rules: { missing: off } }]',
])('an editor and Stringward both accept %s', async (config) => {
  expect(await verdictsOn(config)).toEqual({ stringward: true, editor: true });
});

test.each([
  'locals: [de]',
  'provider: openai',
  'paths: 5',
  'paths: [""]',
  'glossary: ""',
  'fail-on: notice',
  'translate: [everything]',
  'translate: missing, everything',
  'state: new',
  'locales: [German]',
  'locales: de fr',
  'locales: [5]',
  'source-locale: English',
  'rules: { mising: off }',
  'rules: { missing: warn }',
  'ignore:',
  'ignore: [{}]',
  'ignore: [{ rule: mising }]',
  'ignore: [{ rule: [mising] }]',
  'ignore: [{ key: 10 }]',
  'ignore: [{ keys: a }]',
  'min-coverage: 101',
  'min-coverage: { German: 90 }',
  'max-length: 1.5',
  'max-length: { a: 0 }',
  'tone: rude',
  'tone: { German: formal }',
  'overrides: [{ locales: [de] }]',
  'overrides: [{ paths: Kit, fail-on: never }]',
])('an editor and Stringward both refuse %s', async (config) => {
  expect(await verdictsOn(config)).toEqual({ stringward: false, editor: false });
});
