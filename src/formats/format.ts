import type { Catalog, Problem } from '../model/catalog.js';
import type { UnreadableFile } from '../model/errors.js';

/** A catalog that discovery has found, and nobody has read yet. */
export interface CatalogSource {
  readonly format: Format;
  readonly path: string;
  readonly files: readonly string[];
}

/** Files as they are stored, by path, or why one cannot be had. */
export type Stored = ReadonlyMap<string, Buffer | UnreadableFile>;

export interface ReadOptions {
  /** For a catalog that does not declare its own. */
  readonly sourceLocale: string;
}

/** A file format. It does no I/O: paths and bytes come in, and catalogs and bytes go out. */
export interface Format {
  readonly id: string;
  /** Picks this format's catalogs out of a repository's paths. */
  find(paths: readonly string[]): CatalogSource[];
  /** Never throws for a bad file: that is a catalog with a problem. */
  read(source: CatalogSource, stored: Stored, options: ReadOptions): Catalog;
}

/** A catalog that could not be read. It has one problem and no keys, so that nothing follows from it. */
export function unreadableCatalog(
  known: Pick<Catalog, 'path' | 'syntax' | 'sourceLocale' | 'locate'>,
  problem: Problem,
): Catalog {
  return {
    ...known,
    readable: false,
    locales: new Map(),
    keys: [],
    problems: [problem],
    has: () => false,
    entry: () => undefined,
    bytesOf: () => undefined,
    apply() {
      throw new Error(`${known.path} does not parse, and must not be written to.`);
    },
  };
}
