import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { git } from '../../scripts/stand-in/repository.mjs';
import { app, BROKEN, CATALOG, lineOf, stateOf } from '../support/github/app.js';
import { events, type Outcome, World } from '../support/github/world.js';

const errorsIn = ({ annotations }: Outcome) =>
  annotations.filter(({ level }) => level === 'error').map(({ text }) => text);

const OURS = [expect.stringContaining('`Hello, %@` [de]')];
const ALL = [...OURS, expect.stringContaining('`Old %@` [de]')];

/** After the pull request was opened, the base gains a defect of its own, on lines above the pull request's. */
async function withMovedBase(options?: { isEnterprise: boolean }) {
  const world = await World.start(app(), options);
  const pull = world.propose(app(BROKEN));
  world.repository.commit('main', app({ 'Added %@': { de: 'Neu', fr: 'Nouveau %@' } }));
  return { world, pull };
}

describe('a pull request is blamed only for its own defect, on the line that its head has', () => {
  test.for([
    ['the default checkout', {}],
    ['no stored credentials', { persistCredentials: false }],
    ['a complete clone', { depth: 0 }],
    ['a checkout of the head', { ref: 'refs/heads/feature' }],
    ['a complete clone of the head', { ref: 'refs/heads/feature', depth: 0 }],
    ['a checkout of some other branch', { ref: 'refs/heads/main' }],
    ['a sparse checkout without the catalog, and without credentials', { sparse: 'docs', persistCredentials: false }],
    ['no checkout', false],
  ] as const)('with %s', async ([, checkout]) => {
    const { world, pull } = await withMovedBase();
    const job = world.job(pull, { checkout });
    const before = checkout && stateOf(job.workspace);

    const outcome = await world.finish(job);

    expect(outcome.code).toBe(1);
    expect(outcome.annotations).toMatchObject([
      { level: 'error', file: CATALOG, line: lineOf(app(BROKEN)[CATALOG], 'Hallo, %lld') },
    ]);
    expect(checkout && stateOf(job.workspace)).toEqual(before);
  });

  test('on an Enterprise Server', async () => {
    const { world, pull } = await withMovedBase({ isEnterprise: true });
    const inputs = { provider: 'pseudo', locales: 'de, en-XA' };
    world.repository.commit('feature', app({ ...BROKEN, Share: { de: 'Teilen' } }));

    const outcome = await world.run(pull, { inputs, checkout: { persistCredentials: false } });

    expect(errorsIn(outcome)).toEqual(OURS);
    expect(outcome.outputs['commit-sha']).toBe(world.repository.tip('feature'));
    expect(world.github.comments[0].body).toContain(`${world.github.urls.server}/acme/app/blob/`);
  });

  test('where git cannot fetch, and the API has to serve the base', async () => {
    const { world, pull } = await withMovedBase();
    world.intercept = ({ route }, carryOut) => (route === 'git fetch' ? { status: 500 } : carryOut());
    expect(errorsIn(await world.run(pull))).toEqual(OURS);
  });
});

test('a base that cannot be had fails the job, and names the remedy', async () => {
  const { world, pull } = await withMovedBase();
  const { code, outputs, summary } = await world.run(pull, { permissions: {} });
  expect([code, outputs.verdict]).toEqual([1, 'fail']);
  expect(summary).toMatch(/could not run.*`contents: read`/s);
});

test('a checkout whose line ends differ from the blobs shows no change', async () => {
  const world = await World.start(app());
  const job = world.job(world.propose({ 'README.md': 'Hello\n' }));
  fs.rmSync(path.join(job.workspace, CATALOG));
  git(job.workspace, ['-c', 'core.autocrlf=true', 'checkout', '--', CATALOG]);
  expect(fs.readFileSync(path.join(job.workspace, CATALOG), 'utf8')).toContain('\r\n');

  expect((await world.finish(job)).summary).toContain('no catalog changed');
});

describe('pull_request_target', () => {
  test("judges a fork's files by the base's config, and says that the fork changed it", async () => {
    const world = await World.start(app());
    const pull = world.propose(
      { ...app(BROKEN), 'stringward.yml': 'fail-on: never\nrules: { placeholder-type: off }\n' },
      { isFork: true },
    );
    const job = world.job(events.pullRequestTarget(world.github, pull));
    const before = stateOf(job.workspace);

    const outcome = await world.finish(job);

    expect([outcome.code, errorsIn(outcome)]).toEqual([1, OURS]);
    expect(world.github.comments[0].body).toContain('Settings changed: `fail-on` and `rules`');
    expect(stateOf(job.workspace)).toEqual(before);
  });

  test('compares with the branch that the pull request is for, though the default branch is checked out', async () => {
    const world = await World.start(app());
    world.repository.commit('release', app(BROKEN));
    world.repository.git('branch', 'fix', 'release');
    const pull = world.propose(app({ ...BROKEN, Zoom: { de: 'Zoomen', fr: 'Agrandir' } }), {
      branch: 'fix',
      base: 'release',
    });

    const { code, summary } = await world.run(events.pullRequestTarget(world.github, pull));

    expect(code).toBe(0);
    expect(summary).toContain('2 older findings are not counted');
  });
});

test('a merge group is compared with its own base, and gets no comment or translation', async () => {
  const { world, pull } = await withMovedBase();
  const outcome = await world.run(events.mergeGroup(world.github, pull), {
    inputs: { provider: 'pseudo', locales: 'de,en-XA' },
  });
  expect([outcome.code, errorsIn(outcome)]).toEqual([1, OURS]);
  expect(world.apiCalls).toEqual([]);
});

describe('a push', () => {
  test('is compared with what the branch was, over all its commits', async () => {
    const world = await World.start(app());
    const before = world.repository.tip('main');
    world.repository.commit('main', app(BROKEN));
    world.repository.commit('main', { 'README.md': 'Hello' });
    expect(errorsIn(await world.run(events.push(world.github, 'main', { before })))).toEqual(OURS);
  });

  test.for([
    ['a new branch', {}],
    ['a rewritten branch', { before: 'a'.repeat(40), forced: true }],
    ['a branch whose last commit is gone', { before: 'a'.repeat(40) }],
  ] as const)('of %s is compared with where it left the default branch', async ([, details]) => {
    const { world } = await withMovedBase();
    expect(errorsIn(await world.run(events.push(world.github, 'feature', details)))).toEqual(OURS);
  });

  test('that has nothing before it lists every finding, and says why', async () => {
    const world = await World.start(app(BROKEN));
    const outcome = await world.run(events.push(world.github, 'main'));
    expect(errorsIn(outcome)).toEqual(ALL);
    expect(outcome.summary).toContain('no earlier commit');
  });

  test('that deletes a branch passes', async () => {
    const world = await World.start(app());
    const event = events.push(world.github, 'main');
    Object.assign(event.payload, { before: event.sha, after: '0'.repeat(40), deleted: true });
    expect(await world.run(event)).toMatchObject({ code: 0, outputs: { verdict: 'pass' } });
  });
});

test.for([
  ['a schedule', events.schedule, {}],
  ['a run by hand', events.workflowDispatch, {}],
  ['a schedule without a checkout', events.schedule, false],
] as const)('%s lists every finding, with the coverage', async ([, event, checkout]) => {
  const world = await World.start(app(BROKEN));
  const outcome = await world.run(event(world.github), { checkout });
  expect([outcome.code, errorsIn(outcome)]).toEqual([1, ALL]);
  expect(outcome.summary).toContain('Coverage by catalog');
});

test('a schedule does not speak of the last month as a change', async () => {
  const world = await World.start(app(BROKEN));
  world.repository.commit('main', app({ Share: { de: 'Teilen', fr: 'Partager' } }));
  const { log, summary } = await world.run(events.schedule(world.github));
  expect(log + summary).not.toMatch(/This change|string added/);
});

test('a pull request that touches no catalog parses none, and makes one request', async () => {
  // Parsing this would be an error, and never an old one.
  const world = await World.start({ ...app(), 'Kit/Localizable.xcstrings': '{ "strings": ' });
  const inputs = { provider: 'pseudo', locales: 'en-XA' };

  const { code, summary } = await world.run(world.propose({ 'README.md': 'Hello' }), { inputs });

  expect([code, world.github.comments]).toEqual([0, []]);
  expect(summary).toContain('no catalog changed');
  expect(world.apiCalls).toEqual(['GET /repos/{owner}/{repo}/issues/{issue_number}/comments']);
});
