import type { Files } from '../model/catalog.js';
import { SetupError } from '../model/errors.js';
import { type GitHub, ONCE } from './client.js';
import { type CommitMessage, textOf } from './commit-message.js';
import { commitWithGit } from './commit-with-git.js';
import { unlessRefused } from './errors.js';
import type { History } from './history.js';
import { entriesFor, newFilesIn, type TreeEdits } from './tree-edits.js';

export interface NewCommit {
  readonly branch: string;
  /** The commit whose files are the starting point. */
  readonly start: string;
  readonly parents: readonly string[];
  readonly edits: TreeEdits;
  readonly message: CommitMessage;
}

/** GitHub takes about 40 MB in one request, and base64 adds a third. */
const API_LIMIT_BYTES = 25_000_000;

const CREATE_COMMIT = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;

/** GitHub does not say what an installation token may do. Storing an empty file, which changes nothing, finds out. */
export async function assertWriteAccess(github: GitHub): Promise<void> {
  const { rest, repo } = await github.api();
  if (await unlessRefused(rest.git.createBlob({ ...repo, content: '', encoding: 'utf-8' }))) return;
  throw new SetupError(
    'The token may not push, so nothing was sent for translation.',
    'Give the job `contents: write` and `statuses: write`.',
  );
}

/** Commits on top of `parent`, and fails if the branch is no longer there. GitHub signs what comes through its API. */
export async function commitOnBranch(
  history: History,
  { branch, parent, files, message }: { branch: string; parent: string; files: Files; message: CommitMessage },
): Promise<string> {
  if (isTooLargeForApi(files))
    return commitWithGit(history, { branch, start: parent, parents: [parent], edits: files, message });
  const { github } = history;
  const input = {
    branch: { repositoryNameWithOwner: `${github.site.owner}/${github.site.repo}`, branchName: branch },
    expectedHeadOid: parent,
    message,
    fileChanges: { additions: [...files].map(([path, bytes]) => ({ path, contents: bytes.toString('base64') })) },
  };
  const result = await github.graphql<{ createCommitOnBranch: { commit: { oid: string } } }>(CREATE_COMMIT, { input });
  return result.createCommitOnBranch.commit.oid;
}

/** As `commitOnBranch`, in more requests, but it can make a branch or a merge. It fails unless that is a fast-forward. */
export async function commitTree(history: History, commit: NewCommit, isNewBranch: boolean): Promise<string> {
  const { branch, start, parents, edits, message } = commit;
  if (isTooLargeForApi(newFilesIn(edits))) return commitWithGit(history, commit);
  const { rest, repo } = await history.github.api();
  const store = async (bytes: Buffer): Promise<string> =>
    (await rest.git.createBlob({ ...repo, content: bytes.toString('base64'), encoding: 'base64' })).data.sha;
  const entries = (await entriesFor(edits, await history.tree(start), store)).map(({ path, mode, id }) => ({
    path,
    mode: mode as '100644',
    type: mode === '160000' ? ('commit' as const) : ('blob' as const),
    sha: id,
  }));
  const before = (await rest.git.getCommit({ ...repo, commit_sha: start })).data.tree.sha;
  const tree =
    entries.length === 0 ? before : (await rest.git.createTree({ ...repo, base_tree: before, tree: entries })).data.sha;
  const { sha } = (await rest.git.createCommit({ ...repo, message: textOf(message), tree, parents: [...parents] }))
    .data;
  if (isNewBranch) await rest.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha, ...ONCE });
  else await rest.git.updateRef({ ...repo, ref: `heads/${branch}`, sha, force: false, ...ONCE });
  return sha;
}

function isTooLargeForApi(files: Files): boolean {
  return [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0) > API_LIMIT_BYTES;
}
