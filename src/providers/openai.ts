import { SetupError } from '../model/errors.js';
import { PSEUDO_LOCALES } from '../model/locale.js';
import { describe, dig, endpoint, type HttpResponse, send } from './http.js';
import { ANSWER_SCHEMA, INSTRUCTIONS, question, readAnswer } from './prompt.js';
import { type Batch, BatchFailure, ProviderFailure, type ProviderKind } from './provider.js';

const DEFAULT_URL = 'https://api.openai.com/v1';

/** From the strictest to none. A compatible service that refuses one is asked with the next. */
const RESPONSE_FORMATS = [
  { type: 'json_schema', json_schema: { name: 'translations', strict: true, schema: ANSWER_SCHEMA } },
  { type: 'json_object' },
  undefined,
] as const;

/** OpenAI's chat completions, and every service that copies them. */
export const openai: ProviderKind = {
  name: 'openai',
  needsKey: ({ url = DEFAULT_URL }) => new URL(url).host === new URL(DEFAULT_URL).host,

  create({ url: base = DEFAULT_URL, key, model, temperature }) {
    if (!model) throw new SetupError('The `openai` provider needs a model.', 'Name one with `model`.');
    const url = endpoint(base, '/chat/completions');
    const isAzure = /\.azure\.(?:com|us|cn)$/.test(url.hostname) || url.pathname.includes('/openai/deployments/');
    const headers: Record<string, string> = !key
      ? {}
      : isAzure
        ? { 'api-key': key }
        : { authorization: `Bearer ${key}` };
    let strictest = 0;

    async function ask(batch: Batch, format: number): Promise<HttpResponse> {
      const messages = [
        { role: 'system', content: INSTRUCTIONS },
        { role: 'user', content: question(batch) },
      ];
      const body = { model, messages, temperature, response_format: RESPONSE_FORMATS[format] };
      const response = await send({ url, headers, body, secret: key, isTemporary });
      const refusesFormat =
        [400, 422].includes(response.status) &&
        /response_format|json_schema|structured output/i.test(JSON.stringify(response.json ?? ''));
      if (!refusesFormat || format + 1 === RESPONSE_FORMATS.length) return response;
      strictest = Math.max(strictest, format + 1);
      return ask(batch, format + 1);
    }

    return {
      identity: `openai ${url.host} ${model}`,
      reads: 'text',
      // Small enough for a local model's default context of 4,000 tokens.
      limits: { texts: 25, characters: 3000 },
      lacks: async (_, locale) =>
        PSEUDO_LOCALES.includes(locale) ? 'it is a pseudo-locale, which the `pseudo` provider writes' : undefined,
      translate: async (batch) => readAnswer(contentOf(await ask(batch, strictest), url.host)),
    };
  },
};

/** Gemini wraps the error in a list, and OpenRouter may send one with status 200. */
function errorOf({ json }: HttpResponse): unknown {
  return dig(json, 'error') ?? dig(json, 0, 'error');
}

function isOutOfCredit(response: HttpResponse): boolean {
  const error = errorOf(response);
  const words = `${dig(error, 'type')} ${dig(error, 'code')}`;
  return response.status === 402 || /insufficient_quota|credit_balance|spend_limit|usage_limit|\b402\b/.test(words);
}

function isTemporary(response: HttpResponse): boolean | undefined {
  if (isOutOfCredit(response)) return false;
  if (response.status === 200) return [408, 429, 502, 503].includes(Number(dig(errorOf(response), 'code')));
  return response.status === 409 || undefined;
}

function contentOf(response: HttpResponse, host: string): string {
  const { status, json } = response;
  const answered = `${host} answered ${describe(response)}.`;
  const code = dig(errorOf(response), 'code');
  if (isOutOfCredit(response))
    throw new ProviderFailure(answered, 'The quota is spent. Add credit, or raise the limit.');
  if (status === 401 || status === 403) throw new ProviderFailure(answered, 'Check the provider key.');
  if (status === 413 || code === 'context_length_exceeded')
    throw new BatchFailure('The text is too long for the model.');
  if (code === 'content_filter') throw new BatchFailure("The provider's content filter refused the text.");
  const choice = dig(json, 'choices', 0);
  if (status !== 200 || !choice)
    throw new ProviderFailure(answered, 'Check `provider-url`, `model` and `temperature`.');
  const reason = dig(choice, 'finish_reason');
  if (reason === 'length') throw new BatchFailure('The answer was cut off.');
  if (reason === 'content_filter' || dig(choice, 'message', 'refusal'))
    throw new BatchFailure('The model refused the text.');
  const content = dig(choice, 'message', 'content');
  return typeof content === 'string' ? content : '';
}
