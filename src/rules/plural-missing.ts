import type { Message } from '../model/catalog.js';
import { groupBy } from '../model/collections.js';
import { pluralGroups } from '../model/gaps.js';
import { formAt, hasText } from '../model/message.js';
import { pluralsOf } from '../model/plurals.js';
import { listed, quote } from '../model/prose.js';
import { branch, stem } from '../model/variant.js';
import type { Rule, TranslationFault } from './rule.js';

export const pluralMissing: Rule = {
  id: 'plural-missing',
  severity: 'warning',
  summary: 'A plural needs every form that the language uses for counts up to 1000.',
  checkTranslation({ locale, source, target, gaps }) {
    if (!hasText(target)) return [];
    if (isFlat(target) && variesByCount(source)) {
      const categories = [...(pluralsOf(locale)?.counts.keys() ?? [])];
      if (categories.length < 2) return [];
      const problem =
        'The source varies by count, but this is one text for all counts, so the grammar is wrong for some.';
      return [{ message: `${problem} Vary it by plural: ${listed(categories.map((category) => quote(category)))}.` }];
    }
    const absent = gaps.filter(({ kind }) => kind === 'category').map(({ variant }) => variant);
    return [...groupBy(absent, (variant) => stem(variant).path).values()].map((variants): TranslationFault => {
      const categories = variants.map(({ plural }) => plural ?? '');
      const names = listed(categories.map((category) => `${quote(category)}${examples(locale, category)}`));
      const problem = `The plural lacks ${names}`;
      const remedy = `Add ${categories.length === 1 ? 'it' : 'them'}.`;
      const [variant] = variants;
      return formAt(target, branch(stem(variant), 'plural', 'other'))
        ? { variant, message: `${problem}, so the app shows \`other\` for those counts. ${remedy}` }
        : { variant, severity: 'error', message: `${problem}, and the app has no text for those counts. ${remedy}` };
    });
  },
};

function isFlat(message: Message): boolean {
  return message.forms.every(({ variant }) => variant.plural === undefined);
}

/** A source whose singular reads like its plural, or that has only a special text for 0, asks for no grammar. */
function variesByCount(source: Message): boolean {
  if (isFlat(source)) return false;
  return pluralGroups(source).some(({ forms }) => {
    const texts = forms.filter(({ variant }) => variant.plural !== 'zero').map(({ text }) => text);
    return new Set(texts).size > 1;
  });
}

function examples(locale: string, category: string): string {
  const counts = pluralsOf(locale)?.counts.get(category) ?? [];
  return counts.length === 0 ? '' : ` (${counts.slice(0, 3).join(', ')}${counts.length > 3 ? '…' : ''})`;
}
