import type { Form, Message } from './catalog.js';
import { counterpart, type Filled, hasText, isBlank } from './message.js';
import { isSelectable, pluralsOf } from './plurals.js';
import { branch, PLAIN, stem, type Variant } from './variant.js';

/** A place where a translation that exists in part gives the app no proper text. */
export interface Gap {
  /**
   * `untranslated`: in state `new`, or a device that the source serves and the translation does not.
   * `blank`: there, but empty. `category`: a plural form that the language needs.
   */
  readonly kind: 'untranslated' | 'blank' | 'category';
  readonly variant: Variant;
}

/** The forms of one plural. */
export interface PluralGroup {
  readonly stem: Variant;
  readonly forms: readonly Form[];
  readonly categories: readonly string[];
}

export function pluralGroups(message: Pick<Message, 'forms'>): PluralGroup[] {
  const groups = new Map<string, { stem: Variant; forms: Form[]; categories: string[] }>();
  for (const form of message.forms) {
    const last = form.variant.steps.at(-1);
    if (last?.axis !== 'plural') continue;
    const parent = stem(form.variant);
    const group = groups.get(parent.path) ?? { stem: parent, forms: [], categories: [] };
    group.forms.push(form);
    group.categories.push(last.name);
    groups.set(parent.path, group);
  }
  return [...groups.values()];
}

/** What keeps `target` from being complete. Rules, coverage and the translation plan all go by this one answer. */
export function gapsIn(target: Message, source: Message, locale: string): Gap[] {
  const gaps: Gap[] = [];
  for (const form of target.forms) {
    if (!isNeeded(form.variant, locale)) continue;
    if (form.state === 'new') gaps.push({ kind: 'untranslated', variant: form.variant });
    else if (isWronglyBlank(form, source)) gaps.push({ kind: 'blank', variant: form.variant });
  }
  if (target.forms[0]?.variant === PLAIN && target.forms.length === 1) return gaps;
  for (const group of pluralGroups(target)) {
    for (const category of absentCategories(group, source, locale)) {
      gaps.push({ kind: 'category', variant: branch(group.stem, 'plural', category) });
    }
  }
  for (const device of absentDevices(target, source)) {
    gaps.push({ kind: 'untranslated', variant: branch(PLAIN, 'device', device) });
  }
  return gaps;
}

export function isComplete(target: Message | undefined, source: Message, locale: string): target is Filled {
  return hasText(target) && gapsIn(target, source, locale).length === 0;
}

/**
 * A part of a sentence may be blank, as an ending is in the singular. So may what is blank in the source, and a joining
 * word such as " at " may be a mere space.
 */
function isWronglyBlank(form: Form, source: Message): boolean {
  if (!isBlank(form.text) || form.variant.substitutions !== undefined) return false;
  const { text } = counterpart(form.variant, source.forms);
  return /[\p{L}\p{N}%]/u.test(text) && (form.text === '' || !/^\s[^%]*\s$/.test(text));
}

function isNeeded({ plural }: Variant, locale: string): boolean {
  if (plural === undefined || plural === 'other' || plural === 'zero') return true;
  return pluralsOf(locale)?.counts.has(plural) ?? isSelectable(locale, plural);
}

function absentCategories(group: PluralGroup, source: Message, locale: string): string[] {
  const fallsBack = group.categories.includes('other');
  const counts = pluralsOf(locale)?.counts;
  if (!counts) return fallsBack ? [] : ['other'];
  // A source plural that does without `one` is for counts that are never 1, or reads the same for it.
  const { plural } = counterpart(branch(group.stem, 'plural', 'one'), source.forms).variant;
  const skipsSingular = fallsBack && plural === 'other';
  return [...counts]
    .filter(([category]) => !group.categories.includes(category))
    .filter(([, numbers]) => !(skipsSingular && numbers.every((count) => count <= 1)))
    .map(([category]) => category);
}

function absentDevices(target: Message, source: Message): string[] {
  const devicesOf = (message: Message): string[] =>
    message.forms.flatMap(({ variant }) => (variant.steps[0]?.axis === 'device' ? [variant.steps[0].name] : []));
  const served = devicesOf(target);
  if (served.length === 0 || served.includes('other')) return [];
  return [...new Set(devicesOf(source))].filter((device) => !served.includes(device));
}
