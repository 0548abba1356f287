import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Line, SideBySide } from '../../../model/review.js';
import type { Language } from '../../protocol.js';
import {
  approveAndMoveOn,
  type Description,
  describe,
  discard,
  insist,
  linesOf,
  reshape,
  save,
} from '../store/editing.js';
import { catalog, provider, type Unsaved, wantedFocus } from '../store/state.js';
import { canTranslate, translateOne } from '../store/translating.js';
import { COMMAND } from './keys.js';
import { Text } from './text.js';

interface Props {
  readonly string: SideBySide;
  readonly typing: Unsaved | undefined;
}

/** For a button that goes away once it is pressed, and would take the focus with it. */
function thenToField(action: () => unknown): () => void {
  return () => {
    action();
    wantedFocus.value = 'field';
  };
}

export function Actions({ string, typing }: Props): JSX.Element {
  const { fields = [], hasStates } = catalog.value ?? {};
  const [comment, setComment] = useState<string>();
  const other = typing?.hasOtherShape ? string.lines : string.otherLines;
  const saveComment = async (): Promise<void> => {
    if (!(await describe(string, { comment }))) return;
    setComment(undefined);
    wantedFocus.value = 'row';
  };
  return (
    <>
      <div class="actions">
        <button type="button" class="primary" onClick={() => approveAndMoveOn(string, 'field')}>
          Approve <kbd>{COMMAND} ↵</kbd>
        </button>
        {typing && (
          <>
            <button type="button" onClick={thenToField(() => save(string))}>
              Save <kbd>{COMMAND} S</kbd>
            </button>
            <button type="button" onClick={thenToField(() => discard(string))}>
              Discard
            </button>
          </>
        )}
        {provider.value && (
          <button type="button" disabled={!canTranslate(string)} onClick={() => translateOne(string)}>
            Translate
          </button>
        )}
        {other && (
          <button type="button" onClick={thenToField(() => reshape(string))}>
            {nameOfShape(other)}
          </button>
        )}
      </div>
      <div class="details">
        {string.state && (
          <select
            aria-label="State"
            value={string.state}
            onChange={({ currentTarget }) => describe(string, { state: currentTarget.value as Description['state'] })}
          >
            <option value="translated">Translated</option>
            <option value="needs_review">Needs review</option>
            {hasStates && <option value="new">New</option>}
            {string.state === 'machine_translated' && <option value="machine_translated">Machine translated</option>}
          </select>
        )}
        {fields.includes('translatable') && (
          <label>
            <input
              type="checkbox"
              checked={!string.translatable}
              onChange={({ currentTarget }) => describe(string, { translatable: !currentTarget.checked })}
            />
            Do not translate
          </label>
        )}
        {fields.includes('comment') && (
          <button
            type="button"
            aria-expanded={comment !== undefined}
            onClick={() => setComment(comment === undefined ? string.comment : undefined)}
          >
            {string.comment ? 'Edit comment' : 'Add comment'}
          </button>
        )}
        {comment !== undefined && (
          <div class="comment">
            <textarea
              ref={focusOnce}
              aria-label="Comment"
              dir="auto"
              rows={2}
              value={comment}
              onInput={(event) => setComment(event.currentTarget.value)}
              onKeyDown={(event) => {
                if (!(event.ctrlKey || event.metaKey) || !['Enter', 's'].includes(event.key)) return;
                event.preventDefault();
                void saveComment();
              }}
            />
            <button type="button" onClick={saveComment}>
              Save comment
            </button>
          </div>
        )}
      </div>
    </>
  );
}

function nameOfShape(lines: readonly Line[]): string {
  const variants = lines.filter(({ target }) => target).map(({ variant }) => variant);
  if (variants.every((variant) => variant === '')) return 'Use one text';
  return variants.every((variant) => variant.startsWith('plural.')) ? 'Vary by plural' : 'Use the other forms';
}

function focusOnce(field: HTMLTextAreaElement | null): void {
  field?.focus();
}

interface ConflictProps extends Props {
  readonly typing: Unsaved;
  readonly language: Language;
}

export function Conflict({ string, typing, language }: ConflictProps): JSX.Element {
  const homeless = [...typing.texts].filter(
    ([path]) => !linesOf(string, typing).some(({ variant, target }) => variant === path && target),
  );
  return (
    <div class="conflict">
      <p>
        <strong>This string changed on disk</strong> after you began to type. The file now has:
      </p>
      {string.lines.map(({ variant, target }) => target && <Text key={variant} value={target} language={language} />)}
      {homeless.length > 0 && <p>Its forms changed too. You had typed:</p>}
      {homeless.map(([variant, text]) => (
        <Text key={variant} value={{ variant, text, marks: [] }} language={language} />
      ))}
      <button type="button" onClick={thenToField(() => insist(string))}>
        Keep my text
      </button>{' '}
      <button type="button" onClick={thenToField(() => discard(string))}>
        Take the file's
      </button>
    </div>
  );
}
