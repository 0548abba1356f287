import { spawnSync } from 'node:child_process';
import { beforeEach } from 'vitest';

/** The tests around it need a Debian package. They fail without it in CI, and skip elsewhere. */
export function needs(program: string, debianPackage: string) {
  const isInstalled = spawnSync(program, ['--help']).error === undefined;
  beforeEach(({ skip }) => {
    if (!isInstalled && process.env.CI === 'true') throw new Error(`Install ${debianPackage}.`);
    skip(!isInstalled, `${debianPackage} is not installed`);
  });
}
