import { type HttpResponse, Service, withoutPath } from './http.js';
import { dig, textAt } from './json.js';
import { CUT_OFF, modelProvider, REFUSED } from './language-model.js';
import { ANSWER_SCHEMA, INSTRUCTIONS } from './prompt.js';
import { BatchFailure, BatchTooLarge, type Call, type ProviderKind } from './provider.js';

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

  create(options) {
    const { url = DEFAULT_URL, key, model, temperature } = options;
    const headers = isAzure(new URL(url)) ? { 'api-key': key } : { authorization: key && `Bearer ${key}` };
    const service = new Service({ base: withoutPath(url, /\/chat\/completions$/), headers, statusMeant }, options);
    let strictest = 0;

    async function complete(message: string, call: Call): Promise<string> {
      const format = strictest;
      const messages = [
        { role: 'system', content: INSTRUCTIONS },
        { role: 'user', content: message },
      ];
      const body = { model, messages, temperature, response_format: RESPONSE_FORMATS[format] };
      const response = await service.send(service.url('/chat/completions'), call, { body });
      if (!refusesFormat(response) || body.response_format === undefined) return contentOf(response, service);
      strictest = Math.max(strictest, format + 1);
      return complete(message, call);
    }

    return modelProvider({ name: 'openai', service, model, complete });
  },
};

function isAzure({ hostname, pathname }: URL): boolean {
  return /\.azure\.(?:com|us|cn)$/.test(hostname) || pathname.includes('/openai/deployments/');
}

function refusesFormat({ status, bytes }: HttpResponse): boolean {
  return [400, 422].includes(status) && /response_format|json_schema|structured output/i.test(bytes.toString());
}

/** Gemini wraps the error in a list. */
function errorOf({ json }: HttpResponse): unknown {
  return dig(json, 'error') ?? dig(json, 0, 'error');
}

function statusMeant(response: HttpResponse): number | undefined {
  const [type, code] = ['type', 'code'].map((field) => dig(errorOf(response), field));
  if (/insufficient_quota|credit_balance|spend_limit|usage_limit/.test(`${type} ${code}`)) return 402;
  // OpenRouter has sent its status by the time that a model fails.
  if (response.status === 200 && typeof code === 'number') return code;
  return response.status === 409 ? 503 : undefined;
}

function contentOf(response: HttpResponse, service: Service): string {
  const code = dig(errorOf(response), 'code');
  if (response.status === 413 || code === 'context_length_exceeded') throw new BatchTooLarge();
  if (code === 'content_filter') throw new BatchFailure(REFUSED);
  const choice = dig(response.json, 'choices', 0);
  if (response.status !== 200 || !choice) {
    throw service.failure(response, 'Check `provider-url`, `model` and `temperature`.');
  }
  const reason = dig(choice, 'finish_reason');
  if (reason === 'length') throw new BatchFailure(CUT_OFF);
  if (reason === 'content_filter' || dig(choice, 'message', 'refusal')) throw new BatchFailure(REFUSED);
  return textAt(choice, 'message', 'content') ?? '';
}
