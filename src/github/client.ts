import { setTimeout as sleep } from 'node:timers/promises';
import type { Octokit } from '@octokit/rest';
import { GitHubError } from './errors.js';
import type { Site } from './site.js';

export interface Api {
  readonly rest: Octokit['rest'];
  readonly repo: { readonly owner: string; readonly repo: string };
}

/** For a request that makes something, and would make it twice if it were simply sent again. */
export const ONCE = { request: { once: true } } as const;

export const ATTEMPTS = 3;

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

/** One repository's API. Every failure is a `GitHubError`. A run that makes no request never loads Octokit. */
export class GitHub {
  private connection: Promise<Octokit> | undefined;

  constructor(readonly site: Site) {}

  async api(): Promise<Api> {
    const { owner, repo } = this.site;
    return { rest: (await this.octokit()).rest, repo: { owner, repo } };
  }

  async graphql<T>(query: string, variables: Readonly<Record<string, unknown>> = {}): Promise<T> {
    const isMutation = query.startsWith('mutation');
    const { data } = await (await this.octokit()).request({
      method: 'POST',
      url: this.site.graphqlUrl,
      data: { query, variables },
      request: { once: isMutation, heavy: isMutation },
    });
    const [error] = data.errors ?? [];
    if (error)
      throw GitHubError.quoting(this.site, 'GitHub answered', error.message, GRAPHQL_STATUS[error.type] ?? 422);
    if (!data.data) throw new GitHubError('GitHub gave an empty answer');
    return data.data;
  }

  private octokit(): Promise<Octokit> {
    this.connection ??= import('./octokit.js').then(({ connect }) => connect(this.site));
    return this.connection;
  }
}
