import { flatSource, USUAL } from './flat.js';
import type { Syntax } from './tokens.js';

/** Text in which nothing is special. */
export const plain: Syntax = {
  ...USUAL,
  parseSource: (entry) => flatSource(entry, { supplies: new Map(), counters: [], scan: () => [], markupIn: () => [] }),
};
