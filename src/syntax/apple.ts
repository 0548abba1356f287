import type { Entry, Form, Message } from '../model/catalog.js';
import { counterpart } from '../model/message.js';
import { branch } from '../model/variant.js';
import { type ScanContext, scanPlaceholders } from './apple-placeholders.js';
import { pairedTags, scanMarkup } from './markup.js';
import { withoutIdlePositions } from './printf.js';
import {
  isPosition,
  type ParsedForm,
  type ParsedSource,
  type Placeholder,
  type Reference,
  replaceSpans,
  type Supply,
  type Syntax,
} from './tokens.js';

/** Foundation's format strings, with substitutions, App Intents variables and Markdown. */
export const apple: Syntax = { parseSource, normalize: withoutIdlePositions };

type Scanned = Pick<ParsedForm, 'form' | 'placeholders'> & { readonly within?: Reference };

function parseSource(entry: Entry): ParsedSource {
  const supplies = suppliesOf(entry);
  const formatted = [...supplies.keys()].some(isPosition);
  const ownTags = pairedTags(entry.source.forms.map((form) => form.text).join('\n'));
  const count = [...supplies.values()].find(({ type }) => type === 'integer' || type === 'decimal');

  const parse = (message: Message): ParsedForm[] =>
    scanMessage(message, { formatted, supplies }).map(({ form, placeholders, within }) => {
      const whole = replaceSpans(form.text, placeholders.filter(isReference), (reference) =>
        generalText(reference, form, message),
      );
      const counter = form.variant.plural === undefined ? undefined : (within ?? count)?.id;
      return { form, variant: form.variant, placeholders, counter, whole, markup: scanMarkup(whole, ownTags) };
    });
  return { forms: parse(entry.source), supplies, parse, markupIn: (text) => scanMarkup(text, ownTags) };
}

/**
 * What the app passes, as far as the catalog tells. The general forms speak first, since a singular may leave a number
 * out, and the key last: it can name an argument that the source text does not show.
 */
function suppliesOf({ source, key, sourceKind }: Entry): Map<string, Supply> {
  const supplies = new Map<string, Supply>();
  const unformatted = { formatted: false, supplies: new Map<string, Supply>() };
  const isGeneral = ({ form }: Scanned): number => Number((form.variant.plural ?? 'other') === 'other');
  const scanned = scanMessage(source, unformatted).sort((a, b) => isGeneral(b) - isGeneral(a));
  const inKey = sourceKind === 'text' ? scanPlaceholders(key, { ...unformatted, substitutions: [] }) : [];
  for (const token of [...scanned.flatMap(({ placeholders }) => placeholders), ...inKey]) {
    if ((token.kind === 'argument' || token.kind === 'reference') && !supplies.has(token.id)) {
      supplies.set(token.id, token.kind === 'argument' ? token : asSpecifier(token, source));
    }
  }
  return supplies;
}

/** What a translation without this substitution would write in its place. */
function asSpecifier(reference: Reference, source: Message): Supply {
  const specifier = source.substitutions.find(({ name }) => name === reference.name)?.specifier ?? 'lld';
  return { ...reference, text: `%${specifier}`, numbered: `%${reference.id}$${specifier}` };
}

/** Outer texts first, since they say which argument each substitution stands for. */
function scanMessage(message: Message, base: Omit<ScanContext, 'substitutions'>): Scanned[] {
  const context = { ...base, substitutions: message.substitutions };
  const scanned: Scanned[] = [];
  const references = new Map<string, Reference>();
  const scan = (form: Form, within?: Reference): void => {
    const placeholders = scanPlaceholders(form.text, within ? { ...context, within } : context);
    for (const token of placeholders) {
      if (isReference(token) && !references.has(token.name)) references.set(token.name, token);
    }
    scanned.push({ form, placeholders, within });
  };
  for (const form of message.forms) if (form.variant.substitutions === undefined) scan(form);
  // The map grows as substitutions refer to others. One that nothing refers to is never shown, and is left out.
  for (const [name, reference] of references) {
    for (const form of message.forms) if (form.variant.substitutions === name) scan(form, reference);
  }
  return scanned;
}

function generalText(reference: Reference, outer: Form, message: Message): string {
  const forms = message.forms.filter(({ variant }) => variant.substitutions === reference.name);
  return forms.length === 0 ? reference.text : counterpart(branch(outer.variant, 'plural', 'other'), forms).text;
}

function isReference(token: Placeholder): token is Reference {
  return token.kind === 'reference';
}
