import path from 'node:path';
import { DeepLClient } from 'deepl-node';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../support/folder.js';
import { AnthropicServer } from '../support/providers/anthropic.js';
import { AzureServer, DeepLServer, GoogleServer } from '../support/providers/engines.js';
import { OpenAiServer } from '../support/providers/openai.js';
import { app, KEY, run } from '../support/providers/run.js';

const FILES = app({ 'Save %@': {} });

const IMPORTS = `
import type { MessageCreateParamsNonStreaming, Message } from '@anthropic-ai/sdk/resources/messages';
import type * as azure from '@azure-rest/ai-translation-text';
import type { translate_v2 as google } from '@googleapis/translate';
import type { ChatCompletion, ChatCompletionCreateParamsNonStreaming } from 'openai/resources/chat/completions';
`;

/** What the compiler finds wrong with each value as one of its type. It also refuses fields that the type lacks. */
function typeErrors(values: Record<string, unknown>) {
  const file = path.join(ROOT, 'traffic.ts');
  const lines = Object.entries(values).map(
    ([type, value], index) => `const _${index}: ${type} = ${JSON.stringify(value)};`,
  );
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (path.resolve(name) === file ? IMPORTS + lines.join('\n') : readFile(name));
  const program = ts.createProgram([file], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test("what we send, and what the stand-ins answer, fit the vendors' own types", async () => {
  const servers = await Promise.all(
    [OpenAiServer, AnthropicServer, GoogleServer, AzureServer].map((Server) => Server.start()),
  );
  for (const server of servers) await run(FILES, server);
  const [openai, anthropic, google, azure] = servers.map(({ requests, posts: [post] }) => ({
    languages: requests[0].outcome.body,
    request: post.body,
    answer: post.outcome.body,
  }));
  const errors = typeErrors({
    ChatCompletionCreateParamsNonStreaming: openai.request,
    ChatCompletion: openai.answer,
    MessageCreateParamsNonStreaming: anthropic.request,
    'Partial<Message>': anthropic.answer,
    'google.Schema$TranslateTextRequest': google.request,
    '{ data: google.Schema$TranslationsListResponse }': google.answer,
    '{ data: google.Schema$LanguagesListResponse }': google.languages,
    'azure.TranslateBody': azure.request,
    'azure.TranslationResultOutput': azure.answer,
    'azure.GetSupportedLanguagesResultOutput': azure.languages,
    // One that is wrong, to show that the types are found and applied.
    '(azure.TranslateBody)': { ...azure.request, planted: true },
  });
  expect(errors).toEqual([expect.stringContaining('planted')]);
});

test("DeepL's own client sends what we do, and reads the stand-in's answers", async () => {
  const server = await DeepLServer.start({ key: KEY });
  await run(FILES, server, { inputs: { tone: 'formal' } });
  const [listing, ours] = server.requests;

  const client = new DeepLClient(KEY, { serverUrl: server.origin, maxRetries: 0 });
  expect(await client.getTargetLanguages()).toContainEqual(expect.objectContaining({ code: 'pt-BR' }));
  server.failNext(ours.outcome);
  const options = { formality: 'prefer_more', tagHandling: 'xml', tagHandlingVersion: 'v2', ignoreTags: ['span'] };
  expect(await client.translateText(ours.body.text, 'en', 'de', options)).toMatchObject([
    { text: 'Save <x id="0"/> (de)' },
  ]);

  const [theirListing, theirs] = server.requests.slice(2);
  const target = ({ url, headers }) => [url.href, headers.authorization];
  expect([listing, ours].map(target)).toEqual([theirListing, theirs].map(target));
  // It sends a form, where a list is text, and its language codes are in lower case.
  const fields = (entries) =>
    Object.fromEntries([...entries].map(([name, value]) => [name, String(value).toLowerCase()]));
  expect(fields(new URLSearchParams(String(theirs.bytes)))).toMatchObject(fields(Object.entries(ours.body)));
});
