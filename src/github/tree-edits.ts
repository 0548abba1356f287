import type { Files } from '../model/catalog.js';
import type { TreeEntry } from '../workspace/commit-snapshot.js';

/** What a commit does to each path: new bytes, an object that the repository has already, or null to remove it. */
export type TreeEdits = ReadonlyMap<string, Buffer | TreeEntry | null>;

export function newFilesIn(edits: TreeEdits): Files {
  return new Map([...edits].filter((edit): edit is [string, Buffer] => Buffer.isBuffer(edit[1])));
}

/** The edits as entries of a tree, once `store` has made a blob of each new file. A file keeps the mode that it had. */
export async function entriesFor(
  edits: TreeEdits,
  start: readonly TreeEntry[],
  store: (bytes: Buffer) => Promise<string>,
): Promise<{ path: string; mode: string; id: string | null }[]> {
  const modes = new Map(start.map(({ path, mode }) => [path, mode]));
  const entries = [];
  for (const [path, edit] of edits) {
    const mode = modes.get(path);
    if (Buffer.isBuffer(edit)) entries.push({ path, mode: mode === '100755' ? mode : '100644', id: await store(edit) });
    else if (edit) entries.push(edit);
    // GitHub refuses to remove what is not there.
    else if (mode) entries.push({ path, mode, id: null });
  }
  return entries;
}
