import { spawn } from 'node:child_process';
import path from 'node:path';
import { CLEAN_ENV, type Folder, ROOT } from './folder.js';

/** The Node that runs the bundles. CI also sets the one that runners have. */
export const NODE = process.env.STRINGWARD_TEST_NODE ?? process.execPath;

export const CLI = path.join(ROOT, 'dist/cli/index.js');

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface ProcessOptions {
  env?: Record<string, string | undefined>;
  input?: string | Buffer;
}

export function start(program: string, args: string[], cwd: string, { env, input }: ProcessOptions = {}) {
  const child = spawn(program, args, { cwd, env: { ...CLEAN_ENV, ...env } });
  const outcome: Outcome = { code: null, stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      outcome[stream] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const finished = new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ ...outcome, code }));
  });
  return { child, finished };
}

/** Runs the committed bundle of the command, as a user would. */
export function stringward(where: Folder | string, args: string[], options?: ProcessOptions) {
  return start(NODE, [CLI, ...args], typeof where === 'string' ? where : where.path, options).finished;
}
