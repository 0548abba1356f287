import type { Row } from '../sheet.js';

/** Something to say about one row of the input. `locale` is null where it is about the whole row. */
export interface Remark {
  /** `row 12` or `line 40`. */
  readonly where: string;
  readonly key: string;
  readonly variant: string;
  readonly locale: string | null;
  readonly reason: string;
}

/** What became of the cells that were not simply written. */
export class Ledger {
  unchanged = 0;
  behind = 0;
  otherSources = 0;
  readonly refused: Remark[] = [];
  readonly warnings: Remark[] = [];
  private readonly unknownLocales = new Set<string>();

  refuse(row: Row, locale: string | undefined, reason: string): void {
    this.refused.push(remarkOn(row, locale, reason));
  }

  /** Said once, for the whole column. */
  refuseLocale(row: Row, locale: string, reason: string): void {
    if (!this.unknownLocales.has(locale)) this.refuse(row, locale, `${reason} None of its texts is taken.`);
    this.unknownLocales.add(locale);
  }

  warn(row: Row, locale: string, reason: string): void {
    this.warnings.push(remarkOn(row, locale, reason));
  }
}

function remarkOn({ where, key, variant }: Row, locale: string | undefined, reason: string): Remark {
  return { where, key, variant, locale: locale ?? null, reason };
}

export function inFileOrder(remarks: readonly Remark[]): Remark[] {
  const numberOf = ({ where }: Remark): number => Number(where.slice(where.indexOf(' ')));
  return remarks.toSorted((a, b) => numberOf(a) - numberOf(b));
}
