import type { Comparison } from '../check/comparison.js';
import { type Change, editFor } from '../edit/apply.js';
import type { Message } from '../model/catalog.js';
import { groupBy } from '../model/collections.js';
import { counted, listed } from '../model/prose.js';
import type { PlannedLocale, Rejection, TranslationSummary } from '../model/report.js';
import { type Provider, ProviderFailure } from '../providers/provider.js';
import { DEFAULTS } from '../workspace/defaults.js';
import { Drafts, digest, type Fact, rejectionFact, textFacts } from '../workspace/drafts.js';
import { type Answers, type AskOptions, ask } from './ask.js';
import { addressOf, type Job } from './job.js';
import { recall } from './memory.js';
import { plan, type Selection } from './plan.js';
import { needsProvider } from './request.js';

export interface TranslateOptions extends Selection, Pick<AskOptions, 'onSettled'> {
  readonly provider: Provider;
  /** Facts that are known besides those in the repository's record. */
  readonly facts?: readonly Fact[];
  /** Keeps the jobs whose result can be delivered. It is asked before anything is spent, and only if there is work. */
  readonly deliverable?: (jobs: readonly Job[]) => Promise<readonly Job[]>;
}

export interface Translated {
  readonly changes: readonly Change[];
  /** One for each text that validation rejected in this run, so that it is not paid for again. */
  readonly rejections: readonly Fact[];
  readonly summary: TranslationSummary;
  readonly notes: readonly string[];
  /** Why the provider stopped. What it had answered before is in `changes`. */
  readonly failure?: ProviderFailure;
}

const REJECTED_BEFORE =
  'An earlier answer was rejected. It is tried again when the source text or the provider changes.';

/** Plans, recalls, asks and validates. It writes nothing: the result is edits. */
export async function translate(comparison: Comparison, options: TranslateOptions): Promise<Translated> {
  const { provider, overwrite } = options;
  const { head } = comparison.scope;
  const { state, options: given } = head.settings;
  const dryRun = given['dry-run'] ?? DEFAULTS['dry-run'];
  const maxStrings = given['max-strings'] ?? DEFAULTS['max-strings'];
  const drafts = new Drafts([...(await head.drafts()).facts, ...(options.facts ?? [])]);

  const planned = plan(comparison, drafts, options);
  const jobs = planned.length > 0 && options.deliverable ? await options.deliverable(planned) : planned;
  const recalled = overwrite ? new Map<Job, Message>() : await recall(comparison, jobs, state);
  const restored = jobs.flatMap((job) => (job.restores ? [{ edit: editOf(job, job.restores), facts: [] }] : []));
  const wasRejected = (job: Job): boolean =>
    !overwrite &&
    drafts
      .about(addressOf(job))
      .some(
        (fact) =>
          fact.kind === 'rejected' &&
          fact.source === digest(job.wording) &&
          fact.provider === digest(provider.identity),
      );
  const open = groupBy(
    jobs.filter((job) => !job.restores && !recalled.has(job)),
    wasRejected,
  );

  const notes: string[] = [];
  let sendable: readonly Job[] = open.get(false) ?? [];
  let answers: Answers = { accepted: new Map(), rejected: new Map(), sent: { texts: 0, characters: 0 } };
  try {
    // To ask which languages a server has is a call too, which a dry run does not make.
    if (!dryRun || provider.isOffline) sendable = await supported(sendable, provider, notes);
    const concurrency = given.concurrency ?? DEFAULTS.concurrency;
    if (!dryRun)
      answers = await ask(sendable, { provider, state, maxStrings, concurrency, onSettled: options.onSettled });
  } catch (error) {
    if (!(error instanceof ProviderFailure)) throw error;
    answers.failure = error;
  }

  const waiting = dryRun
    ? overCap(sendable, maxStrings)
    : sendable.length - answers.accepted.size - answers.rejected.size;
  if (waiting > 0 && !answers.failure) {
    notes.push(
      `\`max-strings\` (${maxStrings}) leaves ${counted(waiting, 'translation')} for a later run. Run again, or raise it.`,
    );
  }
  const drafted = jobs.flatMap((job) => {
    const message = recalled.get(job) ?? answers.accepted.get(job);
    return message ? [draftOf(job, message)] : [];
  });
  const rejected = jobs.flatMap((job): Rejection[] => {
    const reason =
      answers.rejected.get(job) ??
      (open.has(true) && !recalled.has(job) && !job.restores && wasRejected(job) ? REJECTED_BEFORE : undefined);
    return reason ? [{ ...addressOf(job), reason }] : [];
  });
  const changes = dryRun ? [] : [...restored, ...drafted];
  return {
    changes,
    rejections: [...answers.rejected.keys()].map((job) =>
      rejectionFact(addressOf(job), job.wording, provider.identity),
    ),
    summary: {
      provider: given.provider ?? provider.identity,
      dryRun,
      plan: sizeOf(sendable),
      translated: changes.length,
      reused: restored.length + recalled.size,
      sent: answers.sent,
      rejected,
      waiting,
    },
    notes,
    failure: answers.failure,
  };
}

/** A locale that the provider lacks is skipped, and never swapped for a near one. */
async function supported(jobs: readonly Job[], provider: Provider, notes: string[]): Promise<Job[]> {
  const usable: Job[][] = [];
  const skipped: { locale: string; reason: string }[] = [];
  for (const group of groupBy(
    jobs,
    ({ subject, locale }) => `${subject.catalog.sourceLocale} ${locale.code}`,
  ).values()) {
    const [{ subject, locale }] = group;
    const reason = await provider.lacks(subject.catalog.sourceLocale, locale.code);
    if (reason) skipped.push({ locale: locale.code, reason });
    else usable.push(group);
  }
  for (const [reason, locales] of groupBy(skipped, (skip) => skip.reason)) {
    notes.push(`The provider skipped ${listed(locales.map(({ locale }) => locale))}: ${reason}.`);
  }
  return usable.flat();
}

function editOf({ subject, entry, locale }: Job, message: Message): Change['edit'] {
  return editFor(subject.catalog, entry, locale, message);
}

function draftOf(job: Job, message: Message): Change {
  const written = message.forms.filter((form) => !job.kept.includes(form));
  return { edit: editOf(job, message), facts: textFacts('draft', addressOf(job), job.wording, written) };
}

function textsOf({ slots }: Job): string[] {
  return slots.filter(needsProvider).map(({ from }) => from.form.text);
}

function sizeOf(jobs: readonly Job[]): PlannedLocale[] {
  return [...groupBy(jobs, ({ locale }) => locale.code)].map(([locale, own]) => {
    const texts = own.flatMap(textsOf);
    return {
      locale,
      strings: own.length,
      texts: texts.length,
      characters: texts.reduce((sum, text) => sum + text.length, 0),
    };
  });
}

function overCap(jobs: readonly Job[], cap: number): number {
  let total = 0;
  return jobs.filter((job) => {
    total += textsOf(job).length;
    return total > cap;
  }).length;
}
