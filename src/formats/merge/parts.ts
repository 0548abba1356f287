import { groupBy } from '../../model/collections.js';
import { isBlank } from '../../model/message.js';
import { newlineOf } from '../../text/line-items.js';
import { following } from '../../text/ordering.js';
import type { Sides, Winner } from './index.js';

/** A stretch of a file, cut into named parts. Put together again, the pieces are the very same text. */
export interface Parted {
  readonly head: string;
  readonly parts: readonly Part[];
  readonly tail: string;
}

export interface Part {
  readonly name: string;
  /** The empty lines and comments above it. */
  readonly lead: string;
  readonly body: string;
  /** The same body in parts, if it has forms. */
  readonly inner?: Parted;
}

const NOTHING: Parted = { head: '', parts: [], tail: '' };

/** Merges files that keep an item to a line. Each piece is taken from one side as it is, so that comments follow. */
export function mergeParts(sides: Sides, split: (bytes: Buffer) => Parted, winner: Winner): Buffer {
  const newline = newlineOf(sides.ours);
  const isEnded = (bytes: Buffer): boolean =>
    bytes.length === 0 || /[\r\n]/.test(String.fromCharCode(bytes.at(-1) ?? 0));
  const [base = NOTHING, ours = NOTHING, theirs = NOTHING] = [sides.base, sides.ours, sides.theirs].map((bytes) =>
    bytes.length === 0 ? NOTHING : split(isEnded(bytes) ? bytes : Buffer.concat([bytes, Buffer.from(newline)])),
  );
  const inOurStyle = (text: string): string => text.replace(/\r\n?|\n/g, newline);
  const pick = (was: string | undefined, own: string, other: string): string =>
    isSame(was, other) || isSame(own, other) || (!isSame(was, own) && winner === 'ours') ? own : inOurStyle(other);

  function merge(was: Parted, own: Parted, other: Parted): string {
    const [before, mine, yours] = [byName(was), byName(own), byName(other)];
    const merged = (name: string): string | undefined => {
      const [b, o, t] = [before.get(name), mine.get(name), yours.get(name)];
      if (o && t) {
        const isSplit = o.inner && t.inner && !isSame(b?.body, t.body);
        return (
          pick(b?.lead ?? (isBlank(o.lead) ? o.lead : t.lead), o.lead, t.lead) +
          (isSplit ? merge(b?.inner ?? NOTHING, o.inner, t.inner) : pick(b?.body, o.body, t.body))
        );
      }
      const survivor = o ?? t;
      const isTouched = !b || !isSame(b.body, survivor?.body) || !isSame(b.lead, survivor?.lead);
      if (!survivor || !isTouched || (b && winner !== (o ? 'ours' : 'theirs'))) return undefined;
      return o ? o.lead + o.body : inOurStyle(survivor.lead + survivor.body);
    };
    const names = [...mine.keys()];
    const added = groupBy(
      following(yours.keys())(
        names,
        [...yours.keys()].filter((name) => !mine.has(name)),
      ),
      (place) => place.before,
    );
    const pieces = [...names, undefined].flatMap((name, index) => [
      ...(added.get(index) ?? []).map((place) => place.name),
      ...(name === undefined ? [] : [name]),
    ]);
    const isNew = was === NOTHING;
    return (
      pick(isNew ? undefined : was.head, own.head, other.head) +
      pieces.map(merged).join('') +
      pick(isNew ? undefined : was.tail, own.tail, other.tail)
    );
  }

  const text = merge(base, ours, theirs);
  return Buffer.from(isEnded(sides.ours) || !text.endsWith(newline) ? text : text.slice(0, -newline.length));
}

/** A repeated name is told apart by its count, so that nothing is dropped. */
function byName({ parts }: Parted): Map<string, Part> {
  const counts = new Map<string, number>();
  return new Map(
    parts.map((part) => [
      `${counts.set(part.name, (counts.get(part.name) ?? 0) + 1).get(part.name)} ${part.name}`,
      part,
    ]),
  );
}

/** Line ends, indentation and empty lines are style, and no change. */
function isSame(a: string | undefined, b: string | undefined): boolean {
  const bare = (text: string): string =>
    text
      .split(/\r\n?|\n/)
      .map((line) => line.trim())
      .join('\n')
      .trim();
  return a === b || (a !== undefined && b !== undefined && bare(a) === bare(b));
}
