import { type Term, termsIn } from '../model/glossary.js';
import { counterpart } from '../model/message.js';
import { PLAIN } from '../model/variant.js';
import type { Batch, Provider, TextRequest } from '../providers/provider.js';
import { isPosition, proseOf } from '../syntax/tokens.js';
import type { Job, Slot } from './job.js';
import { mask } from './mask.js';

/** One slot on its way to a provider. */
export interface Question {
  readonly job: Job;
  readonly slot: Slot;
  readonly request: Omit<TextRequest, 'id'>;
  readonly terms: readonly Term[];
  /** Turns the provider's answer into the text. */
  read(answer: string): string;
}

/** A form such as `%arg` has nothing to translate, and is copied. */
export function needsProvider({ from }: Slot): boolean {
  return /\p{L}/u.test(proseOf(from));
}

export function questionFor(job: Job, slot: Slot, provider: Provider, refused?: TextRequest['refused']): Question {
  const { subject, entry, source, locale } = job;
  const { variant, from, counts, previous } = slot;
  const terms = termsIn(from.form.text, subject.settings.glossary, locale.code);
  if (provider.reads === 'html') {
    // An engine cannot be told what was wrong, so it is asked again with the other kind of mask.
    const { html, unmask } = mask(from, source, { sample: counts[0], spelledOut: refused !== undefined, terms });
    return { job, slot, terms, request: { key: entry.key, text: html }, read: unmask };
  }
  const numbered = from.placeholders.flatMap((token) =>
    'numbered' in token && isPosition(token.id) ? [token.numbered] : [],
  );
  const request = {
    text: from.form.text,
    key: entry.key,
    comment: entry.comment,
    plural: variant.plural === undefined ? undefined : { category: variant.plural, counts },
    device: variant.device,
    partOf: variant.substitutions === undefined ? undefined : counterpart(PLAIN, source.forms).form.text,
    numbered: numbered.length > 1 ? numbered : undefined,
    maxLength: subject.settings.maxLength(entry.key),
    previous,
    refused,
  };
  return { job, slot, terms, request, read: (answer) => answer };
}

/** The questions must share a catalog and a locale. Their ids count from 1. */
export function batchOf(questions: readonly [Question, ...Question[]], related: Batch['related']): Batch {
  const { subject, locale } = questions[0].job;
  return {
    sourceLocale: subject.catalog.sourceLocale,
    locale: locale.code,
    context: subject.settings.context,
    tone: subject.settings.tone(locale.code),
    terms: [...new Map(questions.flatMap(({ terms }) => terms).map((term) => [term.source, term])).values()],
    related,
    requests: questions.map(({ request }, index) => ({ id: String(index + 1), ...request })),
  };
}
