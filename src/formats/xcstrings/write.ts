import type { Form, Message } from '../../model/catalog.js';
import { groupBy } from '../../model/collections.js';
import type { Edit } from '../../model/edit.js';
import { canonicalLocale } from '../../model/locale.js';
import { stem, type Variant } from '../../model/variant.js';
import { type Patch, type PatchContext, patchAt, splicesFor } from '../../text/json-patch.js';
import { JsonReader } from '../../text/json-reader.js';
import { type Layout, quoterFor } from '../../text/json-style.js';
import { field, type JsonNode, readNode } from '../../text/json-tree.js';
import { applySplices } from '../../text/splice.js';
import { LocalizationReader } from './localization.js';
import type { EntrySpan, Outline } from './outline.js';

/** Splices edits into a catalog. Every other byte stays, and so do fields that we do not know. */
export function write(bytes: Buffer, outline: Outline, edits: readonly Edit[]): Buffer {
  // Xcode's order, which puts `zh-Hant` before `zh-HK`. For the names of fields it is the alphabet's.
  const { compare } = new Intl.Collator('en', { numeric: true });
  const context: PatchContext = { bytes, quote: quoterFor(bytes), compare };
  const splices = [...groupBy(edits, (edit) => edit.key)].flatMap(([key, entryEdits]) => {
    const span = outline.entries.get(key);
    const entry = span && readNode(new JsonReader(bytes, span.valueStart));
    if (!span || entry?.type !== 'object') throw new Error(`There is no entry ${JSON.stringify(key)} to edit.`);
    const patch: Patch = new Map();
    const localizations = field(entry, 'localizations');
    for (const edit of entryEdits) {
      const members = localizations?.type === 'object' ? localizations.members : [];
      const existing = members.find(({ name }) => canonicalLocale(name) === edit.locale);
      const spelling = existing?.name ?? outline.locales.get(edit.locale) ?? edit.spelling;
      patchLocalization(patchAt(patch, ['localizations', spelling]), existing?.value, edit);
    }
    return splicesFor(entry, patch, layoutAround(bytes, span), context);
  });
  return applySplices(bytes, splices);
}

function patchLocalization(patch: Patch, node: JsonNode | undefined, { forms, substitutions }: Edit): void {
  const kept = new Set(forms.flatMap(({ variant }) => prefixes(jsonPath(variant)).map((path) => path.join('\0'))));
  for (const { variant } of currentForms(node)) {
    const highest = prefixes(jsonPath(variant)).find((path) => !kept.has(path.join('\0')));
    if (highest) patchAt(patch, highest.slice(0, -1)).set(highest.at(-1) ?? '', null);
  }
  for (const [, unit] of groupBy(forms, ({ variant }) => jsonPath(variant).join('\0'))) {
    const [first] = unit;
    const fields = patchAt(patch, jsonPath(first.variant));
    // A string set has one state for all its phrases.
    fields.set('state', stateOf(unit.find(({ state }) => state !== 'translated') ?? first));
    if (first.variant.item === undefined) fields.set('value', first.text);
    else
      fields.set(
        'values',
        unit.map((form) => form.text),
      );
  }
  for (const { name, position, specifier } of substitutions) {
    for (const { variant } of forms.filter((form) => form.variant.substitutions === name)) {
      const path = jsonPath(variant);
      const fields = patchAt(patch, path.slice(0, path.indexOf('substitutions') + 2));
      fields.set('argNum', position ?? null).set('formatSpecifier', specifier);
    }
  }
}

function currentForms(node: JsonNode | undefined): Message['forms'] {
  const ignore = (): void => {};
  return (node && new LocalizationReader('', { refuse: ignore, repeat: ignore }).read(node)?.forms) ?? [];
}

function stateOf(form: Form): string {
  return form.stateAsWritten ?? form.state;
}

/** The names that lead from a localization to the unit that holds a form. */
function jsonPath(variant: Variant): string[] {
  const isSet = variant.item !== undefined;
  const steps = (isSet ? stem(variant) : variant).steps.flatMap(({ axis, name }) =>
    axis === 'substitutions' ? [axis, name] : ['variations', axis, name],
  );
  return [...steps, isSet ? 'stringSet' : 'stringUnit'];
}

function prefixes(path: readonly string[]): string[][] {
  return path.map((_, index) => path.slice(0, index + 1));
}

/** The layout of `strings` at this entry, for an entry that is empty and so has none to show. */
function layoutAround(bytes: Buffer, { start, nameEnd, valueStart }: EntrySpan): Layout {
  const before = bytes.toString('latin1', Math.max(0, start - 100), start);
  const colon = bytes.toString('latin1', nameEnd, valueStart).replace(/[\r\n]\s*/g, '');
  const [, lineEnd, indent = ''] = /(\r\n|\n|\r)([ \t]*)$/.exec(before) ?? [];
  if (lineEnd === undefined) return { lead: '', tail: '', gap: colon.endsWith(' ') ? ' ' : '', unit: '', colon };
  // An entry stands two levels deep.
  const unit = indent.slice(0, Math.ceil(indent.length / 2));
  return { lead: lineEnd + indent, gap: lineEnd + indent, tail: lineEnd + unit, unit, colon };
}
