import { expect, test } from 'vitest';
import { checked } from '../support/engine.js';
import { plural, xcstrings } from '../support/xcstrings.js';

type Entry = Parameters<typeof xcstrings>[0][string];

/** What the case shows, a key and its entry. */
type Valid = [name: string, key: string, entry: Entry];

/** The same, with every finding as `level rule locale variant`, and words that the first one's message must hold. */
type Invalid = [...Valid, expected: string | string[], says?: string | RegExp];

export const PHOTOS = plural({ one: '%lld photo', other: '%lld photos' });

export function phrases(...values: string[]) {
  return { stringSet: { state: 'translated', values } };
}

async function findingsOn(key: string, entry: Entry, beside: Record<string, string>) {
  return (await checked({ 'Localizable.xcstrings': xcstrings({ [key]: entry }), ...beside })).findings;
}

/** Entries about which no rule has anything to say. `beside` holds a config or a glossary. */
export function valid(cases: Valid[], beside = {}) {
  test.each(cases)('accepts %s', async (_, key, entry) => {
    expect(await findingsOn(key, entry, beside)).toEqual([]);
  });
}

export function invalid(cases: Invalid[], beside = {}) {
  test.each(cases.map(([name, ...rest]) => [name, rest] as const))(
    'reports %s',
    async (_, [key, entry, expected, says]) => {
      const found = await findingsOn(key, entry, beside);
      const briefs = found.map(({ severity, rule, locale, variant }) =>
        [severity, rule, locale, variant].filter(Boolean).join(' '),
      );
      expect(briefs).toEqual([expected].flat());
      if (says) expect(found[0].message).toMatch(says);
    },
  );
}
