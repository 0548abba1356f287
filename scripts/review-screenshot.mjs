// Remakes docs/review.png from fixtures/review. It needs `npm run bundle` and `chromium` on PATH.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const executablePath = process.env.PATH.split(path.delimiter)
  .map((folder) => path.join(folder, 'chromium'))
  .find((file) => fs.existsSync(file));
if (!executablePath) throw new Error('chromium is not on PATH.');

const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-lcd-text'] });
const server = spawn(process.execPath, [path.resolve('dist/cli/index.js'), 'review', '--port', '0'], {
  cwd: 'fixtures/review',
});
try {
  const [address] = await once(server.stdout, 'data');
  const page = await browser.newPage({ viewport: { width: 1100, height: 580 } });
  await page.goto(`${String(address).trim()}&locale=de`);
  await page.getByText('Fotos von').click();
  await page.locator('.badge').first().waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: 'docs/review.png' });
} finally {
  server.kill();
  await browser.close();
}
