import { refuseIfTooLarge } from '../model/limits.js';
import { git, records } from './git.js';
import type { Snapshot } from './snapshot.js';

export interface TreeEntry {
  readonly path: string;
  readonly mode: string;
  readonly id: string;
}

/** A commit's files, from wherever its blobs come. Links and submodules are no files. */
export function treeSnapshot(entries: readonly TreeEntry[], readBlob: (id: string) => Promise<Buffer>): Snapshot {
  const ids = new Map(entries.filter(({ mode }) => mode.startsWith('100')).map(({ path, id }) => [path, id]));
  return {
    paths: [...ids.keys()],
    blobId: (path) => ids.get(path),
    async read(path) {
      const id = ids.get(path);
      return id === undefined ? undefined : readBlob(id);
    },
  };
}

export async function listTree(root: string, commit: string): Promise<TreeEntry[]> {
  return records(await git(root, ['ls-tree', '-r', '-z', '--full-tree', '--end-of-options', commit])).map((record) => {
    const tab = record.indexOf('\t');
    const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
    return { path: record.slice(tab + 1), mode, id };
  });
}

export async function readLocalBlob(root: string, id: string): Promise<Buffer> {
  refuseIfTooLarge(Number(await git(root, ['cat-file', '-s', id])));
  return git(root, ['cat-file', 'blob', id]);
}

/** Reads a commit that the local repository has, without touching the work tree or the index. */
export async function commitSnapshot(root: string, commit: string): Promise<Snapshot> {
  return treeSnapshot(await listTree(root, commit), (id) => readLocalBlob(root, id));
}
