import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { connect } from '../mcp/client.js';
import { serve } from '../review/served.js';
import { start, stringward } from '../support/command.js';
import { Folder, ROOT, treeOf } from '../support/folder.js';
import { BROKEN, FILE } from './project.js';

const own = (file: string) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const { name, version } = JSON.parse(own('package.json'));

/** With a cache of its own and no network, so that it can use nothing but the package. */
async function npm(cwd: string, ...args: string[]) {
  const env = { HOME: new Folder().path, npm_config_allow_git: 'root', npm_config_update_notifier: 'false' };
  const outcome = await start('npm', [...args, '--offline', '--no-audit', '--no-fund'], cwd, { env }).finished;
  expect(outcome.code, outcome.stderr).toBe(0);
}

async function tarball() {
  const folder = new Folder();
  await npm(ROOT, 'pack', '--pack-destination', folder.path);
  return path.join(folder.path, `${name}-${version}.tgz`);
}

async function gitAddress() {
  const bundle = Object.entries(treeOf(path.join(ROOT, 'dist/cli'))).map(([file, bytes]) => [
    `dist/cli/${file}`,
    bytes,
  ]);
  const manifests = ['package.json', 'package-lock.json', '.gitignore', '.npmrc'].map((file) => [file, own(file)]);
  return `git+file://${Folder.repository(Object.fromEntries([...bundle, ...manifests])).path}`;
}

test.each([
  ['npm pack', tarball],
  ['a git URL', gitAddress],
])('the command works when installed from %s', async (_, source) => {
  // The config makes it load the parts of the bundle that are loaded on demand.
  const project = new Folder({ 'package.json': '{}', [FILE]: BROKEN, 'stringward.yml': 'locales: [de]' });
  await npm(project.path, 'install', await source());
  const outcome = await start(path.join(project.path, 'node_modules/.bin/stringward'), ['check'], project.path)
    .finished;
  expect(outcome).toEqual({ code: 1, stdout: expect.stringContaining(`${FILE}:9:23`), stderr: '' });
  const { call } = await connect(project, [], [path.join(project.path, 'node_modules/.bin/stringward')]);
  const translations = [{ key: 'Hello %@', text: 'Hallo %@' }];
  expect(await call('submit_translations', { locale: 'de', translations })).toMatchObject({ count: 1 });
  const { send, read } = await serve(project, [], [path.join(project.path, 'node_modules/.bin/stringward')]);
  expect([(await send('/page.js')).status, (await read('Hello %@')).status]).toEqual([200, 'needsReview']);
});

test("--version is the package's", async () => {
  expect(await stringward(ROOT, ['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

test.each(['action', 'cli'])('the %s bundle lists the licence of each package in it', (bundle) => {
  const code = Object.values(treeOf(path.join(ROOT, 'dist', bundle))).join('\n');
  const named = [...code.matchAll(/MODULE: \S*node_modules\/((?:@[^/]+\/)?[^/]+)\//g)].map(([, found]) => found);
  const listed = own(`dist/${bundle}/licenses.txt`).match(/(?<=^=== )\S+/gm);
  expect(named).toContain('minimatch');
  // The last is built into minimatch.
  expect(listed).toEqual(
    expect.arrayContaining([...new Set(named), 'brace-expansion'].filter((found) => found !== '@vercel/ncc')),
  );
});
