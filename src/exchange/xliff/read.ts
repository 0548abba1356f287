import { canonicalLocale } from '../../model/locale.js';
import { counted, quote } from '../../model/prose.js';
import { Lines } from '../../text/lines.js';
import { SyntaxFault } from '../../text/syntax-error.js';
import { attribute, elementsIn, textIn, type XmlElement, XmlReader } from '../../text/xml-reader.js';
import { textOf } from '../decoding.js';
import { type Cell, type ReadHints, type Row, type Sheet, unreadable } from '../sheet.js';
import { addressOf } from './ids.js';
import { contentOf, localName } from './inline.js';

export const STAMP_PREFIX = 'stringward:';

interface FileFacts {
  readonly catalog?: string;
  readonly source: string;
  readonly target?: string;
  /** Whether `resname` holds the keys, as it does where ids are only numbers or hashes. */
  readonly isNamed: boolean;
}

export function readXliff(file: string, stored: Buffer, hints: ReadHints): Sheet {
  const declared = /^<\?xml[^>]{0,60}encoding=["'](?!utf)([\w-]+)/i.exec(stored.toString('latin1', 0, 200))?.[1];
  const bytes = Buffer.from(textOf(file, stored, hints.encoding ?? declared));
  const lines = new Lines(bytes);
  const rows: Row[] = [];
  let binaries = 0;
  const collect = (parent: XmlElement, facts: FileFacts, isTranslatable: boolean): void => {
    for (const element of elementsIn(parent)) {
      const name = localName(element);
      const translates = (attribute(element, 'translate') ?? (isTranslatable ? 'yes' : 'no')) !== 'no';
      if (name === 'body' || name === 'group') collect(element, facts, translates);
      else if (name === 'bin-unit') binaries++;
      else if (name === 'trans-unit') {
        const row = readUnit(element, facts, `line ${lines.locate(element.start).line}`);
        rows.push(translates ? row : { ...row, translatable: false });
      }
    }
  };
  try {
    // Each <file> is let go of once it is read.
    const root = new XmlReader(bytes).document((node) => {
      if (node.type === 'element' && localName(node) === 'file') collect(node, factsOf(node, hints), true);
    });
    const version = attribute(root, 'version') ?? '1.2';
    if (localName(root) !== 'xliff')
      throw new SyntaxFault(`The root is ${quote(root.name)}, so this is no XLIFF.`, root.start);
    if (!version.startsWith('1.')) {
      throw new SyntaxFault(`This is XLIFF ${quote(version)}. Export it as XLIFF 1.2.`, root.start);
    }
    if (rows.length === 0) throw new SyntaxFault('The file has no `<trans-unit>`. Export it again.', root.start);
  } catch (error) {
    throw error instanceof SyntaxFault ? unreadable(file, lines.locate(error.offset).line, error.message) : error;
  }
  return { rows, notes: [], omissions: binaries > 0 ? [`Not read: ${counted(binaries, 'binary unit')}.`] : [] };
}

function factsOf(file: XmlElement, { sourceLocale, targetLocale }: ReadHints): FileFacts {
  const [source, target] = ['source-language', 'target-language'].map((name) => localeIn(file, name));
  const names = resnamesIn(file);
  return {
    isNamed: new Set(names).size === names.length,
    catalog: attribute(file, 'original'),
    source: source ?? sourceLocale,
    target: target ?? targetLocale,
  };
}

function resnamesIn(parent: XmlElement): string[] {
  return elementsIn(parent).flatMap((element) =>
    localName(element) === 'trans-unit' ? (attribute(element, 'resname') ?? []) : resnamesIn(element),
  );
}

function localeIn(element: XmlElement, name: string): string | undefined {
  return canonicalLocale(attribute(element, name)?.trim() ?? '') || undefined;
}

function readUnit(unit: XmlElement, { catalog, isNamed, ...locales }: FileFacts, where: string): Row {
  const children = elementsIn(unit);
  const [source, target] = ['source', 'target'].map((name) => children.find((child) => localName(child) === name));
  const notes = children.filter((child) => localName(child) === 'note').map(textIn);
  const id = (isNamed ? attribute(unit, 'resname') : undefined) ?? attribute(unit, 'id');
  const locale = locales.target ?? (target && localeIn(target, 'xml:lang'));
  const codes = new Map<string, string>();
  const cells: Cell[] = source ? [{ locale: locales.source, isSource: true, ...contentOf(source, codes) }] : [];
  const content = target ? contentOf(target, codes) : { text: '' };
  if (locale !== undefined && locale !== locales.source) {
    const extra = attribute(unit, 'extradata');
    const stamp = extra?.startsWith(STAMP_PREFIX) ? extra.slice(STAMP_PREFIX.length) : undefined;
    cells.push({ locale, ...content, state: target && stateOf(unit, target), stamp });
  }
  const fault =
    id === undefined
      ? 'The unit has no `id`. Give it its key.'
      : locale === undefined && content.text !== ''
        ? 'Its `<file>` has no `target-language`. Add one, or name the locale with --locales.'
        : undefined;
  return {
    where,
    catalog,
    ...addressOf(id ?? ''),
    comment: notes.filter(Boolean).join('\n') || undefined,
    cells,
    fault,
  };
}

function stateOf(unit: XmlElement, target: XmlElement): Cell['state'] {
  const state = attribute(target, 'state')?.trim().toLowerCase();
  if (attribute(unit, 'approved') === 'yes' || state === 'final' || state === 'signed-off') return 'translated';
  if (state === 'new' || state === 'needs-translation') return 'new';
  if (state?.startsWith('needs-')) return 'needs_review';
  if (/^(?:leveraged-mt|mt-suggestion)$/.test(attribute(target, 'state-qualifier') ?? '')) return 'machine_translated';
  return state === 'translated' ? state : undefined;
}
