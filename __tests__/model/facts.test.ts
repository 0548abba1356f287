import { expect, test } from 'vitest';
import { canonicalLocale, isLocaleCode, parentsOf } from '../../src/model/locale.js';
import { categoriesToWrite, pluralsOf } from '../../src/model/plurals.js';
import { matchesWildcard } from '../../src/model/wildcard.js';

test.each([
  ['DE', 'de'],
  ['pt_br', 'pt-BR'],
  ['ZH-hans', 'zh-Hans'],
  ['sr_latn_rs', 'sr-Latn-RS'],
  ['es_419', 'es-419'],
])('the locale %s is reported as %s', (typed, code) => {
  expect(canonicalLocale(typed)).toBe(code);
});

test.each(['', 'Base', 'English', '../de', 'de/x', 'de fr'])('%j is no locale', (typed) => {
  expect(isLocaleCode(typed)).toBe(false);
});

test.each([
  ['en-GB', 'en', true],
  ['zh-HK', 'zh-Hant', true],
  ['zh-Hant', 'zh', false],
  ['sr-Latn', 'sr', false],
  ['en-XA', 'en', false],
])('%s falls back on %s: %s', (locale, parent, expected) => {
  expect(parentsOf(locale).includes(parent)).toBe(expected);
});

test.each([
  ['de', 'one other'],
  ['fr', 'one other'],
  ['ja', 'other'],
  ['cs', 'one few many other'],
  ['ru', 'one few many other'],
  ['ar', 'zero one two few many other'],
])('a new plural in %s gets %s', (locale, categories) => {
  expect(categoriesToWrite(pluralsOf(locale), { categories: 'usual' }).join(' ')).toBe(categories);
});

test.each([
  ['cart.*', 'cart.pay/now\nplease', true],
  ['cart.*', 'cartel', false],
  ['*.title', 'a.b.title', true],
  ['Bed ?', 'Bed 10', false],
  ['[a] (b)', '[a] (b)', true],
  ['*', '', true],
])('the pattern %j on %j gives %s', (pattern, text, expected) => {
  expect(matchesWildcard(text, pattern)).toBe(expected);
});
