import type { Entry, Message } from '../model/catalog.js';
import type { Coverage } from '../model/report.js';
import type { Matches, Query, Status } from '../model/review.js';
import type { Drafts } from '../workspace/drafts.js';
import type { Subject } from '../workspace/project.js';
import { type Judgement, judge } from './judge.js';
import { issuesIn, statusOf } from './side-by-side.js';
import { Tally } from './tally.js';

export interface Progress extends Coverage {
  /** How many strings have one. */
  readonly errors: number;
  readonly warnings: number;
}

interface Summary extends Pick<Judgement, 'standings'> {
  /** The key, comment and source, folded for searching. */
  readonly words: string;
  readonly locales: ReadonlyMap<string, LocalSummary>;
}

interface LocalSummary {
  readonly words: string;
  readonly status: Status;
  /** The values of `Query.finding` that it matches. */
  readonly findings: readonly string[];
}

const NONE: readonly string[] = [];

/** How each string of a catalog stands, kept so that searching and counting need not judge it again. */
export class Survey {
  private readonly summaries = new Map<string, Summary>();

  /** For strings that have changed. */
  forget(keys: Iterable<string>): void {
    for (const key of keys) this.summaries.delete(key);
  }

  progress(subject: Subject, drafts: Drafts): Progress[] {
    const summaries = [...this.all(subject, drafts)].map(([, summary]) => summary);
    const tally = new Tally(subject);
    for (const { standings } of summaries) tally.add({ issues: [], standings });
    return tally.rows().map((row) => {
      const having = (level: string): number =>
        summaries.filter(({ locales }) => locales.get(row.locale)?.findings.includes(level)).length;
      return { ...row, errors: having('error'), warnings: having('warning') };
    });
  }

  search(subject: Subject, drafts: Drafts, locale: string, { text = '', status, finding }: Query): Matches {
    const wanted = folded(text.trim());
    const matches = { keys: [] as string[], statuses: {}, findings: {} };
    const count = (counts: Partial<Record<string, number>>, name: string): void => {
      counts[name] = (counts[name] ?? 0) + 1;
    };
    for (const [key, { words, locales }] of this.all(subject, drafts)) {
      const own = locales.get(locale);
      if (!own || !(words.includes(wanted) || own.words.includes(wanted))) continue;
      const [hasStatus, hasFinding] = [!status || own.status === status, !finding || own.findings.includes(finding)];
      if (hasFinding) count(matches.statuses, own.status);
      if (hasStatus) for (const name of own.findings) count(matches.findings, name);
      if (hasStatus && hasFinding) matches.keys.push(key);
    }
    return matches;
  }

  private *all(subject: Subject, drafts: Drafts): Generator<[string, Summary]> {
    for (const key of subject.catalog.keys) {
      const entry = this.summaries.has(key) ? undefined : subject.catalog.entry(key);
      if (entry) this.summaries.set(key, summarize(subject, entry, drafts));
      const summary = this.summaries.get(key);
      if (summary) yield [key, summary];
    }
  }
}

function summarize(subject: Subject, entry: Entry, drafts: Drafts): Summary {
  const judgement = judge(subject, entry, drafts);
  const locales = subject.locales.map((locale): [string, LocalSummary] => {
    const issues = issuesIn(judgement, subject.catalog, locale.code);
    const findings = issues.flatMap(({ rule, severity }) => ['any', severity, rule]);
    return [
      locale.code,
      {
        words: folded(textsOf(entry.translations.get(locale.code))),
        status: statusOf(entry, locale, judgement),
        findings: findings.length === 0 ? NONE : [...new Set(findings)],
      },
    ];
  });
  return {
    standings: judgement.standings,
    words: folded([entry.key, entry.comment ?? '', textsOf(entry.source)].join('\n')),
    locales: new Map(locales),
  };
}

function textsOf(message: Message | undefined): string {
  return message?.forms.map(({ text }) => text).join('\n') ?? '';
}

function folded(text: string): string {
  return text.normalize().toLowerCase();
}
