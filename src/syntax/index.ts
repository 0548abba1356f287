import type { SyntaxId } from '../model/catalog.js';
import { apple } from './apple.js';
import type { Syntax } from './tokens.js';

export const SYNTAXES: Readonly<Record<SyntaxId, Syntax>> = { apple };
