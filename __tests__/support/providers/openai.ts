import { type Answer, askedIn, contentFor, tagged } from './model.js';
import { Loopback, type Received, type Reply } from './server.js';

/**
 * An OpenAI-compatible service. `answer` scripts each text, `fail` and `failNext` inject failures, and `requests` and
 * `asked` tell what came in. With a `key`, it refuses any other.
 */
export class OpenAiServer extends Loopback {
  answer: Answer = tagged;
  key: string | undefined;

  static start(setup: { answer?: Answer; key?: string } = {}) {
    return Object.assign(new OpenAiServer(), setup).listen();
  }

  constructor() {
    super((request) => this.complete(request));
  }

  /** For `provider-url`. */
  get url() {
    return `${this.origin}/v1`;
  }

  /** The Action's inputs that choose this server. */
  get inputs() {
    return { provider: 'openai', 'provider-url': this.url, model: 'test-model' };
  }

  /** The same as the command's flags. */
  get flags() {
    return Object.entries(this.inputs).flatMap(([name, value]) => [`--${name}`, value]);
  }

  /** Every text that was sent, in requests that failed too. */
  get asked() {
    return this.requests.flatMap(askedIn);
  }

  private complete(request: Received): Reply {
    const { method, url, headers } = request;
    if (method !== 'POST' || !url.pathname.endsWith('/chat/completions')) return openAiError(404, 'Unknown URL.');
    const given = headers['api-key'] ?? headers.authorization?.replace(/^Bearer /, '');
    if (this.key && given !== this.key) return openAiError(401, `Incorrect API key provided: ${given}.`);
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
