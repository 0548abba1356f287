import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { NODE, start, stringward } from './support/command.js';
import { Folder, fixture, ROOT } from './support/folder.js';
import { World } from './support/github/world.js';
import { OpenAiServer } from './support/providers/openai.js';

const CATALOG = 'App/Localizable.xcstrings';

test('the command checks and translates a project in another folder', async () => {
  const project = Folder.repository(fixture('demo/main')).write(fixture('demo/pull-request'));

  const checked = await stringward(project, ['check', '--base', 'HEAD', '--format', 'json']);
  expect(checked).toMatchObject({ code: 1, stderr: '' });
  expect(JSON.parse(checked.stdout).findings).toContainEqual(
    expect.objectContaining({ rule: 'placeholder-type', file: CATALOG, key: '%lld photos by %@', locale: 'ja' }),
  );

  await stringward(project, ['translate', '--provider', 'pseudo', '--locales', 'en-XA']);
  expect(project.read(CATALOG)).toContain('⟦%lld ƥĥóóţóóš ƀý %@⟧');
});

test('the Action checks a pull request, translates over HTTP, commits and comments', async () => {
  const [world, provider] = [await World.start(fixture('demo/main')), await OpenAiServer.start()];
  const pull = world.propose(fixture('demo/pull-request'));

  const { code, outputs, annotations } = await world.run(pull, { inputs: provider.inputs });

  expect(code).toBe(1);
  expect(outputs).toMatchObject({ verdict: 'fail', errors: '1', 'commit-sha': world.repository.tip('feature') });
  expect(annotations).toContainEqual(expect.objectContaining({ level: 'error', file: CATALOG }));
  expect(world.repository.read('feature', CATALOG)).toContain('Pay later (de)');
  expect(world.github.comments.map(({ body }) => body)).toEqual([expect.stringContaining('Localization: 1 error')]);
});

test('the demo runs in a copy of the repository that has no packages installed', async () => {
  const copy = new Folder();
  for (const part of ['scripts', 'dist/action', 'fixtures/demo']) {
    fs.cpSync(path.join(ROOT, part), path.join(copy.path, part), { recursive: true });
  }

  const { code, stdout, stderr } = await start(NODE, ['scripts/demo.mjs'], copy.path).finished;

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(
    /Annotations.*error {2}App\/Localizable.*Localization: 1 error.*Translate 2 strings into en-XA/s,
  );
});
