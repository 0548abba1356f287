import { expect, test } from 'vitest';
import { checked, findings } from '../support/engine.js';
import { fixture } from '../support/folder.js';
import { approved, filledIn } from './scripted.js';

const caseOf = (name: string) => fixture(`cases/xc-${name}`);
const catalogOf = (name: string) => String(caseOf(name)['Localizable.xcstrings']);

test('a duplicate key is reported with both lines', async () => {
  const report = await checked(caseOf('duplicate-key'));
  expect(report.findings).toMatchObject([{ rule: 'duplicate-key', severity: 'error', key: 'Compost' }]);
  expect(report.findings[0].message).toContain('lines 4 and 36');
});

test('a write keeps both copies of a duplicate key', async () => {
  const { text } = await filledIn(catalogOf('duplicate-key'), ['it'], { Compost: 'Composta', Rake: 'Rastrello' });
  expect(text.match(/"Compost"/g)).toHaveLength(2);
  for (const kept of ['Kompost', 'Terreau', 'Humus', 'Rastrello']) expect(text).toContain(kept);
});

test('a key is the source text where there is no other', async () => {
  expect(await findings(caseOf('key-is-source'))).toEqual([
    'error placeholder-missing Picked by %@ de',
    'warning missing Prune now de',
  ]);
});

test('with nothing to write, a catalog keeps its bytes', async () => {
  const catalog = catalogOf('lossless-write');
  expect((await filledIn(catalog, ['de'], {})).text).toBe(catalog);
  expect(await approved(catalog)).toBe(catalog);
});

test('a new translation changes only the lines inside its entry', async () => {
  const catalog = catalogOf('lossless-write');
  const entry = `"apple" : {
      "localizations" : {
        "de" : {
          "stringUnit" : {
            "state" : "needs_review",
            "value" : "Apfel"
          }
        }
      }
    }`;
  expect((await filledIn(catalog, ['de'], { apple: 'Apfel' })).text).toBe(
    catalog.replace('"apple" : {\n\n    }', entry),
  );
});

test('a string that is not to be translated is neither missing nor counted', async () => {
  expect(await checked(caseOf('should-translate-false'))).toMatchObject({
    findings: [],
    coverage: [{ locale: 'de', total: 1, translated: 1, percent: 100 }],
  });
});

test('a string that is not to be translated is never sent, and keeps its flag', async () => {
  const { text, asked } = await filledIn(catalogOf('should-translate-false'), ['fr'], { Harvest: 'Récolte' });
  expect(asked).toEqual(['Harvest']);
  expect(text).toContain('Récolte');
  expect(JSON.parse(text).strings.Plumbleaf).toEqual({ shouldTranslate: false });
});

test('swapped arguments are an error without positions, and fine with them', async () => {
  const report = await checked(caseOf('swapped-args'));
  expect(report.findings).toMatchObject([{ rule: 'placeholder-type', severity: 'error', locale: 'zh-Hans' }]);
  expect(report.findings[0].message).toMatch(/^Argument 1 is a whole number but is read as text/);
});

test('variations and substitutions give only the one untranslated form', async () => {
  expect(await findings(caseOf('variations-substitutions'))).toEqual(['warning missing rows de plural.other']);
});
