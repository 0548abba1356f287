import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Folder } from '../support/folder.js';
import { counting, plist, variable, written } from './families.js';
import { needs } from './tools.js';

needs('plistutil', 'libplist-utils');

/** Equal for equal lists. The tool exits with 0 when it fails, and then writes no binary list. */
function compiled(xml: string) {
  const { path: cwd } = new Folder({ 'list.plist': xml });
  const binary = execFileSync('plistutil', ['-i', 'list.plist'], { cwd }).toString('latin1');
  expect(binary).toMatch(/^bplist00/);
  return binary;
}

const [EN, DE] = ['en.lproj/A.stringsdict', 'de.lproj/A.stringsdict'];
const SOURCE = plist({
  'a &amp; b': counting({ other: '%d' }),
  width: { NSStringVariableWidthRuleType: { 20: 'Hi' } },
});

test.each([
  ['a new file', {}],
  ['an empty one', { [DE]: '<plist version="1.0"><dict/></plist>' }],
  [
    'one with other forms',
    { [DE]: plist({ 'a &amp; b': { ...counting({ two: '2' }), old: variable({ other: '' }) } }) },
  ],
])('what we write into %s is the intended list', async (_, files) => {
  const after = await written({ [EN]: SOURCE, ...files }, 'de', {
    'a & b': {
      '': '<%#@n@>',
      'substitutions.n.plural.one': ' "é" ]]> 😀\n',
      'substitutions.n.plural.other': '&lt; %d',
    },
    width: { 'width.20': 'Hi', 'width.50': 'Hallo' },
  });
  const intended = plist({
    'a &#38; b': counting(
      { one: ' &#34;&#233;&#34; ]]&#62; &#x1F600;&#10;', other: '<![CDATA[&lt; %d]]>' },
      '&#60;%#@n@&#62;',
    ),
    width: { NSStringVariableWidthRuleType: { 20: 'Hi', 50: 'Hallo' } },
  });
  expect(compiled(after[DE])).toBe(compiled(intended));
});
