import { expect, test } from 'vitest';
import { checked, findings } from '../support/engine.js';
import type { Tree } from '../support/folder.js';
import { xcstrings } from '../support/xcstrings.js';

const GERMAN = xcstrings({ Save: { de: 'Sichern' } });
const PROJECT = `// !$*UTF8*$!
{
	objects = {
		A1 = { isa = PBXFileSystemSynchronizedRootGroup; path = App; };
		A2 = {
			isa = PBXProject;
			knownRegions = (
				en,
				Base,
				fr,
				"zh-Hans",
			);
		};
	};
}`;

async function localesOf(file: string, beside: Tree) {
  const { coverage } = await checked({ [file]: GERMAN, ...beside });
  return coverage.filter(({ catalog }) => catalog === file).map(({ locale }) => locale);
}

const xcode = { 'App.xcodeproj/project.pbxproj': PROJECT };

test.each([
  ["the catalog's own", 'App/L.xcstrings', {}, ['de']],
  [
    'also those of a catalog beside it',
    'App/L.xcstrings',
    { 'App/M.xcstrings': xcstrings({ Save: { it: 'Salva' } }) },
    ['de', 'it'],
  ],
  [
    'not those of a catalog elsewhere',
    'App/L.xcstrings',
    { 'Kit/M.xcstrings': xcstrings({ Save: { it: 'Salva' } }) },
    ['de'],
  ],
  ['also the knownRegions of its project, without Base', 'App/Texts/L.xcstrings', xcode, ['de', 'fr', 'zh-Hans']],
  ['not those of a project that does not hold it', 'Tools/L.xcstrings', xcode, ['de']],
  [
    'not those of a project above its Swift package',
    'App/Kit/L.xcstrings',
    { ...xcode, 'App/Kit/Package.swift': '' },
    ['de'],
  ],
  [
    'only the configured ones, without the source',
    'App/L.xcstrings',
    { ...xcode, 'stringward.yml': 'locales: [en, ja]' },
    ['ja'],
  ],
])('the locales are %s', async (_, file, beside, expected) => {
  expect(await localesOf(file, beside)).toEqual(expected);
});

const OVERLAYS = {
  'L.xcstrings': xcstrings({ Color: { 'en-GB': 'Colour', pt: 'Cor', 'pt-BR': 'Cor' }, Save: { pt: 'Guardar' } }),
};

test('an overlay of the source misses nothing, but Apple does not fall back from pt-BR to pt key by key', async () => {
  expect(await findings(OVERLAYS)).toEqual(['warning missing Save pt-BR']);
});

test('an overlay that is named for translation does', async () => {
  expect(await findings({ ...OVERLAYS, 'stringward.yml': 'locales: [en-GB]' })).toEqual(['warning missing Save en-GB']);
});

test('a project with one locale passes, with a hint', async () => {
  const report = await checked({ 'L.xcstrings': xcstrings({ Save: {} }) });
  expect(report).toMatchObject({ verdict: 'pass', notes: [expect.stringContaining('`locales`')] });
});
