import { cached } from './collections.js';
import { isLocaleCode, languageOf } from './locale.js';

export const CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

export interface Plurals {
  /** Every category of the language, in the order of `CATEGORIES`. */
  readonly all: readonly string[];
  /** The whole numbers from 0 to 1000 that each category serves. It lacks those for fractions or millions alone. */
  readonly counts: ReadonlyMap<string, readonly number[]>;
  /** What a new translation gets: all but the form for millions, which Xcode does not ask for. */
  readonly written: readonly string[];
  select(count: number): string;
}

/** Stands for the numbers that are not whole. */
export const FRACTION = 1.5;

const known = new Map<string, Plurals | undefined>();

/** The plural facts of a locale, or nothing for a language that CLDR does not cover. */
export function pluralsOf(locale: string): Plurals | undefined {
  return cached(known, locale, () => lookUp(locale));
}

function lookUp(locale: string): Plurals | undefined {
  // European Portuguese is the one region with rules of its own. For an unknown language, Intl would use the machine's.
  const tag = locale === 'pt-PT' ? locale : languageOf(locale);
  if (!isLocaleCode(tag) || Intl.PluralRules.supportedLocalesOf(tag).length === 0) return undefined;
  const rules = new Intl.PluralRules(tag);
  const served = new Map<string, number[]>(CATEGORIES.map((category) => [category, []]));
  for (let count = 0; count <= 1000; count++) served.get(rules.select(count))?.push(count);
  const counts = new Map([...served].filter(([, numbers]) => numbers.length > 0));
  const used: readonly string[] = rules.resolvedOptions().pluralCategories;
  const all = CATEGORIES.filter((category) => used.includes(category));
  return {
    all,
    counts,
    written: all.filter((name) => counts.has(name) || name === 'other' || name === rules.select(FRACTION)),
    select: (count) => rules.select(count),
  };
}

/** Whether the app can ever choose this category. Apple's platforms use `zero` for 0 in every language. */
export function isSelectable(locale: string, category: string): boolean {
  return category === 'zero' || (pluralsOf(locale)?.all.includes(category) ?? true);
}

/** The counts for which the app shows `category`, given the categories that the message has. */
export function countsServed(locale: string, category: string, present: readonly string[]): readonly number[] {
  const counts = pluralsOf(locale)?.counts;
  if (!counts) return category === 'other' ? [5, 10, 100] : [];
  if (category !== 'other') return counts.get(category) ?? [];
  return [...counts]
    .filter(([name]) => name === 'other' || !present.includes(name))
    .flatMap(([, numbers]) => numbers)
    .sort((a, b) => a - b);
}
