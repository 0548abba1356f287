import { stringward } from '../support/command.js';
import type { Folder } from '../support/folder.js';
import { plural, unit, xcstrings } from '../support/xcstrings.js';

export const FILE = 'App/Localizable.xcstrings';

export const CLEAN = xcstrings({ Save: { de: 'Sichern' } });

/** One error, at line 9 and column 23. */
export const BROKEN = xcstrings({ 'Hello %@': { de: 'Hallo' } });

/** An error at 9:23, a warning at 20:5 and a notice at 25:23. */
export const MIXED = xcstrings({
  'Hello %@': { de: 'Hallo', fr: 'Salut %@' },
  Open: { de: unit('Öffnen', 'needs_review') },
  photos: {
    en: plural({ one: '%lld photo', other: '%lld photos' }),
    de: plural({ one: '%lld Foto', other: '%lld Fotos' }),
    fr: plural({ one: '%lld photo', other: '%lld photos' }),
  },
});

/** Runs a command with `--format json`, and gives what it printed. */
export async function json(where: Folder | string, ...args: string[]) {
  const { stdout, stderr } = await stringward(where, [...args, '--format', 'json']);
  if (stdout === '') throw new Error(stderr);
  return JSON.parse(stdout);
}
