import type { Tool } from '../tool.js';
import { createCatalogTool, editLocale, listCatalogs } from './catalogs.js';
import { exportXliff, importXliff } from './exchange.js';
import { getGlossary, updateGlossary } from './glossary.js';
import { getChanges, getCoverage, validateTranslations } from './reports.js';
import { approveTranslations, fixFindings } from './review.js';
import { getStrings, removeStrings, renameKeyTool, setStringsTool } from './strings.js';
import { getUntranslated, submitTranslations } from './translation.js';

export const TOOLS: readonly Tool[] = [
  listCatalogs,
  getUntranslated,
  submitTranslations,
  getCoverage,
  validateTranslations,
  getChanges,
  getStrings,
  setStringsTool,
  renameKeyTool,
  removeStrings,
  approveTranslations,
  fixFindings,
  createCatalogTool,
  editLocale,
  getGlossary,
  updateGlossary,
  exportXliff,
  importXliff,
];
