import type { Comparison } from '../check/comparison.js';
import type { Change } from '../edit/apply.js';
import { type Fix, fix } from '../edit/fix.js';
import { patchOf } from '../github/deliver-files.js';
import { type Delivered, type Delivery, type Goods, isFix } from '../github/delivery.js';
import type { View } from '../github/revisions.js';
import { counted, listed } from '../model/prose.js';
import type { TranslationSummary } from '../model/report.js';
import type { Fact } from '../workspace/drafts.js';
import { deliveryFor, explain } from './route.js';
import type { Run } from './run.js';
import type { Translation } from './translation.js';

export interface Improvement extends Omit<Delivered, 'changes' | 'notes' | 'trouble'> {
  readonly summary?: TranslationSummary;
  /** What was done besides translating, and what was skipped by design. */
  readonly notes: readonly string[];
  /** What went wrong. The verdict does not depend on it. */
  readonly troubles: readonly string[];
  /** Rejections that no commit has recorded. Absent where the run did not get to know them. */
  readonly unrecorded?: readonly Fact[];
}

/** Translates and fixes, as the inputs ask, and delivers both in one go. */
export async function improve(run: Run, view: View, checked: Comparison): Promise<Improvement> {
  const { options } = run.inputs;
  const delivery = deliveryFor(run, view);
  let comparison = checked;
  try {
    if (typeof delivery !== 'string') comparison = await delivery.prepare(checked);
  } catch (error) {
    return { notes: [], troubles: [explain(error, 'The refresh branch could not be read.')] };
  }
  const translation: Translation = run.translates
    ? await (await import('./translation.js')).translateFor(run, comparison, delivery)
    : {};
  const { changes = [], rejections, summary } = translation;
  const translated = new Set(changes.map(addressOf));
  const fixes = (options.fix ? await fix(comparison) : []).filter((change) => !translated.has(addressOf(change)));

  const isDelivering = typeof delivery !== 'string' && !options['dry-run'];
  const goods = { changes: [...changes, ...fixes], facts: rejections ?? [] };
  const {
    changes: arrived,
    notes = [],
    trouble,
    ...delivered
  } = isDelivering ? await handOver(goods, delivery, run, view) : ({ changes: [] } as Delivered);
  const fixed = arrived.filter(isFix);
  const aboutFixes = isDelivering
    ? fixed.length > 0 && `Fixed ${describe(fixed)}.`
    : fixes.length > 0 &&
      (typeof delivery === 'string'
        ? `Could not fix ${describe(fixes)}: ${delivery}`
        : `Dry run: would fix ${describe(fixes)}.`);
  return {
    ...delivered,
    summary: summary && { ...summary, translated: arrived.length - fixed.length },
    notes: [aboutFixes, ...(translation.notes ?? []), ...notes].filter((note) => typeof note === 'string'),
    troubles: [translation.trouble, trouble].filter((text) => text !== undefined),
    unrecorded: delivered.commit && rejections ? [] : rejections,
  };
}

/** What has been paid for is never lost: if it cannot be delivered, it becomes a patch. */
async function handOver(goods: Goods, delivery: Delivery, run: Run, view: View): Promise<Delivered> {
  try {
    return await delivery.deliver(goods);
  } catch (error) {
    const trouble = explain(error, 'The changes could not be committed.');
    const patch = await patchOf(goods, view, run.event, run.history);
    return { changes: [], patch, trouble: patch ? `${trouble} The \`patch\` output holds them.` : trouble };
  }
}

function addressOf({ edit: { catalog, key, locale } }: Change): string {
  return `${catalog}\0${key}\0${locale}`;
}

/** ``2 texts (`markup` and `whitespace`)`` */
function describe(fixes: readonly Fix[]): string {
  const rules = [...new Set(fixes.flatMap((one) => one.rules))].sort();
  return `${counted(fixes.length, 'text')} (${listed(rules.map((rule) => `\`${rule}\``))})`;
}
