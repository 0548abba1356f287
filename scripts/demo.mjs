// Plays the pull request in fixtures/demo through the Action's bundle, against a GitHub stand-in on loopback.
// It needs only Node and git, so nothing here may import a package.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { pullRequest } from './stand-in/events.mjs';
import { prepareJob, startAction } from './stand-in/runner.mjs';
import { serveGitHub } from './stand-in/server.mjs';

const FIXTURE = fileURLToPath(new URL('../fixtures/demo', import.meta.url));

const { github, stop } = await serveGitHub();
try {
  const { repository } = github;
  repository.commit('main', filesOf('main'), { message: 'Start the app' });
  repository.commit('gallery', filesOf('pull-request'), { message: 'Add the gallery, and let people pay later' });
  const job = prepareJob(github, pullRequest(github, github.openPull('gallery')), { inputs: { provider: 'pseudo' } });
  const { code, log, commands, outputs } = await startAction(job).finished;
  if (!outputs['commit-sha']) throw new Error(`The Action did not get as far as its commit:\n${log}`);

  show('The pull request', [
    'It adds a string, with German and Japanese by a person, and rewords another.',
    'The workflow sets `provider: pseudo`, which works offline and writes only the pseudo-locale en-XA.',
  ]);
  show(
    'Annotations',
    commands.map(({ name, properties: { file, line }, text }) => `${name}  ${file}:${line}\n  ${text}`),
  );
  show('The comment', [github.comments[0].body.replace(/^<!--.*-->\n/gm, '').trimEnd()]);
  show('The commit', [repository.git('show', '--format=%s%n%n%b', '--stat', '--patch', 'gallery', '--', 'App')]);
  show('The result', [
    `The job ends with exit code ${code}: the Japanese text would crash the app.`,
    ...github.statuses.map(
      ({ context, state, description }) => `Status "${context}" on the commit: ${state}. ${description}`,
    ),
  ]);
} finally {
  stop();
}

/** @param {string} side */
function filesOf(side) {
  const folder = path.join(FIXTURE, side);
  const files = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    files
      .filter((file) => fs.statSync(path.join(folder, file)).isFile())
      .map((file) => [file.replaceAll(path.sep, '/'), fs.readFileSync(path.join(folder, file))]),
  );
}

/** @param {string} title @param {string[]} lines */
function show(title, lines) {
  console.log(`\n${`── ${title} `.padEnd(80, '─')}\n\n${lines.join('\n')}`);
}
