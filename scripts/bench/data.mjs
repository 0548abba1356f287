// Synthetic projects, the same for the same arguments. A fifth of the strings show a value, and one in 25 is a plural.
// One German text in 500 drops its value and one in 250 is absent, so that a run which skips work is noticed.
import fs from 'node:fs';
import path from 'node:path';

const LOCALES = 'en de fr ru ja es ar pl ko it nl uk zh tr sv da fi nb cs el hu ro sk th vi hi ca hr ms pt'.split(' ');
/** Where twenty letters of each script start. All other languages get Latin letters, with an accented one. */
const FIRST_LETTERS = {
  ru: 0x430,
  uk: 0x430,
  ja: 0x3042,
  ar: 0x627,
  ko: 0xac00,
  zh: 0x4e00,
  el: 0x3b1,
  th: 0xe01,
  hi: 0x915,
};
const SPELLINGS = {
  xcstrings: { value: '%@', count: '%lld' },
  android: { value: '%1$s', count: '%1$d' },
  i18next: { value: '{{name}}', count: '{{count}}' },
};

/** `[key, texts by locale]`, where a plural's text is an object of forms. `faults` is one in how many drop a value. */
export function strings(format, keys, localeCount, { faults = 500, prefix = 'text' } = {}) {
  const { value, count } = SPELLINGS[format];
  let state = 7;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % limit;
  };
  const letter = (locale) => {
    const index = below(20);
    return locale in FIRST_LETTERS || locale === 'en' || index > 1
      ? String.fromCharCode((FIRST_LETTERS[locale] ?? 0x61) + index)
      : 'é';
  };
  const words = (locale, length) =>
    Array.from({ length }, () => Array.from({ length: 2 + below(7) }, () => letter(locale)).join('')).join(' ');
  const locales = LOCALES.slice(0, localeCount).map((code) => [
    code,
    new Intl.PluralRules(code).resolvedOptions().pluralCategories.sort(),
  ]);

  return Array.from({ length: keys }, (_, index) => {
    const length = 1 + below(8);
    const isFaulty = index % faults === 0;
    const textIn = (locale, categories) => {
      if (!isFaulty && index % 25 === 1)
        return Object.fromEntries(categories.map((name) => [name, `${count} ${words(locale, length)}`]));
      const showsValue = isFaulty ? locale !== 'de' : index % 5 === 0;
      return words(locale, length) + (showsValue ? ` ${value}` : '');
    };
    const present = locales.filter(([code]) => code !== 'de' || isFaulty || index % 250 !== 2);
    return [
      `${prefix}_${String(index).padStart(6, '0')}`,
      Object.fromEntries(present.map(([code, categories]) => [code, textIn(code, categories)])),
    ];
  });
}

export function asXcstrings(entries) {
  const sorted = (object, change) =>
    Object.fromEntries(
      Object.keys(object)
        .sort()
        .map((name) => [name, change(object[name])]),
    );
  const localization = (text) =>
    typeof text === 'string'
      ? { stringUnit: { state: 'translated', value: text } }
      : { variations: { plural: sorted(text, localization) } };
  const table = entries.map(([key, texts]) => [
    key,
    { comment: 'Shown on one of the screens', localizations: sorted(texts, localization) },
  ]);
  return JSON.stringify(
    { sourceLanguage: 'en', strings: Object.fromEntries(table), version: '1.0' },
    null,
    2,
  ).replaceAll('": ', '" : ');
}

const FILES = {
  xcstrings: (entries) => [['Localizable.xcstrings', asXcstrings(entries)]],
  i18next: (entries) =>
    byLocale(entries).map(([locale, texts]) => {
      const pairs = texts.flatMap(([key, text]) =>
        typeof text === 'string'
          ? [[key, text]]
          : Object.entries(text).map(([category, form]) => [`${key}_${category}`, form]),
      );
      return [`locales/${locale}/translation.json`, JSON.stringify(Object.fromEntries(pairs), null, 2)];
    }),
  android: (entries) =>
    byLocale(entries).map(([locale, texts]) => {
      const lines = texts.flatMap(([key, text]) =>
        typeof text === 'string'
          ? `<string name="${key}">${text}</string>`
          : [
              `<plurals name="${key}">`,
              ...Object.entries(text).map(([quantity, form]) => `    <item quantity="${quantity}">${form}</item>`),
              '</plurals>',
            ],
      );
      return [
        `res/values${locale === 'en' ? '' : `-${locale}`}/strings.xml`,
        `<resources>\n    ${lines.join('\n    ')}\n</resources>\n`,
      ];
    }),
};

function byLocale(entries) {
  return Object.keys(entries[0][1]).map((locale) => [
    locale,
    entries.flatMap(([key, texts]) => (locale in texts ? [[key, texts[locale]]] : [])),
  ]);
}

export function writeProject(folder, format, entries) {
  for (const [file, text] of FILES[format](entries)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
  return folder;
}
