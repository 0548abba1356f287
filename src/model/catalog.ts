import type { Edit } from './edit.js';
import type { RuleId } from './finding.js';
import type { Variant } from './variant.js';

/** `new` is an untranslated copy. `machine_translated` is another tool's draft: it awaits review, and is not redone. */
export type State = 'translated' | 'needs_review' | 'machine_translated' | 'new';

/** One text of a message. */
export interface Form {
  readonly variant: Variant;
  /** As the app sees it, with the file's escapes decoded. */
  readonly text: string;
  readonly state: State;
  /** The file's own word for the state, where that is not `state`. */
  readonly stateAsWritten?: string;
  /** Where the text starts in its message's file, in bytes. Absent for a text that is not yet written. */
  readonly offset?: number;
}

/** A named part of a message that varies with one argument. */
export interface Substitution {
  readonly name: string;
  readonly position?: number;
  readonly specifier: string;
}

/** What one string says in one locale. */
export interface Message {
  readonly file: string;
  readonly forms: readonly Form[];
  readonly substitutions: readonly Substitution[];
}

export interface Place {
  readonly file: string;
  readonly offset: number;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Entry {
  readonly key: string;
  readonly place: Place;
  readonly comment?: string;
  readonly translatable: boolean;
  readonly stale: boolean;
  /**
   * Where the source text comes from: a text of its own, the key, or nowhere (a key such as `settings.title` with no
   * text beside it). In the last two cases `source` holds the key.
   */
  readonly sourceKind: 'text' | 'key' | 'none';
  readonly source: Message;
  /** By BCP 47 code, in file order, without the source locale. */
  readonly translations: ReadonlyMap<string, Message>;
  readonly problems: readonly Problem[];
}

/** A fault in the file itself, which only its reader can see. */
export interface Problem {
  readonly rule: Extract<RuleId, 'syntax' | 'structure' | 'duplicate-key'>;
  readonly message: string;
  readonly place: Place;
  readonly key?: string;
  readonly locale?: string;
  readonly variant?: string;
  /** Tells that two revisions have the same problem, where `message` cannot because it names lines. */
  readonly identity?: string;
}

export type SyntaxId = 'apple';

/** New contents, by path. */
export type Files = ReadonlyMap<string, Buffer>;

/**
 * One table of strings in all its locales. Entries are decoded on demand and not kept, so that a large catalog costs
 * little more memory than its bytes.
 */
export interface Catalog {
  readonly path: string;
  readonly syntax: SyntaxId;
  /** False when the file does not parse. It then has no keys, and one problem that says why. */
  readonly readable: boolean;
  readonly sourceLocale: string;
  /** The locales that have a translation: BCP 47 code to the catalog's own spelling. */
  readonly locales: ReadonlyMap<string, string>;
  /** In file order, each once. */
  readonly keys: readonly string[];
  readonly problems: readonly Problem[];
  has(key: string): boolean;
  entry(key: string): Entry | undefined;
  /** The entry as stored. Equal bytes mean equal entries, which spares decoding them to compare. */
  bytesOf(key: string): Buffer | undefined;
  locate(place: Place): Position;
  /** The files as they would be after the edits. Nothing is written. */
  apply(edits: readonly Edit[]): Files;
}

export function* entriesOf(catalog: Catalog): Generator<Entry> {
  for (const key of catalog.keys) {
    const entry = catalog.entry(key);
    if (entry) yield entry;
  }
}

/** Whether the app uses the string and wants it translated. */
export function isLive(entry: Entry): boolean {
  return entry.translatable && !entry.stale;
}
