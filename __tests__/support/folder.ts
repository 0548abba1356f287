import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Contents by path. Null removes the file. */
export type Tree = Record<string, string | Buffer | null>;

/** Keeps the machine's own git settings, proxies and tokens away from whatever a test starts. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  LANG: 'C.UTF-8',
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

/** A temporary folder that is removed when the test ends. */
export class Folder {
  readonly path = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'stringward-test-')));

  constructor(files: Tree = {}) {
    onTestFinished(() => fs.rmSync(this.path, { recursive: true, force: true }));
    this.write(files);
  }

  /** A git repository on `main`, with `files` as its first commit. */
  static repository(files: Tree) {
    const folder = new Folder();
    folder.git('init', '--quiet', '--initial-branch=main');
    folder.commit(files);
    return folder;
  }

  write(files: Tree) {
    for (const [file, content] of Object.entries(files)) {
      const target = path.join(this.path, file);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      if (content === null) fs.rmSync(target);
      else fs.writeFileSync(target, content);
    }
    return this;
  }

  read(file: string) {
    return fs.readFileSync(path.join(this.path, file), 'utf8');
  }

  /** Every file but git's own. */
  files() {
    return treeOf(this.path);
  }

  git(...args: string[]) {
    return execFileSync('git', args, { cwd: this.path, env: CLEAN_ENV, encoding: 'utf8', stdio: 'pipe' }).trimEnd();
  }

  commit(files: Tree = {}, message = 'Change') {
    this.write(files);
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this.git('rev-parse', 'HEAD');
  }
}

export function treeOf(folder: string): Record<string, Buffer> {
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => file.split(path.sep).join('/'))
    .filter((file) => !file.startsWith('.git/') && fs.lstatSync(path.join(folder, file)).isFile());
  return Object.fromEntries(files.sort().map((file) => [file, fs.readFileSync(path.join(folder, file))]));
}

export function fixture(name: string) {
  return treeOf(path.join(ROOT, 'fixtures', name));
}
