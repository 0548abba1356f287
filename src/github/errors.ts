import { shorten } from '../model/prose.js';
import { type Site, withoutToken } from './site.js';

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

  /** With someone else's words in it, as a sentence without its full stop. */
  static quoting(site: Site, lead: string, words: string, status?: number, pause?: number): GitHubError {
    const cited = withoutToken(site, words).replace(/\s+/g, ' ').trim();
    return new GitHubError(`${lead}: ${shorten(cited, 300).replace(/\.$/, '')}`, status, pause);
  }

  /** The token may not do this. GitHub says 404 where it will not admit that the thing exists. */
  get isRefusal(): boolean {
    return this.pause === undefined && [401, 403, 404].includes(this.status ?? 0);
  }

  /** The request may or may not have been carried out. */
  get isUncertain(): boolean {
    return this.status === undefined || this.status >= 500;
  }

  /** The message and what to do about it. `ifRefused` is the remedy where the token is at fault. */
  withRemedy(ifRefused: string): string {
    if (this.status === 401) return `${this.message}. Check the \`token\` input.`;
    return `${this.message}. ${this.isRefusal ? ifRefused : `Run again${this.pause === undefined ? '' : ' later'}.`}`;
  }
}

/** The result, or nothing where GitHub says that there is no such thing. */
export function unlessAbsent<T>(request: Promise<T>): Promise<T | undefined> {
  return unless(request, ({ status }) => status === 404 || status === 422);
}

/** The result, or nothing where the token may not have it. */
export function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  return unless(request, ({ isRefusal }) => isRefusal);
}

async function unless<T>(request: Promise<T>, isExpected: (error: GitHubError) => boolean): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof GitHubError && isExpected(error)) return undefined;
    throw error;
  }
}
