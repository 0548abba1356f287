import type { ByteSpan } from '../../text/line-items.js';
import { attribute, elementsIn, type XmlElement, XmlReader } from '../../text/xml-reader.js';
import { pairsIn } from '../strings/plist.js';
import { Scanner } from '../strings/scanner.js';
import type { Part, Parted } from './parts.js';

interface Item extends ByteSpan {
  readonly name: string;
  /** The element whose children are its forms. */
  readonly container?: XmlElement;
}

const REST_OF_LINE = /^[ \t]*(?:(?:<!--[^\r\n]*?-->|\/\*[^\r\n]*?\*\/|\/\/[^\r\n]*)[ \t]*)?(?:\r\n?|\n)/;

export function stringsParts(bytes: Buffer): Parted {
  const scanner = new Scanner(bytes);
  const statements = [...scanner.statements()];
  const [first] = statements;
  const items = statements.map(({ key, start, end }) => ({ name: scanner.text(key), start, end }));
  return cut(
    bytes,
    { start: 0, end: bytes.length },
    first ? lineStart(bytes, (first.comment ?? first).start, 0) : bytes.length,
    items,
  );
}

/** Android's resources, or a property list. */
export function xmlParts(bytes: Buffer): Parted {
  const root = new XmlReader(bytes).document();
  return inside(bytes, { start: 0, end: bytes.length }, (root.name === 'plist' && elementsIn(root)[0]) || root);
}

function inside(bytes: Buffer, span: ByteSpan, container: XmlElement): Parted {
  const withForms = (element: XmlElement): XmlElement | undefined =>
    ['dict', 'plurals'].includes(element.name) && element.contentEnd < element.end ? element : undefined;
  const identity = (element: XmlElement): string =>
    ['type', 'name', 'product', 'quantity'].map((name) => attribute(element, name)).join();
  const items: Item[] =
    container.name === 'dict'
      ? pairsIn(container).map(({ name, start, end, value }) => ({ name, start, end, container: withForms(value) }))
      : elementsIn(container).map((element) => ({
          ...element,
          name: `${element.name} ${identity(element)}`,
          container: withForms(element),
        }));
  return cut(bytes, span, lineEnd(bytes, container.contentStart, container.contentEnd), items);
}

/** Each item gets whole lines, where it has them to itself. */
function cut(bytes: Buffer, { start, end }: ByteSpan, headEnd: number, items: readonly Item[]): Parted {
  const text = (from: number, to: number): string => bytes.toString('utf8', from, to);
  let position = headEnd;
  const parts = items.map((item): Part => {
    const body = { start: lineStart(bytes, item.start, position), end: lineEnd(bytes, item.end, end) };
    const lead = text(position, body.start);
    position = body.end;
    return {
      name: item.name,
      lead,
      body: text(body.start, body.end),
      inner: item.container && inside(bytes, body, item.container),
    };
  });
  return { head: text(start, headEnd), parts, tail: text(position, end) };
}

function lineStart(bytes: Buffer, offset: number, floor: number): number {
  let start = offset;
  while (start > floor && (bytes[start - 1] === 0x20 || bytes[start - 1] === 0x09)) start--;
  return start;
}

function lineEnd(bytes: Buffer, offset: number, ceiling: number): number {
  return (
    offset + (REST_OF_LINE.exec(bytes.toString('latin1', offset, Math.min(ceiling, offset + 2000)))?.[0].length ?? 0)
  );
}
