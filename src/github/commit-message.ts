import type { Change } from '../edit/apply.js';
import { counted } from '../model/prose.js';
import { localeList } from '../report/summaries.js';

export interface CommitMessage {
  readonly headline: string;
  readonly body: string;
}

/** No text from a catalog goes in here, where it could close an issue or skip the checks. */
export function messageFor(changes: readonly Change[], name: string): CommitMessage {
  const strings = new Set(changes.map(({ edit }) => `${edit.catalog}\0${edit.key}`)).size;
  const locales = [...new Set(changes.map(({ edit }) => edit.locale.replace(/[^\w-]/g, '')))].sort();
  const headline =
    strings === 0
      ? 'Update the pending translations'
      : `Translate ${counted(strings, 'string')} into ${localeList(locales)}`;
  return { headline, body: trailer(name) };
}

export function textOf({ headline, body }: CommitMessage): string {
  return `${headline}\n\n${body}`;
}

/**
 * Whether a commit was made by this step, and so has our status where it would have had our job. The trailer must be
 * all of the body, since a squash quotes the messages of the commits that it joins.
 */
export function isOurs(message: string, name: string): boolean {
  return message.trim().split('\n').slice(2).join('\n') === trailer(name);
}

function trailer(name: string): string {
  return `Stringward: ${name}`;
}
