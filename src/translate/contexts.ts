import type { Catalog, Entry } from '../model/catalog.js';
import { awaitsReview, hasText } from '../model/message.js';

/**
 * For a grammatical context such as `friend_male`, the string that the app shows in its absence. `check` does not ask
 * for a context, but a new translation should have it.
 */
export function generalOf(catalog: Catalog, { key, isOptional }: Entry): Entry | undefined {
  return isOptional && catalog.platform.axes.includes('context')
    ? catalog.entry(key.replace(/_[^_]+$/, ''))
    : undefined;
}

/** Whether the locale's translator has seen to the general string, and so has done without the context on purpose. */
export function isWaived(general: Entry | undefined, locale: string): boolean {
  const message = general?.translations.get(locale);
  return hasText(message) && !message.forms.some(awaitsReview);
}
