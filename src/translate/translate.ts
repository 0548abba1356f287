import type { Comparison } from '../check/comparison.js';
import { type Change, editFor } from '../edit/apply.js';
import type { Message } from '../model/catalog.js';
import { groupBy } from '../model/collections.js';
import { formAt } from '../model/message.js';
import type { TranslationSummary } from '../model/report.js';
import type { Provider, ProviderFailure } from '../providers/provider.js';
import { DEFAULTS } from '../workspace/defaults.js';
import { Drafts, digest, type Fact, rejectionFact, textFacts } from '../workspace/drafts.js';
import { consult } from './consult.js';
import { addressOf, type Job } from './job.js';
import type { Controls } from './ledger.js';
import { recall } from './memory.js';
import { plan, type Selection } from './plan.js';

export interface TranslateOptions extends Selection, Controls {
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
  const given = head.settings.options;
  const dryRun = given['dry-run'] ?? DEFAULTS['dry-run'];
  const drafts = new Drafts([...(await head.drafts()).facts, ...(options.facts ?? [])]);

  const planned = plan(comparison, drafts, options);
  assertPlaces(planned);
  const jobs = planned.length > 0 && options.deliverable ? await options.deliverable(planned) : planned;
  const recalled = overwrite ? new Map<Job, Message>() : await recall(comparison, jobs, drafts);
  const unknown = jobs.filter((job) => !job.restores && !recalled.has(job));
  const hopeless = new Set(overwrite ? [] : unknown.filter((job) => wasRejected(job, drafts, provider)));
  const open = unknown.filter((job) => !hopeless.has(job));
  const ledger = await consult(head, open, provider, options);

  const changes = jobs.flatMap((job) => changeFor(job, recalled.get(job) ?? ledger.accepted.get(job)) ?? []);
  const rejected = unknown.flatMap((job) => {
    const reason = hopeless.has(job) ? REJECTED_BEFORE : ledger.rejected.get(job);
    return reason ? [{ ...addressOf(job), reason }] : [];
  });
  return {
    changes: dryRun ? [] : changes,
    rejections: [...ledger.rejected.keys()].map((job) => rejectionFact(addressOf(job), job.wording, provider.identity)),
    summary: {
      provider: given.provider ?? provider.identity,
      dryRun,
      plan: [...ledger.plan.values()],
      translated: dryRun ? 0 : changes.length,
      reused: jobs.length - unknown.length,
      sent: ledger.sent,
      rejected,
      waiting: dryRun ? ledger.deferred.size : ledger.waiting,
    },
    notes: ledger.notes,
    failure: ledger.failure,
  };
}

/** A format refuses a locale that it has no place for. That must come out before the texts are paid for. */
function assertPlaces(jobs: readonly Job[]): void {
  const homeless = jobs.filter(({ subject: { catalog }, locale }) => !catalog.locales.has(locale.code));
  for (const [{ subject, entry, locale }] of groupBy(homeless, ({ subject }) => subject.catalog).values()) {
    subject.catalog.apply([editFor(subject.catalog, entry, locale, entry.source)]);
  }
}

function wasRejected(job: Job, drafts: Drafts, { identity }: Provider): boolean {
  return drafts
    .about(addressOf(job))
    .some(
      (fact) => fact.kind === 'rejected' && fact.source === digest(job.wording) && fact.provider === digest(identity),
    );
}

/** What is restored is the base's own work, and no draft. */
export function changeFor(job: Job, draft: Message | undefined): Change | undefined {
  const { subject, entry, locale, restores, kept, wording } = job;
  const message = restores ?? draft;
  if (!message) return undefined;
  const drafted = restores ? [] : message.forms.filter((form) => !kept.includes(form));
  const facts = drafted.flatMap((form) => {
    const isUnchanged = formAt(entry.translations.get(locale.code), form.variant)?.text === form.text;
    const own = textFacts('draft', addressOf(job), wording, [form]);
    return isUnchanged ? own.map((fact) => ({ ...fact, unchanged: true as const })) : own;
  });
  return { edit: editFor(subject.catalog, entry, locale, message), facts };
}
