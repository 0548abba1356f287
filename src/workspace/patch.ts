import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { git } from './git.js';
import type { Snapshot } from './snapshot.js';
import { type Writes, writeFiles } from './write.js';

const NOTHING: Snapshot = { paths: [], read: async () => undefined, blobId: () => undefined };

/** The change from `before` to `files`, as a patch that `git apply` takes. */
export async function patchFor(before: Snapshot, files: Writes): Promise<Buffer> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'stringward-'));
  try {
    const sides = new Map<string, Buffer>();
    for (const [file, bytes] of files) {
      const old = await before.read(file);
      if (old) sides.set(`a/${file}`, old);
      if (bytes) sides.set(`b/${file}`, bytes);
    }
    for (const side of ['a', 'b']) fs.mkdirSync(path.join(folder, side));
    await writeFiles(folder, sides, NOTHING);
    const flags = ['--no-index', '--no-prefix', '--no-color', '--no-ext-diff', '--no-renames', '--binary'];
    // With a difference to show, git exits with 1.
    return await git(folder, ['-c', 'core.autocrlf=false', 'diff', ...flags, 'a', 'b'], { accept: [1] });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
