import { describe, expect, test } from 'vitest';
import { AnthropicServer } from '../support/providers/anthropic.js';
import { AzureServer, DeepLServer, GoogleServer, LibreTranslateServer } from '../support/providers/engines.js';
import { OpenAiServer } from '../support/providers/openai.js';
import { app, KEY, numbered, run } from '../support/providers/run.js';
import type { Failure } from '../support/providers/server.js';

const SERVERS = [OpenAiServer, AnthropicServer, DeepLServer, GoogleServer, AzureServer, LibreTranslateServer];

describe.each(SERVERS.map((Server) => [new Server().inputs.provider, Server] as const))('%s', (_, Server) => {
  test('brings placeholders, signs and white space back whole', async () => {
    const server = await Server.start({ key: KEY });
    const sources = ['%@ has %lld jars', "Tom's <jam> & honey", 'One\n\nTwo  three', '100%% of **%@**'];
    const { texts, failure } = await run(app(Object.fromEntries(sources.map((key) => [key, {}]))), server);
    expect(failure).toBeUndefined();
    expect(texts).toEqual(Object.fromEntries(sources.map((source) => [`${source} de`, `${source} (de)`])));
  });

  test.each([
    ['many texts', numbered(300)],
    ['long texts', numbered(40, 'é'.repeat(2500))],
  ])("keeps %s within the vendor's limits", async (_, entries) => {
    const server = await Server.start();
    const { summary } = await run(app(entries), server);
    expect(summary.translated).toBe(Object.keys(entries).length);
    expect(server.requests.filter(({ outcome }) => outcome.status !== undefined)).toEqual([]);
  });

  test('stops at once for a bad key, and does not show it', async () => {
    const server = await Server.start({ key: 'another' });
    const files = app(numbered(300));
    const result = await run(files, server, { inputs: { concurrency: '1' } });
    expect(result.failure?.message).toMatch(/\*\*\*.*Check the provider key/);
    expect(JSON.stringify([result.failure?.message, result.notes, result.summary])).not.toContain(KEY);
    expect(server.posts.length).toBeLessThanOrEqual(1);
    expect(result).toMatchObject({ files, pauses: [], summary: { waiting: 300, rejected: [] } });
  });

  test('writes no pseudo-locale', async () => {
    const server = await Server.start();
    const { texts, notes } = await run(app({ Save: {} }, 'en-XA, ar-XB'), server);
    expect(texts).toEqual({});
    expect(notes).toEqual([expect.stringContaining('skipped en-XA and ar-XB')]);
  });

  test('calls nobody on a dry run, and needs no key', async () => {
    const server = await Server.start();
    const { summary } = await run(app({ Save: {} }), server, { inputs: { 'dry-run': 'true' }, key: '' });
    expect(summary.plan).toEqual([{ locale: 'de', strings: 1, texts: 1, characters: 4 }]);
    expect(server.requests).toEqual([]);
  });

  test('does not take a page of another site for an answer', async () => {
    const server = await Server.start({ fail: () => ({ body: Buffer.from('<html>Welcome</html>') }) });
    const { failure, rejections } = await run(app({ Save: {} }), server);
    expect(failure?.message).toContain('Check `provider-url`');
    expect(rejections).toEqual([]);
  });

  describe.each<Failure>([500, 403, 429, 'hang', 'cut'])('with %s from each request in turn', (failure) => {
    test('keeps what it has, and a rerun sends only the rest', async () => {
      const files = app(numbered(2), 'de, fr, es');
      const server = await Server.start();
      const whole = await run(files, server);
      const requests = server.requests.length;
      for (let first = 1; first <= requests; first++) {
        const broken = await Server.start();
        // One wait for the limit is enough to show a hang, so the requests after it are cut.
        broken.fail = (number) => (number < first ? undefined : failure === 'hang' && number > first ? 'cut' : failure);
        const timeout = failure === 'hang' ? '0.05' : '100';
        const cutShort = await run(files, broken, { inputs: { concurrency: '1', 'provider-timeout': timeout } });
        expect(cutShort.failure).toBeDefined();
        expect(cutShort.rejections).toEqual([]);
        if (failure !== 'hang') expect(cutShort.summary.translated).toBe(Math.max(0, 2 * (first - 1 - (requests - 3))));

        const rerun = await run(cutShort.files, server);
        expect(rerun.summary.sent.texts).toBe(6 - cutShort.summary.translated);
        expect(rerun.files['Localizable.xcstrings']).toEqual(whole.files['Localizable.xcstrings']);
      }
    });
  });
});
