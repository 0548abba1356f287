import type { Command } from 'commander';
import { unreadableCatalogs } from '../../check/unreadable.js';

import { counted } from '../../model/prose.js';
import { writeFiles } from '../../workspace/write.js';
import { type KeyFlags, keyFilter, optionsOf, subcommand, withKeyFlags } from '../flags.js';
import { failFor, print } from '../output.js';
import { openWorkspace } from '../workspace.js';

export function addApprove(program: Command): void {
  withKeyFlags(subcommand(program, 'approve', ['locales'], '--keys checkout.title --locales de,fr'))
    .description('mark translations as reviewed; with --keys, also as fitting a source text that has changed')
    .option('--dry-run', 'count them, and write nothing')
    .action(async (paths: string[], flags: KeyFlags, command: Command) => {
      const { applyChanges } = await import('../../edit/apply.js');
      const { approve } = await import('../../edit/approve.js');
      const options = await optionsOf(command);
      const workspace = await openWorkspace(process.cwd(), paths, options);
      const { root, project } = workspace;
      const { files, changes } = await applyChanges(project, await approve(project, keyFilter(flags)));
      if (!options['dry-run']) await writeFiles(root, files, project.snapshot);
      print([`${options['dry-run'] ? 'Would approve' : 'Approved'} ${counted(changes.length, 'translation')}.`]);
      failFor(await unreadableCatalogs(project), workspace);
    });
}
