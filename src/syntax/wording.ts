import type { Catalog, Entry } from '../model/catalog.js';
import { counterpart } from '../model/message.js';
import { PLAIN } from '../model/variant.js';
import { SYNTAXES } from './index.js';
import { type ParsedSource, proseOf } from './tokens.js';

/** Equal for two entries exactly when their source messages say the same. */
export function wordingOf(catalog: Pick<Catalog, 'syntax'>, { source }: Entry): string {
  const { normalize } = SYNTAXES[catalog.syntax];
  return source.forms
    .map((form) => JSON.stringify([form.variant.path, normalize(form.text)]))
    .sort()
    .join();
}

/** The one text by which people know a string. */
export function headlineOf({ source }: Entry): string {
  const { text } = counterpart(PLAIN, source.forms);
  return source.substitutions.reduce((outer, { name }) => {
    const forms = source.forms.filter(({ variant }) => variant.substitutions === name);
    return forms.length === 0 ? outer : outer.replace(`%#@${name}@`, () => counterpart(PLAIN, forms).text);
  }, text);
}

/** Whether there is anything to translate. A string such as `%@: %lld` reads the same in every language. */
export function hasWords(entry: Entry, source: ParsedSource): boolean {
  return entry.sourceKind !== 'none' && source.forms.some((form) => /\p{L}/u.test(proseOf(form)));
}
