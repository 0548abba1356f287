import { once } from 'node:events';
import http from 'node:http';
import { onTestFinished } from 'vitest';
import type { SideBySide } from '../../src/model/review.js';
import { CLI, NODE, start } from '../support/command.js';
import type { Folder } from '../support/folder.js';
import { plural, unit, xcstrings } from '../support/xcstrings.js';

export const FILE = 'App/Localizable.xcstrings';

export const STRINGS = {
  Cancel: { de: 'Abbrechen', ar: 'إلغاء' },
  'Hello %@': { comment: 'Greets by name', de: 'Hallo', ar: 'مرحبا %@' },
  Open: { de: unit('Öffnen', 'needs_review') },
  photos: { en: plural({ one: '%lld photo', other: '%lld photos' }) },
  Save: { de: unit('Sichern', 'needs_review') },
};

export const APP = { [FILE]: xcstrings(STRINGS) };

/** Runs the bundle's `review` on a free port until the test ends. */
export async function serve(folder: Folder, flags: string[] = [], command = [NODE, CLI]) {
  const [program, ...args] = command;
  const { child, finished } = start(program, [...args, 'review', '--port', '0', ...flags], folder.path);
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await finished;
  });
  const ended = finished.then(({ stderr }) => Promise.reject(new Error(stderr)));
  const [printed] = await Promise.race([once(child.stdout, 'data'), ended]);
  const address = new URL(printed.trim());
  const authorization = `Bearer ${new URLSearchParams(address.hash.slice(1)).get('token')}`;

  /** `fetch` would not let a test choose `Host`. */
  const send = async (path: string, options: http.RequestOptions = {}, body?: string) => {
    const [response] = await once(http.request(address, { ...options, path }).end(body), 'response');
    const text = Buffer.concat(await response.toArray()).toString();
    return { status: response.statusCode, headers: response.headers, text };
  };
  const call = async (name: string, request: object = {}) => {
    const body = JSON.stringify({ catalog: FILE, locale: 'de', ...request });
    const { status, text } = await send(`/api/${name}`, { method: 'POST', headers: { authorization } }, body);
    return { status, body: JSON.parse(text) };
  };
  const read = async (key: string, place = {}): Promise<SideBySide> =>
    (await call('strings', { ...place, keys: [key] })).body[0];
  /** Reads a string, and changes it as the page would. */
  const change = async (name: string, key: string, request: object = {}) =>
    call(name, { key, version: (await read(key, request)).version, ...request });
  return { address, authorization, child, finished, send, call, read, change };
}

export const plain = (text: string) => ({ typed: [{ variant: '', text }] });
