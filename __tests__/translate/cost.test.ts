import { expect, test } from 'vitest';
import { LibreTranslateServer } from '../support/providers/engines.js';
import { OpenAiServer } from '../support/providers/openai.js';
import { app, numbered, run } from '../support/providers/run.js';
import { plural, xcstrings } from '../support/xcstrings.js';

const FILES = plural({ one: '%lld file', other: '%lld files' });

test('equal requests are sent once, across keys and catalogs', async () => {
  const server = await OpenAiServer.start();
  const files = { ...app({ a: { en: 'Open' }, b: { en: 'Open' } }), 'W/W.xcstrings': xcstrings({ c: { en: 'Open' } }) };
  expect((await run(files, server)).summary).toMatchObject({ translated: 3, sent: { texts: 1, characters: 4 } });
  expect(server.asked).toHaveLength(1);
});

test('a comment makes it another request for a model, and not for an engine', async () => {
  const files = app({ a: { en: 'Open', comment: 'A verb' }, b: { en: 'Open', comment: 'A state' } });
  expect((await run(files, await OpenAiServer.start())).summary.sent.texts).toBe(2);
  expect((await run(files, await LibreTranslateServer.start())).summary.sent.texts).toBe(1);
});

test.each([0, 1, 7, 30, 59])('a cap of %i holds over all locales, and later runs do the rest', async (cap) => {
  const server = await OpenAiServer.start();
  const first = await run(app(numbered(30), 'de, fr'), server, { inputs: { 'max-strings': String(cap) } });
  expect(server.asked).toHaveLength(cap);
  expect(first.summary).toMatchObject({ translated: cap, waiting: 60 - cap, rejected: [] });
  expect(first.notes).toEqual([expect.stringContaining(`\`max-strings\` (${cap}) leaves ${60 - cap} translation`)]);
  await run(first.files, server);
  expect(server.asked).toHaveLength(60);
});

test('retries count against the cap', async () => {
  const server = await OpenAiServer.start({ answer: () => '%@' });
  const { summary } = await run(app(numbered(10)), server, { inputs: { 'max-strings': '25' } });
  expect([server.asked.length, summary.sent.texts]).toEqual([25, 25]);
});

test('nothing is spent on half a plural', async () => {
  const server = await OpenAiServer.start();
  const { summary } = await run(app({ files: { en: FILES } }, 'pl'), server, { inputs: { 'max-strings': '3' } });
  expect([server.requests, summary.waiting]).toEqual([[], 1]);
});

test('the cap is 2000 unless it is set', async () => {
  const { summary } = await run(app(numbered(2010)), await OpenAiServer.start(), { inputs: { 'dry-run': 'true' } });
  expect(summary.waiting).toBe(10);
});

test("a dry run's plan is what the real run sends", async () => {
  const server = await OpenAiServer.start();
  const files = app({ a: { en: 'Open' }, b: { en: 'Open' }, files: { en: FILES } }, 'de, ja');
  const dry = await run(files, server, { inputs: { 'dry-run': 'true' } });
  expect([dry.files, server.requests]).toEqual([files, []]);
  expect(dry.summary.plan).toEqual([
    { locale: 'de', strings: 3, texts: 3, characters: 23 },
    { locale: 'ja', strings: 3, texts: 2, characters: 14 },
  ]);
  expect((await run(files, server)).summary.sent).toEqual({ texts: 5, characters: 37 });
  expect(server.asked.map(({ text }) => text).join('')).toHaveLength(37);
});

test.each([1, 3])('%i requests are under way at a time, and no more', async (concurrency) => {
  const held: (() => void)[] = [];
  let most = 0;
  const server = await OpenAiServer.start({
    fail: () =>
      new Promise((resolve) => {
        most = Math.max(
          most,
          held.push(() => resolve(undefined)),
        );
        // The pause gives one request too many the time to show itself.
        if (held.length === concurrency) setTimeout(() => held.splice(0).map((release) => release()), 20);
      }),
  });
  await run(app(numbered(150)), server, { inputs: { concurrency: String(concurrency) } });
  expect([most, server.requests.length]).toEqual([concurrency, 6]);
});

test('nothing is spent on what cannot be delivered', async () => {
  const server = await OpenAiServer.start();
  await run(app({ Open: {}, Save: {} }), server, { deliverable: async (jobs) => jobs.slice(1) });
  expect(server.asked).toMatchObject([{ text: 'Save' }]);
});
