import { judge } from '../../check/judge.js';
import { type Entry, entriesOf, type Form, type Message, type SyntaxChoice } from '../../model/catalog.js';
import type { Platform } from '../../model/platform.js';
import { Drafts } from '../../workspace/drafts.js';
import type { Subject } from '../../workspace/project.js';
import type { Cell } from '../sheet.js';

/** A form that may have come from XLIFF. */
export type Text = Form & Pick<Cell, 'inline' | 'unwritten'>;

/** One string, apart from the file that it came from. */
export interface Item
  extends Pick<Entry, 'key' | 'comment' | 'translatable' | 'stale' | 'sourceKind' | 'source' | 'translations'> {
  readonly catalog?: string;
  /** The locales in which it had an error before. Those are carried over, and are not the conversion's doing. */
  readonly flawed: ReadonlySet<string | undefined>;
}

/** All the strings of one input. */
export interface Stock {
  readonly name: string;
  readonly sourceLocale: string;
  /** Absent where the texts show none. */
  readonly syntax?: SyntaxChoice;
  /** Absent for a sheet. */
  readonly platform?: Platform;
  readonly items: readonly Item[];
}

/** Something that the output would lack. Equal reasons are listed together, so a reason names no string. */
export interface Loss {
  readonly key: string | null;
  readonly locale: string | null;
  readonly reason: string;
}

export type Lose = (reason: string, key?: string, locale?: string) => void;

const NO_DRAFTS = new Drafts([]);

export function errorsIn(subject: Subject, entry: Entry): ReturnType<typeof judge>['issues'] {
  const locales = [...entry.translations.keys()].map((code) => ({ code, spelling: code }));
  const settings = { ...subject.settings, level: () => undefined };
  return judge({ ...subject, settings, locales }, entry, NO_DRAFTS).issues.filter(
    ({ severity }) => severity === 'error',
  );
}

export function stockOfCatalog(name: string, subject: Subject, lose: Lose): Stock {
  const { catalog } = subject;
  const problems = [...catalog.problems];
  const items = [...entriesOf(catalog)].map((entry): Item => {
    problems.push(...entry.problems);
    const translations = [...entry.translations].flatMap(([locale, message]): [string, Message][] => {
      const forms = message.forms.filter(({ state }) => state !== 'new');
      return forms.some(({ variant }) => variant.substitutions === undefined) ? [[locale, { ...message, forms }]] : [];
    });
    const flawed = new Set(errorsIn(subject, { ...entry, stale: false }).map(({ locale }) => locale));
    return { ...entry, catalog: catalog.path, translations: new Map(translations), flawed };
  });
  for (const { rule, severity, key, locale } of problems) {
    if (rule === 'extra') lose('A translation without a source key is left out.', key, locale);
    else if (severity === undefined && ['syntax', 'structure', 'duplicate-key'].includes(rule)) {
      lose(`Only what can be read is taken where \`stringward check\` reports \`${rule}\`.`, key, locale);
    }
  }
  const { sourceLocale, syntax, platform } = catalog;
  return { name, sourceLocale, syntax, platform, items };
}
