import { type Catalog, entriesOf, isLive } from '../model/catalog.js';
import { cached } from '../model/collections.js';
import type { Example } from '../providers/provider.js';
import type { Job } from './job.js';

const MOST = 5;
const LONGEST = 120;

/** A word that more strings than this share says nothing about any of them. */
const COMMON = 30;

/** Finds reviewed translations that share words with what is to be translated, so that a model keeps the app's terms. */
export class RelatedStrings {
  private readonly indexes = new Map<Catalog, Map<string, string[]>>();

  /** `unsettled` are the jobs of the run: what they are about to replace is no example. */
  constructor(private readonly unsettled: readonly Job[]) {}

  /** The jobs must share a catalog and a locale. */
  for(jobs: readonly [Job, ...Job[]]): Example[] {
    const { subject, locale } = jobs[0];
    const index = cached(this.indexes, subject.catalog, () => this.indexWords(subject.catalog));
    const scores = new Map<string, number>();
    for (const word of new Set(jobs.flatMap(({ entry }) => entry.source.forms.flatMap(({ text }) => wordsOf(text))))) {
      const keys = index.get(word) ?? [];
      if (keys.length <= COMMON) for (const key of keys) scores.set(key, (scores.get(key) ?? 0) + 1 / keys.length);
    }
    const best = [...scores].sort(([, a], [, b]) => b - a).slice(0, 2 * MOST);
    return best
      .flatMap(([key]) => {
        const entry = subject.catalog.entry(key);
        const [source, translation] = [entry?.source.forms[0], entry?.translations.get(locale.code)?.forms[0]];
        return source && translation?.state === 'translated' && translation.text
          ? [{ source: source.text, translation: translation.text }]
          : [];
      })
      .slice(0, MOST);
  }

  private indexWords(catalog: Catalog): Map<string, string[]> {
    const busy = new Set(
      this.unsettled.filter(({ subject }) => subject.catalog === catalog).map(({ entry }) => entry.key),
    );
    const index = new Map<string, string[]>();
    for (const entry of entriesOf(catalog)) {
      const [form, another] = entry.source.forms;
      if (!form || another || !isLive(entry) || busy.has(entry.key) || form.text.length > LONGEST) continue;
      for (const word of new Set(wordsOf(form.text))) cached(index, word, () => []).push(entry.key);
    }
    return index;
  }
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}{4,}/gu) ?? [];
}
