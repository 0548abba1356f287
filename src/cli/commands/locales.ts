import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { unreadableCatalogs } from '../../check/unreadable.js';
import type { Outcome } from '../../edit/outcome.js';
import { SetupError } from '../../model/errors.js';
import { isLocaleCode, localeName } from '../../model/locale.js';
import { counted } from '../../model/prose.js';
import { safeLine } from '../../report/log-safety.js';
import type { Project } from '../../workspace/project.js';
import { conclude, type Wording, withEditFlags } from '../editing.js';
import { formatFlag, optionsOf, subcommand, withSettings } from '../flags.js';
import { failFor, print, printJson } from '../output.js';
import { openWorkspace } from '../workspace.js';

type Operations = typeof import('../../edit/locales.js');

interface Verb extends Pick<Wording, 'verbs'> {
  readonly description: string;
  readonly usage: string;
  readonly example: string;
  run(operations: Operations, project: Project, codes: readonly [string, ...string[]]): Promise<Outcome>;
}

const VERBS: readonly Verb[] = [
  {
    verbs: ['add', 'Added'],
    description: 'add a locale to the catalogs, untranslated',
    usage: '<locale>',
    example: 'pt-BR',
    run: ({ addLocale }, project, [code]) => addLocale(project, code),
  },
  {
    verbs: ['remove', 'Removed'],
    description: 'remove a locale from the catalogs, with all its translations',
    usage: '<locale>',
    example: 'nb App',
    run: ({ removeLocale }, project, [code]) => removeLocale(project, code),
  },
  {
    verbs: ['rename', 'Renamed'],
    description: "give a locale's translations another code",
    usage: '<old> <new>',
    example: 'no nb',
    run: ({ renameLocale }, project, [code, to = '']) => renameLocale(project, code, to),
  },
];

export function addLocales(program: Command): void {
  const parent = subcommand(program, 'locales', [], 'App')
    .description("list each catalog's locales")
    .enablePositionalOptions();
  parent.addOption(formatFlag()).action((paths: string[]) => list(paths, parent));
  for (const verb of VERBS) {
    const command = parent
      .command(verb.verbs[0])
      .description(verb.description)
      .usage(`[options] ${verb.usage} [paths...]`)
      .argument('<names...>', `${verb.usage}, and catalogs or folders (default: this folder)`);
    withEditFlags(withSettings(command, [], verb.example)).action((names: string[]) => change(verb, names, command));
  }
}

async function list(paths: readonly string[], command: Command): Promise<void> {
  const workspace = await openWorkspace(process.cwd(), paths, await optionsOf(command));
  const rows = (await workspace.project.subjects()).map(({ catalog, locales }) => ({
    catalog: workspace.shown(catalog.path),
    sourceLocale: catalog.sourceLocale,
    locales: locales.map(({ code }) => code),
  }));
  const lines = rows.flatMap(({ catalog, sourceLocale, locales }) => [
    catalog,
    ...[sourceLocale, ...locales].map(
      (code) => `  ${code.padEnd(8)}  ${localeName(code)}${code === sourceLocale ? ' (source)' : ''}`,
    ),
  ]);
  if (command.getOptionValue('format') === 'json') printJson(rows);
  else print(lines.map(safeLine));
  failFor(await unreadableCatalogs(workspace.project), workspace);
}

/** Locales and paths may come in either order. `app` could be both, and is then the folder, if there is one. */
async function change({ verbs, usage, run }: Verb, names: readonly string[], command: Command): Promise<void> {
  const wanted = usage.split(' ').length;
  const isPath = (name: string): boolean =>
    /[./\\*]/.test(name) || (existsSync(name) && (!isLocaleCode(name) || /^[a-z]{3}$/i.test(name)));
  const codes = names.filter((name) => !isPath(name));
  const [first] = codes;
  if (first === undefined || codes.length !== wanted)
    throw new SetupError(`This takes ${usage}.`, `Name ${counted(wanted, 'locale')}.`);
  const options = await optionsOf(command);
  const workspace = await openWorkspace(process.cwd(), names.filter(isPath), options);
  const outcome = await run(await import('../../edit/locales.js'), workspace.project, [first, ...codes.slice(1)]);
  await conclude(
    outcome,
    { verbs, object: `${codes.join(' to ')} in ${counted(outcome.count, 'catalog')}` },
    workspace,
    options,
    command,
  );
}
