import { type Coverage, percentOf } from '../model/report.js';
import type { Subject } from '../workspace/project.js';
import type { Judgement, Standing } from './judge.js';

/** Counts a catalog's coverage, an entry at a time. */
export class Tally {
  private readonly counts: ReadonlyMap<string, Record<Standing, number>>;

  constructor(private readonly subject: Subject) {
    this.counts = new Map(subject.locales.map(({ code }) => [code, { translated: 0, needsReview: 0, missing: 0 }]));
  }

  add({ standings }: Judgement): void {
    for (const [locale, standing] of standings ?? []) {
      const counts = this.counts.get(locale);
      if (counts) counts[standing]++;
    }
  }

  rows(catalog: string = this.subject.catalog.path): Coverage[] {
    return [...this.counts].map(([locale, counts]) => coverageOf(catalog, locale, counts));
  }
}

export function coverageOf(catalog: string, locale: string, counts: Readonly<Record<Standing, number>>): Coverage {
  const total = counts.translated + counts.needsReview + counts.missing;
  return { catalog, locale, total, ...counts, percent: percentOf(total - counts.missing, total) };
}
