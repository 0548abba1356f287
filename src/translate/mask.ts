import { type Term, termPattern } from '../model/glossary.js';
import { endOf, isPosition, type ParsedForm, type ParsedSource, type Span } from '../syntax/tokens.js';

/** A text made safe for an engine that would translate its placeholders, and the way back. */
export interface Mask {
  readonly html: string;
  unmask(answer: string): string;
}

export interface MaskOptions {
  /** Shown in place of a plural's number, so that the engine picks the right grammar. */
  readonly sample?: number;
  /** Keep what is protected in view, inside tags that forbid translating it. Some engines drop empty tags. */
  readonly spelledOut: boolean;
  readonly terms: readonly Term[];
}

/** A stretch that the engine must not touch, and what it becomes in the translation. */
interface Piece extends Span {
  readonly restored: string;
  /** For an argument: its spelling if the order changes. */
  readonly numbered?: string;
  readonly isCount?: boolean;
}

const TAG =
  /<x\s+id\s*=\s*["']?(\d+)["']?\s*\/?>(?:\s*<\/x>)?|<span\b[^<>]*\bid\s*=\s*["']?(\d+)["']?[^<>]*>[^<]*<\/span>/gi;

/** Addresses, and the white space that HTML would fold. */
const FRAGILE = /\b[a-z]{3,10}:\/\/[^\s<>"]*[\w/]|[\n\r\t]+| {2,}/g;

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

export function mask(form: ParsedForm, source: ParsedSource, { sample, spelledOut, terms }: MaskOptions): Mask {
  const { text } = form.form;
  const pieces = piecesOf(form, source, terms);
  const counts = pieces.filter(({ isCount }) => isCount);
  const isSampleClear =
    sample !== undefined && counts.length === 1 && !numberPattern(sample).test(prose(text, pieces).join(' '));
  const sampled = isSampleClear && !spelledOut ? counts[0] : undefined;
  const tagFor = (piece: Piece, id: number): string => {
    if (piece === sampled) return String(sample);
    return spelledOut ? `<span translate="no" id="${id}">${escapeHtml(piece.text)}</span>` : `<x id="${id}"/>`;
  };
  const words = prose(text, pieces).map(escapeHtml);
  const html = pieces.reduce((result, piece, id) => result + tagFor(piece, id) + words[id + 1], words[0] ?? '');

  return {
    html: html.trim(),
    unmask(answer) {
      let parts = split(answer, pieces);
      if (sampled && sample !== undefined) parts = restoreSample(parts, numberPattern(sample), sampled);
      const order = (list: readonly (string | Piece)[]): string =>
        list.flatMap((part) => (typeof part !== 'string' && part.numbered ? [part.start] : [])).join();
      const isInOrder = order(parts) === order(pieces) || (source.supplies.size < 2 && !order(parts).includes(','));
      return parts
        .map((part) => (typeof part === 'string' ? part : isInOrder ? part.restored : (part.numbered ?? part.restored)))
        .join('');
    },
  };
}

/** In order and apart. A placeholder inside a tag or an address is part of that piece. */
function piecesOf(form: ParsedForm, source: ParsedSource, terms: readonly Term[]): Piece[] {
  const { text } = form.form;
  const placeholders = form.placeholders.map((token): Piece => {
    const isValue = (token.kind === 'argument' || token.kind === 'reference') && isPosition(token.id);
    const isCount = token.kind === 'argument' && token.id === form.counter;
    return {
      start: token.start,
      text: token.text,
      restored: token.text,
      numbered: isValue ? token.numbered : undefined,
      isCount,
    };
  });
  const matches = (pattern: RegExp, restored?: string): Piece[] =>
    [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
      start: index,
      text: found,
      restored: restored ?? found,
    }));
  const candidates = [
    ...placeholders,
    ...source.markupIn(text).map((token) => ({ start: token.start, text: token.text, restored: token.text })),
    ...matches(FRAGILE),
    ...terms.flatMap((term) => matches(termPattern(term), term.target)),
  ].sort((a, b) => a.start - b.start || b.text.length - a.text.length);

  const pieces: Piece[] = [];
  for (const candidate of candidates) {
    const last = pieces.at(-1);
    if (!last || endOf(last) <= candidate.start) pieces.push(candidate);
    else pieces[pieces.length - 1] = joined(last, candidate, text, placeholders);
  }
  return pieces;
}

function joined(outer: Piece, inner: Piece, text: string, placeholders: readonly Piece[]): Piece {
  const span = { start: outer.start, text: text.slice(outer.start, Math.max(endOf(outer), endOf(inner))) };
  const values = placeholders.filter(({ start, numbered }) => numbered && start >= span.start && start < endOf(span));
  const numbered = values.reduceRight(
    (result, value) =>
      result.slice(0, value.start - span.start) + value.numbered + result.slice(endOf(value) - span.start),
    span.text,
  );
  const restored = span.text === outer.text ? outer.restored : span.text;
  return {
    ...span,
    restored,
    numbered: values.length > 0 ? numbered : undefined,
    isCount: span.text === outer.text && outer.isCount,
  };
}

/** The stretches around the pieces: one more than there are pieces. */
function prose(text: string, pieces: readonly Piece[]): string[] {
  const starts = [0, ...pieces.map(endOf)];
  return starts.map((start, index) => text.slice(start, pieces[index]?.start));
}

/** A tag that we never sent, or a broken one, stays in the text, where validation finds it. */
function split(answer: string, pieces: readonly Piece[]): (string | Piece)[] {
  const parts: (string | Piece)[] = [];
  let position = 0;
  for (const match of answer.matchAll(TAG)) {
    parts.push(unescapeHtml(answer.slice(position, match.index)), pieces[Number(match[1] ?? match[2])] ?? match[0]);
    position = match.index + match[0].length;
  }
  return [...parts, unescapeHtml(answer.slice(position))];
}

function restoreSample(parts: readonly (string | Piece)[], pattern: RegExp, count: Piece): (string | Piece)[] {
  const index = parts.findIndex((part) => typeof part === 'string' && pattern.test(part));
  const part = parts[index];
  const match = typeof part === 'string' ? pattern.exec(part) : null;
  if (!match) return [...parts];
  return parts.toSpliced(
    index,
    1,
    match.input.slice(0, match.index),
    count,
    match.input.slice(match.index + match[0].length),
  );
}

/** The zeros of the digits that engines write: Latin, Arabic, Persian, Devanagari, Bengali, Thai, Burmese, full-width. */
const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040, 0xff10];

function numberPattern(sample: number): RegExp {
  const digits = String(sample).replace(/./g, (digit) =>
    digit === '.' ? '[.,٫]' : `[${ZEROS.map((zero) => String.fromCharCode(zero + Number(digit))).join('')}]`,
  );
  return new RegExp(`(?<!\\p{Nd}[.,]?)${digits}(?![.,]?\\p{Nd})`, 'u');
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function unescapeHtml(html: string): string {
  return html.replace(
    /&(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]{2,4}));/gi,
    (entity, decimal?: string, hex?: string, name = '') =>
      decimal || hex
        ? String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16))
        : (ENTITIES[name] ?? entity),
  );
}

/** Whether an answer still holds something of a mask. */
export function hasMaskDebris(text: string, source: string): boolean {
  const debris = /<\s{0,3}\/?\s{0,3}(?:x|span)\b|\b(?:id|translate)\s{0,3}=\s{0,3}["']/gi;
  return (text.match(debris)?.length ?? 0) > (source.match(debris)?.length ?? 0);
}
