import type { Form, Message } from './catalog.js';
import type { Axis, Variant } from './variant.js';

export function formAt(message: Message | undefined, variant: Variant): Form | undefined {
  return message?.forms.find((form) => form.variant.path === variant.path);
}

export function isBlank(text: string): boolean {
  return text.trim() === '';
}

export function awaitsReview(form: Form): boolean {
  return form.state === 'needs_review' || form.state === 'machine_translated';
}

/** The brand exists only for the type checker, which would otherwise take a message without text to be absent. */
export type Filled = Message & { readonly brand: 'filled' };

/** Whether anything in the message is translated. */
export function hasText(message: Message | undefined): message is Filled {
  return message?.forms.some((form) => form.state !== 'new' && form.text !== '') ?? false;
}

/** Equal for two messages exactly when their texts and states are. */
export function imprint(message: Pick<Message, 'forms'> | undefined): string {
  const forms = message?.forms.map((form) => JSON.stringify([form.variant.path, form.state, form.text])) ?? [];
  return forms.sort().join();
}

const NARROWING: readonly Axis[] = ['substitutions', 'device', 'plural', 'item'];

/**
 * The form that best stands for `variant` among those of another locale, whose shape may differ: on each axis the same
 * branch, else the one that does not branch, else `other`, else the first.
 */
export function counterpart<T extends { readonly variant: Variant }>(variant: Variant, forms: readonly T[]): T {
  let candidates = forms;
  for (const axis of NARROWING) {
    if (candidates.length === 1) break;
    for (const name of [variant[axis], undefined, 'other']) {
      const matches = candidates.filter((form) => form.variant[axis] === name);
      if (matches.length === 0) continue;
      candidates = matches;
      break;
    }
  }
  const [best] = candidates;
  if (!best) throw new Error('A message has no form.');
  return best;
}
