import { expect, test } from 'vitest';
import { annotationsFor } from '../../src/report/annotations.js';
import { toSarif } from '../../src/report/sarif.js';
import { reportLines } from '../../src/report/text.js';
import { checked } from '../support/engine.js';
import { xcstrings } from '../support/xcstrings.js';

type Entries = Parameters<typeof xcstrings>[0];

const reportOn = (entries: Entries, base?: Entries) =>
  checked({ 'L.xcstrings': xcstrings(entries) }, { base: base && { 'L.xcstrings': xcstrings(base) } });

test('one string that several locales miss is one item and one annotation', async () => {
  const report = await reportOn({ Open: {}, Save: { de: 'Sichern', fr: 'Enregistrer' } });
  expect(reportLines(report).filter((line) => line.includes('`Open`'))).toEqual([expect.stringContaining('[de, fr]')]);
  expect(annotationsFor(report.findings)).toHaveLength(1);
});

test('the same fault on two lines is annotated on both', async () => {
  const { findings } = await reportOn({ Save: { de: '', fr: '' } });
  expect(annotationsFor(findings).map(({ line }) => line)).toEqual([9, 15]);
});

test('many notices are only counted, unless they are asked for', async () => {
  const report = await reportOn(
    Object.fromEntries(Array.from({ length: 21 }, (_, n) => [`Old ${n}`, { extractionState: 'stale' }])),
  );
  expect(reportLines(report)[0]).toBe('21 notices not shown (21 stale). --verbose lists them.');
  expect(reportLines(report, { verbose: true }).filter((line) => line.endsWith('stale'))).toHaveLength(21);
});

test('a change ends in what it did, what it is not blamed for and the verdict', async () => {
  const base = { Close: { de: '' }, Open: { de: '' }, Save: { de: 'Sichern' }, Undo: { de: 'Widerrufen' } };
  const report = await reportOn({ ...base, Open: { de: 'Öffnen' }, Share: {} }, base);
  expect(reportLines(report).slice(-4)).toEqual([
    '1 string added. 1 translation changed.',
    'Coverage: de 50% → 60%.',
    '1 older finding is not counted. This change fixes 1.',
    'Passed: 1 warning in 1 catalog.',
  ]);
});

test('colour is used only when asked for', async () => {
  const report = await reportOn({ Save: { de: '' } });
  expect(reportLines(report).join()).not.toContain('\u001b');
  expect(reportLines(report, { colour: true })[0]).toContain('\u001b[31merror');
});

test('a SARIF result keeps its fingerprint when its line moves', async () => {
  const resultFor = async (entries: Entries) => toSarif(await reportOn(entries)).runs[0].results[0];
  const [before, after] = [
    await resultFor({ Save: { de: '' } }),
    await resultFor({ Open: { de: 'Öffnen' }, Save: { de: '' } }),
  ];
  expect(after.locations).not.toEqual(before.locations);
  expect(after.partialFingerprints).toEqual(before.partialFingerprints);
});
