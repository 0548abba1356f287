interface HasText {
  readonly text: string;
}

/** Half of two texts' letter pairs must be shared. Less is a string removed and another added. */
const THRESHOLD = 0.5;

/** Every text is compared with every other, so a change that replaces very many gets no pairs. */
const MAX_COMPARISONS = 250_000;

/** Pairs texts that are likely rewordings of each other, the most alike first. */
export function pairSimilar<T extends HasText>(left: readonly T[], right: readonly T[]): [T, T][] {
  if (left.length * right.length > MAX_COMPARISONS) return [];
  const profiles = right.map((item) => ({ item, pairs: letterPairs(item.text) }));
  const candidates = left.flatMap((one) => {
    const pairs = letterPairs(one.text);
    return profiles
      .map(({ item, pairs: others }) => ({ one, other: item, score: likeness(pairs, others) }))
      .filter(({ score }) => score >= THRESHOLD);
  });
  const taken = new Set<T>();
  return candidates
    .sort((a, b) => b.score - a.score)
    .flatMap(({ one, other }): [T, T][] => {
      if (taken.has(one) || taken.has(other)) return [];
      taken.add(one).add(other);
      return [[one, other]];
    });
}

function letterPairs(text: string): Set<string> {
  const padded = ` ${text.slice(0, 500).toLowerCase()} `;
  return new Set(Array.from({ length: padded.length - 1 }, (_, index) => padded.slice(index, index + 2)));
}

/** The Sørensen–Dice coefficient. */
function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const pair of a) if (b.has(pair)) shared++;
  return (2 * shared) / (a.size + b.size);
}
