import { expect, test } from 'vitest';
import { stringward } from '../support/command.js';
import { Folder } from '../support/folder.js';
import { xcstrings } from '../support/xcstrings.js';
import { json } from './project.js';

const TEXT = '::a\n::error::b\r##[error]c\u001b[2J\u009b\u202e\u2028`<img src=x>|\ud800';
const FILE = '::error::a,b\n##[c]/L.xcstrings';

function hostileChange() {
  const folder = Folder.repository({ [FILE]: xcstrings({ k: { en: 'Old', de: 'Alt' } }) });
  return folder.write({
    [FILE]: xcstrings({ k: { en: TEXT, de: 'Alt' }, [`${TEXT} %@`]: { de: TEXT, [TEXT]: TEXT } }),
  });
}

test.each([
  ...['text', 'json', 'markdown', 'sarif', 'github', 'xcode'].map((format) => `check --base HEAD --format ${format}`),
  'coverage --min-coverage 100',
  'diff --base HEAD',
  'list',
  'list --template {text}{key}{locale}',
])('%s keeps what a catalog says from acting on a log or a terminal', async (command) => {
  const { code, stdout, stderr } = await stringward(hostileChange(), command.split(' '));
  const ownCommand = /^::(?:error|warning|notice) file=[^:,]+,line=\d+,col=\d+,title=[^:,]+::/;
  const lines = (stdout + stderr).split('\n').map((line) => line.replace(ownCommand, 'ours '));
  expect(code).not.toBe(2);
  expect(stdout).toContain('img src');
  expect(lines.filter((line) => /^\s*::|##\[|[\p{Cc}\u2028\u202e\ufffd]/u.test(line))).toEqual([]);
});

test('JSON still gives the text and the path exactly', async () => {
  expect(await json(hostileChange(), 'list', '--key', 'k', '--locales', 'en')).toMatchObject([
    { file: FILE, text: TEXT },
  ]);
});
