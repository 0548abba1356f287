import { expect, test } from 'vitest';
import { app, numbered, run } from '../support/providers/run.js';

const PSEUDO = { inputs: { provider: 'pseudo' } };

test('en-XA is accented, longer and bracketed, and ar-XB runs from right to left', async () => {
  const { texts } = await run(app({ key: { en: 'Hi %@, <b>tea</b> & cake\n' } }, 'en-XA, ar-XB'), PSEUDO);
  const turned = (word: string) => `\u200f\u202e${word}\u202c\u200f`;
  expect(texts).toEqual({
    'key en-XA': '⟦Ĥíí %@, <b>ţééáá</b> & çááķéé⟧\n',
    'key ar-XB': `${turned('Hi')} %@, <b>${turned('tea')}</b> & ${turned('cake')}\n`,
  });
});

test('a real locale is never written', async () => {
  const { texts, notes } = await run(app({ Save: {} }), PSEUDO);
  expect([texts, notes]).toEqual([{}, [expect.stringContaining('skipped de')]]);
});

test('the default cap does not hold it back, as it costs nothing', async () => {
  expect((await run(app(numbered(2010), 'en-XA'), PSEUDO)).summary.translated).toBe(2010);
});
