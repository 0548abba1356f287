import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Converted, convert, type Output } from '../exchange/convert/index.js';
import type { Strategy } from '../exchange/convert/join.js';
import { sheetFormatByName } from '../exchange/sheet-formats.js';
import { formatFor } from '../formats/index.js';
import type { Files, SyntaxId } from '../model/catalog.js';
import { SetupError } from '../model/errors.js';
import { canonicalLocale, languageOf } from '../model/locale.js';
import { conversionLines } from '../report/conversion.js';
import { DEFAULTS } from '../workspace/defaults.js';
import type { Options } from '../workspace/schema.js';
import { writeFiles } from '../workspace/write.js';
import { absolute, type FormatName, type InputFlags, type Loaded, load } from './conversion-input.js';
import { readInput } from './input.js';
import { EXIT, print, printJson, tell } from './output.js';

export interface ConversionFlags extends InputFlags {
  readonly output: string;
  readonly to?: FormatName;
  readonly syntax?: SyntaxId;
  readonly encoding?: string;
  readonly strategy?: Strategy;
  readonly acceptLoss?: boolean;
  readonly overwrite?: boolean;
  readonly format: string;
}

/** What `convert` and `merge` both do. */
export async function runConversion(names: readonly string[], flags: ConversionFlags, options: Options): Promise<void> {
  const loaded: Loaded[] = [];
  for (const name of names) {
    const one = await load(name, flags, options);
    if (!one) return;
    loaded.push(one);
  }
  const [first] = loaded;
  const sourceLocale =
    first && 'subject' in first.input
      ? first.input.subject.catalog.sourceLocale
      : (options['source-locale'] ?? DEFAULTS['source-locale']);
  const inPlace = flags.strategy && loaded.find((one) => one.path === absolute(flags.output));
  const output = outputFor(flags, sourceLocale, inPlace, options.locales ? undefined : first);
  const { locales } = options;
  const fromSyntax = flags.fromSyntax && { id: flags.fromSyntax };
  const result = await convert(
    loaded.map(({ input }) => input),
    output,
    { ...flags, sourceLocale, fromSyntax, locales },
  );

  const isRefused =
    (result.losses.length > 0 && !flags.acceptLoss) || (result.conflicts.length > 0 && flags.strategy === 'error');
  const dryRun = options['dry-run'] ?? false;
  const files = isRefused ? [] : await write(result, inPlace?.files ?? new Map(), flags, dryRun);
  for (const note of result.notes) tell(note);
  const report = { ...result, dryRun, isRefused, files };
  if (flags.format === 'json') printJson({ version: 1, ...report });
  else print(conversionLines(report, flags));
  if (isRefused) process.exitCode = EXIT.findings;
}

function outputFor(
  flags: ConversionFlags,
  sourceLocale: string,
  inPlace: Loaded | undefined,
  first: Loaded | undefined,
): Output {
  const { output: name, to } = flags;
  // JSON for an app has the locale in its path. Any other is a list of language maps.
  const hasLocale = name.split(/[\\/.]/).some((part) => languageOf(canonicalLocale(part)) === languageOf(sourceLocale));
  const byName = name.endsWith('.json') && !hasLocale ? 'json' : (formatFor(name)?.id ?? sheetFormatByName(name));
  const format = to === 'icu' ? 'i18next' : (to ?? inPlace?.format ?? byName);
  if (!format) throw new SetupError(`The name ${name} tells no format.`, 'Name it with --to.');
  const id = to === 'icu' ? 'icu' : flags.syntax;
  const kept = inPlace && 'subject' in inPlace.input ? inPlace.input.subject.catalog.syntax : undefined;
  // A String Catalog has fields that we do not know, and starting from its bytes keeps them.
  const [copy] = format === 'xcstrings' && first?.format === format ? first.files.values() : [];
  const base = inPlace?.format === format ? inPlace.files : copy && new Map([[absolute(name), copy]]);
  return { path: absolute(name), format, syntax: id ? { id } : kept, base };
}

/** Gives the files that differ, as the user would type them. */
async function write(
  { files }: Converted,
  read: Files,
  { overwrite }: ConversionFlags,
  dryRun: boolean,
): Promise<string[]> {
  const shown = (file: string): string => path.relative(process.cwd(), file).split(path.sep).join('/');
  const before = new Map(read);
  for (const file of files.keys()) if (!before.has(file) && existsSync(file)) before.set(file, readInput(file));
  const changed = new Map([...files].filter(([file, bytes]) => !before.get(file)?.equals(bytes)));
  const taken = [...changed.keys()].find((file) => before.has(file) && !read.has(file));
  if (taken && !overwrite) {
    throw new SetupError(
      `${shown(taken)} exists, so nothing was written.`,
      'Use --overwrite to replace it, or `stringward merge` to add to it.',
    );
  }
  const snapshot = {
    paths: [...before.keys()],
    read: async (file: string) => before.get(file),
    blobId: () => undefined,
  };
  if (!dryRun) await writeFiles(path.parse([...files.keys()][0] ?? '/').root, changed, snapshot);
  return [...changed.keys()].map(shown);
}
