import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { SetupError } from '../model/errors.js';

/** Lets the user edit a text, and gives the file that holds the result. The caller removes its folder once that is used. */
export function inEditor(text: string): string {
  const editor = process.env.VISUAL || process.env.EDITOR;
  if (!editor) throw new SetupError('No editor is set.', 'Set EDITOR, such as to `nano` or `code --wait`.');
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'stringward-')), 'strings.yml');
  fs.writeFileSync(file, text);
  // As with git, the setting is a shell command and may have flags. The path is never part of the command's text.
  const { status } =
    process.platform === 'win32'
      ? spawnSync(`${editor} "${file}"`, { shell: true, stdio: 'inherit' })
      : spawnSync('sh', ['-c', `${editor} "$1"`, editor, file], { stdio: 'inherit' });
  if (status !== 0) throw new SetupError('The editor failed, so nothing was set.', `What you saved is in ${file}.`);
  return file;
}
