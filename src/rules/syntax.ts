import type { Rule } from './rule.js';

/** Raised by a format's reader. */
export const syntax: Rule = {
  id: 'syntax',
  severity: 'error',
  summary: 'The platform must be able to parse the file.',
};
