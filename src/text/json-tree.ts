import type { JsonReader } from './json-reader.js';

interface Span {
  readonly start: number;
  readonly end: number;
}

export interface JsonMember {
  readonly name: string;
  /** The span of the name, quotes included. */
  readonly start: number;
  readonly nameEnd: number;
  readonly value: JsonNode;
}

export type JsonObject = Span & { readonly type: 'object'; readonly members: readonly JsonMember[] };

/** A JSON value that knows its bytes. It is meant for one entry at a time, and not for a whole catalog. */
export type JsonNode =
  | JsonObject
  | (Span & { readonly type: 'array'; readonly items: readonly JsonNode[] })
  | (Span & { readonly type: 'string'; readonly value: string })
  | (Span & { readonly type: 'literal'; readonly value: number | boolean | null });

export function readNode(reader: JsonReader): JsonNode {
  const type = reader.peek();
  const start = reader.offset;
  if (type === 'string') return { type, start, value: reader.string(), end: reader.offset };
  if (type === 'literal') return { type, start, value: reader.literal(), end: reader.offset };
  reader.open();
  if (type === 'array') {
    const items: JsonNode[] = [];
    while (reader.nextItem()) items.push(readNode(reader));
    return { type, start, items, end: reader.offset };
  }
  const members: JsonMember[] = [];
  for (let name = reader.nextMember(); name !== undefined; name = reader.nextMember()) {
    members.push({ name, start: reader.nameStart, nameEnd: reader.nameEnd, value: readNode(reader) });
  }
  return { type, start, members, end: reader.offset };
}

/** The value of the first member called `name`. */
export function field(node: JsonNode | undefined, name: string): JsonNode | undefined {
  if (node?.type !== 'object') return undefined;
  for (const member of node.members) if (member.name === name) return member.value;
  return undefined;
}

export function stringField(node: JsonNode | undefined, name: string): string | undefined {
  const value = field(node, name);
  return value?.type === 'string' ? value.value : undefined;
}
