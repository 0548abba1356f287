import { expect, test } from 'vitest';
import { applyChanges } from '../../src/edit/apply.js';
import { projectOf } from '../support/engine.js';
import { OpenAiServer } from '../support/providers/openai.js';
import { app, CATALOG, edited, recordOf, run } from '../support/providers/run.js';

const FILES = app({ pay: { en: 'Pay %@' } });

test.each([
  ['without a base', undefined],
  ['on a pull request', app({})],
])('%s, a second run changes nothing and costs nothing', async (_, base) => {
  const server = await OpenAiServer.start();
  const first = await run(FILES, server, { base });
  const second = await run(first.files, server, { base });
  expect([first.summary.translated, server.requests.length]).toEqual([1, 1]);
  expect(second.files).toEqual(first.files);
});

test('the record names each draft, and holds no text', async () => {
  const { files } = await run(FILES, await OpenAiServer.start());
  const digest = expect.stringMatching(/^[\da-f]{16}$/);
  expect(Object.values(recordOf(files))).toEqual([
    [{ kind: 'draft', catalog: CATALOG, key: 'pay', locale: 'de', variant: '', source: digest, text: digest }],
  ]);
});

test('a draft is redone when its source changes, and the earlier file of the record stays as it is', async () => {
  const server = await OpenAiServer.start();
  const first = await run(FILES, server);
  const second = await run(edited(first.files, '"Pay %@"', '"Tip %@"'), server);
  expect(second.texts).toEqual({ 'pay de': 'Tip %@ (de)' });
  expect(recordOf(second.files)).toMatchObject(recordOf(first.files));
  expect(Object.keys(recordOf(second.files))).toHaveLength(2);
});

test('a draft that a person edited is theirs, though it is still flagged', async () => {
  const server = await OpenAiServer.start();
  const theirs = edited((await run(FILES, server)).files, 'Pay %@ (de)', '%@ zahlen');
  expect((await run(theirs, server)).files).toEqual(theirs);
});

test('what a person wrote while the provider was at work is not replaced', async () => {
  const { changes } = await run(app({ Open: {}, Save: {}, pay: { en: 'Pay' } }), await OpenAiServer.start());
  const meanwhile = app({ Open: {}, Save: { de: 'Sichern' }, pay: { en: 'Pay later' } });
  const applied = await applyChanges(await projectOf(meanwhile), changes);
  expect(applied.changes.map(({ edit }) => edit.key)).toEqual(['Open']);
  expect(Object.values(recordOf(Object.fromEntries(applied.files)))).toMatchObject([[{ key: 'Open' }]]);
});

test('a rejected text is not paid for again until its source or the provider changes', async () => {
  const server = await OpenAiServer.start({ answer: () => 'Zahlen' });
  const { files } = await run(FILES, server);
  const again = await run(files, server);
  expect(again.files).toEqual(files);
  expect(again.summary).toMatchObject({
    sent: { texts: 0 },
    rejected: [{ reason: expect.stringContaining('An earlier answer was rejected') }],
  });
  expect((await run(edited(files, 'Pay', 'Tip'), server)).summary.sent.texts).toBe(3);
  expect((await run(files, server, { inputs: { model: 'another' } })).summary.sent.texts).toBe(3);
  expect((await run(files, server, { overwrite: true })).summary.sent.texts).toBe(3);
});

test('an outage is not recorded, also where it cuts the retries of a text short', async () => {
  const server = await OpenAiServer.start({ answer: () => 'Zahlen', fail: (number) => (number > 1 ? 503 : undefined) });
  const { files, failure, summary } = await run(FILES, server);
  expect(failure?.message).toContain('503');
  expect([files, summary.waiting]).toEqual([FILES, 1]);
});

test('a damaged record stops the run before anything is paid for', async () => {
  const server = await OpenAiServer.start();
  const files = { ...FILES, '.stringward/0123456789abcdef.json': '<<<<<<< HEAD' };
  await expect(run(files, server)).rejects.toThrow('.stringward/0123456789abcdef.json is damaged');
  expect(server.requests).toEqual([]);
});
