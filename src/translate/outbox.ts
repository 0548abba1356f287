import { cached } from '../model/collections.js';
import { type Answer, BatchFailure, BatchTooLarge, type TextProvider } from '../providers/provider.js';
import type { Job } from './job.js';
import type { Ledger } from './ledger.js';
import type { RelatedStrings } from './related.js';
import { batchOf, channelOf, type Question } from './request.js';

export type Reply = Answer | BatchFailure;

/** A question that goes out once, for all who ask the same. */
interface Letter {
  readonly question: Question;
  readonly waiting: (() => void)[];
  reply?: Reply;
}

type Letters = [Letter, ...Letter[]];

/** Puts questions into batches within the provider's limits and the spending cap. Equal ones are sent once. */
export class Outbox {
  private readonly letters = new Map<string, Letter>();
  /** By channel, the oldest first. */
  private readonly queues = new Map<string, Letter[]>();
  /** The halves of batches that failed. */
  private readonly halves: Letters[] = [];

  constructor(
    private readonly provider: TextProvider,
    private readonly ledger: Ledger,
    private readonly related: RelatedStrings,
  ) {}

  /** Whether the next batch has room for this job. Jobs are posted no sooner, so that retries get their share of the cap. */
  wants(job: Job): boolean {
    const [next] = this.queues;
    if (this.halves.length > 0) return false;
    return !next || (next[0] === channelOf(job) && next[1].length < this.provider.limits.texts);
  }

  /** Posts all of a job's questions or none. `answered` gets their replies in order, unless the cap or an outage intervenes. */
  post(job: Job, questions: readonly Question[], answered: (replies: readonly Reply[]) => void): void {
    const fresh = new Set(questions.map(({ identity }) => identity).filter((identity) => !this.letters.has(identity)));
    if (!this.ledger.reserve(fresh.size)) {
      this.ledger.deferred.add(job);
      return;
    }
    const letters = questions.map((question) => cached(this.letters, question.identity, () => this.enqueue(question)));
    const open = new Set(letters.filter(({ reply }) => reply === undefined));
    const finish = (): void => {
      const replies = letters.flatMap(({ reply }) => reply ?? []);
      if (replies.length === letters.length) answered(replies);
      else this.ledger.deferred.add(job);
    };
    for (const letter of open) letter.waiting.push(() => open.delete(letter) && open.size === 0 && finish());
    if (open.size === 0) finish();
  }

  /** Sends the next batch, if there is one. */
  sendNext(): Promise<void> | undefined {
    const letters = this.halves.shift() ?? this.takeBatch();
    return letters && this.send(letters);
  }

  private enqueue(question: Question): Letter {
    const letter = { question, waiting: [] };
    cached(this.queues, channelOf(question.job), () => []).push(letter);
    return letter;
  }

  private takeBatch(): Letters | undefined {
    const [next] = this.queues;
    if (!next) return undefined;
    const [channel, queue] = next;
    const letters = queue.splice(0, batchLength(queue, this.provider.limits));
    if (queue.length === 0) this.queues.delete(channel);
    return letters as Letters;
  }

  private async send(letters: Letters): Promise<void> {
    const { provider, ledger } = this;
    const questions = letters.map(({ question }) => question) as [Question, ...Question[]];
    const texts = questions.map(({ request }) => request.text);
    const mayRepeat = (): boolean => {
      const isAllowed = ledger.reserve(texts.length);
      if (isAllowed) ledger.spend(texts);
      return isAllowed;
    };
    const batch = batchOf(questions, provider.reads === 'html' ? [] : this.related.for(questions));
    ledger.spend(texts);
    try {
      const answers = await provider.translate(batch, { ...ledger.call, mayRepeat });
      for (const [index, letter] of letters.entries()) {
        this.close(letter, answers.get(String(index + 1)) ?? new BatchFailure('The provider gave no text for it.'));
      }
    } catch (error) {
      if (!(error instanceof BatchFailure)) ledger.fail(error);
      else if (letters.length === 1) this.close(letters[0], error);
      else this.halve(letters, error);
    }
  }

  private halve(letters: readonly Letter[], failure: BatchFailure): void {
    const middle = Math.ceil(letters.length / 2);
    if (failure instanceof BatchTooLarge) this.ledger.refund(letters.map(({ question }) => question.request.text));
    for (const half of [letters.slice(0, middle), letters.slice(middle)] as Letters[]) {
      if (this.ledger.reserve(half.length)) this.halves.push(half);
      else for (const letter of half) this.close(letter, undefined);
    }
  }

  private close(letter: Letter, reply: Reply | undefined): void {
    letter.reply = reply;
    // Whoever asks again after a failure should get a new answer.
    if (reply === undefined || reply instanceof BatchFailure) this.letters.delete(letter.question.identity);
    for (const notify of letter.waiting.splice(0)) notify();
  }
}

/** How many letters fit a batch. The forms of one string stay together where they can, and one text always goes. */
function batchLength(queue: readonly Letter[], limits: TextProvider['limits']): number {
  let [fitting, whole, characters] = [0, 0, 0];
  for (const { question } of queue) {
    characters += question.request.text.length;
    if (fitting === limits.texts || characters > limits.characters) break;
    fitting++;
    if (queue[fitting]?.question.job !== question.job) whole = fitting;
  }
  return whole || fitting || 1;
}
