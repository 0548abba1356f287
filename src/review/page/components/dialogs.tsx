import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../model/errors.js';
import { counted } from '../../../model/prose.js';
import type { Translated } from '../../protocol.js';
import { go, reload } from '../store/browsing.js';
import { call } from '../store/client.js';
import { active, catalog, catalogs, dialog, language, matches, place, provider, tell } from '../store/state.js';
import { redo, translateAll } from '../store/translating.js';
import { SHORTCUTS } from './keys.js';
import { Prose } from './text.js';

export function Dialogs(): JSX.Element | null {
  const Open = dialog.value && { keys: Keys, 'add locale': AddLocale, translate: Translate, redo: Redo }[dialog.value];
  return Open ? <Open /> : null;
}

interface ModalProps {
  readonly title: string;
  readonly verb?: string;
  /** The dialog stays open, with the reason, if this rejects. */
  readonly confirm?: (form: FormData) => Promise<void>;
  readonly children: ComponentChildren;
}

function Modal({ title, verb, confirm, children }: ModalProps): JSX.Element {
  const [id, element] = [useId(), useRef<HTMLDialogElement>(null)];
  const [problem, setProblem] = useState('');
  useLayoutEffect(() => element.current?.showModal(), []);
  const close = (): void => element.current?.close();
  return (
    <dialog ref={element} aria-labelledby={id} onClose={() => (dialog.value = undefined)}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          confirm?.(new FormData(event.currentTarget)).then(close, (error) => setProblem(messageOf(error)));
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        <p role="alert">
          <Prose text={problem} />
        </p>
        <div class="buttons">
          <button type="button" onClick={close}>
            {verb ? 'Cancel' : 'Close'}
          </button>
          {verb && (
            <button type="submit" class="primary" disabled={!confirm}>
              {verb}
            </button>
          )}
        </div>
      </form>
    </dialog>
  );
}

function Keys(): JSX.Element {
  return (
    <Modal title="Shortcuts">
      <dl>
        {SHORTCUTS.map(([keys, effect]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
    </Modal>
  );
}

function AddLocale(): JSX.Element {
  const add = async (form: FormData): Promise<void> => {
    const only = form.has('all') ? undefined : place.value.catalog;
    const { locale, notes } = await call('add-locale', { catalog: only, locale: String(form.get('locale')).trim() });
    await reload();
    if (catalog.value?.locales.some(({ code }) => code === locale)) await go({ ...place.value, locale });
    tell(`Added ${locale}.`, ...notes);
  };
  return (
    <Modal title="Add a locale" verb="Add" confirm={add}>
      <label>
        Code <input name="locale" required autocomplete="off" placeholder="de, pt-BR, zh-Hans" />
      </label>
      {catalogs.value.length > 1 && (
        <label>
          <input type="checkbox" name="all" /> To all {catalogs.value.length} catalogs
        </label>
      )}
    </Modal>
  );
}

/** Says what would be sent before anything is paid for. */
function Translate(): JSX.Element {
  const [keys] = useState(() => [...(matches.value?.keys ?? [])]);
  const [plan, setPlan] = useState<Translated | string>('Working out what would be sent…');
  useEffect(() => {
    call('plan', { ...place.value, keys }).then(setPlan, (error) => setPlan(messageOf(error)));
  }, [keys]);
  const hasWork = typeof plan !== 'string' && plan.summary.plan.length + plan.summary.reused > 0;
  return (
    <Modal
      title={`Translate into ${language.value?.name}`}
      verb="Translate"
      confirm={hasWork ? async () => void translateAll(keys) : undefined}
    >
      <p role="status">
        <Prose text={typeof plan === 'string' ? plan : sentencesFor(plan, keys.length)} />
      </p>
      <p>Only what is missing or flagged is translated. Reviewed texts and earlier drafts stay as they are.</p>
    </Modal>
  );
}

function sentencesFor({ summary: { plan, reused, waiting }, notes }: Translated, shown: number): string {
  const [{ strings, characters } = { strings: 0, characters: 0 }] = plan;
  return [
    `Of ${counted(shown, 'string')} shown, ${strings} would go to ${provider.value}: ${counted(characters, 'character')}.`,
    ...(reused > 0 ? [`${reused} can be taken from elsewhere in the project.`] : []),
    ...(waiting > 0 ? [`${waiting} would wait for another run.`] : []),
    ...notes,
  ].join(' ');
}

function Redo(): JSX.Element {
  const string = active.value;
  return (
    <Modal title="Translate again?" verb="Replace" confirm={string && (async () => void redo(string))}>
      <p>A draft from {provider.value} will replace this string's translation, in all its forms.</p>
    </Modal>
  );
}
