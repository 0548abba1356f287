import type { Request } from '../../../scripts/stand-in/exchange.mjs';
import { git } from '../../../scripts/stand-in/repository.mjs';
import { treeOf } from '../folder.js';
import { OpenAiServer } from '../providers/openai.js';
import { xcstrings } from '../xcstrings.js';
import { World } from './world.js';

export type Entries = Parameters<typeof xcstrings>[0];

export const CATALOG = 'App/Localizable.xcstrings';

/** `Old %@` has a defect that no pull request is to blame for. */
export const STRINGS: Entries = {
  Cancel: { de: 'Abbrechen', fr: 'Annuler' },
  'Hello, %@': { de: 'Hallo, %@', fr: 'Bonjour, %@' },
  'Old %@': { de: 'Alt', fr: 'Ancien %@' },
  'pay.title': { en: 'Pay', de: 'Bezahlen', fr: 'Payer' },
  Zoom: { de: 'Vergrößern', fr: 'Agrandir' },
};

export const BROKEN: Entries = { 'Hello, %@': { de: 'Hallo, %lld', fr: 'Bonjour, %@' } };

/** The app's files, with these entries added or replaced. */
export function app(entries: Entries = {}) {
  return { [CATALOG]: xcstrings({ ...STRINGS, ...entries }) };
}

/** A repository with the app, and a provider whose every answer is the source text with the locale behind it. */
export async function translating(files: Parameters<typeof World.start>[0] = app()) {
  const provider = await OpenAiServer.start();
  return { world: await World.start(files), provider, inputs: provider.inputs };
}

/** The translations of a string in a commit, by locale. */
export function textsAt(world: World, ref: string, key: string): Record<string, string> {
  const { localizations = {} } = JSON.parse(world.repository.read(ref, CATALOG)).strings[key];
  const units = Object.entries<{ stringUnit: { value: string } }>(localizations);
  return Object.fromEntries(units.map(([locale, { stringUnit }]) => [locale, stringUnit.value]));
}

/** Commits a change to the catalog as it is on a branch. */
export function rewrite(world: World, branch: string, from: string, to: string) {
  const text = world.repository.read(branch, CATALOG);
  if (!text.includes(from)) throw new Error(`The catalog on ${branch} lacks ${from}.`);
  return world.repository.commit(branch, { [CATALOG]: text.replace(from, to) });
}

export function lineOf(text: string, part: string) {
  return text.split('\n').findIndex((line) => line.includes(part)) + 1;
}

/** All of a checkout that a later step of the job could notice. */
export function stateOf(workspace: string) {
  const questions = [
    'rev-parse HEAD',
    'for-each-ref',
    'ls-files --stage',
    'config --local --list',
    'rev-parse --is-shallow-repository',
  ];
  return { files: treeOf(workspace), git: questions.map((question) => String(git(workspace, question.split(' ')))) };
}

/** Whether a request changes anything on GitHub. The empty blob that probes for write access does not. */
export function isWrite({ route, body }: Request) {
  if (route === 'POST /graphql') return body.query.startsWith('mutation');
  return !/^(?:GET|git fetch)/.test(route) && body?.content !== '';
}
