import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Files } from '../model/catalog.js';
import { git } from './git.js';
import type { Snapshot } from './snapshot.js';
import { writeFiles } from './write.js';

/** The change from `before` to `files`, as a patch that `git apply` takes. */
export async function patchFor(before: Snapshot, files: Files): Promise<Buffer> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'stringward-'));
  try {
    const sides = new Map<string, Buffer>();
    for (const [file, bytes] of files) {
      const old = await before.read(file);
      if (old) sides.set(`a/${file}`, old);
      sides.set(`b/${file}`, bytes);
    }
    fs.mkdirSync(path.join(folder, 'a'));
    writeFiles(folder, sides);
    const flags = ['--no-index', '--no-prefix', '--no-color', '--no-ext-diff', '--no-renames', '--binary'];
    // With a difference to show, git exits with 1.
    return await git(folder, ['-c', 'core.autocrlf=false', 'diff', ...flags, 'a', 'b'], { accept: [1] });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
