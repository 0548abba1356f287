import { describe, expect, test } from 'vitest';
import { RULE_IDS } from '../../src/model/finding.js';
import { RULES } from '../../src/rules/index.js';
import { checked } from '../support/engine.js';
import type { Tree } from '../support/folder.js';
import { plural, unit, xcstrings } from '../support/xcstrings.js';
import { expectGenerated, page, table } from './pages.js';

const PAGE = 'docs/rules.md';
const sections = new Map(
  page(PAGE)
    .split(/^### /m)
    .slice(1)
    .map((section) => [section.split('\n', 1)[0], section]),
);

/** A cell is `text`, or `text` (state), or forms such as one: `text`, or the word none. */
function localization(cell: string) {
  const forms = [...cell.matchAll(/(?:(\w+): )?`([^`]*)`(?: \((\w+)\))?/g)].map(
    ([, category, text, state]) => [category, unit(text.replaceAll('␣', ' '), state)] as const,
  );
  return forms[0]?.[0] ? plural(Object.fromEntries(forms)) : forms[0]?.[1];
}

/** The String Catalog that the rows with these labels describe. A later row for a locale wins. */
function catalogOf(section: string, labels: string[]): Tree {
  const rows = [...section.matchAll(/^\| ([\w ]+) \| ([\w-]+) \| (.+) \|$/gm)];
  const entry = labels
    .flatMap((label) => rows.filter((row) => row[1] === label))
    .map(([, , locale, cell]) => [locale, localization(cell)]);
  if (entry.length === 0) return {};
  const present = Object.entries(Object.fromEntries(entry)).filter(([, value]) => value);
  // A second string keeps the locale in the catalog when the example has no translation.
  const OK = Object.fromEntries(entry.map(([locale]) => [locale, 'OK']));
  return { 'Localizable.xcstrings': xcstrings({ OK, example: Object.fromEntries(present) as Record<string, object> }) };
}

/** The files in the blocks that follow a line such as "Wrong, in `de.json`:". */
function filesOf(section: string, labels: string[]): Tree {
  const found = [...section.matchAll(/^(\w+),? (?:in )?`(.+)`:\n\n```\w+\n([\s\S]*?)^```$/gm)];
  return Object.fromEntries(
    found.filter(([, label]) => labels.includes(label)).map(([, , name, body]) => [name, body]),
  );
}

async function findingsFor(section: string, side: 'Wrong' | 'Right') {
  const given = filesOf(section, ['With', side]);
  const base = section.includes('| Before |')
    ? { ...given, ...catalogOf(section, ['Source', 'Source before', 'Before']) }
    : undefined;
  const options = { glossary: 'glossary.json' in given ? 'glossary.json' : undefined };
  const { findings, catalogs } = await checked(
    { ...given, ...catalogOf(section, ['Source', side]) },
    { base, options },
  );
  expect(catalogs).toHaveLength(1);
  return findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

test('the table of rules is that of the code', () => {
  const rows = RULE_IDS.map((id) => [`[\`${id}\`](#${id})`, RULES[id].severity, RULES[id].summary]);
  return expectGenerated(PAGE, table([['Rule', 'Level', 'Meaning'], ...rows]));
});

test('each rule has a section', () => {
  expect([...sections.keys()]).toEqual(RULE_IDS);
});

describe.each(RULE_IDS)('%s', (id) => {
  test('the wrong example breaks this rule alone', async () => {
    expect(await findingsFor(sections.get(id) ?? '', 'Wrong')).toEqual([`${RULES[id].severity} ${id}`]);
  });

  test('the right example breaks none', async () => {
    expect(await findingsFor(sections.get(id) ?? '', 'Right')).toEqual([]);
  });
});
