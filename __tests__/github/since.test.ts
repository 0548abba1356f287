import { expect, test } from 'vitest';
import { app, textsAt, translating } from '../support/github/app.js';
import { daysAgo, events } from '../support/github/world.js';

/** One source text was reworded 50 days ago and another 10 days ago, and no translation followed. */
async function withRewordings() {
  const title = (en: string) => ({ 'tip.title': { en, de: 'Trinkgeld', fr: 'Pourboire' } });
  const setup = await translating(app(title('Tip')));
  const { repository } = setup.world;
  repository.git('tag', 'v1', 'main');
  repository.commit('main', app(title('Hint')), { date: daysAgo(50) });
  repository.commit('main', app({ ...title('Hint'), 'pay.title': { en: 'Pay later', de: 'Bezahlen', fr: 'Payer' } }), {
    date: daysAgo(10),
  });
  repository.commit('main', { 'README.md': 'Hello' }, { date: daysAgo(1) });
  return setup;
}

test.for([
  ['', 1, ['pay.title']],
  ['', 0, ['pay.title']],
  ['1 week', 1, []],
  ['2 months', 1, ['pay.title', 'tip.title']],
  ['10 years', 1, ['pay.title', 'tip.title']],
  ['10 years', 0, ['pay.title', 'tip.title']],
  ['v1', 1, ['pay.title', 'tip.title']],
] as const)('since "%s", a checkout of depth %i finds %j outdated', async ([since, depth, keys]) => {
  const { world } = await withRewordings();
  const { annotations } = await world.run(events.schedule(world.github), {
    inputs: { since, locales: 'fr' },
    checkout: { depth },
  });
  expect(annotations).toMatchObject(
    keys.map((key) => ({ title: 'Stringward: outdated', text: expect.stringContaining(key) })),
  );
});

test('a refresh redoes what is outdated, and shows the old text beside the new', async () => {
  const { world, provider, inputs } = await withRewordings();
  for (let run = 0; run < 2; run++) await world.run(events.schedule(world.github), { inputs });

  expect(provider.asked).toHaveLength(2);
  expect(textsAt(world, 'stringward/refresh', 'pay.title').de).toBe('Pay later (de)');
  expect(world.github.pulls[0].body).toContain('`Pay later (de)`<br>was `Bezahlen`');
});

test('a ref that does not exist is refused, even if it looks like an option', async () => {
  const { world } = await withRewordings();
  const { code, annotations } = await world.run(events.schedule(world.github), { inputs: { since: '--all' } });
  expect(code).toBe(1);
  expect(annotations).toMatchObject([{ text: expect.stringContaining('`since` is `--all`, which names no commit') }]);
});

test('a history that cannot be read is said, and fails the job only where warnings would', async () => {
  const { world } = await withRewordings();
  const run = (level: string) =>
    world.run(events.schedule(world.github), { inputs: { locales: 'fr', 'fail-on': level }, permissions: {} });
  expect(await run('error')).toMatchObject({ code: 0, summary: expect.stringContaining('were not looked for') });
  expect(await run('warning')).toMatchObject({ code: 1, summary: expect.stringContaining('could not run') });
});
