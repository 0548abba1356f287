import type { Position } from '../model/catalog.js';

/** Turns byte offsets into lines and columns. It does no work until it is asked, which is only for findings. */
export class Lines {
  private starts: number[] | undefined;
  /** The last answer. Going on from it keeps a file of one long line from being decoded once for each finding. */
  private last = { offset: 0, line: 1, column: 1 };

  constructor(private readonly bytes: Buffer) {}

  locate(offset: number): Position {
    this.starts ??= lineStarts(this.bytes);
    let low = 0;
    for (let high = this.starts.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    const line = low + 1;
    const from =
      this.last.line === line && this.last.offset <= offset ? this.last : { offset: this.starts[low] ?? 0, column: 1 };
    const column = from.column + this.bytes.toString('utf8', from.offset, offset).length;
    this.last = { offset, line, column };
    return { line, column };
  }
}

function lineStarts(bytes: Buffer): number[] {
  const ending = bytes.includes(0x0a) ? 0x0a : 0x0d;
  const starts = [0];
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] === ending) starts.push(index + 1);
  }
  return starts;
}
