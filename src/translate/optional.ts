import { type Catalog, type Entry, entriesOf } from '../model/catalog.js';
import { groupBy } from '../model/collections.js';
import { awaitsReview, hasText } from '../model/message.js';

/** Tells which strings to translate among those that an app does well without, and that `check` does not ask for. */
export class OptionalStrings {
  private translatedFiles: ReadonlySet<string> | undefined;

  constructor(private readonly catalog: Catalog) {}

  /**
   * A grammatical context is wanted. So is a file that silences Android's lint as a whole, if most of it is translated:
   * teams do that where translations arrive late.
   */
  isWanted(entry: Entry): boolean {
    if (!entry.isOptional || entry.sourceKind !== 'text') return false;
    if (this.generalOf(entry)) return true;
    this.translatedFiles ??= translatedFilesOf(this.catalog);
    return this.translatedFiles.has(entry.source.file);
  }

  /** Whether this is a context that the locale's translator has done without, as a language may. */
  isWaived(entry: Entry, locale: string): boolean {
    const general = this.generalOf(entry)?.translations.get(locale);
    return hasText(general) && !general.forms.some(awaitsReview);
  }

  /** For a context such as `friend_male`, the string that the app shows in its absence. */
  private generalOf({ key, isOptional }: Entry): Entry | undefined {
    const { catalog } = this;
    return isOptional && catalog.platform.axes.includes('context')
      ? catalog.entry(key.replace(/_[^_]+$/, ''))
      : undefined;
  }
}

function translatedFilesOf(catalog: Catalog): Set<string> {
  const optional = [...entriesOf(catalog)].filter(({ isOptional, translatable }) => isOptional && translatable);
  const isTranslated = (entries: readonly Entry[]): boolean =>
    2 * entries.filter(({ translations }) => translations.size > 0).length > entries.length;
  return new Set(
    [...groupBy(optional, ({ source }) => source.file)].flatMap(([file, own]) => (isTranslated(own) ? file : [])),
  );
}
