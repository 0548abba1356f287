import type { Command } from 'commander';
import { compare } from '../../check/comparison.js';
import { unreadableCatalogs } from '../../check/unreadable.js';
import { groupBy } from '../../model/collections.js';
import { counted } from '../../model/prose.js';
import { conclude, withEditFlags } from '../editing.js';
import { optionsOf, subcommand } from '../flags.js';
import { failFor } from '../output.js';
import { openWorkspace, scopeFor, wholeScope } from '../workspace.js';

export function addFix(program: Command): void {
  const command = subcommand(program, 'fix', ['locales'], '--base origin/main')
    .description('mend the findings that have exactly one right answer, and mark outdated translations for review')
    .option('--base <ref>', 'only what has changed since this branch left <ref>');
  withEditFlags(command).action(async (paths: string[], { base }: { base?: string }) => {
    const { applyChanges } = await import('../../edit/apply.js');
    const { fix } = await import('../../edit/fix.js');
    const options = await optionsOf(command);
    const workspace = await openWorkspace(process.cwd(), paths, options);
    const { project } = workspace;
    const fixes = await fix(
      await compare(base === undefined ? await wholeScope(workspace) : await scopeFor(workspace, base)),
    );
    const { files, notes } = await applyChanges(project, fixes);
    const kinds = [
      ...groupBy(
        fixes.flatMap(({ rules }) => rules),
        String,
      ),
    ].map(([rule, { length }]) => `${length} ${rule}`);
    const object = `${counted(fixes.length, 'text')} (${kinds.join(', ')})`;
    const outcome = { files, count: fixes.length, refused: [], warnings: [], notes };
    await conclude(outcome, { verbs: ['fix', 'Fixed'], object }, workspace, options, command);
    failFor(await unreadableCatalogs(project), workspace);
  });
}
