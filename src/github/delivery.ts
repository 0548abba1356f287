import type { Comparison, Scope } from '../check/comparison.js';
import type { Job } from '../translate/job.js';
import type { Translated } from '../translate/translate.js';

/** What came of handing translations over. */
export interface Delivered {
  /** How many translations arrived. */
  readonly count: number;
  /** What to judge now, if that is no longer what the run began with. */
  readonly scope?: Scope;
  /** The commit that the verdict is now about, if it is one of ours. */
  readonly head?: string;
  /** A commit that this run made. */
  readonly commit?: string;
  readonly pullRequestUrl?: string;
  readonly patch?: Buffer;
  /** What went wrong, with its remedy. */
  readonly trouble?: string;
}

/** One way of handing translations over. */
export interface Delivery {
  /** What to translate from. */
  prepare(comparison: Comparison): Promise<Comparison>;
  /** The jobs whose result could be handed over. Throws a `SetupError` if none could. */
  deliverable(jobs: readonly Job[]): Promise<readonly Job[]>;
  deliver(result: Translated): Promise<Delivered>;
}
