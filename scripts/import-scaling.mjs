// Prints the CPU time and peak memory of `import` for catalogs of several sizes: node scripts/import-scaling.mjs [KEYS…]
// The input changes every German text, and adds a French one for every key.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url));
const METER = 'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))';
const CATALOGS = ['Localizable.xcstrings', 'en.lproj/Localizable.strings', 'res/values/strings.xml', 'locales/en.json'];
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [2000, 20_000];

for (const catalog of CATALOGS) {
  for (const format of ['csv', 'xliff']) {
    console.log(`${catalog} from ${format}: ${sizes.map((keys) => measure(catalog, format, keys)).join('; ')}`);
  }
}

function measure(catalog, format, keys) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'stringward-scaling-'));
  const run = (...args) =>
    execFileSync(process.execPath, ['--import', METER, CLI, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });
  const table = (header, row) => [header, ...Array.from({ length: keys }, (_, index) => row(index))].join('\n');
  try {
    fs.writeFileSync(
      path.join(cwd, 'old.csv'),
      table('key,en,de', (n) => `key_${n},Open item ${n},Alter Text ${n}`),
    );
    fs.writeFileSync(
      path.join(cwd, 'new.csv'),
      table('key,en,de,fr', (n) => `key_${n},Open item ${n},Neuer Text ${n},Ouvrir ${n}`),
    );
    run('convert', 'old.csv', '--output', catalog);
    if (format !== 'csv') run('convert', 'new.csv', '--output', `new.${format}`);
    const [result, usage] = run('import', '--input', `new.${format}`).trim().split('\n');
    if (!result.replaceAll(',', '').startsWith(`Imported ${2 * keys} `)) throw new Error(result);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage);
    return `${keys} keys ${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s ${Math.round(maxRSS / 1024)} MB`;
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}
