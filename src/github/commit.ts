import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Change } from '../edit/apply.js';
import type { Files } from '../model/catalog.js';
import { counted } from '../model/prose.js';
import { localeList } from '../report/summaries.js';
import { git } from '../workspace/git.js';
import { type GitHub, GitHubError } from './client.js';
import type { History } from './history.js';

export interface CommitMessage {
  readonly headline: string;
  readonly body: string;
}

export interface NewCommit {
  readonly branch: string;
  readonly parent: string;
  readonly files: Files;
  readonly message: CommitMessage;
}

/** GitHub takes about 40 MB in one request, and base64 adds a third. */
const API_LIMIT_BYTES = 25_000_000;

const CREATE_COMMIT = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;

/** No text from a catalog goes in here, where it could close an issue or skip the checks. */
export function messageFor(changes: readonly Change[], name: string): CommitMessage {
  const strings = new Set(changes.map(({ edit }) => `${edit.catalog}\0${edit.key}`)).size;
  const locales = [...new Set(changes.map(({ edit }) => edit.locale.replace(/[^\w-]/g, '')))].sort();
  const headline =
    strings === 0
      ? 'Update the pending translations'
      : `Translate ${counted(strings, 'string')} into ${localeList(locales)}`;
  return { headline, body: trailer(name) };
}

/** Whether a commit was made by this step, and so has our status where it would have had our job. */
export function isOurs(message: string, name: string): boolean {
  return message.split('\n').includes(trailer(name));
}

function trailer(name: string): string {
  return `Stringward: ${name}`;
}

/** GitHub does not say what an installation token may do. Storing an empty file, which changes nothing, finds out. */
export async function mayWrite({ rest, repo }: GitHub): Promise<boolean> {
  try {
    await rest.git.createBlob({ ...repo, content: '', encoding: 'utf-8' });
    return true;
  } catch (error) {
    if (error instanceof GitHubError && error.isRefusal) return false;
    throw error;
  }
}

export function isTooLargeForApi(files: Files): boolean {
  return [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0) > API_LIMIT_BYTES;
}

/** Commits on top of `parent`, and fails if the branch is no longer there. GitHub signs what comes through its API. */
export async function commitOnBranch(history: History, commit: NewCommit): Promise<string> {
  const { branch, parent, files, message } = commit;
  if (isTooLargeForApi(files))
    return commitWithGit(history, { branch, tree: parent, parents: [parent], files, message });
  const { github } = history;
  const input = {
    branch: { repositoryNameWithOwner: `${github.repo.owner}/${github.repo.repo}`, branchName: branch },
    expectedHeadOid: parent,
    message,
    fileChanges: { additions: [...files].map(([file, bytes]) => ({ path: file, contents: bytes.toString('base64') })) },
  };
  const result = await github.graphql<{ createCommitOnBranch: { commit: { oid: string } } }>(CREATE_COMMIT, { input });
  return result.createCommitOnBranch.commit.oid;
}

export interface TreeCommit extends Omit<NewCommit, 'parent'> {
  /** The commit whose files are the starting point. */
  readonly tree: string;
  readonly parents: readonly string[];
  readonly removed?: readonly string[];
}

/** Builds the commit in an index of its own, so that the checkout stays as it is. It is not signed. */
export async function commitWithGit(
  history: History,
  { branch, tree, parents, files, removed = [], message }: TreeCommit,
): Promise<string> {
  const { checkout, github } = history;
  for (const parent of parents) {
    if (!(await checkout.fetch(parent)))
      throw new GitHubError('The files are too large for the API, and there is no checkout to push from', 413);
  }
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'stringward-'));
  const [name, email] = [
    'github-actions[bot]',
    `github-actions[bot]@users.noreply.${new URL(github.site.serverUrl).hostname}`,
  ];
  const env = {
    GIT_INDEX_FILE: path.join(folder, 'index'),
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
  };
  const run = async (args: readonly string[], input?: Buffer): Promise<string> =>
    String(await git(checkout.root, args, { env, input })).trim();
  try {
    await run(['read-tree', tree]);
    const modes = await modesIn(history, tree);
    for (const [file, bytes] of files) {
      const id = await run(['hash-object', '-w', '--stdin'], bytes);
      await run(['update-index', '--add', '--cacheinfo', `${modes(file)},${id},${file}`]);
    }
    for (const file of removed) await run(['update-index', '--force-remove', '--', file]);
    const args = ['commit-tree', await run(['write-tree']), ...parents.flatMap((parent) => ['-p', parent])];
    const sha = await run(args, Buffer.from(`${message.headline}\n\n${message.body}\n`));
    const complaint = await checkout.push(sha, branch);
    if (complaint !== undefined) throw new GitHubError(`git could not push: ${complaint}`, 409);
    return sha;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

export async function modesIn(history: History, sha: string): Promise<(file: string) => '100644' | '100755'> {
  const executables = new Set(
    (await history.tree(sha)).filter(({ mode }) => mode === '100755').map((entry) => entry.path),
  );
  return (file) => (executables.has(file) ? '100755' : '100644');
}
