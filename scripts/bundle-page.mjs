// Builds the review page: one script, one style sheet, and the files that need no building.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { licencesOf } from './licences.mjs';

const SOURCE = 'src/review/page';
const STYLES = ['base.css', 'frame.css', 'strings.css'];

/** @param {string} folder */
export async function bundlePage(folder) {
  const { output } = await build({
    input: `${SOURCE}/main.tsx`,
    platform: 'browser',
    tsconfig: `${SOURCE}/tsconfig.json`,
    // Minified, it also holds no path of the machine that built it.
    output: { dir: folder, entryFileNames: 'page.js', minify: true },
  });
  const read = (file) => fs.readFileSync(path.join(SOURCE, file), 'utf8');
  const files = {
    'index.html': read('index.html'),
    'icon.svg': read('icon.svg'),
    'page.css': STYLES.map((file) => read(`styles/${file}`)).join('\n'),
    'licenses.txt': licencesOf(output[0].moduleIds),
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
}
