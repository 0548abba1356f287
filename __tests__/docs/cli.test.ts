import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { expect, test } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import { ROOT } from '../support/folder.js';
import { blocks, expectGenerated, page, table } from './pages.js';

const SHARED = ['--source-locale', '--config'];

const commandsOf = (parent: Command): Command[] => parent.commands.flatMap((own) => [own, ...commandsOf(own)]);
const nameOf = (command: Command): string =>
  command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name();
const commands = commandsOf(createProgram());

const callsIn = (text: string) => [...text.matchAll(/^\s*(?:npx )?(stringward [a-z].*)$/gm)].map(([, line]) => line);

function examplesOf(command: Command) {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  return callsIn(help.split(/^Examples?:$/m)[1] ?? '');
}

function reference(command: Command) {
  const help = command.createHelp();
  const prose = (text: string) => text.replace(/[<*]/g, '\\$&');
  const rows = [
    ...command.registeredArguments.map((own) => [`\`${own.name()}\``, prose(own.description)]),
    ...command.options
      .filter(({ long, hidden }) => !hidden && !SHARED.includes(long ?? ''))
      .map((option) => [`\`${option.flags}\``, prose(help.optionDescription(option).replaceAll('"', ''))]),
  ];
  const description = prose(command.description());
  return [
    `### ${nameOf(command).replace('stringward ', '')}`,
    `${description[0].toUpperCase()}${description.slice(1)}.`,
    ['```sh', ...examplesOf(command), '```'].join('\n'),
    ...(rows.length > 0 ? [table([['Argument', 'Meaning'], ...rows])] : []),
  ].join('\n\n');
}

/** Parses a line as the real command does, and runs nothing. */
function parse(line: string) {
  const program = createProgram();
  for (const command of [program, ...commandsOf(program)]) {
    command.configureOutput({ writeErr: () => {} });
    if (command !== program) command.action(() => {});
  }
  const words = line.match(/"[^"]*"|'[^']*'|\S+/g) ?? [];
  const end = words.findIndex((word) => /^(?:[|<>#]|&&)/.test(word));
  const own = words.slice(1, end < 0 ? undefined : end).map((word) => word.replace(/^["']|["']$/g, ''));
  program.parse(own, { from: 'user' });
}

test('the reference in docs/cli.md is that of the real commands', () =>
  expectGenerated('docs/cli.md', commands.map(reference).join('\n\n')));

test.each(commands.map((command) => [nameOf(command), command]))('%s --help has an example', (name, command) => {
  expect(examplesOf(command)[0]).toContain(name);
});

const shown = [...fs.readdirSync(ROOT), ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .flatMap((name) => blocks(page(name), 'sh'))
  .flatMap((block) => callsIn(block.replaceAll('\\\n', ' ')));

test.each([...new Set(shown)])('the docs show a real command: %s', (line) => {
  expect(() => parse(line)).not.toThrow();
});

test.each(['stringward chek', 'stringward check --bass main', 'stringward diff'])('%s would be caught', (line) => {
  expect(() => parse(line)).toThrow();
});
