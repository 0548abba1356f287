import { isMap, isScalar, LineCounter, type Node, parseDocument } from 'yaml';
import type * as z from 'zod/mini';
import { messageOf, SetupError } from '../model/errors.js';
import { RULE_IDS } from '../model/finding.js';
import { nearest } from '../model/nearest.js';
import { quote } from '../model/prose.js';
import { configSchema, glossarySchema, type Options, optionsSchema } from './schema.js';

export { configSchema, glossarySchema };

type Path = readonly PropertyKey[];

interface Complaint {
  readonly path: Path;
  readonly problem: string;
  readonly remedy: string;
}

/** Checks inputs or flags. `spell` gives a name as the user typed it. */
export function parseOptions(given: Readonly<Record<string, unknown>>, spell: (name: string) => string): Options {
  const result = optionsSchema.safeParse(given, { reportInput: true });
  if (result.success) return result.data;
  const nameOf = ([name]: Path): string => spell(String(name));
  const { problem, remedy } = complain(result.error.issues, [], nameOf, ([name]) => given[String(name)]);
  throw new SetupError(problem, remedy);
}

/** Checks a YAML or JSON file, and names the line of what is wrong in it. */
export function parseFile<T extends z.ZodMiniObject>(file: string, text: string, schema: T): z.output<T> {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const at = (offset: number): string => `${file}, line ${lineCounter.linePos(offset).line}:`;
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const hint = /tag|alias/i.test(fault.code)
      ? 'Put quotes around a text that starts with ! or *.'
      : 'Mend the syntax.';
    throw new SetupError(`${at(fault.pos[0])} ${fault.message}.`, hint);
  }
  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch (error) {
    throw new SetupError(`${file}: ${messageOf(error)}.`, 'Put quotes around a text that starts with *.');
  }
  const result = schema.safeParse(data, { reportInput: true });
  if (result.success) return result.data;

  const nameOf = (path: Path): string => {
    const names = path.filter((step) => typeof step === 'string');
    return names.length === 0 ? 'The file' : quote(names.join('.'));
  };
  const { path, problem, remedy } = complain(result.error.issues, Object.keys(schema.shape), nameOf, () => undefined);
  for (let depth = path.length; depth > 0; depth--) {
    const parent = document.getIn(path.slice(0, depth - 1), true);
    const pair = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path[depth - 1])
      : undefined;
    const offset = ((pair?.key ?? document.getIn(path.slice(0, depth), true)) as Node | undefined)?.range?.[0];
    if (offset !== undefined) throw new SetupError(`${at(offset)} ${problem}`, remedy);
  }
  throw new SetupError(`${at(0)} ${problem}`, remedy);
}

function complain(
  issues: readonly z.core.$ZodIssue[],
  topNames: readonly string[],
  nameOf: (path: Path) => string,
  typedAt: (path: Path) => unknown,
): Complaint {
  // A misspelt name also leaves the right one absent, and is the better thing to tell.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (!issue) throw new Error('Validation failed without an issue.');
  const { path } = issue;
  if (issue.code === 'unrecognized_keys') return unknownName(path, issue.keys[0] ?? '', topNames);
  const cause = issue.code === 'invalid_key' ? (issue.issues[0] ?? issue) : issue;
  const value = Number.isNaN(issue.input) ? typedAt(path) : issue.input;
  const isShown = ['string', 'number', 'boolean'].includes(typeof value) && path[0] !== 'provider-url';
  const guess = cause.code === 'invalid_value' ? nearest(String(value), cause.values.map(String)) : undefined;
  return {
    path,
    problem: `${nameOf(path)} ${isShown ? `cannot be ${quote(String(value))}` : 'is not valid'}.`,
    remedy: guess ? `Did you mean ${quote(guess)}?` : `It must be ${cause.message}.`,
  };
}

function unknownName(parent: Path, name: string, topNames: readonly string[]): Complaint {
  const path = [...parent, name];
  const isRule = parent.at(-1) === 'rules';
  const problem = `${quote(name)} is no ${isRule ? 'rule' : 'setting'}.`;
  if (
    !isRule &&
    Object.hasOwn(optionsSchema.shape, name.replace(/^provider-.*/, 'provider')) &&
    !topNames.includes(name)
  ) {
    const remedy =
      'Give it as an input or a flag. A pull request can change this file, so it may not choose where text is sent or what is spent.';
    return { path, problem: `${quote(name)} cannot be set in this file.`, remedy };
  }
  const names = isRule ? RULE_IDS : parent.at(-2) === 'ignore' ? ['rule', 'key', 'locale'] : topNames;
  if (names.includes(name))
    return { path, problem: `${quote(name)} cannot be set here.`, remedy: 'Move it to the top level.' };
  const guess = nearest(name, names);
  return {
    path,
    problem,
    remedy: guess ? `Did you mean ${quote(guess)}?` : `The valid names are ${names.join(', ')}.`,
  };
}
