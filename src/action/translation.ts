import type { Comparison } from '../check/comparison.js';
import { CommitDelivery } from '../github/deliver-commit.js';
import { filesDelivery, patchOf } from '../github/deliver-files.js';
import { PullRequestDelivery } from '../github/deliver-pull-request.js';
import type { Delivered, Delivery, Goods } from '../github/delivery.js';
import { GitHubError } from '../github/errors.js';
import { refreshBranchName } from '../github/refresh-branch.js';
import type { View } from '../github/revisions.js';
import { SetupError } from '../model/errors.js';
import type { TranslationSummary } from '../model/report.js';
import { createProvider, MissingKey } from '../providers/index.js';
import type { Provider } from '../providers/provider.js';
import { plan } from '../translate/plan.js';
import { translate } from '../translate/translate.js';
import type { Fact } from '../workspace/drafts.js';
import { windUpOnCancel } from './cancellation.js';
import type { Run } from './run.js';

export interface TranslationOutcome extends Partial<Omit<Delivered, 'notes' | 'trouble'>> {
  readonly summary?: TranslationSummary;
  /** What was skipped by design. */
  readonly notes: readonly string[];
  /** What went wrong. The verdict does not depend on it. */
  readonly troubles: readonly string[];
  /** Rejections that no commit has recorded. Absent where the run did not get to know them. */
  readonly unrecorded?: readonly Fact[];
}

const MAY_NOT_PUSH =
  'Give the job `contents: write`, and check that no rule of the branch keeps the token from pushing.';

/** Translates and delivers, as far as this run is able to. */
export async function translateAndDeliver(run: Run, view: View, comparison: Comparison): Promise<TranslationOutcome> {
  const { options, providerKey } = run.inputs;
  const skipped = async (reason: string): Promise<TranslationOutcome> => {
    const hasWork = plan(comparison, await view.scope.head.drafts(), {}).length > 0;
    return { notes: hasWork ? [`Translation was skipped: ${reason}`] : [], troubles: [] };
  };
  const stopped = (trouble: string): Promise<TranslationOutcome> | TranslationOutcome => {
    const reason = whyNoSecrets(run);
    return reason ? skipped(reason) : { notes: [], troubles: [trouble] };
  };
  let provider: Provider;
  try {
    provider = createProvider(options, providerKey);
  } catch (error) {
    if (!(error instanceof MissingKey)) throw error;
    return stopped(`Translation was skipped. ${error.message}`);
  }
  const delivery = deliveryFor(run, view, provider);
  if (typeof delivery === 'string') return skipped(delivery);

  try {
    const known = (comparison.catalogs.length > 0 && (await run.comment?.facts().catch(() => undefined))) || [];
    const deliverable = options['dry-run'] ? undefined : delivery.deliverable.bind(delivery);
    // Whoever cancels a job does not want it to push to their own branch.
    const controls = delivery instanceof CommitDelivery ? {} : windUpOnCancel();
    const result = await translate(await delivery.prepare(comparison), {
      provider,
      facts: known,
      deliverable,
      ...controls,
    });
    const goods = { changes: result.changes, facts: [...known, ...result.rejections] };
    const { notes = [], trouble, ...delivered } = await handOver(goods, delivery, run, view);
    return {
      ...delivered,
      summary: { ...result.summary, translated: delivered.count },
      notes: [...result.notes, ...notes],
      troubles: [result.failure && `Translation stopped. ${result.failure.message}`, trouble].filter(
        (text) => text !== undefined,
      ),
      unrecorded: delivered.commit ? [] : goods.facts,
    };
  } catch (error) {
    return stopped(explain(error, 'Nothing was translated.'));
  } finally {
    run.comment?.forget();
  }
}

/** What has been paid for is never lost: if it cannot be delivered, it becomes a patch. */
async function handOver(goods: Goods, delivery: Delivery, run: Run, view: View): Promise<Delivered> {
  if (run.inputs.options['dry-run']) return { count: 0 };
  try {
    return await delivery.deliver(goods);
  } catch (error) {
    const trouble = explain(error, 'The translations could not be committed.');
    const patch = await patchOf(goods, view, run.event, run.history);
    return { count: 0, patch, trouble: patch ? `${trouble} The \`patch\` output holds them.` : trouble };
  }
}

function explain(error: unknown, outcome: string): string {
  if (error instanceof GitHubError) return `${outcome} ${error.withRemedy(MAY_NOT_PUSH)}`;
  if (error instanceof SetupError) return error.message;
  throw error;
}

function whyNoSecrets({ event, actor }: Run): string | undefined {
  const afterwards = 'A run after the merge can translate its strings.';
  if (event.kind === 'pull-request' && event.isFork)
    return `a pull request from a fork gets no key and no write access. ${afterwards}`;
  return actor === 'dependabot[bot]' ? `Dependabot's runs get no key and no write access. ${afterwards}` : undefined;
}

/** How to hand translations over, or why this run cannot. */
function deliveryFor(run: Run, view: View, provider: Provider): Delivery | string {
  const { event, history, name, inputs } = run;
  const way = inputs.options.deliver ?? (event.kind === 'pull-request' ? 'commit' : 'pull-request');
  const noSecrets = whyNoSecrets(run);
  const isFork = event.kind === 'pull-request' && event.isFork;
  // Under `pull_request_target` there is a key, and a stranger must not be able to spend it.
  if (noSecrets && !provider.isOffline && (isFork || !inputs.providerKey)) return noSecrets;
  if (event.kind === 'merge-group') return 'nothing can be added to a merge queue.';
  if (way === 'files') return filesDelivery(view, event, history);
  if (noSecrets && isFork) return noSecrets;
  const { branch } = event;
  if (branch === undefined) return 'a tag has no branch to deliver to.';
  if (event.kind === 'whole' && view.sha !== event.head)
    return `the checkout is not of ${branch}, so it is not known where the translations should go. Use \`deliver: files\`.`;
  if (way === 'commit') return new CommitDelivery(view, event, branch, history, name);
  if (event.kind === 'pull-request')
    throw new SetupError(
      '`deliver: pull-request` is for runs outside a pull request.',
      'Use `commit` or `files` here.',
    );
  if (branch.startsWith(refreshBranchName(name))) return 'this is the refresh branch itself.';
  return new PullRequestDelivery(
    view,
    { branch, isDefault: (event.defaultBranch ?? branch) === branch },
    history,
    name,
  );
}
