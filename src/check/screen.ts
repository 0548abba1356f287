import type { Entry, Message, StoredText } from '../model/catalog.js';
import { cached } from '../model/collections.js';
import { NO_GLOSSARY, termsIn } from '../model/glossary.js';
import { pluralsOf } from '../model/plurals.js';
import type { Variant } from '../model/variant.js';
import type { ParsedForm, ParsedSource } from '../syntax/tokens.js';
import { isAtHome } from '../text/scripts.js';
import type { Subject } from '../workspace/project.js';

/**
 * What means nothing to any format, syntax or rule, and is stored as it is shown. The letters that are left out are
 * those that start garbled text.
 */
const ORDINARY = /(?![ÂÃÐÑâ])[\p{L}\p{M}\p{N} \u00a0\u202f.,:;!?¿¡‘’“”„«»…()/+=–—、。，！？：；「」،؟।-]/u;

const [UNSEEN, WORD, SPACE, MARK, SPECIAL] = [0, 1, 2, 3, 4];
const kindsByLocale = new Map<string, Uint8Array>();

const scratch = Buffer.alloc(4096);

/**
 * Most translations are ordinary words around the source's own placeholders, in the source's order. No rule about
 * single forms objects to those, and seeing that in the stored bytes takes a small part of the time that decoding,
 * tokenizing and asking each rule does. Where the screen is unsure it says no, and the rules decide.
 */
export class Screen {
  private constructor(
    private readonly subject: Subject,
    private readonly source: ParsedSource,
    private readonly tokens: readonly string[],
    private readonly maxLength: number,
  ) {}

  /** Nothing for a source that is not so simple. */
  static for(subject: Subject, entry: Entry, source: ParsedSource): Screen | undefined {
    const { catalog, settings } = subject;
    const tokens = source.forms[0]?.placeholders.map(({ text }) => text) ?? [];
    const isSimple = ({ variant, placeholders, markup, whole }: ParsedForm): boolean =>
      fits(variant, source) &&
      markup.length === 0 &&
      placeholders.length === tokens.length &&
      placeholders.every(
        (token, index) =>
          token.kind === 'argument' &&
          !token.quirk &&
          source.supplies.get(token.id)?.text === token.text &&
          token.text === tokens[index] &&
          !/[^!-~]|["&'\\]/.test(token.text),
      ) &&
      !/^\s|\s$|\n/.test(whole);
    const hasOwnDelimiters = catalog.syntax.delimiters?.some((delimiter) => ORDINARY.test(delimiter));
    if (entry.sourceKind === 'none' || hasOwnDelimiters || !source.forms.every(isSimple)) return undefined;
    const maxLength = settings.maxLength(entry.key) ?? catalog.platform.maxLength ?? scratch.length;
    return new Screen(subject, source, tokens, Math.min(maxLength, scratch.length - 4));
  }

  passesStored({ locale, bytes, start, end }: StoredText): boolean {
    return (
      this.source.forms.length === 1 && this.isWordsAroundTokens(bytes, start, end, locale) && !this.hasTerms(locale)
    );
  }

  passes({ forms }: Message, locale: string): boolean {
    const isSound = ({ variant, text }: Message['forms'][number]): boolean =>
      fits(variant, this.source) && this.isWordsAroundTokens(scratch, 0, scratch.write(text), locale);
    return forms.every(isSound) && !this.hasTerms(locale);
  }

  private hasTerms(locale: string): boolean {
    const { glossary } = this.subject.settings;
    return (
      glossary !== NO_GLOSSARY && this.source.forms.some(({ whole }) => termsIn(whole, glossary, locale).length > 0)
    );
  }

  private isWordsAroundTokens(bytes: Buffer, start: number, end: number, locale: string): boolean {
    // A text has no more characters than bytes. A leading `?` is special to Android.
    if (start === end || end - start > this.maxLength || bytes[start] === 0x3f) return false;
    const kinds = kindsByLocale.get(locale) ?? cached(kindsByLocale, locale, () => new Uint8Array(0x10000));
    let next = 0;
    let previous = UNSEEN;
    let wantsGap = false;
    for (let index = start; index < end; ) {
      const lead = bytes[index] ?? 0;
      let code = lead;
      let size = 1;
      if (lead >= 0xf0) return false;
      if (lead >= 0x80) {
        size = lead < 0xe0 ? 2 : 3;
        code = ((lead & (size === 2 ? 0x1f : 0x0f)) << 6) | ((bytes[index + 1] ?? 0) & 0x3f);
        if (size === 3) code = (code << 6) | ((bytes[index + 2] ?? 0) & 0x3f);
      }
      const kind = kinds[code] || learn(kinds, code, locale);
      // `%days` and `50%d` are read in other ways.
      if ((wantsGap && kind === WORD) || (kind === SPACE && index === start)) return false;
      wantsGap = false;
      if (kind === SPECIAL) {
        const token = this.tokens[next++];
        // Past the end lies what an earlier text left in the scratch buffer.
        if (
          token === undefined ||
          index + token.length > end ||
          !standsAt(bytes, index, token) ||
          isDigit(index === start ? 0 : bytes[index - 1])
        )
          return false;
        size = token.length;
        wantsGap = !token.endsWith('@') && !token.endsWith('}');
      }
      index += size;
      previous = kind;
    }
    return next === this.tokens.length && previous !== SPACE;
  }
}

/** For a message that has passed the screen: whether it is reviewed and whole, so that no other rule objects either. */
export function isSettled({ forms }: Message, locale: string): boolean {
  if (forms.some(({ state }) => state !== 'translated')) return false;
  if (forms[0]?.variant.plural === undefined) return true;
  const needed = pluralsOf(locale)?.counts.keys() ?? ['other'];
  return [...needed].every((category) => forms.some(({ variant }) => variant.plural === category));
}

/** A plain text for a plain source, and a form of one plural for a plural. */
function fits({ steps }: Variant, source: ParsedSource): boolean {
  return source.forms.length === 1 ? steps.length === 0 : steps.length === 1 && steps[0]?.axis === 'plural';
}

function learn(kinds: Uint8Array, code: number, locale: string): number {
  const sign = String.fromCharCode(code);
  const isOrdinary = ORDINARY.test(sign) && isAtHome(sign, locale);
  const kind = !isOrdinary ? SPECIAL : /\s/.test(sign) ? SPACE : /[\p{L}\p{N}]/u.test(sign) ? WORD : MARK;
  kinds[code] = kind;
  return kind;
}

function standsAt(bytes: Buffer, start: number, token: string): boolean {
  for (let index = 0; index < token.length; index++) if (bytes[start + index] !== token.charCodeAt(index)) return false;
  return true;
}

function isDigit(byte = 0): boolean {
  return byte >= 0x30 && byte <= 0x39;
}
