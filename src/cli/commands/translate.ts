import path from 'node:path';
import type { Command } from 'commander';
import { check } from '../../check/check.js';
import { compare } from '../../check/comparison.js';
import { applyChanges } from '../../edit/apply.js';
import type { Files } from '../../model/catalog.js';
import { SetupError } from '../../model/errors.js';
import { quote } from '../../model/prose.js';
import type { Report } from '../../model/report.js';
import { reportLines } from '../../report/text.js';
import type { Job } from '../../translate/job.js';
import { writeFiles, writeOutput } from '../../workspace/write.js';
import { formatFlag, type KeyFlags, keyFilter, optionsOf, subcommand, withKeyFlags } from '../flags.js';
import { asShown, EXIT, print, printJson, tell, usesColour } from '../output.js';
import { openWorkspace, scopeFor, type Workspace } from '../workspace.js';

interface Flags extends KeyFlags {
  readonly base?: string;
  readonly providerKey?: string;
  readonly overwrite?: boolean;
  readonly output?: string;
  readonly verbose?: boolean;
  readonly format: string;
}

export function addTranslate(program: Command): void {
  const settings = [
    'provider',
    'provider-url',
    'model',
    'temperature',
    'locales',
    'translate',
    'state',
    'glossary',
    'tone',
    'concurrency',
    'max-strings',
    'fail-on',
  ] as const;
  withKeyFlags(subcommand(program, 'translate', settings, '--provider pseudo --locales en-XA'))
    .description('translate what is missing, flagged or outdated, and check the result')
    .option('--provider-key <key>', "the provider's key; STRINGWARD_PROVIDER_KEY keeps it out of the shell's history")
    .option('--base <ref>', 'only what has changed since this branch left <ref>')
    .option('--overwrite', "translate again what is there, a person's work included")
    .option('--output <file>', 'write the result there, and leave the catalog as it is')
    .option('--dry-run', 'show the plan; call and write nothing')
    .option('--verbose', 'tell about each string, and list every finding')
    .addOption(formatFlag())
    .action(run);
}

async function run(paths: string[], flags: Flags, command: Command): Promise<void> {
  const [{ createProvider }, { translate }] = await Promise.all([
    import('../../providers/index.js'),
    import('../../translate/translate.js'),
  ]);
  const options = await optionsOf(command);
  const provider = createProvider(options, flags.providerKey ?? process.env.STRINGWARD_PROVIDER_KEY);
  const workspace = await openWorkspace(process.cwd(), paths, options);
  const scope = await scopeFor(workspace, flags.base);
  const comparison = await compare(scope);
  const deliver = await delivery(workspace, flags.output);

  const onSettled = ({ entry, locale }: Job, rejection?: string): void => {
    if (flags.verbose) tell(`${rejection ? 'Rejected' : 'Translated'} ${quote(entry.key)} [${locale.code}]`);
  };
  const result = await translate(comparison, {
    provider,
    keys: keyFilter(flags),
    overwrite: flags.overwrite,
    onSettled,
  });
  const { files } = await applyChanges(scope.head, result.changes, result.rejections);
  if (!result.summary.dryRun) await deliver(files);

  const checked = await check(
    files.size === 0 ? comparison : await compare({ ...scope, head: scope.head.with(files) }),
  );
  const report = asShown(
    { ...checked, notes: [...checked.notes, ...result.notes], translation: result.summary },
    workspace,
  );
  if (flags.format === 'json') printJson(report);
  else
    print(
      reportLines(flags.verbose ? report : withFailuresOnly(report), { verbose: flags.verbose, colour: usesColour() }),
    );
  if (result.failure) throw result.failure;
  process.exitCode = report.verdict === 'pass' ? EXIT.passed : EXIT.findings;
}

/** Settles where the result goes, before anything is spent on it. */
async function delivery(
  { root, project }: Workspace,
  output: string | undefined,
): Promise<(files: Files) => Promise<void>> {
  if (output === undefined) return (files) => writeFiles(root, files, project.snapshot);
  const [file, another] = project.selected.flatMap(({ files }) => files);
  const original = file === undefined || another !== undefined ? undefined : await project.snapshot.read(file);
  if (file === undefined || !original) throw new SetupError('--output takes one catalog that is one file.', 'Name it.');
  const target = path.resolve(output);
  if (target === path.join(root, file)) return (files) => writeFiles(root, files, project.snapshot);
  // The record is about the catalog in its place, which does not change.
  return async (files) => writeOutput(output, files.get(file) ?? original);
}

/** Someone who translates wants to hear about that, and about the rest only if it fails the run. */
function withFailuresOnly(report: Report): Report {
  const fails = report.summary.errors > 0 ? 'error' : report.verdict === 'fail' ? 'warning' : undefined;
  return {
    ...report,
    summary: { ...report.summary, notices: 0 },
    findings: report.findings.filter(({ severity }) => severity === fails),
  };
}
