import type { State } from '../model/catalog.js';
import { groupBy } from '../model/collections.js';
import { BatchFailure, type TextProvider } from '../providers/provider.js';
import type { Job, Slot } from './job.js';
import type { Ledger } from './ledger.js';
import { Outbox, type Reply } from './outbox.js';
import { RelatedStrings } from './related.js';
import { channelOf, needsProvider, type Question, questionFor } from './request.js';
import { validate } from './validate.js';

/** The first try, and two more with what was wrong. */
const TRIES = 3;

export interface AskOptions {
  readonly ledger: Ledger;
  readonly state: State;
  readonly concurrency: number;
  /** Only enter the plan, and what the cap would hold back. */
  readonly dryRun: boolean;
}

/** One try at a job. */
interface Attempt {
  readonly job: Job;
  readonly number: number;
  readonly questions: readonly Question[];
  /** The texts of the tries before. */
  readonly texts?: ReadonlyMap<Slot, string>;
}

/** Sends jobs to a provider, and enters in the ledger what passes validation and what does not. */
export async function ask(jobs: readonly Job[], provider: TextProvider, options: AskOptions): Promise<void> {
  const { ledger, concurrency, dryRun } = options;
  const outbox = new Outbox(provider, ledger, new RelatedStrings(jobs));
  const post = (attempt: Attempt): void =>
    outbox.post(attempt.job, attempt.questions, (replies) => {
      const retry = dryRun ? undefined : judge(attempt, replies, provider, options);
      if (retry) post(retry);
    });
  const attempts = firstAttempts(jobs, provider, ledger);
  if (dryRun) {
    for (const attempt of attempts) post(attempt);
    return;
  }

  const backlog = attempts.reverse();
  const sendNext = (): Promise<void> | undefined => {
    for (let next = backlog.at(-1); next && outbox.wants(next.job); next = backlog.at(-1)) {
      backlog.pop();
      post(next);
    }
    return outbox.sendNext();
  };
  await keepBusy(concurrency, () => (ledger.call.stop.aborted ? undefined : sendNext()));
}

function firstAttempts(jobs: readonly Job[], { reads }: TextProvider, ledger: Ledger): Attempt[] {
  const seen = new Set<string>();
  return [...groupBy(jobs, channelOf).values()].flat().map((job) => {
    const questions = job.slots.filter(needsProvider).map((slot) => questionFor(job, slot, reads));
    const fresh = questions.filter(({ identity }) => !seen.has(identity) && seen.add(identity));
    ledger.expect(
      job,
      fresh.map(({ request }) => request.text),
    );
    return { job, number: 1, questions };
  });
}

/** Settles the job, or gives the next try at it. */
function judge(
  { job, number, questions, texts: earlier }: Attempt,
  replies: readonly Reply[],
  { reads }: TextProvider,
  { ledger, state }: AskOptions,
): Attempt | undefined {
  const texts = new Map(
    earlier ?? job.slots.flatMap((slot) => (needsProvider(slot) ? [] : [[slot, slot.from.form.text]])),
  );
  const unanswered = new Map<Slot, string>();
  for (const [index, { slot, read }] of questions.entries()) {
    const reply = replies[index] ?? '';
    if (reply instanceof BatchFailure) unanswered.set(slot, reply.message);
    else texts.set(slot, read(reply));
  }
  const verdict = unanswered.size === 0 ? validate(job, texts, state) : undefined;
  const problems = [...(verdict?.problems ?? unanswered)];
  const open = problems.filter(([slot]) => needsProvider(slot));
  if (open.length > 0 && number < TRIES) {
    const retries = open.map(([slot, problem]) => {
      const text = texts.get(slot);
      return questionFor(job, slot, reads, {
        count: number,
        refused: text === undefined ? undefined : { text, problem },
      });
    });
    return { job, number: number + 1, questions: retries, texts };
  }
  if (problems[0]) ledger.reject(job, problems[0][1]);
  else if (verdict) ledger.accept(job, verdict.message);
  return undefined;
}

/** Keeps up to `limit` tasks under way, until `start` has none and none is left that could give it more. */
async function keepBusy(limit: number, start: () => Promise<void> | undefined): Promise<void> {
  const underWay = new Set<Promise<unknown>>();
  while (true) {
    const task = underWay.size < limit ? start() : undefined;
    if (task) {
      const tracked: Promise<unknown> = task.then(() => underWay.delete(tracked));
      underWay.add(tracked);
    } else if (underWay.size > 0) await Promise.race(underWay);
    else return;
  }
}
