import { type Applied, applyChanges, basisOf, stillHolds } from '../edit/apply.js';
import { SetupError } from '../model/errors.js';
import type { Job } from '../translate/job.js';
import type { Translated } from '../translate/translate.js';
import { patchFor } from '../workspace/patch.js';
import type { Project } from '../workspace/project.js';
import { GitHubError, pauseBefore } from './client.js';
import { commitOnBranch, isOurs, mayWrite, messageFor } from './commit.js';
import type { Delivered, Delivery } from './delivery.js';
import type { Event } from './event.js';
import type { History } from './history.js';
import { scopeAt, type View } from './revisions.js';

/** Each try after the first follows someone else's push, so a busy matrix needs several. */
export const PUSH_ATTEMPTS = 8;

export const NO_WRITE_ACCESS = new SetupError(
  'The token may not push, so nothing was sent for translation.',
  'Give the job `contents: write` and `statuses: write`.',
);

/** Commits on top of the branch's own head. The merge commit is only judged: its files hold the base's changes too. */
export class CommitDelivery implements Delivery {
  private tip: string | undefined;

  constructor(
    private readonly view: View,
    private readonly event: Event,
    private readonly branch: string,
    private readonly history: History,
    private readonly name: string,
  ) {}

  prepare: Delivery['prepare'] = async (comparison) => comparison;

  async deliverable(jobs: readonly Job[]): Promise<Job[]> {
    const project = await this.projectAt(await this.readTip());
    const holding: Job[] = [];
    for (const job of jobs) {
      const { subject, entry, locale } = job;
      const catalog = await project.find(subject.catalog.path);
      const edit = { locale: locale.code, basis: basisOf(subject.catalog, entry, locale.code) };
      if (catalog && stillHolds(catalog, catalog.entry(entry.key), edit)) holding.push(job);
    }
    if (holding.length > 0 && !(await mayWrite(this.history.github))) throw NO_WRITE_ACCESS;
    return holding;
  }

  async deliver({ changes, rejections }: Translated): Promise<Delivered> {
    /** What a request carried whose fate we never heard. */
    let unconfirmed: Applied | undefined;
    for (let attempt = 1; this.tip !== undefined; attempt++) {
      const parent = this.tip;
      const project = await this.projectAt(parent);
      const applied = await applyChanges(project, changes, rejections);
      if (applied.changes.length === 0) return this.alreadyThere(parent, project, unconfirmed);
      try {
        const message = messageFor(applied.changes, this.name);
        const commit = await commitOnBranch(this.history, {
          branch: this.branch,
          parent,
          files: applied.files,
          message,
        });
        return {
          count: applied.changes.length,
          commit,
          head: commit,
          scope: await this.scopeAfter(parent, project, applied),
        };
      } catch (error) {
        if (!(error instanceof GitHubError)) throw error;
        if (error.isUncertain) unconfirmed = applied;
        await pauseBefore(1);
        const hasMoved = (await this.readTip().catch(() => parent)) !== parent;
        if (attempt < (hasMoved ? PUSH_ATTEMPTS : error.isUncertain ? 3 : 0)) continue;
        const remedy = 'Check that the token may push to the branch. The `patch` output holds the translations.';
        return {
          count: 0,
          patch: await patchFor(project.snapshot, applied.files),
          trouble: `The translations could not be committed. ${error.message}. ${remedy}`,
        };
      }
    }
    return { count: 0 };
  }

  /** A job that is run again still has its old commit checked out, though its first run has moved the branch on. */
  private async alreadyThere(tip: string, project: Project, unconfirmed: Applied | undefined): Promise<Delivered> {
    if (tip === this.event.head || !isOurs(await this.history.messageOf(tip), this.name)) return { count: 0 };
    const scope = await scopeAt(tip, project.snapshot, this.view, this.event, this.history);
    return { count: unconfirmed?.changes.length ?? 0, commit: unconfirmed && tip, head: tip, scope };
  }

  /** What the next run will look at. */
  private async scopeAfter(parent: string, project: Project, applied: Applied): Promise<Delivered['scope']> {
    const { view, event, history } = this;
    if (parent !== event.head) return scopeAt(parent, project.with(applied.files).snapshot, view, event, history);
    const { files } = await applyChanges(view.scope.head, applied.changes);
    return { ...view.scope, head: view.scope.head.with(files) };
  }

  private async readTip(): Promise<string> {
    this.tip = await this.history.tipOf(this.branch);
    if (this.tip === undefined)
      throw new SetupError(
        `The branch ${this.branch} is gone, so nothing was translated.`,
        'Restore it, or ignore this run.',
      );
    return this.tip;
  }

  private async projectAt(sha: string): Promise<Project> {
    return this.view.scope.head.at(await this.history.snapshot(sha));
  }
}
