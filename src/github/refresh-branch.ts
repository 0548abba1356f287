import type { Report } from '../model/report.js';
import { ATTEMPTS, GitHubError, ONCE, pauseBefore } from './client.js';
import { commitWithGit, isTooLargeForApi, modesIn, type TreeCommit } from './commit.js';
import type { Delivered } from './delivery.js';
import type { History } from './history.js';
import { postStatus } from './status.js';

interface PullRequest {
  readonly number: number;
  readonly state: string;
  readonly html_url: string;
  readonly body: string | null;
  readonly head: { readonly sha: string };
}

const NOT_PERMITTED =
  'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, and give the job `pull-requests: write`.';

export function refreshBranchName(step: string): string {
  return `${step.replace(/[ .]+/g, '-')}/refresh`;
}

/** The branch that holds translations until they are merged, and its pull request. */
export class RefreshBranch {
  readonly name: string;

  constructor(
    private readonly history: History,
    private readonly step: string,
    private readonly target: { readonly branch: string; readonly isDefault: boolean },
  ) {
    this.name = refreshBranchName(step) + (target.isDefault ? '' : `-${target.branch}`);
  }

  /** Moves the branch from `tip` to a new commit, and fails if it is no longer there. Only this API takes two parents. */
  async commit(commit: Omit<TreeCommit, 'branch'>, tip: string | undefined): Promise<string> {
    const { tree, parents, files, removed = [], message } = commit;
    if (isTooLargeForApi(files)) return commitWithGit(this.history, { ...commit, branch: this.name });
    const { rest, repo } = this.history.github;
    const modes = await modesIn(this.history, tree);
    const entries = removed.map((path) => ({
      path,
      mode: modes(path),
      type: 'blob' as const,
      sha: null as string | null,
    }));
    for (const [path, bytes] of files) {
      const { data } = await rest.git.createBlob({ ...repo, content: bytes.toString('base64'), encoding: 'base64' });
      entries.push({ path, mode: modes(path), type: 'blob', sha: data.sha });
    }
    const { data: start } = await rest.git.getCommit({ ...repo, commit_sha: tree });
    const { data: made } = await rest.git.createTree({ ...repo, base_tree: start.tree.sha, tree: entries });
    const text = `${message.headline}\n\n${message.body}`;
    const { sha } = (await rest.git.createCommit({ ...repo, message: text, tree: made.sha, parents: [...parents] }))
      .data;
    if (tip === undefined) await rest.git.createRef({ ...repo, ref: `refs/heads/${this.name}`, sha, ...ONCE });
    else await rest.git.updateRef({ ...repo, ref: `heads/${this.name}`, sha, force: false });
    return sha;
  }

  async isUnderReview(): Promise<boolean> {
    return (await this.pullRequests()).some(({ state }) => state === 'open');
  }

  /** Opens or updates the pull request, and gives a new commit our status. One that was closed at `head` stays closed. */
  async propose(
    head: string,
    body: string,
    report: Report,
    isNew: boolean,
  ): Promise<Pick<Delivered, 'pullRequestUrl' | 'trouble'>> {
    let pullRequestUrl: string | undefined;
    try {
      pullRequestUrl = await this.open(head, body, isNew);
      if (isNew) await postStatus(this.history.github, head, this.step, report, pullRequestUrl).catch(unlessRefused);
      return { pullRequestUrl };
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      const problem = pullRequestUrl
        ? 'The status could not be posted'
        : `The translations are on ${this.name}, but its pull request could not be opened`;
      return {
        pullRequestUrl,
        trouble: `${problem}. ${error.message}. ${error.isRefusal ? NOT_PERMITTED : 'Run again.'}`,
      };
    }
  }

  private async open(head: string, body: string, isNew: boolean): Promise<string | undefined> {
    const { rest, repo } = this.history.github;
    for (let attempt = 1; ; attempt++) {
      const all = await this.pullRequests();
      const open = all.find(({ state }) => state === 'open');
      if (open && isNew && open.body !== body) await rest.pulls.update({ ...repo, pull_number: open.number, body });
      if (open || (!isNew && all.some((closed) => closed.head.sha === head))) return open?.html_url;
      try {
        const request = {
          ...repo,
          title: 'Update translations',
          head: this.name,
          base: this.target.branch,
          body,
          ...ONCE,
        };
        return (await rest.pulls.create(request)).data.html_url;
      } catch (error) {
        // 422: a parallel job has just opened it.
        if (attempt === ATTEMPTS || !(error instanceof GitHubError && (error.isUncertain || error.status === 422)))
          throw error;
        await pauseBefore(attempt);
      }
    }
  }

  private async pullRequests(): Promise<PullRequest[]> {
    const { rest, repo } = this.history.github;
    return (await rest.pulls.list({ ...repo, head: `${repo.owner}:${this.name}`, state: 'all', per_page: 30 })).data;
  }
}

/** The status only serves a required check, and a team without one need not grant it. */
function unlessRefused(error: unknown): void {
  if (!(error instanceof GitHubError && error.isRefusal)) throw error;
}
