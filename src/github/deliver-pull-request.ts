import { check } from '../check/check.js';
import { type Comparison, compare } from '../check/comparison.js';
import { applyChanges } from '../edit/apply.js';
import type { Files } from '../model/catalog.js';
import { toMarkdown } from '../report/markdown.js';
import type { Job } from '../translate/job.js';
import type { Translated } from '../translate/translate.js';
import { patchFor } from '../workspace/patch.js';
import type { Project } from '../workspace/project.js';
import { type Carried, carry } from './carry.js';
import { GitHubError, pauseBefore } from './client.js';
import { BODY_LIMIT } from './comment.js';
import { mayWrite, messageFor } from './commit.js';
import { NO_WRITE_ACCESS, PUSH_ATTEMPTS } from './deliver-commit.js';
import type { Delivered, Delivery } from './delivery.js';
import type { History } from './history.js';
import { RefreshBranch } from './refresh-branch.js';
import type { View } from './revisions.js';

/** The refresh branch as it was last read, merged in memory with the commit that the run is about. */
interface Pending extends Carried {
  readonly tip?: string;
  readonly parents: readonly string[];
  readonly base: Project;
  readonly merged: Project;
}

const INTRODUCTION =
  'These translations were made by a machine. Correct them on this branch if need be: your commits are kept, and later runs add to it.\n\n';

/** Keeps one branch and one pull request with what is not yet merged. The branch only ever moves forwards. */
export class PullRequestDelivery implements Delivery {
  private readonly branch: RefreshBranch;
  private pending: Promise<Pending> | undefined;

  constructor(
    private readonly view: View,
    target: { readonly branch: string; readonly isDefault: boolean },
    private readonly history: History,
    private readonly name: string,
  ) {
    this.branch = new RefreshBranch(history, name, target);
  }

  /** What waits on the branch is translated already, and is not paid for again. */
  async prepare({ scope }: Comparison): Promise<Comparison> {
    return compare({ ...scope, head: (await this.read()).merged });
  }

  async deliverable(jobs: readonly Job[]): Promise<readonly Job[]> {
    if (!(await mayWrite(this.history.github))) throw NO_WRITE_ACCESS;
    return jobs;
  }

  async deliver({ changes, rejections, summary }: Translated): Promise<Delivered> {
    for (let attempt = 1; ; attempt++) {
      const { tip, parents, base, merged, files: carried, removed, overlaps } = await this.read();
      const applied = await applyChanges(merged, changes, rejections);
      const files: Files = new Map([...carried, ...applied.files]);
      const hasNews = applied.changes.length > 0;
      if (!hasNews && carried.size === 0) return { count: 0 };
      let commit: string | undefined;
      try {
        // Rejections alone are worth a commit where one is waiting for review anyway.
        if (hasNews || ((overlaps || applied.files.size > 0) && (await this.branch.isUnderReview()))) {
          const message = messageFor(applied.changes, this.name);
          commit = await this.branch.commit({ tree: this.view.sha, parents, files, removed, message }, tip);
        }
      } catch (error) {
        if (!(error instanceof GitHubError)) throw error;
        await pauseBefore(1);
        this.pending = undefined;
        const hasMoved = (await this.read()).tip !== tip;
        if (attempt < (hasMoved ? PUSH_ATTEMPTS : error.isUncertain ? 3 : 0)) continue;
        const trouble = `The translations could not be committed. ${error.message}. The \`patch\` output holds them.`;
        return { count: 0, patch: await patchFor(base.snapshot, files), trouble };
      }
      const head = commit ?? tip ?? this.view.sha;
      const report = await check(
        await compare({
          head: base.with(files),
          base: { snapshot: base.snapshot, settings: base.settings },
          extent: 'changed',
        }),
      );
      const body =
        INTRODUCTION +
        toMarkdown(
          { ...report, translation: { ...summary, sent: { texts: 0, characters: 0 } } },
          { limit: BODY_LIMIT - INTRODUCTION.length, change: 'This PR', unfoldsDrafts: true },
        );
      return {
        count: applied.changes.length,
        commit,
        ...(await this.branch.propose(head, body, report, commit !== undefined)),
      };
    }
  }

  private read(): Promise<Pending> {
    this.pending ??= this.merge();
    return this.pending;
  }

  private async merge(): Promise<Pending> {
    const { history, view } = this;
    const at = async (sha: string): Promise<Project> => view.scope.head.at(await history.snapshot(sha));
    // The commit, and not the work tree, which earlier steps may have changed.
    const base = await at(view.sha);
    const tip = await history.tipOf(this.branch.name);
    const ancestor = tip && (await history.mergeBase({ sha: view.sha }, tip));
    if (!tip || !ancestor || ancestor === tip) {
      return {
        tip,
        parents: tip && !ancestor ? [tip, view.sha] : [view.sha],
        base,
        merged: base,
        files: new Map(),
        removed: [],
        overlaps: false,
      };
    }
    const carried = await carry(await at(ancestor), await at(tip), base);
    return {
      ...carried,
      tip,
      parents: ancestor === view.sha ? [tip] : [tip, view.sha],
      base,
      merged: base.with(carried.files),
    };
  }
}
