import type { Tree } from '../folder.js';
import { device, plural, substituted, xcstrings } from '../xcstrings.js';

/** For each format, a project in English alone with every shape that the format has. */
export const SAMPLES: Record<string, Tree> = {
  xcstrings: {
    'Localizable.xcstrings': xcstrings({
      'Save the file': {},
      '%lld photos by %@': {},
      edges: { en: ' First line\n\nSecond line ' },
      percent: { en: '%1$@ is %2$.1f%% done' },
      styled: { en: 'Read **the terms** and [the help](https://example.com/help)' },
      files: { en: plural({ zero: 'No files', one: '%lld file', other: '%lld files' }) },
      open: {
        en: device({ mac: plural({ one: 'Click %lld item', other: 'Click %lld items' }), other: 'Tap the items' }),
      },
      copy: {
        en: substituted('Copy %#@files@ to %#@disks@', {
          files: [1, { one: '%arg file', other: '%arg files' }],
          disks: [2, { one: '%arg disk', other: '%arg disks' }],
        }),
      },
    }),
    'AppShortcuts.xcstrings': xcstrings({
      'Open ${applicationName}': {
        en: {
          stringSet: { state: 'new', values: ['Open ${applicationName}', 'Show ${target} in ${applicationName}'] },
        },
      },
    }),
  },
};
