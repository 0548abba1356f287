import type { Comparison } from '../check/comparison.js';
import { isSameEntry } from '../check/lineage.js';
import { outdatedForms } from '../check/outdated.js';
import { isWritable } from '../edit/apply.js';
import { entryIn, isLive } from '../model/catalog.js';
import { syntaxOf } from '../syntax/index.js';
import type { ParsedSource } from '../syntax/tokens.js';
import { hasWords, wordingOf } from '../syntax/wording.js';
import type { Drafts } from '../workspace/drafts.js';
import { generalOf, isWaived } from './contexts.js';
import type { Job } from './job.js';
import { layOut } from './layout.js';
import { type Case, formsToWrite, isRestorable } from './need.js';

export interface Selection {
  readonly keys?: (key: string) => boolean;
  /** Translate again whatever is there, a person's work included. */
  readonly overwrite?: boolean;
}

/** What to translate. On a pull request that is only what it added, changed or flagged, and the locales that it added. */
export function plan({ scope, lineage, catalogs }: Comparison, drafts: Drafts, selection: Selection): Job[] {
  const isNarrow = lineage !== undefined && scope.extent === 'changed';
  const jobs: Job[] = [];
  for (const compared of catalogs) {
    const { head: subject, base, addedLocales } = compared;
    const { catalog } = subject;
    const codes = subject.locales.map(({ code }) => code);
    // Against a base that does not parse, every string would seem new, and be paid for.
    if (isNarrow && base?.catalog.readable === false) continue;
    for (const key of catalog.keys.filter(selection.keys ?? (() => true))) {
      const origin = lineage?.originOf(compared, key);
      if (isNarrow && origin && addedLocales.length === 0 && isSameEntry(subject, key, origin)) continue;
      const entry = codes.length < catalog.locales.size ? entryIn(catalog, key, codes) : catalog.entry(key);
      const source = entry && isLive(entry) ? syntaxOf(catalog).parseSource(entry) : undefined;
      if (!entry || !source || isBroken(source)) continue;
      const general = generalOf(catalog, entry);
      if (!hasWords(general ? { ...entry, isOptional: false } : entry, source)) continue;
      const wording = wordingOf(catalog, entry);
      const previous = origin?.subject.catalog.entry(origin.key);
      const isSameSource = previous !== undefined && isLive(previous) && wordingOf(catalog, previous) === wording;
      const outdatedIn = outdatedForms(subject, entry, previous, drafts);

      for (const locale of subject.locales.filter(({ code }) => isWritable(catalog, entry, code))) {
        const string = { subject, entry, source, wording, locale };
        const before = previous?.translations.get(locale.code);
        const situation: Case = {
          ...string,
          target: entry.translations.get(locale.code),
          base: lineage && { target: before, isSameSource, isRenamed: origin?.key !== key || origin.subject !== base },
          isInScope: !isNarrow || !isSameSource || addedLocales.includes(locale.code),
          isWaived: (!lineage || isSameSource) && isWaived(general, locale.code),
          outdated: outdatedIn(locale.code),
          drafts,
          settings: scope.head.settings,
        };
        if (!selection.overwrite && isRestorable(situation)) {
          jobs.push({ ...string, slots: [], kept: [], substitutions: [], restores: before });
          continue;
        }
        const layout = layOut(string, selection.overwrite ? 'all' : formsToWrite(situation), before);
        if (layout.slots.length > 0) jobs.push({ ...string, ...layout });
      }
    }
  }
  return jobs;
}

/** `check` reports such a source. Its translations would have the same fault, and be paid for in vain. */
function isBroken({ forms }: ParsedSource): boolean {
  return forms.some(({ placeholders }) =>
    placeholders.some((token) => token.kind === 'stray' && token.verdict === 'broken'),
  );
}
