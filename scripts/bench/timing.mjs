import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const METER = fileURLToPath(new URL('meter.cjs', import.meta.url));

/**
 * @typedef {object} Run
 * @property {string} cwd
 * @property {string[]} args Node's, unless `program` is given
 * @property {string} [program]
 * @property {RegExp} [prints] what proves that it did its work
 * @property {() => void} [before] puts its files back, untimed
 */

/** Times whole processes in alternation, so that a busy moment slows them alike. Gives each one's medians. */
export async function race(runs, rounds) {
  const samples = runs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of runs.entries()) samples[index].push(await time(run));
  }
  const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
  return samples.map((own) => ({ ms: median(own.map(({ ms }) => ms)), mib: median(own.map(({ mib }) => mib)) }));
}

/** @param {Run} run */
async function time({ cwd, args, program, prints, before }) {
  before?.();
  const start = performance.now();
  const child = spawn(program ?? process.execPath, program ? args : ['--require', METER, ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const [stdout, stderr, kib] = await Promise.all([
    ...child.stdio.slice(1).map(text),
    new Promise((resolve) => child.on('close', resolve)),
  ]);
  const ms = performance.now() - start;
  if (prints && !prints.test(stdout + stderr))
    throw new Error(`${args.join(' ')} did not print ${prints}:\n${(stdout + stderr).slice(-500)}`);
  return { ms, mib: Number(kib) / 1024 };
}
