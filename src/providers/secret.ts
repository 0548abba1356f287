import { quote } from '../model/prose.js';

/** Cites what a provider said, without the key: some repeat a wrong one in their error. */
export function cite(words: string, key: string | undefined): string {
  return quote(key ? words.replaceAll(key, '***').replaceAll(encodeURIComponent(key), '***') : words, 300);
}
