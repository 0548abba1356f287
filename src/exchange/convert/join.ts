import type { Message } from '../../model/catalog.js';
import type { Item } from './stock.js';

export const STRATEGIES = ['error', 'first', 'last'] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** Two inputs say different things. `locale` is null where that is the comment. */
export interface Conflict {
  readonly key: string;
  readonly locale: string | null;
  readonly files: readonly [string, string];
}

export interface Input {
  readonly name: string;
  readonly items: readonly Item[];
}

/** The union of the inputs, by key and locale, in the order in which keys first appear. */
export function join(
  inputs: readonly Input[],
  strategy: Strategy,
  sourceLocale: string,
): { items: Item[]; conflicts: Conflict[] } {
  const copies = new Map<string, { name: string; item: Item }[]>();
  for (const { name, items } of inputs) {
    for (const item of items) if (!copies.get(item.key)?.push({ name, item })) copies.set(item.key, [{ name, item }]);
  }
  const conflicts: Conflict[] = [];
  const items = [...copies].flatMap(([key, own]): Item | [] => {
    const ranked = strategy === 'last' ? own.toReversed() : own;
    if (own.length === 1) return own[0]?.item ?? [];
    const winner = (locale: string | null, says: (item: Item) => string | undefined): Item | undefined => {
      const [best, ...rest] = ranked.filter(({ item }) => says(item) !== undefined);
      const rival = best && rest.find(({ item }) => says(item) !== says(best.item));
      if (best && rival)
        conflicts.push({ key, locale, files: strategy === 'last' ? [rival.name, best.name] : [best.name, rival.name] });
      return best?.item;
    };
    const sourceOf = ({ sourceKind, source }: Item): string | undefined =>
      sourceKind === 'text' ? wordsOf(source) : undefined;
    const base = winner(sourceLocale, sourceOf) ?? ranked[0]?.item;
    if (!base) return [];
    const translations = new Map<string, Message>();
    const flawed = new Set([undefined, sourceLocale].filter((locale) => base.flawed.has(locale)));
    for (const locale of new Set(own.flatMap(({ item }) => [...item.translations.keys()]))) {
      const from = winner(locale, (item) => wordsOf(item.translations.get(locale)));
      const message = from?.translations.get(locale);
      if (!from || !message) continue;
      const fitsSource = (sourceOf(from) ?? sourceOf(base)) === sourceOf(base);
      translations.set(locale, fitsSource ? message : forReview(message));
      if (from.flawed.has(locale)) flawed.add(locale);
    }
    return { ...base, comment: winner(null, ({ comment }) => comment || undefined)?.comment, translations, flawed };
  });
  return { items, conflicts };
}

function wordsOf(message: Message | undefined): string | undefined {
  return message?.forms
    .map(({ variant, text }) => JSON.stringify([variant.path, text]))
    .sort()
    .join();
}

/** It was made for a source text that lost. */
function forReview(message: Message): Message {
  return {
    ...message,
    forms: message.forms.map((form) => ({ ...form, state: 'needs_review', stateAsWritten: undefined })),
  };
}
