import * as z from 'zod/mini';
import { type Fact, factSchema } from '../workspace/drafts-schema.js';
import { ATTEMPTS, type GitHub, GitHubError, ONCE, pauseBefore, unlessAbsent } from './client.js';

/** GitHub refuses more characters than this. Counting bytes errs on the safe side. */
export const BODY_LIMIT = 65_536;

const FACTS_LIMIT = 12_000;
const PAGE_SIZE = 100;

interface Posted {
  readonly id: number;
  readonly body: string;
}

/** Our one comment on a pull request. Anyone can paste the marker, so its author must be us too. */
export class Comment {
  private readonly marker: string;
  private found: Promise<Posted[]> | undefined;

  constructor(
    private readonly github: GitHub,
    private readonly number: number,
    name: string,
  ) {
    this.marker = `<!-- stringward:${name} -->\n`;
  }

  /** Rejections that are not yet in the record. They are no reason for a commit, so they wait here, unseen. */
  async facts(): Promise<Fact[]> {
    const [posted] = await this.existing();
    const encoded = /^<!-- facts:([\w+/=]+) -->/.exec(posted?.body.slice(this.marker.length) ?? '')?.[1] ?? '';
    try {
      return z
        .array(factSchema)
        .parse(JSON.parse(Buffer.from(encoded, 'base64').toString()))
        .filter(({ kind }) => kind === 'rejected');
    } catch {
      return [];
    }
  }

  /** `render` is given the room that is left. */
  async publish(render: (limit: number) => string, facts: readonly Fact[]): Promise<void> {
    const header = this.marker + hidden(facts);
    const body = header + render(BODY_LIMIT - header.length);
    const { rest, repo } = this.github;
    for (let attempt = 1; ; attempt++) {
      const [posted, ...doubles] = await this.existing();
      await this.delete(doubles);
      if (posted?.body.trim() === body.trim()) return;
      try {
        if (!posted) await rest.issues.createComment({ ...repo, issue_number: this.number, body, ...ONCE });
        else await rest.issues.updateComment({ ...repo, comment_id: posted.id, body });
        return;
      } catch (error) {
        // A failed request may still have made the comment, and one that we found may be deleted by now. So look again.
        const isWorthALook = error instanceof GitHubError && (posted ? error.status === 404 : error.isUncertain);
        if (!isWorthALook || attempt === ATTEMPTS) throw error;
        await pauseBefore(attempt);
        this.forget();
      }
    }
  }

  async remove(): Promise<void> {
    await this.delete(await this.existing());
  }

  private async delete(comments: readonly Posted[]): Promise<void> {
    for (const { id } of comments)
      await unlessAbsent(this.github.rest.issues.deleteComment({ ...this.github.repo, comment_id: id }));
  }

  /** Makes the next call look again, as it should after a long wait. */
  forget(): void {
    this.found = undefined;
  }

  private existing(): Promise<Posted[]> {
    this.found ??= this.search();
    return this.found;
  }

  private async search(): Promise<Posted[]> {
    const { rest, repo } = this.github;
    const marked: (Posted & { login?: string })[] = [];
    for (let page = 1, hasMore = true; hasMore; page++) {
      const { data, headers } = await rest.issues.listComments({
        ...repo,
        issue_number: this.number,
        per_page: PAGE_SIZE,
        page,
      });
      for (const { id, body = '', user } of data) {
        // Editing a comment in the browser turns its line ends into CRLF.
        const text = body.replaceAll('\r\n', '\n');
        if (text.startsWith(this.marker)) marked.push({ id, body: text, login: user?.login });
      }
      hasMore = headers.link?.includes('rel="next"') ?? false;
    }
    if (marked.length === 0) return [];
    const logins = await ownLogins(this.github);
    return marked.filter(({ login }) => login !== undefined && logins.includes(login));
  }
}

/** An installation token may not ask REST who it is, but it may ask GraphQL, which can leave out a bot's suffix. */
async function ownLogins(github: GitHub): Promise<string[]> {
  const questions = [
    async (): Promise<string> =>
      (await github.graphql<{ viewer: { login: string } }>('query { viewer { login } }')).viewer.login,
    async (): Promise<string> => (await github.rest.users.getAuthenticated()).data.login,
  ];
  for (const question of questions) {
    try {
      const login = await question();
      return [login, `${login}[bot]`];
    } catch (error) {
      if (!(error instanceof GitHubError) || error.isUncertain) throw error;
    }
  }
  return ['github-actions[bot]'];
}

/** The newest facts that fit. */
function hidden(facts: readonly Fact[]): string {
  if (facts.length === 0) return '';
  const encoded = Buffer.from(JSON.stringify(facts)).toString('base64');
  return encoded.length > FACTS_LIMIT
    ? hidden(facts.slice(Math.ceil(facts.length / 10)))
    : `<!-- facts:${encoded} -->\n`;
}
