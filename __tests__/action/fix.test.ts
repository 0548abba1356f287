import { expect, test } from 'vitest';
import { app, isWrite, textsAt, translating } from '../support/github/app.js';
import { events, World } from '../support/github/world.js';

const OLD = { 'Bye, %@': { de: 'Tschüs, ％@', fr: 'Salut, %@' } };
const NEW = { 'Invite %@': { de: '％@ einladen', fr: 'Inviter %@' } };
const inputs = { fix: 'true' };

test("a pull request's own defect is mended without a provider, and an older one is left", async () => {
  const world = await World.start(app(OLD));
  const { code, outputs } = await world.run(world.propose(app({ ...OLD, ...NEW })), { inputs });

  expect([code, outputs.translated]).toEqual([0, '0']);
  expect(world.repository.git('log', '-1', '--format=%s', 'feature')).toBe('Fix 1 text');
  expect([textsAt(world, 'feature', 'Invite %@').de, textsAt(world, 'feature', 'Bye, %@').de]).toEqual([
    '%@ einladen',
    'Tschüs, ％@',
  ]);
  expect(world.github.statuses).toMatchObject([{ sha: outputs['commit-sha'], state: 'success' }]);
  expect(world.github.comments[0].body).toContain('Fixed 1 text (`placeholder-malformed`)');
});

test('fixes and translations share a commit, and an outdated text is translated rather than flagged', async () => {
  const { world, provider } = await translating();
  const pull = world.propose(app({ ...NEW, 'pay.title': { en: 'Pay later', de: 'Bezahlen', fr: 'Payer' } }));
  const { outputs } = await world.run(pull, { inputs: { ...provider.inputs, ...inputs } });

  expect(outputs).toMatchObject({ errors: '0', warnings: '0', translated: '2' });
  expect(world.repository.git('log', '-1', '--format=%s', 'feature')).toBe(
    'Translate 1 string into de, fr, and fix 1 text',
  );
});

test('a fix that only respells a text is not committed again when the job is run again', async () => {
  const file = (locale: string, text: string) => ({
    [`app/res/values${locale}/strings.xml`]: `<resources>\n  <string name="app">${text}</string>\n</resources>\n`,
  });
  const world = await World.start({ ...file('', 'The app'), ...file('-fr', 'Application') });
  const event = events.pullRequest(world.github, world.propose(file('-fr', "L'application")));

  const runs = [await world.run(event, { inputs }), await world.run(event, { inputs })];

  expect(runs.map(({ code, outputs }) => [code, outputs['commit-sha']])).toEqual([
    [0, world.repository.tip('feature')],
    [0, ''],
  ]);
  expect(world.repository.read('feature', 'app/res/values-fr/strings.xml')).toContain("L\\'application");
});

test.for([
  ['a fork', { isFork: true }, {}, 'Could not fix 1 text'],
  ['a dry run', {}, { 'dry-run': 'true' }, 'would fix 1 text'],
] as const)('%s keeps its error, and is told of the fix', async ([, origin, more, words]) => {
  const world = await World.start(app());
  const { code, summary } = await world.run(world.propose(app(NEW), origin), {
    inputs: { ...inputs, ...more, comment: 'false' },
  });
  expect([code, world.requests.filter(isWrite)]).toEqual([1, []]);
  expect(summary).toContain(words);
});

test('a refresh mends old defects in its pull request, once', async () => {
  const world = await World.start(app(OLD));
  for (let run = 0; run < 2; run++) await world.run(events.schedule(world.github), { inputs });
  expect(world.repository.git('log', '--format=%s', 'main..stringward/refresh')).toBe('Fix 1 text');
  expect(world.github.pulls).toMatchObject([{ body: expect.stringContaining('`Tschüs, %@`<br>was `Tschüs, ％@`') }]);
});
