import { isDeepStrictEqual } from 'node:util';
import { check } from '../check/check.js';
import { type Comparison, compare } from '../check/comparison.js';
import { type Applied, type Change, notesOnNew } from '../edit/apply.js';
import { prune } from '../edit/prune.js';
import { listed } from '../model/prose.js';
import type { Report } from '../model/report.js';
import { toReviewMarkdown } from '../report/markdown-review.js';
import type { Job } from '../translate/job.js';
import { loadSettings } from '../workspace/config.js';
import { Project } from '../workspace/project.js';
import { pauseBefore } from './client.js';
import { assertWriteAccess, commitTree } from './commit.js';
import { isOurs, messageFor } from './commit-message.js';
import { type Delivered, type Delivery, effectOf, type Goods, mayTryAgain, PUSH_ATTEMPTS } from './delivery.js';
import { GitHubError, unlessRefused } from './errors.js';
import type { History } from './history.js';
import { awaitsMerge, type Pending, pendingAt, refreshBranchName, type Target } from './refresh-branch.js';
import { RefreshPull } from './refresh-pull.js';
import type { View } from './revisions.js';
import { hasStatus, postStatus } from './status.js';
import type { TreeEdits } from './tree-edits.js';

const NOT_PERMITTED =
  'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, and give the job `pull-requests: write`.';

/** Keeps one branch and one pull request with what is not yet merged. The branch only ever moves forwards. */
export class PullRequestDelivery implements Delivery {
  private readonly branch: string;
  private readonly pull: RefreshPull;

  constructor(
    private readonly view: View,
    private readonly target: Target,
    private readonly history: History,
    private readonly name: string,
  ) {
    this.branch = refreshBranchName(name, target);
    this.pull = new RefreshPull(history.github, this.branch, target.branch);
  }

  /** What waits on the branch is translated already, and is not paid for again. */
  async prepare({ scope }: Comparison): Promise<Comparison> {
    return compare({ ...scope, head: (await this.read()).merged });
  }

  async deliverable(jobs: readonly Job[]): Promise<readonly Job[]> {
    await assertWriteAccess(this.history.github);
    return jobs;
  }

  async deliver(goods: Goods): Promise<Delivered> {
    const { tip, ...committed } = await this.commit(goods);
    if (!tip) return committed;
    try {
      return { ...committed, pullRequestUrl: await this.present(tip) };
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      const problem = `The translations are on ${this.branch}, but its pull request could not be opened or updated.`;
      return { ...committed, trouble: `${problem} ${error.withRemedy(NOT_PERMITTED)}` };
    }
  }

  private async commit({ changes, facts }: Goods): Promise<Delivered & { tip?: string }> {
    /** What a request carried whose fate we never heard. */
    let unconfirmed: readonly Change[] | undefined;
    let pending = await this.read();
    for (let attempt = 1; ; attempt++) {
      const { tip, start, parents, merged, overlaps, overruled } = pending;
      const drafts = await merged.drafts();
      const unrecorded = facts.filter((fact) => !drafts.about(fact).some((known) => isDeepStrictEqual(known, fact)));
      const applied = await effectOf({ changes, facts: unrecorded }, merged);
      const hasNews = applied.files.size > 0;
      if (!hasNews && !(overlaps && awaitsMerge(pending) && (await this.pull.isOpen())))
        return { changes: unconfirmed ?? [], commit: unconfirmed === undefined ? undefined : tip, tip };
      try {
        const edits = new Map([...pending.edits, ...(await this.withPruning(merged, applied))]);
        const message = messageFor(applied.changes, this.name);
        const commit = await commitTree(this.history, { branch: this.branch, start, parents, edits, message }, !tip);
        const note = `Both the base and ${this.branch} changed the same lines of ${listed(overruled)}. Translations were kept, and for the rest the base's lines were taken.`;
        return { changes: applied.changes, commit, tip: commit, notes: overruled.length > 0 ? [note] : [] };
      } catch (error) {
        if (!(error instanceof GitHubError)) throw error;
        if (error.isUncertain) unconfirmed = applied.changes;
        await pauseBefore(attempt);
        pending = await this.read();
        if (!mayTryAgain(error, attempt, pending.tip !== tip)) throw error;
      }
    }
  }

  /** Only along with translations, and only for one branch: git takes two prunes of a file for conflicting renames. */
  private async withPruning(project: Project, { changes, files }: Applied): Promise<TreeEdits> {
    if (changes.length === 0 || !this.target.isDefault) return files;
    const pruned = await prune(project, files);
    return new Map([...pruned.files, ...pruned.removed.map((file) => [file, null] as const)]);
  }

  /** Parallel jobs all do this. Each looks again afterwards, so the last word is always about the newest commit. */
  private async present(first: string): Promise<string | undefined> {
    const { github } = this.history;
    for (let attempt = 1, tip = first; ; attempt++) {
      const pending = await pendingAt(tip, this.view, this.history, this.pull);
      let url: string | undefined;
      if (awaitsMerge(pending)) {
        const report = await this.judge(pending);
        url = await this.pull.propose(tip, (limit) => toReviewMarkdown(report, limit));
        // The status only serves a required check, and a team without one need not grant it.
        if (url && isOurs(await this.history.messageOf(tip), this.name) && !(await hasStatus(github, tip, this.name)))
          await unlessRefused(postStatus(github, tip, this.name, report, url));
      } else {
        await this.pull.withdraw();
      }
      const now = await this.history.tipOf(this.branch);
      if (now === undefined || now === tip || attempt === PUSH_ATTEMPTS) return url;
      tip = now;
    }
  }

  /** The whole pull request, though this job may be one of a matrix and have only some locales or paths. */
  private async judge({ base, merged }: Pending): Promise<Report> {
    const { options } = base.settings;
    const settings = await loadSettings(this.view.scope.head.snapshot, {
      config: options.config,
      glossary: options.glossary,
      'source-locale': options['source-locale'],
    });
    const head = new Project(merged.snapshot, settings);
    const comparison = await compare({ head, base: { snapshot: base.snapshot, settings }, extent: 'changed' });
    const filesOf = (path: string): readonly string[] =>
      head.discovered.find((source) => source.path === path)?.files ?? [];
    const notes = comparison.catalogs.flatMap(({ head: { catalog } }) =>
      notesOnNew(filesOf(catalog.path), catalog, base),
    );
    return { ...(await check(comparison)), notes };
  }

  private async read(): Promise<Pending> {
    return pendingAt(await this.history.tipOf(this.branch), this.view, this.history, this.pull);
  }
}
