import { expect, test } from 'vitest';
import { proxyFor } from '../../src/providers/proxy.js';
import { stringward } from '../support/command.js';
import { Folder } from '../support/folder.js';
import { OpenAiServer } from '../support/providers/openai.js';
import { app, CATALOG, run } from '../support/providers/run.js';

/** A proxy for plain HTTP gets the whole address, so a second stand-in can play one by answering itself. */
async function proxiedRun(env: object) {
  const [server, proxy] = [await OpenAiServer.start(), await OpenAiServer.start()];
  const folder = new Folder(app({ Save: {} }));
  const HTTP_PROXY = proxy.origin.replace('//', '//me:pass@');
  const outcome = await stringward(folder, ['translate', ...server.flags], { env: { HTTP_PROXY, ...env } });
  expect(outcome).toMatchObject({ code: 0, stderr: '' });
  expect(folder.read(CATALOG)).toContain('Save (de)');
  return { server, proxy };
}

test('the command goes through HTTP_PROXY', async () => {
  const { server, proxy } = await proxiedRun({});
  expect(server.requests).toEqual([]);
  expect(proxy.requests.map(({ url, headers }) => [url.href, headers['proxy-authorization']])).toEqual([
    [`${server.url}/chat/completions`, `Basic ${btoa('me:pass')}`],
  ]);
});

test('the command goes past it for a host in NO_PROXY', async () => {
  const { proxy } = await proxiedRun({ NO_PROXY: 'localhost, 127.0.0.1' });
  expect(proxy.requests).toEqual([]);
});

test('an https address is asked for as a tunnel, which shows the proxy no key', async () => {
  const [server, proxy] = [await OpenAiServer.start(), await OpenAiServer.start()];
  const inputs = { 'provider-url': server.url.replace('http:', 'https:') };
  const { failure } = await run(app({ Save: {} }), server, { inputs, env: { HTTPS_PROXY: proxy.origin } });
  expect(failure?.message).toContain('cannot be reached');
  expect(proxy.tunnels[0]).toMatchObject({ url: new URL(server.url).host });
  expect(proxy.tunnels[0].headers).not.toHaveProperty('authorization');
});

test.each([
  [{ HTTPS_PROXY: 'proxy.test:8080' }, 'http://proxy.test:8080'],
  [{ https_proxy: 'http://lower.test', HTTPS_PROXY: 'http://upper.test' }, 'http://lower.test'],
  [{ HTTP_PROXY: 'http://proxy.test' }, undefined],
  [{ HTTPS_PROXY: 'http://proxy.test', NO_PROXY: '*' }, undefined],
  [{ HTTPS_PROXY: 'http://proxy.test', no_proxy: 'other.test,.Vendor.test' }, undefined],
  [{ HTTPS_PROXY: 'http://proxy.test', NO_PROXY: 'vendor.test:443' }, undefined],
  [{ HTTPS_PROXY: 'http://proxy.test', NO_PROXY: 'vendor.test:8443 dor.test' }, 'http://proxy.test'],
])('%j gives %s', (env, proxy) => {
  expect(proxyFor(new URL('https://api.vendor.test/v1'), env)).toBe(proxy);
});
