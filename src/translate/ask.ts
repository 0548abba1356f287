import type { Message, State } from '../model/catalog.js';
import { groupBy } from '../model/collections.js';
import { BatchFailure, type Provider, ProviderFailure, type TextRequest } from '../providers/provider.js';
import type { Job, Slot } from './job.js';
import { RelatedStrings } from './related.js';
import { batchOf, needsProvider, type Question, questionFor } from './request.js';
import { validate } from './validate.js';

/** The first try, and two more with what was wrong. */
const TRIES = 3;

export interface AskOptions {
  readonly provider: Provider;
  readonly state: State;
  readonly maxStrings: number;
  readonly concurrency: number;
  readonly onSettled?: (job: Job, rejection: string | undefined) => void;
}

/** A job that is in neither map is left for a later run. */
export interface Answers {
  readonly accepted: Map<Job, Message>;
  readonly rejected: Map<Job, string>;
  readonly sent: { texts: number; characters: number };
  failure?: ProviderFailure;
}

/** A job under way. */
interface Attempt {
  readonly job: Job;
  readonly texts: Map<Slot, string>;
  /** The slots still to ask for, with what was wrong the last time. */
  open: ReadonlyMap<Slot, TextRequest['refused']>;
}

/** Sends jobs to a provider within the spending cap, and keeps what passes validation. It never throws for an outage. */
export async function ask(jobs: readonly Job[], options: AskOptions): Promise<Answers> {
  const session = new Session(options, new RelatedStrings(jobs));
  const batches = [...groupBy(jobs, ({ subject, locale }) => `${locale.code} ${subject.catalog.path}`).values()]
    .flatMap((group) => chunks(group, options.provider.limits, (job) => job.slots.map(({ from }) => from.form.text)))
    .values();
  // The workers draw from one iterator. Each sees its batch through, so that the cap is not all spent on first tries.
  const work = async (): Promise<void> => {
    for (const batch of batches) await session.settle(batch);
  };
  await Promise.all(Array.from({ length: Math.min(options.concurrency, jobs.length) }, work));
  return session.answers;
}

class Session {
  readonly answers: Answers = { accepted: new Map(), rejected: new Map(), sent: { texts: 0, characters: 0 } };
  /** What is left of the cap, less what has been promised to requests that are about to go. */
  private allowance: number;

  constructor(
    private readonly options: AskOptions,
    private readonly related: RelatedStrings,
  ) {
    this.allowance = options.maxStrings;
  }

  async settle(jobs: readonly Job[]): Promise<void> {
    let attempts = jobs.map(
      (job): Attempt => ({
        job,
        texts: new Map(job.slots.filter((slot) => !needsProvider(slot)).map((slot) => [slot, slot.from.form.text])),
        open: new Map(job.slots.filter(needsProvider).map((slot) => [slot, undefined])),
      }),
    );
    for (let tries = 1; attempts.length > 0 && !this.answers.failure; tries++) {
      const admitted = attempts.filter(({ open }) => this.reserve(open.size));
      const questions = admitted.flatMap(({ job, open }) =>
        [...open].map(([slot, refused]) => questionFor(job, slot, this.options.provider, refused)),
      );
      const replies = new Map<Slot, string | BatchFailure>();
      for (const chunk of chunks(questions, this.options.provider.limits, ({ request }) => [request.text]))
        await this.send(chunk, replies);
      attempts = admitted.filter((attempt) => this.needsAnotherTry(attempt, replies, tries));
    }
  }

  private reserve(texts: number): boolean {
    if (texts > this.allowance) return false;
    this.allowance -= texts;
    return true;
  }

  /** A question that gets no reply at all was stopped by the cap or by an outage. */
  private async send(questions: readonly Question[], replies: Map<Slot, string | BatchFailure>): Promise<void> {
    const [first, ...rest] = questions;
    if (!first || this.answers.failure) return;
    const { provider } = this.options;
    const related = provider.reads === 'text' ? this.related.for([first.job, ...rest.map(({ job }) => job)]) : [];
    this.answers.sent.texts += questions.length;
    this.answers.sent.characters += questions.reduce((sum, { request }) => sum + request.text.length, 0);
    try {
      const texts = await provider.translate(batchOf([first, ...rest], related));
      for (const [index, { slot, read }] of questions.entries()) {
        const text = texts.get(String(index + 1));
        replies.set(slot, text === undefined ? new BatchFailure('The provider gave no text for it.') : read(text));
      }
    } catch (error) {
      if (error instanceof ProviderFailure) this.answers.failure ??= error;
      else if (!(error instanceof BatchFailure)) throw error;
      else if (rest.length === 0) replies.set(first.slot, error);
      else {
        const middle = Math.ceil(questions.length / 2);
        for (const half of [questions.slice(0, middle), questions.slice(middle)])
          if (this.reserve(half.length)) await this.send(half, replies);
      }
    }
  }

  private needsAnotherTry(attempt: Attempt, replies: ReadonlyMap<Slot, string | BatchFailure>, tries: number): boolean {
    const { job, texts } = attempt;
    const unanswered = new Map<Slot, string>();
    for (const slot of attempt.open.keys()) {
      const reply = replies.get(slot);
      if (reply === undefined) return false;
      if (reply instanceof BatchFailure) unanswered.set(slot, reply.message);
      else texts.set(slot, reply);
    }
    const verdict = unanswered.size === 0 ? validate(job, texts, this.options.state) : undefined;
    const problems = verdict?.problems ?? unanswered;
    const [problem] = problems.values();
    attempt.open = new Map(
      [...problems]
        .filter(([slot]) => needsProvider(slot))
        .map(([slot, why]) => [slot, { text: texts.get(slot) ?? '', problem: why }]),
    );
    if (attempt.open.size > 0 && tries < TRIES) return true;
    if (problem !== undefined) this.answers.rejected.set(job, problem);
    else if (verdict) this.answers.accepted.set(job, verdict.message);
    this.options.onSettled?.(job, problem);
    return false;
  }
}

/** Runs of items that keep to a provider's limits. An item that is over them by itself goes alone. */
function chunks<T>(items: readonly T[], limits: Provider['limits'], textsOf: (item: T) => readonly string[]): T[][] {
  const runs: T[][] = [];
  let [texts, characters] = [0, 0];
  for (const item of items) {
    const own = textsOf(item);
    const size = own.reduce((sum, text) => sum + text.length, 0);
    if (runs.length === 0 || texts + own.length > limits.texts || characters + size > limits.characters) {
      runs.push([]);
      [texts, characters] = [0, 0];
    }
    runs.at(-1)?.push(item);
    [texts, characters] = [texts + own.length, characters + size];
  }
  return runs;
}
