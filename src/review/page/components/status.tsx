import type { JSX } from 'preact';
import type { Status } from '../../../model/review.js';

export const STATUS_NAMES: Readonly<Record<Status, string>> = {
  missing: 'Missing',
  needsReview: 'Needs review',
  translated: 'Translated',
  inherited: 'Inherited',
  optional: 'Nothing to translate',
  untranslatable: 'Do not translate',
  stale: 'Stale',
};

/** The shapes differ as well as the colours. */
export function StatusIcon({ status }: { readonly status: Status }): JSX.Element {
  return (
    <svg class={`status ${status}`} viewBox="0 0 16 16" aria-hidden="true">
      {status === 'missing' || status === 'needsReview' ? (
        <circle cx="8" cy="8" r="5" />
      ) : (
        <path d={status === 'translated' ? 'm3.5 8.5 3 3 6-7' : 'M4.5 8h7'} />
      )}
      {status === 'needsReview' && <path class="filled" d="M8 3a5 5 0 0 1 0 10z" />}
    </svg>
  );
}

/** Stands in for the status, since a tick beside a text that crashes would mislead. */
export function ErrorIcon(): JSX.Element {
  return (
    <svg class="status error" viewBox="0 0 16 16" aria-hidden="true">
      <path d="m4.5 4.5 7 7m0-7-7 7" />
    </svg>
  );
}
