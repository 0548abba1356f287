import type { Rule } from './rule.js';

/** Raised by a format's reader. */
export const structure: Rule = {
  id: 'structure',
  severity: 'error',
  summary: 'The file must hold nothing that the platform refuses or ignores.',
};
