import { type JsonValue, type Layout, layoutOf, type Quoter, render, renderMember } from './json-style.js';
import type { JsonMember, JsonNode, JsonObject } from './json-tree.js';
import type { Splice } from './splice.js';

/** Changes to an object, as in a JSON merge patch: a map goes into the member, null removes it, the rest replaces it. */
export type Patch = Map<string, Patch | string | number | boolean | readonly string[] | null>;

export interface PatchContext {
  readonly bytes: Buffer;
  readonly quote: Quoter;
  /** The order in which new members go among their neighbours. What exists is never moved. */
  readonly compare: (a: string, b: string) => number;
}

/** The patch for the object at `path` inside `patch`, made if need be. */
export function patchAt(patch: Patch, path: readonly string[]): Patch {
  return path.reduce((parent, name) => {
    const existing = parent.get(name);
    const child: Patch = existing instanceof Map ? existing : new Map();
    parent.set(name, child);
    return child;
  }, patch);
}

/** The fewest splices that carry out `patch`, in the style of the text around each. */
export function splicesFor(object: JsonObject, patch: Patch, outer: Layout, context: PatchContext): Splice[] {
  const layout = layoutOf(context.bytes, object, outer);
  const splices: Splice[] = [];
  const additions: [string, JsonValue][] = [];
  for (const [name, change] of patch) {
    if (change === null) continue;
    const node = object.members.find((member) => member.name === name)?.value;
    if (change instanceof Map && node?.type === 'object') {
      splices.push(...splicesFor(node, change, layout, context));
      continue;
    }
    const value = change instanceof Map ? toValue(change, context) : change;
    if (!node) additions.push([name, value]);
    else if (!holds(node, value)) {
      splices.push({ start: node.start, end: node.end, text: render(value, layout, context.quote) });
    }
  }
  additions.sort(([a], [b]) => context.compare(a, b));

  const kept = object.members.filter((member) => patch.get(member.name) !== null);
  const last = kept.at(-1);
  const written = (member: [string, JsonValue]): string => renderMember(member, layout, context.quote);
  if (!last) {
    if (additions.length === 0 && object.members.length === 0) return [];
    const text =
      additions.length === 0 ? '' : layout.lead + additions.map(written).join(`,${layout.gap}`) + layout.tail;
    return [{ start: object.start + 1, end: object.end - 1, text }];
  }
  for (const addition of additions) {
    const next = kept.find((member) => context.compare(member.name, addition[0]) > 0);
    const at = next ? next.start : last.value.end;
    const text = next ? `${written(addition)},${layout.gap}` : `,${layout.gap}${written(addition)}`;
    splices.push({ start: at, end: at, text });
  }
  return [...splices, ...removals(object.members, kept, last)];
}

/** A member takes the comma after it along, or, behind the last one that stays, the comma before it. */
function removals(members: readonly JsonMember[], kept: readonly JsonMember[], last: JsonMember): Splice[] {
  if (kept.length === members.length) return [];
  return members.flatMap((member, index) => {
    if (kept.includes(member)) return [];
    return member.start < last.start
      ? [{ start: member.start, end: members[index + 1]?.start ?? last.start, text: '' }]
      : [{ start: members[index - 1]?.value.end ?? last.value.end, end: member.value.end, text: '' }];
  });
}

function toValue(patch: Patch, context: PatchContext): JsonValue {
  const members = [...patch].flatMap(([name, change]): [string, JsonValue][] =>
    change === null ? [] : [[name, change instanceof Map ? toValue(change, context) : change]],
  );
  return new Map(members.sort(([a], [b]) => context.compare(a, b)));
}

function holds(node: JsonNode, value: JsonValue): boolean {
  if (node.type === 'object') return false;
  if (node.type !== 'array') return node.value === value;
  return (
    Array.isArray(value) &&
    node.items.length === value.length &&
    node.items.every((item, index) => holds(item, value[index]))
  );
}
