import { spawn } from 'node:child_process';

export class GitError extends Error {
  override readonly name: string = 'GitError';
}

export interface GitOptions {
  readonly input?: Buffer;
  readonly env?: Readonly<Record<string, string>>;
  /** Exit codes besides 0 that are an answer and no failure. */
  readonly accept?: readonly number[];
}

/** Runs git without a shell, and gives what it printed. Nothing that it prints reaches the log by itself. */
export function git(folder: string, args: readonly string[], options: GitOptions = {}): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const env = { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', ...options.env };
    const child = spawn('git', args, { cwd: folder, env });
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
    child.on('error', (error) => reject(new GitError(`git could not be started: ${error.message}`)));
    child.on('close', (code) => {
      if (code === 0 || options.accept?.includes(code ?? -1)) resolve(Buffer.concat(stdout));
      else reject(new GitError(`git ${args[0]} failed: ${Buffer.concat(stderr).toString().trim()}`));
    });
    // A git that has stopped reading says why in its exit code.
    child.stdin.on('error', () => {}).end(options.input);
  });
}

/** Asks git something that may have no answer, as outside a repository. */
export async function askGit(folder: string, args: readonly string[]): Promise<string | undefined> {
  try {
    return (await git(folder, args)).toString().replace(/\n$/, '');
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** The id of the commit that `ref` names, if the repository has it. */
export async function resolveCommit(folder: string, ref: string): Promise<string | undefined> {
  const id = await askGit(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  // For `^main`, git answers with the id behind a caret.
  return id !== undefined && /^[\da-f]+$/.test(id) ? id : undefined;
}

/** Splits the output of a command that was given `-z`. */
export function records(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}
