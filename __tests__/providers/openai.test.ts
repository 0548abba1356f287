import { expect, test } from 'vitest';
import { stringward } from '../support/command.js';
import { Folder } from '../support/folder.js';
import { OpenAiServer } from '../support/providers/openai.js';
import { xcstrings } from '../support/xcstrings.js';

test('translates through a compatible service, after an outage', async () => {
  const server = await OpenAiServer.start();
  server.failNext(500);
  const folder = new Folder({ 'L.xcstrings': xcstrings({ Save: {} }) });
  const { code } = await stringward(folder, ['translate', '--locales', 'de', ...server.flags]);
  expect(code).toBe(0);
  expect(folder.read('L.xcstrings')).toContain('Save (de)');
  expect(server.asked.map(({ text }) => text)).toEqual(['Save', 'Save']);
});
