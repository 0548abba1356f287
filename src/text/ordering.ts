/** Where a new item goes: before the existing one with this index, or at the end if there is none. */
export interface Placement {
  readonly name: string;
  readonly before: number;
}

/** Places new items among existing ones, which stay where they are. The result is in the order of writing. */
export type Ordering = (existing: readonly string[], added: readonly string[]) => Placement[];

export function sortedBy(compare: (a: string, b: string) => number): Ordering {
  return (existing, added) => {
    let before = 0;
    return added.toSorted(compare).map((name) => {
      while (before < existing.length && compare(existing[before] ?? '', name) <= 0) before++;
      return { name, before };
    });
  };
}

/** Each new item follows the one that it follows in `model`. One that the model lacks goes to the end. */
export function following(model: Iterable<string>): Ordering {
  return (existing, added) => {
    if (added.length === 0) return [];
    const indexes = new Map(existing.map((name, index) => [name, index]));
    const waiting = new Set(added);
    const placements: Placement[] = [];
    let before = 0;
    for (const name of model) {
      if (waiting.delete(name)) placements.push({ name, before });
      else before = (indexes.get(name) ?? before - 1) + 1;
    }
    for (const name of waiting) placements.push({ name, before: existing.length });
    return placements.sort((a, b) => a.before - b.before);
  };
}
