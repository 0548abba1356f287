// Has Apertium translate 200 of a project's strings into Spanish, and counts how many Stringward accepts.
//
//   node scripts/measure-apertium.mjs PROJECT_FOLDER [--marked] [--show]
//
// It works on a copy. `--marked` takes only strings with a placeholder, a tag or a line break, which are the ones that an
// engine can damage. `--show` prints each text. It fails if under 95% are accepted, or if `check` flags a written text.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const SAMPLE = 200;
const LEAST_SHARE = 0.95;
/** A variety that projects do not have, so that every string is missing in it and memory has nothing. */
const LOCALE = 'es-GQ';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { marked: { type: 'boolean' }, show: { type: 'boolean' } },
});
if (positionals.length !== 1) {
  console.error('Usage: node scripts/measure-apertium.mjs PROJECT_FOLDER [--marked] [--show]');
  process.exit(2);
}

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'stringward-'));
const project = path.join(scratch, 'project');
try {
  fs.cpSync(positionals[0], project, { recursive: true, filter: (file) => path.basename(file) !== '.git' });
  measure();
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}

function measure() {
  const sources = stringward('list', '--locales', 'en,en-US');
  const catalog = largestCatalog(sources);
  const forms = sources.filter((form) => form.catalog === catalog);
  const translatable = translatableKeys(catalog);
  const candidates = forms.filter(({ key, text }) => translatable.has(key) && !/[\r\n]/.test(key) && isWanted(text));
  const keys = spread([...new Set(candidates.map(({ key }) => key))], SAMPLE);
  fs.writeFileSync(path.join(scratch, 'keys'), keys.join('\n'));

  const provider = [
    '--provider',
    'command',
    '--provider-command',
    `node "${here('../examples/apertium/translate.mjs')}"`,
  ];
  const selection = [catalog, '--locales', LOCALE, '--keys-from', path.join(scratch, 'keys')];
  const { translation } = stringward('translate', ...selection, ...provider);
  const flagged = stringward('check', '--locales', LOCALE).findings.filter(
    ({ locale, rule }) => locale === LOCALE && rule !== 'missing' && rule !== 'needs-review',
  );
  const again = stringward('translate', ...selection, ...provider).translation;

  if (flags.show) {
    for (const { key, variant, text } of stringward('list', '--locales', LOCALE).filter(
      (row) => row.locale === LOCALE,
    )) {
      const source = forms.findLast(
        (form) => form.key === key && (form.variant === variant || form.variant.endsWith('other')),
      );
      console.log(`${JSON.stringify(source?.text)}\n  ${JSON.stringify(text)}`);
    }
  }
  for (const { key, reason } of translation.rejected) console.log(`Rejected ${JSON.stringify(key)}: ${reason}`);
  for (const { key, message } of flagged) console.log(`Flagged ${JSON.stringify(key)}: ${message}`);
  const asked = translation.translated + translation.rejected.length + translation.waiting;
  console.log(
    `${catalog}: ${translation.translated} of ${asked} strings accepted, ${flagged.length} flagged by check, ${again.sent.texts} sent by a second run.`,
  );
  const isGood = asked > 0 && translation.translated >= LEAST_SHARE * asked && flagged.length + again.sent.texts === 0;
  process.exitCode = isGood ? 0 : 1;
}

/** The strings that a new locale needs, as a run with the offline provider shows. */
function translatableKeys(catalog) {
  const { rejected } = stringward('translate', catalog, '--provider', 'pseudo', '--locales', 'en-XA').translation;
  const written = stringward('list', catalog, '--locales', 'en-XA', '--state', 'needs_review');
  return new Set([...written, ...rejected].map(({ key }) => key));
}

function isWanted(text) {
  return !flags.marked || /[%{<\n]|\*\*|\]\(/.test(text);
}

function largestCatalog(forms) {
  const sizes = new Map();
  for (const { catalog, text } of forms) if (isWanted(text)) sizes.set(catalog, (sizes.get(catalog) ?? 0) + 1);
  return [...sizes].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** Evenly from the first to the last. */
function spread(items, count) {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]);
}

function stringward(...args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [here('../dist/cli/index.js'), ...args, '--format', 'json'],
    {
      cwd: project,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    },
  );
  if (status !== 0 && status !== 1) throw new Error(`stringward ${args[0]} could not run. ${stderr}`);
  return JSON.parse(stdout);
}
