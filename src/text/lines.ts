import type { Position } from '../model/catalog.js';

const BLOCK = 4096;

/** Turns byte offsets into lines and columns. It does no work until it is asked, which is only for findings. */
export class Lines {
  private ending: number | undefined;
  /** How many lines end before each block of bytes, as far as anyone has asked. */
  private readonly counts = [0];
  /** The last answer. Going on from it keeps a file of one long line from being decoded once for each finding. */
  private last = { offset: 0, line: 1, column: 1 };

  constructor(private readonly bytes: Buffer) {}

  locate(offset: number): Position {
    const { bytes, counts, last } = this;
    this.ending ??= bytes.includes(0x0a) ? 0x0a : 0x0d;
    const block = Math.floor(offset / BLOCK);
    for (let known = counts.length - 1; known < block; known++) {
      counts.push((counts[known] ?? 0) + count(bytes, this.ending, known * BLOCK, (known + 1) * BLOCK));
    }
    const line = 1 + (counts[block] ?? 0) + count(bytes, this.ending, block * BLOCK, offset);
    const from =
      last.line === line && last.offset <= offset
        ? last
        : { offset: line === 1 ? 0 : bytes.lastIndexOf(this.ending, offset - 1) + 1, column: 1 };
    const column = from.column + bytes.toString('utf8', from.offset, offset).length;
    this.last = { offset, line, column };
    return { line, column };
  }
}

/** Looks at four bytes at a time: each that is the wanted one becomes zero, and then sets its highest bit. */
function count(bytes: Buffer, byte: number, start: number, end: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [pattern, last] = [Math.imul(byte, 0x01010101), Math.min(end, bytes.length)];
  let [found, index] = [0, start];
  for (; index + 4 <= last; index += 4) {
    const word = view.getInt32(index) ^ pattern;
    const zeros = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word | 0x7f7f7f7f);
    found += Math.imul(zeros >>> 7, 0x01010101) >>> 24;
  }
  for (; index < last; index++) if (bytes[index] === byte) found++;
  return found;
}
