import { SetupError } from '../model/errors.js';
import type { Term, Tone } from '../model/glossary.js';

export interface Example {
  readonly source: string;
  readonly translation: string;
}

/** One text to translate. All but `id` and `text` is context, for providers that can use it. */
export interface TextRequest {
  readonly id: string;
  readonly text: string;
  readonly key: string;
  readonly comment?: string;
  /** The plural category to write, and numbers that it serves. */
  readonly plural?: { readonly category: string; readonly counts: readonly number[] };
  readonly device?: string;
  /** The sentence that this text is put into. */
  readonly partOf?: string;
  /** How to spell the placeholders if they change places. */
  readonly numbered?: readonly string[];
  readonly maxLength?: number;
  readonly previous?: string;
  /** The last answer, and why it was refused. */
  readonly refused?: { readonly text: string; readonly problem: string };
}

export interface Batch {
  readonly sourceLocale: string;
  readonly locale: string;
  readonly context?: string;
  readonly tone?: Tone;
  readonly terms: readonly Term[];
  readonly related: readonly Example[];
  readonly requests: readonly TextRequest[];
}

/** A batch goes in and texts come out. A provider knows nothing of catalogs, and nothing that it returns is trusted. */
export interface Provider {
  /** Tells providers apart, so that a text which one could not manage is tried again with another. */
  readonly identity: string;
  /** `text` is sent as it is. `html` has its placeholders masked as tags, for engines that would translate them. */
  readonly reads: 'text' | 'html';
  readonly limits: { readonly texts: number; readonly characters: number };
  /** Whether it runs here and calls nobody. */
  readonly isOffline?: true;
  /** Why it cannot translate between these, if it cannot. */
  lacks(sourceLocale: string, locale: string): Promise<string | undefined>;
  /** Answers by request id. Some may be absent. */
  translate(batch: Batch): Promise<ReadonlyMap<string, string>>;
}

/** These come from inputs, flags or the environment, and never from a file that a pull request can change. */
export interface ProviderOptions {
  readonly url?: string;
  readonly key?: string;
  readonly model?: string;
  readonly temperature?: number;
}

export interface ProviderKind {
  readonly name: string;
  /** Whether it cannot work without a key, given the other options. */
  needsKey(options: ProviderOptions): boolean;
  /** Throws a `SetupError` for options that cannot work. It sends nothing. */
  create(options: ProviderOptions): Provider;
}

/** Nothing more can be sent in this run: a bad key, a spent quota or an outage. What was received is still good. */
export class ProviderFailure extends SetupError {
  override readonly name: string = 'ProviderFailure';
}

/** This batch got no usable answer, but its halves may: it was cut off, too large, or one of its texts was refused. */
export class BatchFailure extends Error {
  override readonly name: string = 'BatchFailure';
}
