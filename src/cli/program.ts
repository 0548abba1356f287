import { Command } from 'commander';
import { addApprove } from './commands/approve.js';
import { addCheck } from './commands/check.js';
import { addConvert } from './commands/convert.js';
import { addCoverage } from './commands/coverage.js';
import { addDiff } from './commands/diff.js';
import { addExport } from './commands/export.js';
import { addFix } from './commands/fix.js';
import { addImport } from './commands/import.js';
import { addInit } from './commands/init.js';
import { addList } from './commands/list.js';
import { addLocales } from './commands/locales.js';
import { addMcp } from './commands/mcp.js';
import { addMerge } from './commands/merge.js';
import { addMergeDriver } from './commands/merge-driver.js';
import { addRemove } from './commands/remove.js';
import { addRename } from './commands/rename.js';
import { addReview } from './commands/review.js';
import { addSet } from './commands/set.js';
import { addTranslate } from './commands/translate.js';

/** A test holds this to the one in `package.json`. */
export const VERSION = '0.1.0';

export function createProgram(): Command {
  const program = new Command('stringward')
    .description("Checks and translates an app's localization catalogs.")
    .version(VERSION)
    .exitOverride()
    .enablePositionalOptions()
    .addHelpText('after', '\nExit codes: 0 passed, 1 findings that fail the check, 2 could not run.');
  for (const add of [
    addCheck,
    addCoverage,
    addDiff,
    addList,
    addTranslate,
    addApprove,
    addReview,
    addFix,
    addSet,
    addRemove,
    addRename,
    addLocales,
    addExport,
    addImport,
    addConvert,
    addMerge,
    addMergeDriver,
    addInit,
    addMcp,
  ])
    add(program);
  return program;
}
