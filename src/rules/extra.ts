import type { Rule } from './rule.js';

/** Raised for formats that keep each locale in a file of its own. In a String Catalog every key is a source key. */
export const extra: Rule = { id: 'extra', severity: 'notice', summary: 'A translation has no source key.' };
