import { type Catalog, type Entry, entriesOf, type Form, isLive } from '../model/catalog.js';
import { awaitsReview, hasText } from '../model/message.js';
import { wordingOf } from '../syntax/wording.js';
import { type Drafts, textFacts } from '../workspace/drafts.js';
import type { Project, TargetLocale } from '../workspace/project.js';
import { type Change, editFor } from './apply.js';

/**
 * Marks translations as reviewed. For keys that are named, it also records that their translations fit the source as it
 * now reads, which settles `outdated`: no state in the catalog can say that.
 */
export async function approve(project: Project, keys: ((key: string) => boolean) | undefined): Promise<Change[]> {
  const drafts = await project.drafts();
  const changes: Change[] = [];
  for (const { catalog, locales } of await project.subjects()) {
    for (const entry of entriesOf(catalog)) {
      if (!isLive(entry) || keys?.(entry.key) === false) continue;
      changes.push(
        ...locales.flatMap((locale) => approvalOf(catalog, entry, locale, drafts, keys !== undefined) ?? []),
      );
    }
  }
  return changes;
}

/** Nothing if there is nothing to settle. One that `isNamed` is recorded as fitting its source, whatever its state. */
export function approvalOf(
  catalog: Catalog,
  entry: Entry,
  locale: TargetLocale,
  drafts: Drafts,
  isNamed: boolean,
): Change | undefined {
  const target = entry.translations.get(locale.code);
  if (!hasText(target) || (!isNamed && !target.forms.some(awaitsReview))) return undefined;
  const wording = wordingOf(catalog, entry);
  const unsettled = target.forms.filter(
    ({ text, state }) => state !== 'new' && !drafts.has('approved', locale.code, wording, text),
  );
  if (!target.forms.some(awaitsReview) && unsettled.length === 0) return undefined;
  const address = { catalog: catalog.path, key: entry.key, locale: locale.code };
  const edit = editFor(catalog, entry, locale, { ...target, forms: target.forms.map(reviewed) });
  return { edit, facts: textFacts('approved', address, wording, unsettled) };
}

function reviewed(form: Form): Form {
  return awaitsReview(form) ? { ...form, state: 'translated', stateAsWritten: undefined } : form;
}
