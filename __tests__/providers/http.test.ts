import { expect, test } from 'vitest';
import { OpenAiServer } from '../support/providers/openai.js';
import { app, numbered, run } from '../support/providers/run.js';
import type { Failure } from '../support/providers/server.js';

const FILES = app({ Save: {} });
const DONE = { 'Save de': 'Save (de)' };

test.each<Failure>([408, 429, 500, 502, 503, 'cut'])('tries again after %s', async (failure) => {
  const server = await OpenAiServer.start();
  server.failNext(failure);
  expect(await run(FILES, server)).toMatchObject({ texts: DONE, failure: undefined });
});

test('gives an outage four attempts, with growing pauses that vary', async () => {
  const server = await OpenAiServer.start({ fail: () => ({ status: 503, body: { message: 'Down' } }) });
  const [first, second] = [await run(FILES, server), await run(FILES, server)];
  expect(server.requests).toHaveLength(8);
  expect(first.failure?.message).toMatch(/keeps answering 503, `Down`.*run again later/);
  expect(first.pauses.map((pause) => Math.ceil(Math.log2(pause / 500)) + 1)).toEqual([1, 2, 3]);
  expect(first.pauses).not.toEqual(second.pauses);
});

test('outlasts a rate limit that is counted by the minute', async () => {
  const server = await OpenAiServer.start({ fail: () => ({ status: 429, body: {} }) });
  const { pauses } = await run(FILES, server);
  expect(pauses.reduce((sum, pause) => sum + pause)).toBeGreaterThan(60_000);
});

test.each([
  [{ 'retry-after': '7' }, 7000],
  [{ 'retry-after': '7', 'retry-after-ms': '250' }, 250],
  [{ 'retry-after': 'Mon, 01 Jan 2001 00:00:00 GMT' }, 0],
])('waits as %j asks', async (headers, pause) => {
  const server = await OpenAiServer.start();
  server.failNext({ status: 429, headers, body: {} });
  expect(await run(FILES, server)).toMatchObject({ texts: DONE, pauses: [pause] });
});

test('stops rather than wait for an hour', async () => {
  const server = await OpenAiServer.start({
    fail: () => ({ status: 429, headers: { 'retry-after': '3600' }, body: {} }),
  });
  expect(await run(FILES, server)).toMatchObject({ pauses: [], failure: { name: 'ProviderFailure' } });
});

test('names the setting when no answer comes', async () => {
  const server = await OpenAiServer.start({ fail: () => 'hang' });
  const { failure } = await run(FILES, server, { inputs: { 'provider-timeout': '0.02' } });
  expect(failure?.message).toContain('gave no answer within `provider-timeout` (0.02 s)');
});

test('counts a repeat against the cap only if the first may have been billed', async () => {
  const setup = { inputs: { 'max-strings': '4' } };
  const turnedAway = await OpenAiServer.start();
  turnedAway.failNext(429, 500);
  expect((await run(app(numbered(2)), turnedAway, setup)).summary).toMatchObject({ translated: 2, sent: { texts: 2 } });

  const lost = await OpenAiServer.start({ fail: () => 'cut' });
  expect((await run(app(numbered(2)), lost, setup)).summary).toMatchObject({ translated: 0, sent: { texts: 4 } });
  expect(lost.asked).toHaveLength(4);
});

test('follows no redirect', async () => {
  const elsewhere = await OpenAiServer.start();
  const location = `${elsewhere.url}/chat/completions`;
  const server = await OpenAiServer.start({ fail: () => ({ status: 307, headers: { location }, body: {} }) });
  expect((await run(FILES, server)).failure?.message).toContain('answered 307');
  expect(elsewhere.requests).toEqual([]);
});

test('refuses a key or an address that cannot be sent, without showing it', async () => {
  const server = await OpenAiServer.start();
  await expect(run(FILES, server, { key: 'first\nsecond' })).rejects.toThrow(/^The provider key has a line break/);
  const inputs = { 'provider-url': server.url.replace('//', '//me:hunter2@') };
  await expect(run(FILES, server, { inputs })).rejects.toThrow(/^`provider-url` has a user name or a password in it/);
  expect(server.requests).toEqual([]);
});
