import fs from 'node:fs';
import path from 'node:path';
import { canonicalLocale } from '../../lib/model/locale.js';
import { alarmsIn, share } from './projects.mjs';

/** A row is hit by an error or a warning about its file, key and locale. */
export function scoreLabels(projects, folder) {
  const rows = rowsIn(path.join(folder, 'labels.tsv')).map((row) => {
    const { report } = projects.find(({ name }) => name === row.repo.replace('/', '+')) ?? { report: { findings: [] } };
    return { ...row, hits: alarmsIn(report).filter((finding) => isAbout(finding, row)) };
  });
  const rate = (verdict) => {
    const own = rows.filter((row) => row.verdict === verdict);
    const flagged = own.filter(({ hits }) => hits.length > 0).length;
    console.log(`${verdict}: ${share(flagged, own.length)} flagged`);
    return flagged / own.length;
  };
  const [defects, clean] = ['defect', 'clean', 'arguable'].map(rate);
  for (const { repo, path: file, locale, key, variant, verdict, why, hits } of rows) {
    if (verdict !== (hits.length > 0 ? 'clean' : 'defect')) continue;
    console.log(`  ${hits.length > 0 ? 'flagged' : 'missed'}: ${repo} ${file} ${locale} ${key} ${variant}\n    ${why}`);
    for (const hit of hits) console.log(`    ${hit.rule} ${hit.variant}: ${hit.message}`);
  }
  return defects >= 0.97 && clean <= 0.02;
}

function rowsIn(file) {
  const [header, ...lines] = fs.readFileSync(file, 'utf8').trimEnd().split(/\r?\n/);
  const names = header.split('\t');
  return lines.map((line) => Object.fromEntries(line.split('\t').map((cell, index) => [names[index], cell])));
}

/** Only a String Catalog holds several locales. Any other file's own spelling of its locale need not be ours. */
function isAbout({ file, key, locale }, row) {
  const isLocale = !file.endsWith('.xcstrings') || locale === canonicalLocale(row.locale);
  return file === row.path && isLocale && key === JSON.parse(row.key);
}
