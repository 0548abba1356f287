import { cached } from '../model/collections.js';
import { SetupError } from '../model/errors.js';
import { listTree, readLocalBlob, type TreeEntry, treeSnapshot } from '../workspace/commit-snapshot.js';
import { GitError } from '../workspace/git.js';
import { type Snapshot, withFiles } from '../workspace/snapshot.js';
import { workTree } from '../workspace/work-tree.js';
import type { Checkout } from './checkout.js';
import type { GitHub } from './client.js';
import { unlessAbsent } from './errors.js';
import { newFilesIn, type TreeEdits } from './tree-edits.js';

/** The repository's commits: from the checkout where it has them or can fetch them, and otherwise from the API. */
export class History {
  private readonly trees = new Map<string, Promise<TreeEntry[]>>();
  private readonly blobs = new Map<string, Promise<Buffer>>();

  constructor(
    readonly checkout: Checkout,
    readonly github: GitHub,
  ) {}

  /** A commit's files, as they would be after `edits`. */
  async snapshot(sha: string, edits: TreeEdits = new Map()): Promise<Snapshot> {
    const kept = (await this.tree(sha)).filter(({ path }) => !edits.has(path));
    const taken = [...edits.values()].flatMap((edit) => (edit && !Buffer.isBuffer(edit) ? edit : []));
    const stored = treeSnapshot([...kept, ...taken], (id) => this.blob(id));
    return edits.size === 0 ? stored : withFiles(stored, newFilesIn(edits));
  }

  /** A file that a sparse checkout left out may not be in the clone either, so it is read like a commit's. */
  async workTree(): Promise<Snapshot> {
    const snapshot = await workTree(this.checkout.root);
    return {
      ...snapshot,
      read: (path) => {
        const id = snapshot.blobId(path);
        return id === undefined ? snapshot.read(path) : this.blob(id);
      },
    };
  }

  tree(sha: string): Promise<TreeEntry[]> {
    return cached(this.trees, sha, async () =>
      (await this.checkout.fetch(sha)) ? listTree(this.checkout.root, sha) : this.requestTree(sha),
    );
  }

  async messageOf(sha: string): Promise<string> {
    const local = await this.checkout.commit(sha);
    if (local) return local.message;
    const { rest, repo } = await this.github.api();
    return (await rest.git.getCommit({ ...repo, commit_sha: sha })).data.message;
  }

  /** Where `head` left `base`, which is a commit or a branch. */
  async mergeBase(
    base: { readonly sha: string } | { readonly branch: string },
    head: string,
  ): Promise<string | undefined> {
    const [localName, remoteName] =
      'sha' in base ? [base.sha, base.sha] : [`refs/remotes/origin/${base.branch}`, base.branch];
    const local = await this.checkout.mergeBase(localName, head);
    if (local) return local;
    const { rest, repo } = await this.github.api();
    const request = { ...repo, basehead: `${remoteName}...${head}`, per_page: 1 };
    return (await unlessAbsent(rest.repos.compareCommitsWithBasehead(request)))?.data.merge_base_commit.sha;
  }

  /** Where a branch is now, which may be past the commit that the run is about. */
  async tipOf(branch: string): Promise<string | undefined> {
    const { rest, repo } = await this.github.api();
    return (await unlessAbsent(rest.git.getRef({ ...repo, ref: `heads/${branch}` })))?.data.object.sha;
  }

  private async requestTree(sha: string): Promise<TreeEntry[]> {
    const { rest, repo } = await this.github.api();
    const { data } = await rest.git.getTree({ ...repo, tree_sha: sha, recursive: 'true' });
    if (data.truncated) {
      throw new SetupError(
        `git could not fetch ${sha.slice(0, 7)}, and it has too many files for the API to list.`,
        'Check out with `fetch-depth: 0`.',
      );
    }
    return data.tree.filter(({ type }) => type !== 'tree').map(({ path, mode, sha: id }) => ({ path, mode, id }));
  }

  private blob(id: string): Promise<Buffer> {
    return cached(this.blobs, id, () => this.readBlob(id));
  }

  private async readBlob(id: string): Promise<Buffer> {
    try {
      if (this.checkout.isRepository) return await readLocalBlob(this.checkout.root, id);
    } catch (error) {
      // A partial clone lists blobs that it does not have, and may have no credentials to fetch them with.
      if (!(error instanceof GitError)) throw error;
    }
    const { rest, repo } = await this.github.api();
    const { data } = await rest.git.getBlob({ ...repo, file_sha: id });
    return Buffer.from(data.content, 'base64');
  }
}
