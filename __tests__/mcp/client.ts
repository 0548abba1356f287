import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished } from 'vitest';
import { CLI, NODE } from '../support/command.js';
import { CLEAN_ENV, type Folder } from '../support/folder.js';

export const FILE = 'App/Localizable.xcstrings';

/** Starts the built server, and drives it with the official client. */
export async function connect(where: Folder | string, args: string[] = [], program = [NODE, CLI]) {
  const [command, ...before] = program;
  const transport = new StdioClientTransport({
    command,
    args: [...before, 'mcp', ...args],
    cwd: typeof where === 'string' ? where : where.path,
    env: { ...CLEAN_ENV, PATH: CLEAN_ENV.PATH ?? '' },
  });
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(transport);
  onTestFinished(() => client.close());
  // With the list, the client holds each answer to its tool's output schema.
  const { tools } = await client.listTools();

  const answer = async (name: string, input: Record<string, unknown>) => {
    const { content, isError = false, structuredContent } = await client.callTool({ name, arguments: input });
    return {
      text: content.map((part) => (part.type === 'text' ? part.text : '')).join(''),
      isError,
      structuredContent,
    };
  };
  return {
    client,
    tools,
    /** What a call that succeeds answers. */
    async call(name: string, input: Record<string, unknown> = {}) {
      const { text, isError, structuredContent } = await answer(name, input);
      expect(isError, text).toBe(false);
      expect(JSON.parse(text)).toEqual(structuredContent);
      return JSON.parse(text);
    },
    /** What a call that fails says. */
    async failure(name: string, input: Record<string, unknown> = {}) {
      const { text, isError } = await answer(name, input);
      expect(isError, text).toBe(true);
      expect(text).not.toContain('This is a bug');
      return text;
    },
  };
}

export const keysOf = (items: { key: string }[]) => items.map(({ key }) => key);

export const android = (body: string) => `<?xml version="1.0" encoding="utf-8"?>\n<resources>\n${body}\n</resources>\n`;
