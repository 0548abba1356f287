import { activeIndex, select } from '../store/browsing.js';
import { approveAndMoveOn, save } from '../store/editing.js';
import { active, dialog, matches, PAGE_SIZE, wantedFocus } from '../store/state.js';
import { translateOne } from '../store/translating.js';

export const COMMAND = /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

export const SHORTCUTS: readonly (readonly [keys: string, effect: string])[] = [
  ['↓ ↑ or J K', 'Next and previous string'],
  ['Page Down, Page Up, Home, End', 'A page on or back, first and last string'],
  ['Enter', 'Edit the translation'],
  ['A', 'Approve, and move on'],
  ['T', 'Translate with the provider'],
  [`${COMMAND}+Enter`, 'Save, approve, and move on, also while typing'],
  [`${COMMAND}+S`, 'Save, and stay'],
  ['Esc', 'Leave the field, and keep what is typed'],
  ['/', 'Search'],
  ['?', 'This list'],
];

export function onPageKey(event: KeyboardEvent): void {
  // Enter and Esc belong to the input method while it composes.
  if (dialog.value || event.isComposing || event.altKey || event.defaultPrevented) return;
  const action = event.target instanceof Element ? actionFor(event, event.target) : undefined;
  if (!action) return;
  event.preventDefault();
  action();
}

function actionFor(event: KeyboardEvent, target: Element): (() => void) | undefined {
  const string = active.value;
  const isTyping = target.matches('textarea, select, input:not([type=checkbox])');
  const isInList = target === document.body || target.closest('.strings') !== null;
  // By its place too, since an Arabic or Russian keyboard has no J.
  const key = /^[!-~]/.test(event.key) ? event.key.toLowerCase() : event.code.replace(/^Key/, '').toLowerCase();
  const focusOn = (part: 'row' | 'field') => () => {
    wantedFocus.value = part;
  };

  if (event.ctrlKey || event.metaKey) {
    if (!string || !isInList || event.repeat) return undefined;
    if (key === 'enter') return () => approveAndMoveOn(string, isTyping ? 'field' : 'row');
    return key === 's' ? () => save(string) : undefined;
  }
  if (isTyping) return key === 'escape' && isInList ? focusOn('row') : undefined;
  if (key === '/') return () => document.querySelector<HTMLInputElement>('[type=search]')?.select();
  if (key === '?') return () => (dialog.value = 'keys');
  if (!isInList) return undefined;

  const last = (matches.value?.keys.length ?? 0) - 1;
  const step = {
    arrowdown: 1,
    j: 1,
    arrowup: -1,
    k: -1,
    pagedown: PAGE_SIZE,
    pageup: -PAGE_SIZE,
    home: -last,
    end: last,
  }[key];
  if (step !== undefined) return () => select(Math.max(Math.min(activeIndex() + step, last), 0), 'row');
  if (!string || event.repeat) return undefined;
  if (key === 'a') return () => approveAndMoveOn(string, 'row');
  if (key === 't') return () => translateOne(string);
  return key === 'enter' && target === document.body ? focusOn('field') : undefined;
}
