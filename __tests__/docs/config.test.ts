import { expect, test } from 'vitest';
import { DEFAULTS } from '../../src/workspace/defaults.js';
import { configJsonSchema } from '../../src/workspace/schema.js';
import { projectOf } from '../support/engine.js';
import { blocks, expectGenerated, page, table } from './pages.js';

interface Described {
  description?: string;
  enum?: string[];
  items?: Described;
  properties?: Record<string, Described>;
}

const PAGE = 'docs/config.md';

test('the settings in docs/config.md are those of the schema', () => {
  const top = (configJsonSchema() as Described).properties ?? {};
  const { paths: _, ...perPath } = top.overrides.items?.properties ?? {};
  const rows = Object.entries({ ...top, ...perPath }).map(([name, setting]) => [
    `\`${name}\``,
    [setting.description, setting.enum && `One of ${setting.enum.map((value) => `\`${value}\``).join(', ')}.`]
      .filter(Boolean)
      .join(' '),
    name in DEFAULTS ? `\`${[DEFAULTS[name as keyof typeof DEFAULTS]].flat().join(', ')}\`` : '',
    name in perPath ? (name in top ? 'yes' : 'only') : '',
  ]);
  return expectGenerated(PAGE, table([['Setting', 'Meaning', 'Default', 'In `overrides`'], ...rows]));
});

test.each(blocks(page(PAGE), 'yaml'))('the example config %# is valid', async (config) => {
  const [glossary] = blocks(page(PAGE), 'json');
  const { settings } = await projectOf({ 'stringward.yml': config, 'glossary.json': glossary });
  expect(settings.differencesFrom(undefined)).toEqual(expect.arrayContaining(config.match(/^[\w-]+(?=:)/gm) ?? ['']));
});

test('a misspelt setting is refused in the words shown', async () => {
  const [shown] = blocks(page(PAGE), 'text');
  await expect(projectOf({ 'stringward.yml': 'fail-on: never\nlocals: [de]' })).rejects.toThrow(
    shown.replace('error: ', '').trim(),
  );
});
