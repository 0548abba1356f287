import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../model/errors.js';
import { quote } from '../model/prose.js';
import { ProviderFailure } from './provider.js';

export interface HttpRequest {
  readonly url: URL;
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as JSON in a POST. Without it, the request is a GET. */
  readonly body?: unknown;
  /** Struck from anything that the server says, since some repeat a wrong key in their error. */
  readonly secret?: string;
  /** Whether waiting may help, where the status alone does not tell. */
  readonly isTemporary?: (response: HttpResponse) => boolean | undefined;
}

export interface HttpResponse {
  readonly status: number;
  /** The parsed body, if it is JSON. */
  readonly json: unknown;
}

const ATTEMPTS = 4;
const TIMEOUT_MS = 120_000;
const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 60_000;

/** One request under the policy that all providers share. It gives any answer that waiting would not change. */
export async function send(request: HttpRequest): Promise<HttpResponse> {
  for (let attempt = 1; ; attempt++) {
    const outcome = await attemptOnce(request);
    if ('status' in outcome) return outcome;
    const pause = outcome.pause ?? FIRST_PAUSE_MS * 2 ** (attempt - 1) * (0.5 + Math.random() / 2);
    if (attempt === ATTEMPTS || pause > LONGEST_PAUSE_MS) {
      throw new ProviderFailure(
        `${request.url.host} ${outcome.trouble}.`,
        'Check `provider-url`, or run again later: what is left is translated then.',
      );
    }
    await sleep(pause);
  }
}

async function attemptOnce(request: HttpRequest): Promise<HttpResponse | { trouble: string; pause?: number }> {
  const { url, headers, body, secret } = request;
  const redact = (text: string): string => (secret ? text.replaceAll(secret, '***') : text);
  try {
    const response = await fetch(url, {
      method: body === undefined ? 'GET' : 'POST',
      headers: {
        accept: 'application/json',
        ...(body === undefined ? {} : { 'content-type': 'application/json' }),
        ...headers,
      },
      body: body === undefined ? undefined : JSON.stringify(body),
      // A redirect could carry the key and the strings to another host.
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const { status } = response;
    const text = await response.text();
    const answer = { status, json: parseJson(response.ok && !text.includes('"error"') ? text : redact(text)) };
    if (!(request.isTemporary?.(answer) ?? (status === 408 || status === 429 || status >= 500))) return answer;
    return { trouble: `keeps answering ${describe(answer)}`, pause: requestedPause(response.headers) };
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    return { trouble: `cannot be reached (${redact(messageOf(cause))})` };
  }
}

function requestedPause(headers: Headers): number | undefined {
  const after = headers.get('retry-after') ?? '';
  const pauses = [
    Number.parseFloat(headers.get('retry-after-ms') ?? ''),
    /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now(),
  ];
  const pause = pauses.find((candidate) => !Number.isNaN(candidate));
  return pause === undefined ? undefined : Math.max(pause, 0);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The value at `path` in data of unknown shape. */
export function dig(data: unknown, ...path: readonly (string | number)[]): unknown {
  return path.reduce<unknown>(
    (value, step) => (typeof value === 'object' && value !== null ? Reflect.get(value, step) : undefined),
    data,
  );
}

/** The status, with the server's own words where it has any. */
export function describe({ status, json }: HttpResponse): string {
  const words = [
    dig(json, 'error', 'message'),
    dig(json, 0, 'error', 'message'),
    dig(json, 'error'),
    dig(json, 'message'),
  ].find((candidate) => typeof candidate === 'string');
  return words ? `${status}, ${quote(words, 300)}` : String(status);
}

/** `path` under `base`, whose query string is kept. */
export function endpoint(base: string, path: string): URL {
  const url = new URL(base);
  const folder = url.pathname.replace(/\/$/, '');
  url.pathname = folder.endsWith(path) ? folder : folder + path;
  return url;
}
