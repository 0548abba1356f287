import { groupBy } from '../model/collections.js';
import { counted, listed, quote } from '../model/prose.js';
import { safeLine } from './log-safety.js';

interface Conversion {
  readonly strings: number;
  readonly locales: readonly string[];
  readonly files: readonly string[];
  readonly losses: readonly { readonly key: string | null; readonly locale: string | null; readonly reason: string }[];
  readonly conflicts: readonly {
    readonly key: string;
    readonly locale: string | null;
    readonly files: readonly string[];
  }[];
  readonly isRefused: boolean;
  readonly dryRun: boolean;
}

const MOST_KEYS = 5;

export function conversionLines(
  conversion: Conversion,
  { strategy, acceptLoss }: { strategy?: string; acceptLoss?: boolean },
): string[] {
  const { strings, locales, files, losses, conflicts, isRefused, dryRun } = conversion;
  const lost = [...groupBy(losses, ({ reason }) => reason)].flatMap(([reason, own]) => {
    const names = [...groupBy(own, ({ key }) => key)].flatMap(([key, all]) => {
      const codes = all.flatMap(({ locale }) => locale ?? []);
      return key === null
        ? []
        : `${quote(key, 40)}${codes.length > 0 && codes.length < 4 ? ` [${codes.join(', ')}]` : ''}`;
    });
    const more = names.length > MOST_KEYS ? ` and ${names.length - MOST_KEYS} more` : '';
    return [`loss  ${reason}`, ...(names.length > 0 ? [`  ${names.slice(0, MOST_KEYS).join(', ')}${more}`] : [])];
  });
  const isUnsettled = strategy === 'error' && conflicts.length > 0;
  const clashes = conflicts.map(
    ({ key, locale, files: sides }) => `conflict  ${quote(key)} [${locale ?? 'comment'}] differs in ${listed(sides)}.`,
  );
  const remedies = [
    isUnsettled && 'Choose a side with --strategy first or last.',
    losses.length > 0 && !acceptLoss && 'Use --accept-loss to do without these; --format json lists every one.',
  ];
  const amount = `${counted(strings, 'string')} in ${counted(locales.length, 'locale')}`;
  const place = files.length === 1 ? files[0] : `${files[0]} and ${counted(files.length - 1, 'more file')}`;
  const settled = conflicts.length > 0 ? ` The ${strategy} file won ${counted(conflicts.length, 'conflict')}.` : '';
  const closing = isRefused
    ? ['Nothing was written.', ...remedies].filter(Boolean).join(' ')
    : `${files.length === 0 ? `The output already holds these ${amount}` : `${dryRun ? 'Would write' : 'Wrote'} ${amount} to ${place}`}.${settled}`;
  const listedLines = [...lost, ...(isUnsettled ? clashes : [])];
  return [...listedLines, ...(listedLines.length > 0 ? [''] : []), closing].map(safeLine);
}
