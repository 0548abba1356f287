import { describe } from 'vitest';
import { device, plural, substituted } from '../support/xcstrings.js';
import { invalid, PHOTOS, phrases, valid } from './tables.js';

const POTS = { one: '%arg pot', other: '%arg pots' };
const TÖPFE = { one: '%arg Topf', other: '%arg Töpfe' };

describe('placeholder-type', () => {
  const error = 'error placeholder-type de';
  valid([
    ['the same arguments in the same order', '%lld photos by %@', { de: '%lld Fotos von %@' }],
    ['reordering with positions', '%lld photos by %@', { de: 'Von %2$@: %1$lld Fotos' }],
    ['positions in the translation only', '%lld photos by %@', { de: '%1$lld Fotos von %2$@' }],
    ['positions in the source only', 'k', { en: '%1$lld photos by %2$@', de: '%lld Fotos von %@' }],
    ['bare specifiers in the order of a reordered source', 'k', { en: '%2$@ has %1$lld', de: '%lld hat %@' }],
    ['a repeated position', 'Hello %@', { de: 'Hallo %1$@, liebe %1$@' }],
    ['another precision', '%.1f km left', { de: 'Noch %.2f km' }],
    ['a labelled argument', 'k', { en: '%1$(count)lld left', de: 'Noch %1$(count)lld' }],
    ['a width', '%lld left', { de: 'Noch %02lld' }],
    [
      'substitutions that are reordered by their argument numbers',
      '%@ has %lld pots',
      {
        en: substituted('%1$@ has %#@pots@', { pots: [2, POTS] }),
        de: substituted('%#@n@ hat %1$@', { n: [2, TÖPFE] }),
      },
    ],
  ]);
  invalid([
    [
      'swapped arguments once, with the mend',
      '%lld photos by %@',
      { de: 'Von %@: %lld Fotos' },
      error,
      /crashes.*`%2\$@` and `%1\$lld`/,
    ],
    ['a number read as an object', '%lld left', { de: 'Noch %@' }, error, /Argument 1.*crashes/],
    ['an object read as a number', 'Hello %@', { de: 'Hallo %d' }, error],
    ['an object read as a C string', 'Hello %@', { de: 'Hallo %s' }, error],
    ['a float read as an integer', '%.1f km left', { de: 'Noch %d km' }, error],
    ['swapped positions', '%lld photos by %@', { de: '%2$lld Fotos von %1$@' }, error],
    ['a dropped first argument that shifts the second', '%lld photos by %@', { de: 'Fotos von %@' }, error],
    ['a type that only the key tells', 'greeting %lld', { en: 'Welcome', de: 'Willkommen %@' }, error],
    [
      'one form of a plural',
      'k',
      { en: PHOTOS, de: plural({ one: '%lld Foto', other: '%@ Fotos' }) },
      `${error} plural.other`,
    ],
    ['one device', 'Tap %@', { de: device({ mac: '%d klicken', other: '%@ tippen' }) }, `${error} device.mac`],
    [
      'a substitution on the wrong argument',
      '%@ has %lld pots',
      { de: substituted('%2$lld hat %#@n@', { n: [1, TÖPFE] }) },
      error,
    ],
    ['a source text that disagrees with itself', 'k', { en: '%1$lld of %1$@' }, 'error placeholder-type en'],
  ]);
});

describe('placeholder-unknown', () => {
  const error = 'error placeholder-unknown de';
  valid([
    ['an argument that only the key names', 'greeting %@', { en: 'Welcome', de: 'Willkommen, %@' }],
    [
      'an argument that only another source form shows',
      'k',
      { en: plural({ one: 'A photo', other: '%lld photos' }), de: plural({ one: '%lld Foto', other: '%lld Fotos' }) },
    ],
    ['any argument where an identifier has no source text', 'settings.title', { de: 'Einstellungen von %@' }],
    ['an App Intents variable', 'Open ${target}', { de: '${target} öffnen' }],
    ['a percent-encoded address', 'See the docs', { de: 'Siehe https://example.com/%C3%BCber%20uns' }],
  ]);
  invalid([
    ['one argument too many', 'Hello %@', { de: 'Hallo %@ %@' }, error, /argument 2/i],
    ['a position past the last', 'Hello %@', { de: 'Hallo %2$@' }, error],
    ['an argument where the source has none', 'Hello', { de: 'Hallo %@' }, error],
    ['a substitution on an absent argument once', '%lld pots', { de: substituted('%#@n@', { n: [2, TÖPFE] }) }, error],
    ['a translated variable once', 'Open ${target}', { de: '${Ziel} öffnen' }, error, '`${target}`'],
  ]);
});

describe('placeholder-missing', () => {
  const error = 'error placeholder-missing de';
  valid([
    ['a flat text in a language without plurals', 'k', { en: PHOTOS, ja: '写真%lld枚' }],
    ['a value that moved into a substitution', '%lld pots', { de: substituted('%#@n@', { n: [1, TÖPFE] }) }],
    [
      'a substitution written as a plain argument',
      'k',
      { en: substituted('%#@pots@', { pots: [1, POTS] }), ja: '鉢%lld個' },
    ],
    [
      'a substitution without an argument number',
      '%@ has %lld pots',
      {
        de: { ...substituted('%@ hat %#@n@', {}), substitutions: { n: { formatSpecifier: 'lld', ...plural(TÖPFE) } } },
      },
    ],
    [
      'another number of phrases',
      'k',
      { en: phrases('Open ${applicationName}', 'Start ${applicationName}'), de: phrases('${applicationName} öffnen') },
    ],
    ['a dropped inflection', '^[%lld photo](inflect: true)', { de: '%lld Fotos' }],
  ]);
  invalid([
    ['a dropped value', 'Picked by %@', { de: 'Gepflückt' }, error, '`%@`'],
    ['two dropped values once', '%@ and %@', { de: 'Beide' }, error],
    ['a dropped last value', '%lld photos by %@', { de: '%lld Fotos' }, error, '`%2$@`'],
    ['a skipped position', '%lld photos by %@', { de: 'Fotos von %2$@' }, error],
    ['a dropped word ending as a warning', '%lld app%@', { de: '%lld Apps' }, 'warning placeholder-missing de'],
    ['a dropped variable', 'Open ${target}', { de: 'Öffnen' }, error],
    [
      'a Shortcuts phrase without the app',
      'k',
      { en: phrases('Open ${applicationName}'), de: phrases('${applicationName} öffnen', 'Los') },
      `${error} item.1`,
    ],
    [
      'a name that one plural form drops',
      'k',
      {
        en: plural({ one: '%lld photo by %@', other: '%lld photos by %@' }),
        de: plural({ one: '%lld Foto', other: '%lld Fotos von %@' }),
      },
      `${error} plural.one`,
    ],
    [
      'a substitution that is defined and never used',
      'k',
      { en: substituted('Has %#@pots@', { pots: [1, POTS] }), de: substituted('Hat', { pots: [1, TÖPFE] }) },
      error,
    ],
  ]);
});

describe('placeholder-malformed', () => {
  const error = 'error placeholder-malformed de';
  valid([
    ['a percent sign where there are no arguments', '63% off', { de: '63% Rabatt' }],
    ['"% d" where there are no arguments', 'Save 20% today', { de: 'Spare 20% dank Abo' }],
    ['a sign against a word where there are no arguments', '100% safe', { de: '100%ig sicher' }],
    ['an escaped sign', '%lld%% done', { de: '%lld %% fertig' }],
    ["an app's own tokens", 'Hello %0, meet %1', { de: '%1, das ist %0' }],
    ['a full-width percent sign as a sign', '%lld%% done', { ja: '%lld％完了' }],
    ['an Arabic percent sign as a sign', '%lld%% done', { ar: 'اكتمل %lld٪' }],
    ['an at sign before a value', 'Follow @%@', { de: '@%@ folgen' }],
  ]);
  invalid([
    ['a full-width percent sign, by its code', 'Hello %@', { de: 'Hallo ％@' }, error, 'U+FF05'],
    ['an Arabic percent sign, by its code', '%lld left', { de: 'Noch ٪lld' }, error, 'U+066A'],
    ['a full-width at sign, by its code', 'Hello %@', { de: 'Hallo %＠' }, error, 'U+FF20'],
    ['an unseen character inside, by its code', 'Hello %@', { de: 'Hallo %\u200b@' }, error, 'U+200B'],
    ['a reversed placeholder', 'Hello %@', { de: 'Hallo @%' }, error, '`@%`'],
    ['a lone sign that swallows an argument', '%lld%% of all', { de: '%lld% der Daten' }, error, '`%%`'],
    ['a position without a conversion', 'Hello %@', { de: 'Hallo %1$' }, error],
    ['a bare sign in place of the value', 'Hello %@', { de: 'Hallo %' }, error],
    ['a lone sign in the source', '%lld% of all', {}, 'error placeholder-malformed en'],
    ['a copied oddity only at the source', '%lld% of all', { de: '%lld% der Daten' }, 'error placeholder-malformed en'],
  ]);
});

describe('placeholder-style', () => {
  const warning = 'warning placeholder-style de';
  valid([
    ['%ld for %lld, which is as wide', '%lld left', { de: 'Noch %ld' }],
    ['%i for %d', '%d left', { de: 'Noch %i' }],
  ]);
  invalid([
    ['%d for %lld', '%lld left', { de: 'Noch %d' }, warning, 'Write `%lld`'],
    ['a space inside', 'Hello %@', { de: 'Hallo % @' }, warning, 'Write `%@`'],
    ['a lone sign at the end', 'Done: %lld%%', { de: 'Fertig: %lld%' }, warning, '`%%`'],
  ]);
});
