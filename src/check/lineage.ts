import { type Entry, entriesOf } from '../model/catalog.js';
import { cached, groupBy } from '../model/collections.js';
import type { StringChange } from '../model/report.js';
import { headlineOf, wordingOf } from '../syntax/wording.js';
import type { Subject } from '../workspace/project.js';
import { pairSimilar } from './similarity.js';

export interface Revision {
  readonly head: Subject;
  /** Absent for a new catalog. */
  readonly base?: Subject;
}

/** Where a string was in the base. */
export interface Origin {
  readonly subject: Subject;
  readonly key: string;
}

/** What became of the base's strings. */
export interface Lineage {
  readonly changes: readonly StringChange[];
  originOf(revision: Revision, key: string): Origin | undefined;
}

/** A string that only one side has in use. It holds no translations, as there may be very many of these. */
interface Loose extends Origin {
  /** The head's catalog that it is in, or was in before that was moved. */
  readonly home: string;
  readonly wording: string;
  readonly text: string;
  readonly isKeyText: boolean;
}

/** Follows each string from the base to the head: under its key, else by its text, else by a similar text. */
export function traceLineage(revisions: readonly Revision[], removed: readonly Subject[]): Lineage {
  const changes: StringChange[] = [];
  let arrived: Loose[] = [];
  const departed = new Set<Loose>();
  for (const subject of removed) {
    for (const entry of entriesOf(subject.catalog)) if (!entry.stale) departed.add(loose(subject, subject, entry));
  }
  for (const { head, base } of revisions) {
    if (!head.catalog.readable || base?.catalog.readable === false) continue;
    for (const key of new Set([...head.catalog.keys, ...(base?.catalog.keys ?? [])])) {
      if (base && isSameEntry(head, key, { subject: base, key })) continue;
      const [now, before] = [inUse(head, key), base && inUse(base, key)];
      const [is, was] = [now && loose(head, head, now), base && before && loose(base, head, before)];
      if (is && was && is.wording !== was.wording) changes.push(change('reworded', is, was));
      else if (is && !was) arrived.push(is);
      else if (was && !is) departed.add(was);
    }
  }

  const origins = new Map<string, Map<string, Origin>>();
  const link = (is: Loose, was: Loose): void => {
    departed.delete(was);
    cached(origins, is.home, () => new Map<string, Origin>()).set(is.key, was);
    changes.push(change(is.wording !== was.wording ? 'reworded' : is.key === was.key ? 'moved' : 'renamed', is, was));
  };
  const matchBy = (identity: (string: Loose) => string): void => {
    const waiting = groupBy([...departed].reverse(), identity);
    arrived = arrived.filter((is) => {
      const was = waiting.get(identity(is))?.pop();
      if (was) link(is, was);
      return !was;
    });
  };
  matchBy(({ key, wording }) => `${key}\0${wording}`);
  matchBy(({ home, wording }) => `${home}\0${wording}`);
  matchBy(({ wording }) => wording);

  const byHome = (strings: Iterable<Loose>): Map<string, Loose[]> =>
    groupBy(
      [...strings].filter((string) => string.isKeyText),
      ({ home }) => home,
    );
  const candidates = byHome(departed);
  for (const [home, strings] of byHome(arrived)) {
    for (const [is, was] of pairSimilar(strings, candidates.get(home) ?? [])) link(is, was);
  }
  for (const is of arrived) if (!origins.get(is.home)?.has(is.key)) changes.push(change('added', is));
  for (const was of departed) changes.push(change('removed', was));

  return {
    changes,
    originOf: ({ head, base }, key) =>
      origins.get(head.catalog.path)?.get(key) ?? (base?.catalog.has(key) ? { subject: base, key } : undefined),
  };
}

/** Whether an entry is stored exactly as it was, which tells without decoding it that nothing about it changed. */
export function isSameEntry({ catalog }: Subject, key: string, origin: Origin): boolean {
  const { catalog: before } = origin.subject;
  const [now, then] = [catalog.bytesOf(key), before.bytesOf(origin.key)];
  return (
    key === origin.key &&
    catalog.sourceLocale === before.sourceLocale &&
    now !== undefined &&
    then !== undefined &&
    now.equals(then)
  );
}

/** Xcode does not remove a key that has left the code: it marks it as stale. */
function inUse({ catalog }: Subject, key: string): Entry | undefined {
  const entry = catalog.entry(key);
  return entry?.stale ? undefined : entry;
}

function loose(subject: Subject, home: Subject, entry: Entry): Loose {
  const { key, sourceKind } = entry;
  const text = headlineOf(entry);
  // Xcode gives a key with several arguments a source text of its own, which only numbers them.
  const isKeyText = sourceKind === 'key' || (sourceKind === 'text' && text.replace(/%\d+\$/g, '%') === key);
  return { subject, key, home: home.catalog.path, wording: wordingOf(subject.catalog, entry), text, isKeyText };
}

function change(kind: StringChange['kind'], is: Loose, was?: Loose): StringChange {
  return {
    kind,
    catalog: is.home,
    key: is.key,
    text: is.text,
    previousCatalog: was && was.home !== is.home ? was.home : undefined,
    previousKey: was && was.key !== is.key ? was.key : undefined,
    previousText: was && was.wording !== is.wording ? was.text : undefined,
  };
}
