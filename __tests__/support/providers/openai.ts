import * as z from 'zod';
import { type Answer, askedIn, contentFor, STRICT_SCHEMA, tagged } from './model.js';
import { Loopback, type Received, type Reply } from './server.js';

const REQUEST = z
  .strictObject({
    model: z.string(),
    messages: z.array(z.strictObject({ role: z.enum(['system', 'user']), content: z.string() })).min(1),
    temperature: z.number().min(0).max(2).optional(),
    response_format: z
      .union([
        z.strictObject({ type: z.literal('json_object') }),
        z.strictObject({
          type: z.literal('json_schema'),
          json_schema: z.strictObject({
            name: z.string().regex(/^[\w-]{1,64}$/),
            strict: z.boolean(),
            schema: STRICT_SCHEMA,
          }),
        }),
      ])
      .optional(),
  })
  .refine(
    ({ messages, response_format }) =>
      response_format?.type !== 'json_object' || /json/i.test(JSON.stringify(messages)),
  );

/**
 * An OpenAI-compatible service. `answer` scripts each text, `fail` and `failNext` inject failures, and `requests` and
 * `asked` tell what came in. With a `key`, it refuses any other.
 */
export class OpenAiServer extends Loopback {
  answer: Answer = tagged;

  /** For `provider-url`. */
  get url() {
    return `${this.origin}/v1`;
  }

  get inputs() {
    return { provider: 'openai', 'provider-url': this.url, model: 'test-model' };
  }

  /** Every text that was sent, in requests that failed too. */
  get asked() {
    return this.requests.flatMap(askedIn);
  }

  protected serve(request: Received): Reply {
    const { method, url, headers } = request;
    if (method !== 'POST' || !url.pathname.endsWith('/chat/completions')) return openAiError(404, 'Unknown URL.');
    const given = headers['api-key'] ?? headers.authorization?.replace(/^Bearer /, '');
    if (this.refusesKey(given)) return openAiError(401, `Incorrect API key provided: ${given}.`);
    const { error } = REQUEST.safeParse(request.body);
    if (error) return openAiError(400, z.prettifyError(error));
    return completion(contentFor(request, this.answer));
  }
}

export function completion(content: string | null, finishReason = 'stop'): Reply {
  const message = { role: 'assistant', content, refusal: null };
  const choices = [{ index: 0, message, logprobs: null, finish_reason: finishReason }];
  return { body: { id: 'chatcmpl-1', object: 'chat.completion', created: 0, model: 'test-model', choices } };
}

export function openAiError(status: number, message: string, fields: object = {}): Reply {
  return { status, body: { error: { message, type: 'invalid_request_error', param: null, code: null, ...fields } } };
}
