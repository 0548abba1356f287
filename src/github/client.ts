import { setTimeout as sleep } from 'node:timers/promises';
import { defaults } from '@actions/github/lib/utils';
import { Octokit } from '@octokit/rest';
import { messageOf } from '../model/errors.js';

export interface Site {
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly graphqlUrl: string;
  readonly owner: string;
  readonly repo: string;
  readonly token: string;
}

/** GitHub refused a request or did not answer it. Without an answer there is no status. */
export class GitHubError extends Error {
  override readonly name: string = 'GitHubError';

  constructor(
    message: string,
    readonly status?: number,
    /** How long GitHub asks us to wait, where it has hit a rate limit. */
    readonly pause?: number,
  ) {
    super(message);
  }

  /** The token may not do this. GitHub says 404 where it will not admit that the thing exists. */
  get isRefusal(): boolean {
    return this.pause === undefined && [401, 403, 404].includes(this.status ?? 0);
  }

  /** The request may or may not have been carried out. */
  get isUncertain(): boolean {
    return this.status === undefined || this.status >= 500;
  }
}

/** For a request that makes something, and would make it twice if it were simply sent again. */
export const ONCE = { request: { once: true } } as const;

export const ATTEMPTS = 3;
const TIMEOUT_MS = 30_000;
const LONGEST_PAUSE_MS = 90_000;

/** GraphQL answers every failure with 200. These are the statuses that REST would give. */
const GRAPHQL_STATUS: Readonly<Record<string, number>> = {
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  STALE_DATA: 409,
  RATE_LIMITED: 503,
};

export function pauseBefore(attempt: number): Promise<void> {
  return sleep(attempt * 400 * (1 + Math.random()));
}

/** One repository's API, with timeouts and careful retries. Every failure is a `GitHubError`. */
export class GitHub {
  readonly rest: Octokit['rest'];
  readonly repo: { readonly owner: string; readonly repo: string };
  private readonly octokit: Octokit;

  constructor(readonly site: Site) {
    const quiet = (): void => {};
    this.octokit = new Octokit({
      auth: site.token || undefined,
      baseUrl: site.apiUrl,
      userAgent: 'stringward',
      // A bare client would ignore the runner's proxy, and log what the server says without making it safe.
      request: defaults.request,
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
    this.octokit.hook.wrap('request', async (request, options) => {
      for (let attempt = 1; ; attempt++) {
        try {
          // A large file takes its time, in either direction.
          const isHeavy = options.url.includes('/git/blobs') || options.request?.heavy === true;
          options.request = { ...options.request, signal: AbortSignal.timeout(TIMEOUT_MS * (isHeavy ? 4 : 1)) };
          return await request(options);
        } catch (cause) {
          const error = explain(cause);
          const canWait = error.pause !== undefined && error.pause <= LONGEST_PAUSE_MS;
          if (attempt === ATTEMPTS || !(canWait || (error.isUncertain && !options.request?.once))) throw error;
          await (canWait ? sleep(error.pause) : pauseBefore(attempt));
        }
      }
    });
    this.rest = this.octokit.rest;
    this.repo = { owner: site.owner, repo: site.repo };
  }

  async graphql<T>(query: string, variables: Readonly<Record<string, unknown>> = {}): Promise<T> {
    const isMutation = query.startsWith('mutation');
    const { data } = await this.octokit.request({
      method: 'POST',
      url: this.site.graphqlUrl,
      data: { query, variables },
      request: { once: isMutation, heavy: isMutation },
    });
    const [error] = data?.errors ?? [];
    if (error) throw new GitHubError(`GitHub answered: ${error.message}`, GRAPHQL_STATUS[error.type] ?? 422);
    if (!data?.data) throw new GitHubError('GitHub gave an empty answer');
    return data.data;
  }
}

interface Failure {
  readonly response?: { readonly status: number; readonly headers: Readonly<Record<string, string | undefined>> };
}

function explain(cause: unknown): GitHubError {
  const { response } = cause as Failure;
  const words = messageOf(cause)
    .replace(/ - https?:\S+$/, '')
    .slice(0, 300);
  if (!response) return new GitHubError(`GitHub did not answer: ${words}`);
  const { status, headers } = response;
  const reset =
    headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : undefined;
  const asked = headers['retry-after'] === undefined ? reset : Number(headers['retry-after']) * 1000;
  const isLimited = status === 429 || (status === 403 && (asked !== undefined || /rate limit/i.test(words)));
  const pause = asked === undefined || Number.isNaN(asked) ? 60_000 : Math.max(asked, 0);
  return new GitHubError(`GitHub answered ${status}: ${words}`, status, isLimited ? pause : undefined);
}

/** The result, or nothing where GitHub says that there is no such thing. */
export async function unlessAbsent<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof GitHubError && (error.status === 404 || error.status === 422)) return undefined;
    throw error;
  }
}
