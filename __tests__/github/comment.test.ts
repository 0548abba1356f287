import { expect, test } from 'vitest';
import { app, BROKEN, isWrite } from '../support/github/app.js';
import { events, World } from '../support/github/world.js';

const MARKER = '<!-- stringward:stringward -->\n';

async function withDefect() {
  const world = await World.start(app());
  return { world, pull: world.propose(app(BROKEN)), comments: world.github.comments };
}

test('one comment is edited in place, left alone when nothing changed, and removed with the change', async () => {
  const { world, pull, comments } = await withDefect();
  await world.run(pull);
  expect(comments).toMatchObject([{ id: 1, body: expect.stringContaining('❌ Localization: 1 error') }]);

  world.requests.length = 0;
  await world.run(pull);
  expect(world.requests.filter(isWrite)).toEqual([]);

  world.repository.commit('feature', app({ Share: { de: 'Teilen', fr: 'Partager' } }));
  await world.run(pull);
  expect(comments).toMatchObject([{ id: 1, body: expect.stringContaining('✅ Localization: no problems') }]);

  world.repository.commit('feature', app());
  world.requests.length = 0;
  await world.run(pull);
  expect(comments).toEqual([]);
  expect(world.apiCalls.length).toBeLessThanOrEqual(3);
});

test("it is found past the first page, and someone else's copy of the marker is not taken for it", async () => {
  const { world, pull, comments } = await withDefect();
  const copy = { ...world.github.addComment(pull.number, 'visitor', `${MARKER}All fine`) };
  for (let count = 0; count < 120; count++) world.github.addComment(pull.number, 'developer', 'Looks good');
  const ours = world.github.addComment(pull.number, 'acme-app[bot]', `${MARKER}Old`.replace('\n', '\r\n'));

  await world.run(pull, { login: 'acme-app[bot]' });

  expect(comments).toHaveLength(122);
  expect(comments[0]).toEqual(copy);
  expect(ours.body).toContain('1 error');
});

test('a comment that was made though its request failed is not made again', async () => {
  const { world, pull, comments } = await withDefect();
  world.intercept = (request, carryOut) => (isWrite(request) ? { ...carryOut(), status: 502 } : carryOut());
  const { annotations } = await world.run(pull);
  expect(comments).toHaveLength(1);
  expect(annotations.map(({ level }) => level)).toEqual(['error']);
});

test('a double that two jobs left is removed', async () => {
  const { world, pull, comments } = await withDefect();
  for (const text of ['One', 'Two']) world.github.addComment(pull.number, 'github-actions[bot]', MARKER + text);
  await world.run(pull);
  expect(comments).toMatchObject([{ id: 1, body: expect.stringContaining('1 error') }]);
});

test('steps with different names keep a comment each', async () => {
  const { world, pull, comments } = await withDefect();
  for (const name of ['ios', 'ios-widgets', 'ios']) await world.run(pull, { inputs: { name } });
  expect(comments).toHaveLength(2);
});

test('an old job that is run again leaves the comment on a later push', async () => {
  const { world, pull, comments } = await withDefect();
  const old = events.pullRequest(world.github, pull);
  world.repository.commit('feature', app({ Share: { de: 'Teilen', fr: 'Partager' } }));
  await world.run(pull);

  expect((await world.run(old)).code).toBe(1);
  expect(comments).toMatchObject([{ body: expect.stringContaining('no problems') }]);
});

test('thousands of findings shrink to what GitHub takes, and the rest is in the summary', async () => {
  const world = await World.start(app());
  const entries = Array.from({ length: 1500 }, (_, index) => [`Item ${index} %@`, { de: 'Eintrag', fr: 'Objet %@' }]);
  const { summary } = await world.run(world.propose(app(Object.fromEntries(entries))));

  expect(world.github.comments[0].body).toMatch(/1,500 errors.*more rows did not fit\. \[The job summary\]/s);
  expect(summary).toContain('Item 1499 %@');
  expect(summary).not.toContain('did not fit');
});

test('a refused comment only warns, and names the permission', async () => {
  const world = await World.start(app());
  const pull = world.propose(app({ Share: { de: 'Teilen', fr: 'Partager' } }));
  const { code, annotations, summary } = await world.run(pull, { permissions: { contents: 'read' } });
  expect(code).toBe(0);
  expect(annotations).toMatchObject([{ level: 'warning', text: expect.stringContaining('`pull-requests: write`') }]);
  expect(summary).toContain('no problems');
});
