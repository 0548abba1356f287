import type { Command } from 'commander';
import type { Outcome, Remark } from '../edit/outcome.js';
import { quote } from '../model/prose.js';
import { safeLine } from '../report/log-safety.js';
import type { Options } from '../workspace/schema.js';
import { writeFiles } from '../workspace/write.js';
import { formatFlag } from './flags.js';
import { EXIT, print, printJson, tell } from './output.js';
import type { Workspace } from './workspace.js';

/** The flags of every command that edits catalogs. */
export function withEditFlags(command: Command): Command {
  return command.option('--dry-run', 'check and count, and write nothing').addOption(formatFlag());
}

export interface Wording {
  /** As in "Would remove" and "Removed". */
  readonly verbs: readonly [present: string, past: string];
  readonly object: string;
}

/** Writes what an operation came to, and says so. A refusal fails the command. */
export async function conclude(
  outcome: Outcome,
  { verbs, object }: Wording,
  workspace: Workspace,
  options: Options,
  command: Command,
): Promise<void> {
  const { count, refused, warnings, notes } = outcome;
  const dryRun = options['dry-run'] ?? false;
  if (!dryRun) await writeFiles(workspace.root, outcome.files, workspace.project.snapshot);
  const files = [...outcome.files.keys()].map(workspace.shown);
  if (refused.length > 0) process.exitCode = EXIT.findings;
  if (command.getOptionValue('format') === 'json') {
    printJson({ version: 1, dryRun, count, files, refused, warnings, notes });
    return;
  }
  const lineFor = (level: string, { key, locale, variant, rule, reason }: Remark): string =>
    `${level}${rule ? ` ${rule}` : ''}: ${quote(key)}${variant && ` (${variant})`}${locale ? ` [${locale}]` : ''}: ${reason}`;
  for (const remark of warnings) tell(lineFor('warning', remark));
  for (const remark of refused) tell(lineFor('refused', remark));
  if (refused.length > 0) tell('Nothing was written.');
  else if (files.length === 0) print(['Nothing to change.']);
  else
    print([`${dryRun ? `Would ${verbs[0]}` : verbs[1]} ${object}:`, ...files.map((file) => `  ${file}`)].map(safeLine));
  for (const note of notes) tell(note);
}
