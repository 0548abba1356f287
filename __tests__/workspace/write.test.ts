import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { patchFor } from '../../src/workspace/patch.js';
import { workTree } from '../../src/workspace/work-tree.js';
import { writeFiles } from '../../src/workspace/write.js';
import { Folder } from '../support/folder.js';

type Texts = Record<string, string | null>;

const writesOf = (files: Texts) =>
  new Map(Object.entries(files).map(([file, text]) => [file, text === null ? null : Buffer.from(text)]));
const textsIn = (folder: Folder) =>
  Object.fromEntries(Object.entries(folder.files()).map(([file, bytes]) => [file, String(bytes)]));
const at = (folder: Folder, file: string) => path.join(folder.path, file);

/** Reads the files, lets something happen, and then writes them. */
async function write(folder: Folder, files: Texts, meanwhile = () => {}) {
  const snapshot = await workTree(folder.path, ['a']);
  for (const file of snapshot.paths) await snapshot.read(file);
  meanwhile();
  await writeFiles(folder.path, writesOf(files), snapshot);
}

test('replaces, creates and deletes files, and leaves nothing else behind', async () => {
  const folder = new Folder({ a: 'old', 'App/de.lproj/b': 'old', 'App/en.lproj/b': 'kept' });
  await write(folder, { a: 'new', 'Ä [1]/c d': 'made', 'App/de.lproj/b': null, absent: null });
  expect(textsIn(folder)).toEqual({ a: 'new', 'Ä [1]/c d': 'made', 'App/en.lproj/b': 'kept' });
  expect(fs.readdirSync(at(folder, 'App'))).toEqual(['en.lproj']);
});

test.each([0o600, 0o755, 0o666, 0o444].map((mode) => mode.toString(8)))('keeps the mode %s', async (mode) => {
  const folder = new Folder({ a: 'old' });
  fs.chmodSync(at(folder, 'a'), mode);
  await write(folder, { a: 'new' });
  expect((fs.statSync(at(folder, 'a')).mode & 0o777).toString(8)).toBe(mode);
});

describe('a link', () => {
  test('is written through, and stays a link', async () => {
    const folder = new Folder({ 'shared/a': 'old' });
    fs.symlinkSync('shared/a', at(folder, 'a'));
    await write(folder, { a: 'new' });
    expect([fs.readlinkSync(at(folder, 'a')), folder.read('shared/a')]).toEqual(['shared/a', 'new']);
  });

  test('is deleted without what it points at', async () => {
    const folder = new Folder({ real: 'old' });
    fs.symlinkSync('real', at(folder, 'a'));
    await write(folder, { a: null });
    expect(fs.readdirSync(folder.path)).toEqual(['real']);
  });
});

describe('nothing is written', () => {
  test.each([
    ['a file was edited', { b: 'new' }, { b: 'theirs' }],
    ['a file was deleted', { b: 'new' }, { b: null }],
    ['a file to delete was edited', { b: null }, { b: 'theirs' }],
    ['a file to create has appeared', { c: 'new' }, { c: 'theirs' }],
  ])('if %s since it was read', async (_, ours, theirs) => {
    const folder = new Folder({ a: 'old', b: 'old' });
    const expected = textsIn(new Folder({ a: 'old', b: 'old' }).write(theirs));
    await expect(write(folder, { a: 'new', ...ours }, () => folder.write(theirs))).rejects.toThrow(
      /^(b has changed since it was|c exists but was not) read/,
    );
    expect(textsIn(folder)).toEqual(expected);
  });

  test('if the disk fills up half-way through the second file', async () => {
    const folder = new Folder({ a: 'old', b: 'old' });
    const { writeFileSync } = fs;
    const disk = vi.spyOn(fs, 'writeFileSync');
    onTestFinished(() => disk.mockRestore());
    disk.mockImplementationOnce(writeFileSync).mockImplementationOnce((file) => {
      writeFileSync(file, 'n');
      throw new Error('ENOSPC: no space left on device');
    });
    await expect(write(folder, { a: 'new', b: 'new' })).rejects.toThrow(/^b could not be written \(ENOSPC/);
    expect(textsIn(folder)).toEqual({ a: 'old', b: 'old' });
  });

  test.each(['folder', 'a/under', 'dangling'])('if %s can be no file', async (file) => {
    const folder = new Folder({ a: 'old', 'folder/b': 'old' });
    fs.symlinkSync('nowhere', at(folder, 'dangling'));
    await expect(write(folder, { a: 'new', [file]: 'new' })).rejects.toThrow(`${file} could not be written`);
    expect(textsIn(folder)).toEqual({ a: 'old', 'folder/b': 'old' });
  });

  test.each([
    ['a linked file', () => ({ file: 'new' })],
    ['a linked folder', () => ({ 'folder/deep/new': 'new' })],
    ['a deletion in a linked folder', () => ({ 'folder/theirs': null })],
    ['two dots', (outside: string) => ({ [`../${path.basename(outside)}/theirs`]: 'new' })],
    ['an absolute path', (outside: string) => ({ [`${outside}/theirs`]: 'new' })],
    ["git's own folder", () => ({ '.git/new': 'new' })],
  ])('if %s leads outside the workspace', async (_, filesFor) => {
    const [folder, outside] = [new Folder({ a: 'old' }), new Folder({ theirs: 'old' })];
    fs.symlinkSync(outside.path, at(folder, 'folder'));
    fs.symlinkSync(at(outside, 'theirs'), at(folder, 'file'));
    await expect(write(folder, { a: 'new', ...filesFor(outside.path) })).rejects.toThrow('outside the workspace');
    expect([folder.read('a'), textsIn(outside)]).toEqual(['old', { theirs: 'old' }]);
  });
});

test('a file that a sparse checkout left out can be written', async () => {
  const folder = Folder.repository({ 'in/a': 'old', 'out/b': 'old' });
  folder.git('sparse-checkout', 'set', 'in');
  await write(folder, { 'out/b': 'new' });
  expect(folder.read('out/b')).toBe('new');
});

test('git applies a patch to the same result', async () => {
  const folder = Folder.repository({ 'Ä [1]/a b': 'one\r\ntwo', '-gone': 'old\n', utf16: 'o\0l\0d\0' });
  const files = { 'Ä [1]/a b': 'one\r\n2', '-gone': null, utf16: 'n\0e\0w\0', made: 'old\n' };
  const patch = new Folder({ patch: await patchFor(await workTree(folder.path), writesOf(files)) });
  folder.git('apply', at(patch, 'patch'));
  expect(textsIn(folder)).toEqual({ ...files, '-gone': undefined });
});
