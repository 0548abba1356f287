import type { Form, Substitution } from './catalog.js';

/**
 * A change to one translation, as data. Only a format turns it into bytes, and it touches only the forms that differ.
 * An edit says what it was made from, so it can be applied again to a newer file, or dropped if that has moved on.
 */
export interface Edit {
  readonly catalog: string;
  readonly key: string;
  readonly locale: string;
  /** How to spell the locale, should the catalog not have it yet. */
  readonly spelling: string;
  /** The whole translation afterwards. */
  readonly forms: readonly Form[];
  readonly substitutions: readonly Substitution[];
  /** The source's wording, and the translation with its states, when the edit was made. */
  readonly basis: { readonly source: string; readonly target: string };
}
