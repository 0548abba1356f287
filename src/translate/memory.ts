import type { Comparison } from '../check/comparison.js';
import { type Catalog, entriesOf, type Message, type State } from '../model/catalog.js';
import { cached } from '../model/collections.js';
import { misfit } from '../model/fit.js';
import { hasText, imprint } from '../model/message.js';
import { gapsOf, wordingOf } from '../syntax/wording.js';
import { isSelected } from '../workspace/discovery.js';
import type { Job } from './job.js';
import { findingsIn } from './validate.js';

/** For each job that needs a whole translation: the one that the repository has for the same source text, if all agree. */
export async function recall(comparison: Comparison, jobs: readonly Job[], state: State): Promise<Map<Job, Message>> {
  const { head } = comparison.scope;
  const idOf = ({ syntax, sourceLocale }: Catalog, wording: string): string =>
    `${syntax.id} ${syntax.delimiters} ${sourceLocale} ${wording}`;
  const seekers = jobs.filter(({ kept, restores }) => kept.length === 0 && !restores);
  const known = new Map(
    seekers.map(({ subject, wording }) => [idOf(subject.catalog, wording), new Map<string, Map<string, Message>>()]),
  );
  if (known.size === 0) return new Map();
  const locales = new Set(seekers.map(({ locale }) => locale.code));
  // The translations of a string that was just reworded are for its old text.
  const reworded = new Set(
    comparison.lineage?.changes
      .filter(({ kind }) => kind === 'reworded')
      .map(({ catalog, key }) => `${catalog}\0${key}`),
  );

  for (const source of head.discovered.filter((candidate) => isSelected(candidate, head.settings.paths))) {
    const catalog = await head.open(source);
    if (![...locales].some((locale) => catalog.locales.has(locale))) continue;
    for (const entry of entriesOf(catalog)) {
      const byLocale = known.get(idOf(catalog, wordingOf(catalog, entry)));
      if (
        !byLocale ||
        !entry.translatable ||
        entry.problems.length > 0 ||
        reworded.has(`${catalog.path}\0${entry.key}`)
      )
        continue;
      for (const locale of locales) {
        const message = entry.translations.get(locale);
        if (
          !hasText(message) ||
          gapsOf(catalog, entry, locale, message).length > 0 ||
          message.forms.some((form) => form.state !== 'translated')
        )
          continue;
        cached(byLocale, locale, () => new Map<string, Message>()).set(imprint(message), message);
      }
    }
  }

  const recalled = new Map<Job, Message>();
  for (const job of seekers) {
    const [only, rival] = known.get(idOf(job.subject.catalog, job.wording))?.get(job.locale.code)?.values() ?? [];
    if (!only || rival || misfit(only.forms, job.subject.catalog.platform, job.entry.source)) continue;
    const message = {
      ...only,
      forms: only.forms.map(({ variant, text, isReference }) => ({ variant, text, isReference, state })),
    };
    if (findingsIn(job, message).size === 0) recalled.set(job, message);
  }
  return recalled;
}
