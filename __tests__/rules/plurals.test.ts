import { describe } from 'vitest';
import { device, plural, substituted } from '../support/xcstrings.js';
import { PHOTOS as en, invalid, valid } from './tables.js';

/** A plural that shows the number in each of these categories. */
const counting = (categories: string, others = {}) =>
  plural({ ...Object.fromEntries(categories.split(' ').map((name) => [name, `%lld ${name}`])), ...others });

describe('plural-missing', () => {
  valid([
    ...['de', 'es', 'fr', 'it', 'pt', 'pt-BR', 'pt-PT'].map((locale) => [
      `one and other in ${locale}`,
      'k',
      { en, [locale]: counting('one other') },
    ]),
    ...['ja', 'ko', 'vi', 'zh-Hans'].map((locale) => [
      `other alone in ${locale}`,
      'k',
      { en, [locale]: counting('other') },
    ]),
    ...['ru', 'pl', 'uk', 'cs'].map((locale) => [
      `four forms in ${locale}`,
      'k',
      { en, [locale]: counting('one few many other') },
    ]),
    ['no many in Czech, where only fractions use it', 'k', { en, cs: counting('one few other') }],
    ['six forms in Arabic', 'k', { en, ar: counting('zero one two few many other') }],
    ['a category that the language does not use', 'k', { en, ja: counting('one other') }],
    ['an extra zero', 'k', { en, de: counting('zero one other') }],
    ['a plural for a flat source', '%lld photos', { de: counting('one other') }],
    ['a flat text for a flat source', '%lld photos', { ru: 'Фото: %lld' }],
    ['a language whose rules are unknown', 'k', { en, tlh: counting('other') }],
  ]);
  invalid([
    [
      'two absent forms once',
      'k',
      { en, ru: counting('one other') },
      'warning plural-missing ru plural.few',
      /`few`.*`many`/,
    ],
    ['an absent singular', 'k', { en, de: counting('other') }, 'warning plural-missing de plural.one'],
    ['an absent dual', 'k', { en, ar: counting('zero one few many other') }, 'warning plural-missing ar plural.two'],
    ['an error where nothing falls back', 'k', { en, de: counting('one') }, 'error plural-missing de plural.other'],
    ['a plural translated flat', 'k', { en, de: '%lld Fotos' }, 'warning plural-missing de'],
    [
      'a gap under one device',
      'k',
      { en, de: device({ mac: counting('other'), other: '%lld Fotos' }) },
      'warning plural-missing de device.mac.plural.one',
    ],
    [
      'a gap in a substitution',
      'k',
      { en, pl: substituted('%#@n@', { n: [1, { one: '%arg a', few: '%arg b', other: '%arg c' }] }) },
      'warning plural-missing pl substitutions.n.plural.many',
    ],
  ]);
});

describe('plural-count', () => {
  valid([
    ['no number where a form is for 1 alone', 'k', { en, de: counting('other', { one: 'Ein Foto' }) }],
    ['no number where a form is for 0 and 1', 'k', { en, fr: counting('other', { one: 'Une photo' }) }],
    ['no number in zero', 'k', { en, de: counting('one other', { zero: 'Keine Fotos' }) }],
    [
      'no number in the Arabic forms for 0, 1 and 2',
      'k',
      { en, ar: counting('few many other', { zero: 'لا صور', one: 'صورة', two: 'صورتان' }) },
    ],
    ['no number in a form that the language never picks', 'k', { en, ja: counting('other', { one: '写真' }) }],
    [
      'no number where no source form shows it',
      'k',
      {
        en: substituted('%#@n@', { n: [1, { one: 'Photo', other: 'Photos' }] }),
        de: substituted('%#@n@', { n: [1, { one: 'Foto', other: 'Fotos' }] }),
      },
    ],
    [
      'a number that stands outside its substitution',
      'k',
      { en, de: substituted('%1$lld %#@n@', { n: [1, { one: 'Foto', other: 'Fotos' }] }) },
    ],
  ]);
  invalid([
    [
      'no number in the Russian one, which serves 21',
      'k',
      { en, ru: counting('few many other', { one: 'Одно фото' }) },
      'warning plural-count ru plural.one',
      '21',
    ],
    [
      'the same where the source singular shows none',
      'k',
      { en: plural({ one: 'A photo', other: '%lld photos' }), ru: counting('few many other', { one: 'Одно фото' }) },
      'warning plural-count ru plural.one',
    ],
    [
      'no number in other',
      'k',
      { en, de: counting('one', { other: 'Fotos' }) },
      'warning plural-count de plural.other',
    ],
    [
      'no number in the Czech few',
      'k',
      { en, cs: counting('one other', { few: 'fotky' }) },
      'warning plural-count cs plural.few',
    ],
  ]);
});
