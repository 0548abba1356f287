import type { Rule } from './rule.js';

/** Raised by a format's reader. */
export const duplicateKey: Rule = { id: 'duplicate-key', severity: 'error', summary: 'A key must stand only once.' };
