import { quote } from '../model/prose.js';
import { replaceSpans, type Stray } from '../syntax/tokens.js';
import type { Pair, Rule } from './rule.js';

export const placeholderMalformed: Rule = {
  id: 'placeholder-malformed',
  severity: 'error',
  summary: 'What looks like a placeholder must be one.',
  standsAlone: true,
  checkForm(pair) {
    const strays = ownStrays(pair);
    const broken = strays.find(({ verdict }) => verdict === 'broken');
    if (broken) return { message: broken.explanation, mended: withStraysMended(pair) };
    const suspect = strays.find(({ verdict }) => verdict === 'suspect');
    const meant = pair.absent[0] ?? pair.hiddenCount?.argument;
    if (!suspect || !meant) return undefined;
    return { message: `${suspect.explanation} The value is not shown. Write ${quote(meant.text)}.` };
  },
};

/** The strays that a form is to blame for. One that it copied from the source is reported there. */
export function ownStrays({ source, target }: Pair): Stray[] {
  const strays = target.placeholders.filter((token) => token.kind === 'stray');
  if (source === target || strays.length === 0) return strays;
  const copied = source.placeholders.filter((token) => token.kind === 'stray');
  const weigh = (tokens: Stray[]): number => tokens.filter(({ verdict }) => verdict === 'broken').length;
  return strays.length <= copied.length && weigh(strays) <= weigh(copied) ? [] : strays;
}

/** A source is left to its author, since any change to it outdates its translations. */
export function withStraysMended({ source, target, absent }: Pair): string | undefined {
  const strays = target.placeholders.filter((token) => token.kind === 'stray');
  if (source === target || absent.length > strays.length || strays.some(({ mended }) => mended === undefined))
    return undefined;
  return replaceSpans(target.form.text, strays, ({ text, mended = text }) => mended);
}
