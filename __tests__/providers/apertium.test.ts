import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { findings } from '../support/engine.js';
import { CLEAN_ENV, ROOT } from '../support/folder.js';
import { app, run } from '../support/providers/run.js';
import { SAMPLES } from '../support/providers/samples.js';

const line = `"${process.execPath}" "${path.join(ROOT, 'examples/apertium/translate.mjs')}"`;
const APERTIUM = { inputs: { provider: 'command', 'provider-command': line } };

const isInstalled = String(spawnSync('apertium', ['-l']).stdout).includes('eng-spa');

beforeEach(({ skip }) => {
  if (!isInstalled && process.env.CI === 'true') throw new Error('Install apertium and apertium-eng-spa.');
  skip(!isInstalled, 'apertium-eng-spa is not installed');
});

test('Apertium damages a placeholder that is not protected, and the example does not', async () => {
  const source = 'Send ${message} to the house';
  expect(execFileSync('sh', ['-c', 'echo "$0" | apertium -u eng-spa', source], { encoding: 'utf8' })).not.toContain(
    '${message}',
  );
  const { texts } = await run(app({ key: { en: source } }, 'es'), APERTIUM, { env: CLEAN_ENV });
  expect(texts['key es']).toMatch(/^Env\S+ \$\{message\} a la casa$/);
});

test.each(Object.entries(SAMPLES))('it translates every shape of %s, and `check` finds nothing', async (_, sample) => {
  const { files, summary, failure } = await run(sample, APERTIUM, { env: CLEAN_ENV, inputs: { locales: 'es' } });
  expect([failure, summary.rejected]).toEqual([undefined, []]);
  const found = await findings(files, { options: { locales: ['es'] } });
  expect(new Set(found.map((finding) => finding.split(' ')[1]))).toEqual(new Set(['needs-review']));
});

test('a language that is not installed is skipped', async () => {
  const { texts, notes } = await run(app({ Save: {} }, 'ja'), APERTIUM, { env: CLEAN_ENV });
  expect([texts, notes]).toEqual([{}, [expect.stringContaining('no pair from en to ja')]]);
});
