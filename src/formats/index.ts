import type { Format } from './format.js';
import { xcstrings } from './xcstrings/index.js';

export const FORMATS: readonly Format[] = [xcstrings];
