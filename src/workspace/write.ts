import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Files } from '../model/catalog.js';
import { messageOf, SetupError } from '../model/errors.js';
import { isInside } from './work-tree.js';

/**
 * Writes files under `root`. Each is first written whole beside its place, and all are then renamed into place, so that
 * a crash or a full disk leaves every file whole, old or new.
 */
export function writeFiles(root: string, files: Files): void {
  const staged = new Map<string, string>();
  let current = '';
  try {
    for (const [file, bytes] of files) {
      current = file;
      const target = realTarget(root, file);
      const temporary = path.join(path.dirname(target), `.stringward-${randomBytes(6).toString('hex')}.tmp`);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      staged.set(temporary, target);
      fs.writeFileSync(temporary, bytes, { flag: 'wx', flush: true });
      const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
      if (mode !== undefined) fs.chmodSync(temporary, mode);
    }
    for (const [temporary, target] of staged) fs.renameSync(temporary, target);
  } catch (error) {
    for (const temporary of staged.keys()) fs.rmSync(temporary, { force: true });
    if (error instanceof SetupError) throw error;
    throw new SetupError(
      `${current} could not be written (${messageOf(error)}).`,
      'Check the disk and the permissions.',
    );
  }
}

/** Follows links, so that a link stays one, but never out of the workspace. */
function realTarget(root: string, file: string): string {
  const wanted = path.resolve(root, file);
  let existing = wanted;
  while (!fs.lstatSync(existing, { throwIfNoEntry: false })) existing = path.dirname(existing);
  const target = path.join(fs.realpathSync(existing), path.relative(existing, wanted));
  if (isInside(fs.realpathSync(root), target)) return target;
  throw new SetupError(
    `${file} leads outside the workspace, so nothing was written.`,
    'Replace the link with a real folder or file.',
  );
}
