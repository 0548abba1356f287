import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BUNDLE } from '../../scripts/stand-in/runner.mjs';
import { Folder, treeOf } from '../support/folder.js';
import { app, BROKEN, CATALOG, translating } from '../support/github/app.js';
import { World } from '../support/github/world.js';
import { xcstrings } from '../support/xcstrings.js';

test('the outputs give the verdict and the counts, and files outside the workspace', async () => {
  const world = await World.start(app());
  const { outputs, workspace } = await world.run(world.propose(app({ ...BROKEN, Share: {} })));

  expect(outputs).toMatchObject({
    verdict: 'fail',
    errors: '1',
    warnings: '2',
    coverage: '83.3',
    translated: '0',
    patch: '',
  });
  const [report, sarif] = [outputs.report, outputs.sarif].map((file) => JSON.parse(fs.readFileSync(file, 'utf8')));
  expect(report.summary).toMatchObject({ errors: 1, warnings: 2, existing: 1 });
  expect(sarif.runs[0].results).toContainEqual(expect.objectContaining({ ruleId: 'placeholder-type' }));
  expect(Object.keys(treeOf(workspace))).toEqual([CATALOG]);
});

test.for([
  [{ 'fail-on': 'warning' }, 1],
  [{ 'min-coverage': '90%' }, 1],
  [{}, 0],
] as const)('with the inputs %o, an untranslated string gives exit code %i', async ([inputs, code]) => {
  const world = await World.start(app());
  expect((await world.run(world.propose(app({ Share: {} })), { inputs })).code).toBe(code);
});

test('an input that is left out does not override the config', async () => {
  const world = await World.start({ ...app(), 'stringward.yml': 'fail-on: never\n' });
  const { code, outputs } = await world.run(world.propose(app(BROKEN)), { inputs: { 'fail-on': '', paths: '' } });
  expect([code, outputs.errors]).toEqual([0, '1']);
});

test.for([
  [{ 'fail-on': 'eror' }, /The input `fail-on`.*Did you mean `error`/],
  [{ paths: '../elsewhere' }, /The input `paths`.*outside the workspace/],
  [{ paths: 'Kit/**' }, /No catalog matches/],
  [{ provider: 'psuedo' }, /Did you mean `pseudo`/],
  [{ provider: 'pseudo', deliver: 'pull-request' }, /outside a pull request/],
] as const)('the inputs %o are refused with the remedy', async ([inputs, message]) => {
  const world = await World.start(app());
  const { code, annotations, outputs } = await world.run(world.propose(app({ Share: {} })), { inputs });
  expect([code, outputs.verdict]).toEqual([1, 'fail']);
  expect(annotations).toMatchObject([{ level: 'error', text: expect.stringMatching(message) }]);
});

test('ten errors are annotated, and the summary lists the rest', async () => {
  const world = await World.start(app());
  const entries = Array.from({ length: 14 }, (_, index) => [`Item ${index} %@`, { de: 'Eintrag', fr: 'Objet %@' }]);
  const { annotations, log, summary } = await world.run(world.propose(app(Object.fromEntries(entries))));
  expect(annotations).toHaveLength(10);
  expect(log).toContain('4 more errors had no room');
  for (const [key] of entries) expect(summary).toContain(key);
});

test('keys, texts and file names stay text in the log', async () => {
  const world = await World.start(app());
  const key = 'One\n::notice::planted\r ##[notice]planted %@';
  const file = '--upload-pack=x/::notice::a,b ##[notice] [ü].xcstrings';
  const pull = world.propose({ [file]: xcstrings({ [key]: { de: '\n::notice::planted %lld' } }) });

  const { annotations } = await world.run(pull);

  expect(annotations.filter(({ level }) => level === 'error')).toMatchObject([{ file }]);
  expect(annotations.filter(({ title }) => !title?.startsWith('Stringward'))).toEqual([]);
});

test('a branch and a folder whose names look like options get their commit', async () => {
  const file = '--output=x/-n.xcstrings';
  const { world, inputs } = await translating({ [file]: app()[CATALOG] });
  const branch = '--upload-pack=x/#1%20ü';
  const pull = world.propose({ [file]: app({ Share: {} })[CATALOG] }, { branch });

  const { outputs } = await world.run(pull, { inputs });

  expect(world.repository.read(outputs['commit-sha'], file)).toContain('Share (de)');
  expect(world.repository.tip(branch)).toBe(outputs['commit-sha']);
});

test('neither the token nor the key shows anywhere, though both servers echo them', async () => {
  const { world, provider, inputs } = await translating();
  provider.key = 'the-right-key';
  const job = world.job(world.propose(app({ Share: {} })), { inputs: { ...inputs, 'provider-key': 'a-secret-key' } });
  const secrets = ['a-secret-key', job.token, Buffer.from(`x-access-token:${job.token}`).toString('base64')];
  world.intercept = ({ route }, carryOut) =>
    route.startsWith('POST') && route.endsWith('comments')
      ? { status: 400, body: { message: `Echo: ${secrets.slice(1)}` } }
      : carryOut();

  const { log, summary, outputs } = await world.finish(job);

  expect(log).toMatch(/Incorrect API key.*Echo: \*\*\*/s);
  const shown = [
    log,
    summary,
    fs.readFileSync(outputs.report),
    JSON.stringify(world.requests.map(({ body }) => body)),
  ].join();
  expect(secrets.filter((secret) => shown.includes(secret))).toEqual([]);
});

test('a run that makes no request does not load Octokit', async () => {
  const files = Object.entries(treeOf(path.dirname(BUNDLE)));
  const without = files.filter(([name, code]) => name === 'index.js' || !code.includes('octokit-core.js'));
  expect(without.length).toBeLessThan(files.length);
  expect(fs.readFileSync(BUNDLE, 'utf8').includes('octokit-core.js')).toBe(false);
  const world = await World.start(app());
  const job = world.job(world.propose(app(BROKEN)), { inputs: { comment: 'false' } });

  const { outputs } = await world.finish(job, path.join(new Folder(Object.fromEntries(without)).path, 'index.js'));

  expect([outputs.errors, world.apiCalls]).toEqual(['1', []]);
});
