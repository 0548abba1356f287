import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { expect, test } from 'vitest';
import { REQUESTS } from '../../src/review/protocol.js';
import { CLI, stringward } from '../support/command.js';
import { Folder } from '../support/folder.js';
import { APP, FILE, plain, serve } from './served.js';

test('it prints an address on 127.0.0.1 with a new secret each time, and ends cleanly on Ctrl-C', async () => {
  const folder = new Folder(APP);
  const [first, second] = await Promise.all([serve(folder), serve(folder)]);
  expect(first.address.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#token=[\w-]{32}$/);
  expect(first.address.hash).not.toBe(second.address.hash);
  first.child.kill('SIGINT');
  expect(await first.finished).toMatchObject({ code: 0, stdout: `${first.address.href}\n` });
});

// Only Linux routes all of 127.0.0.0/8. A server on every interface would answer there.
test.runIf(process.platform === 'linux')('it listens on no other address', async () => {
  const { address } = await serve(new Folder(APP));
  const socket = net.connect(Number(address.port), '127.0.0.2');
  await expect(once(socket, 'connect').finally(() => socket.destroy())).rejects.toMatchObject({ code: 'ECONNREFUSED' });
});

test('everything under /api/ answers 401 without the secret', async () => {
  const { send, authorization } = await serve(new Folder(APP));
  for (const name of [...Object.keys(REQUESTS), 'unknown', '']) {
    for (const headers of [{}, { authorization: 'Bearer ' }, { authorization: `${authorization}x` }]) {
      for (const method of ['GET', 'POST']) expect((await send(`/api/${name}`, { method, headers })).status).toBe(401);
    }
  }
  expect((await send('/api/catalogs', { method: 'POST', headers: { authorization } }, '{}')).status).toBe(200);
});

test('another Host or Origin is refused, even with the secret', async () => {
  const { send, authorization, address } = await serve(new Folder(APP));
  const statusWith = async (headers: object) =>
    (await send('/api/catalogs', { method: 'POST', headers: { authorization, ...headers } }, '{}')).status;
  for (const host of [`site.invalid:${address.port}`, `127.0.0.1.site.invalid:${address.port}`, '127.0.0.1']) {
    expect([await statusWith({ host }), (await send('/', { headers: { host } })).status]).toEqual([403, 403]);
  }
  for (const origin of ['http://site.invalid', 'null', 'http://127.0.0.1', `https://${address.host}`])
    expect(await statusWith({ origin })).toBe(403);
  expect(await statusWith({ origin: address.origin })).toBe(200);
  expect(await statusWith({ host: `localhost:${address.port}` })).toBe(200);
});

test('the page holds no secret, may load only its own files, and is all that is served', async () => {
  const { send, address } = await serve(new Folder(APP));
  const { text, headers } = await send('/');
  expect(text).not.toContain(address.hash.slice(-32));
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(headers['content-security-policy']).not.toMatch(/unsafe|http|\*/);
  const linked = [...text.matchAll(/(?:src|href)="([^"]*)"/g)].map(([, path]) => path);
  expect(linked).toEqual(['/icon.svg', '/page.css', '/page.js']);
  for (const path of linked) expect((await send(path)).status).toBe(200);
  for (const path of [`/${FILE}`, '/../index.js', '/licenses.txt']) expect((await send(path)).status).toBe(404);
});

test('a bad request is answered with its reason, and writes nothing', async () => {
  const folder = new Folder({ ...APP, 'notes.json': '{}' });
  const before = folder.files();
  const { send, call, change, authorization } = await serve(folder);
  expect((await send('/api/save', { method: 'POST', headers: { authorization } }, '{')).status).toBe(400);
  expect((await send('/api/save', { headers: { authorization } })).status).toBe(405);
  expect((await call('constructor')).status).toBe(404);
  const failures = [
    await call('save', { key: 'Open', ...plain('Auf') }),
    await call('search', { catalog: 'notes.json' }),
    await call('search', { locale: 'fr' }),
    await change('save', 'Open', { typed: [{ variant: 'device.toaster', text: 'Auf' }] }),
    await call('add-locale', { locale: '../fr' }),
    await change('redo', 'Open'),
  ];
  expect(failures.map(({ status, body }) => `${status} ${body.error}`)).toEqual([
    '400 The request has no valid `version`.',
    expect.stringMatching(/^422 There is no catalog `notes.json`/),
    expect.stringMatching(/^422 .* no readable locale `fr`/),
    expect.stringMatching(/^422 `Open` cannot have the forms `device.toaster`/),
    expect.stringMatching(/^422 `..\/fr` is no locale code/),
    expect.stringMatching(/^422 No provider is named/),
  ]);
  expect(folder.files()).toEqual(before);
});

test('it does not start on a port that is taken or invalid, or without a catalog', async () => {
  const folder = new Folder(APP);
  const { address } = await serve(folder);
  const outcomes = await Promise.all([
    stringward(folder, ['review', '--port', address.port]),
    stringward(folder, ['review', '--port', '70000']),
    stringward(new Folder(), ['review', '--port', '0']),
  ]);
  expect(outcomes.map(({ code, stdout, stderr }) => `${code} ${stdout}${stderr}`)).toEqual([
    expect.stringMatching(/^2 error: Port \d+ is in use\. .*--port 0/),
    expect.stringMatching(/^2 error: .*from 0 to 65535/),
    expect.stringMatching(/^2 error: No catalog was found/),
  ]);
});

test('the server is not in the part of the bundle that every command loads', () => {
  const loaded = fs.readFileSync(CLI, 'utf8');
  expect(loaded).toContain('function addReview');
  expect(loaded).not.toMatch(/function (?:startReview|sideBySide)|class Survey/);
});
