import type { Catalog, Problem } from '../../model/catalog.js';
import { UnreadableFile } from '../../model/errors.js';
import { type Decoded, decode, encode } from '../../text/encoding.js';
import { JsonReader, JsonSyntaxError } from '../../text/json-reader.js';
import { readNode } from '../../text/json-tree.js';
import { Lines } from '../../text/lines.js';
import { type Format, type ReadOptions, unreadableCatalog } from '../format.js';
import { readEntry } from './entry.js';
import { readOutline } from './outline.js';
import { write } from './write.js';

/** Apple's String Catalogs: one JSON file that holds every locale. */
export const xcstrings: Format = {
  id: 'xcstrings',

  find: (paths) =>
    paths.filter((path) => path.endsWith('.xcstrings')).map((path) => ({ format: xcstrings, path, files: [path] })),

  read({ path }, stored, options) {
    const known = { path, syntax: 'apple', sourceLocale: options.sourceLocale } as const;
    let lines = new Lines(Buffer.alloc(0));
    try {
      const bytes = stored.get(path) ?? new UnreadableFile('The file is gone.');
      if (bytes instanceof UnreadableFile) throw bytes;
      const decoded = decode(bytes);
      lines = new Lines(decoded.bytes);
      return open(path, decoded, lines, options);
    } catch (error) {
      if (error instanceof UnreadableFile) {
        const problem: Problem = { rule: 'syntax', message: error.message, place: { file: path, offset: 0 } };
        return unreadableCatalog({ ...known, locate: () => ({ line: error.line, column: 1 }) }, problem);
      }
      if (!(error instanceof JsonSyntaxError)) throw error;
      const message = `Xcode cannot read this catalog, so the build fails. ${error.message}`;
      const problem: Problem = { rule: 'syntax', message, place: { file: path, offset: error.offset } };
      return unreadableCatalog({ ...known, locate: ({ offset }) => lines.locate(offset) }, problem);
    }
  },
};

function open(path: string, decoded: Decoded, lines: Lines, options: ReadOptions): Catalog {
  const { bytes, encoding } = decoded;
  const outline = readOutline(path, bytes, lines);
  const { entries, locales } = outline;
  const sourceLocale = outline.sourceLocale ?? options.sourceLocale;
  locales.delete(sourceLocale);
  const problems = [...outline.problems];
  if (encoding !== 'UTF-8') {
    const message = `The file is ${encoding}, but a String Catalog must be UTF-8 for Xcode. Save it as UTF-8.`;
    problems.unshift({ rule: 'syntax', message, place: { file: path, offset: 0 } });
  }
  return {
    path,
    syntax: 'apple',
    readable: true,
    sourceLocale,
    locales,
    keys: [...entries.keys()],
    problems,
    has: (key) => entries.has(key),
    entry(key) {
      const span = entries.get(key);
      if (!span) return undefined;
      const node = readNode(new JsonReader(bytes, span.valueStart));
      return readEntry({ file: path, key, offset: span.start, sourceLocale, lines }, node);
    },
    bytesOf(key) {
      const span = entries.get(key);
      return span && bytes.subarray(span.valueStart, span.end);
    },
    locate: ({ offset }) => lines.locate(offset),
    apply: (edits) => new Map([[path, encode({ ...decoded, bytes: write(bytes, outline, edits) })]]),
  };
}
