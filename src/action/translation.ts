import type { Comparison } from '../check/comparison.js';
import { GitHubError } from '../github/client.js';
import { CommitDelivery } from '../github/deliver-commit.js';
import { filesDelivery } from '../github/deliver-files.js';
import { PullRequestDelivery } from '../github/deliver-pull-request.js';
import type { Delivered, Delivery } from '../github/delivery.js';
import { refreshBranchName } from '../github/refresh-branch.js';
import type { View } from '../github/revisions.js';
import { SetupError } from '../model/errors.js';
import type { TranslationSummary } from '../model/report.js';
import { createProvider, MissingKey } from '../providers/index.js';
import type { Provider } from '../providers/provider.js';
import { plan } from '../translate/plan.js';
import { translate } from '../translate/translate.js';
import type { Fact } from '../workspace/drafts.js';
import type { Run } from './run.js';

export interface TranslationOutcome extends Partial<Omit<Delivered, 'trouble'>> {
  readonly summary?: TranslationSummary;
  /** What was skipped by design. */
  readonly notes: readonly string[];
  /** What went wrong. The verdict does not depend on it. */
  readonly troubles: readonly string[];
  /** Rejections that no commit has recorded. */
  readonly unrecorded: readonly Fact[];
}

/** Translates and delivers, as far as this run is able to. */
export async function translateAndDeliver(run: Run, view: View, comparison: Comparison): Promise<TranslationOutcome> {
  const { options, providerKey } = run.inputs;
  const skipped = async (reason: string): Promise<TranslationOutcome> => {
    const hasWork = plan(comparison, await view.scope.head.drafts(), {}).length > 0;
    return { notes: hasWork ? [`Translation was skipped: ${reason}`] : [], troubles: [], unrecorded: [] };
  };
  let provider: Provider;
  try {
    provider = createProvider(options, providerKey);
  } catch (error) {
    if (!(error instanceof MissingKey)) throw error;
    const reason = whyNoSecrets(run);
    return reason
      ? skipped(reason)
      : { notes: [], troubles: [`Translation was skipped. ${error.message}`], unrecorded: [] };
  }
  const delivery = deliveryFor(run, view, provider);
  if (typeof delivery === 'string') return skipped(delivery);

  let known: readonly Fact[] = [];
  try {
    if (comparison.catalogs.length > 0) known = (await run.comment?.facts().catch(() => undefined)) ?? [];
    const deliverable = options['dry-run'] ? undefined : delivery.deliverable.bind(delivery);
    const result = await translate(await delivery.prepare(comparison), { provider, facts: known, deliverable });
    const rejections = [...known, ...result.rejections];
    const { trouble, ...delivered }: Delivered = options['dry-run']
      ? { count: 0 }
      : await delivery.deliver({ ...result, rejections });
    return {
      ...delivered,
      summary: { ...result.summary, translated: delivered.count },
      notes: result.notes,
      troubles: [result.failure && `Translation stopped. ${result.failure.message}`, trouble].filter(
        (text) => text !== undefined,
      ),
      unrecorded: delivered.commit ? [] : rejections,
    };
  } catch (error) {
    if (!(error instanceof SetupError || error instanceof GitHubError)) throw error;
    const reason = whyNoSecrets(run);
    if (reason) return skipped(reason);
    return {
      notes: [],
      troubles: [error instanceof SetupError ? error.message : `Translation stopped. ${error.message}. Run again.`],
      unrecorded: known,
    };
  } finally {
    run.comment?.forget();
  }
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
  if (way === 'files') return filesDelivery(view, history.checkout.root);
  if (noSecrets && isFork) return noSecrets;
  const { branch } = event;
  if (branch === undefined) return 'a tag has no branch to deliver to.';
  if (way === 'commit') return new CommitDelivery(view, event, branch, history, name);
  if (event.kind === 'pull-request')
    throw new SetupError(
      '`deliver: pull-request` is for runs outside a pull request.',
      'Use `commit` or `files` here.',
    );
  if (branch.startsWith(refreshBranchName(name))) return 'this is the refresh branch itself.';
  if (event.kind === 'whole' && view.sha !== event.head)
    return `the checkout is not of ${branch}, so it is not known where a pull request should go. Use \`deliver: files\`.`;
  return new PullRequestDelivery(
    view,
    { branch, isDefault: (event.defaultBranch ?? branch) === branch },
    history,
    name,
  );
}
