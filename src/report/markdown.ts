import { posix } from 'node:path';
import { groupBy } from '../model/collections.js';
import { bySeverity, type Finding, type Severity } from '../model/finding.js';
import { counted, listed } from '../model/prose.js';
import type { Report, StringChange } from '../model/report.js';
import { type Group, groupAcrossLocales } from './groups.js';
import { code, folded, plain, prose, table } from './markdown-text.js';
import {
  baselineSentence,
  changesSentence,
  coverageSentence,
  localeList,
  tally,
  translationSentence,
} from './summaries.js';

export interface MarkdownOptions {
  /** The most bytes that the place it goes to will take. */
  readonly limit?: number;
  /** The address of a line of a file. */
  readonly link?: (file: string, line: number) => string;
  /** The commit that holds the machine drafts. */
  readonly commit?: string;
  /** Where everything can be read, if this is cut short. */
  readonly fullReport?: string;
  /** What to call the change. */
  readonly change?: string;
  /** For a page whose whole purpose is to have the drafts reviewed. */
  readonly unfoldsDrafts?: boolean;
}

const ICONS: Readonly<Record<Severity, string>> = { error: '❌', warning: '⚠️', notice: 'ℹ️' };

/** Rows above the fold, so that the comment fits on one screen. */
const OPEN_ROWS = 8;

/** How many rows each table may have. The first step that fits is taken. */
const STEPS = [5000, 1000, 300, 100, 30, 10, 3, 1];

/** The verdict first, then what to mend, then what the change did. All else is folded away. */
export function toMarkdown(report: Report, options: MarkdownOptions = {}): string {
  let markdown = '';
  for (const most of options.limit === undefined ? [Number.POSITIVE_INFINITY] : STEPS) {
    markdown = new Page(report, options, most).render();
    if (Buffer.byteLength(markdown) <= (options.limit ?? Number.POSITIVE_INFINITY)) break;
  }
  return markdown;
}

/** Findings without the notices that only say that our own drafts await review. Those have a list of their own. */
export function withoutDraftNotices({ findings, changes }: Pick<Report, 'findings' | 'changes'>): Finding[] {
  const drafts = new Set(changes?.translations.filter(({ draft }) => draft).map(translationId));
  return findings.filter(
    (finding) =>
      !(finding.rule === 'needs-review' && finding.severity === 'notice' && drafts.has(translationId(finding))),
  );
}

function translationId({ catalog, key, locale }: Pick<Finding, 'catalog' | 'key' | 'locale'>): string {
  return `${catalog}\0${key}\0${locale}`;
}

class Page {
  constructor(
    private readonly report: Report,
    private readonly options: MarkdownOptions,
    private readonly most: number,
  ) {}

  render(): string {
    const { report } = this;
    const { verdict, summary, changes, translation, notes } = report;
    const icon = verdict === 'fail' ? '❌' : summary.errors + summary.warnings > 0 ? '⚠️' : '✅';
    const groups = groupAcrossLocales(withoutDraftNotices(report)).sort(bySeverity);
    const settings = changes?.settings.length
      ? `⚙️ Settings changed: ${listed(changes.settings.map((name) => code(name)))}.`
      : undefined;
    const footer = [
      baselineSentence(report, this.options.change ?? 'This change'),
      translation && translation.sent.texts > 0 && translationSentence(translation),
    ];
    const blocks = [
      `### ${icon} Localization: ${report.catalogs.length === 0 && !changes?.strings.length ? 'no catalog changed' : tally(report)}`,
      ...this.problems(groups.filter(({ severity }) => severity !== 'notice')),
      sentences([
        changes && report.catalogs.length + changes.strings.length > 0 && changesSentence(changes),
        coverageSentence(report),
      ]),
      settings,
      ...notes.slice(0, Math.max(this.most, 3)).map((note) => `> ${prose(note)}`),
      this.plan(),
      this.rejections(),
      this.drafts(),
      this.strings(changes?.strings ?? []),
      this.notices(groups.filter(({ severity }) => severity === 'notice')),
      changes ? undefined : this.coverage(),
      footer.some(Boolean) && `<sub>${sentences(footer)}</sub>`,
    ];
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
  }

  private problems(groups: readonly Group[]): string[] {
    if (groups.length === 0) return [];
    const header = ['', 'String', 'Locales', 'Problem'];
    const open = Math.min(OPEN_ROWS, this.most);
    if (groups.length <= open)
      return [
        table(
          header,
          groups.map((group) => this.findingRow(group)),
        ),
      ];
    // Thirty new strings that all lack the same locales are one piece of news.
    const alike = [
      ...groupBy(groups, (group) => (group.rule === 'missing' ? `${group.severity} ${group.locales}` : group)).values(),
    ];
    const shown = alike.slice(0, open);
    const rows = shown.map(([first, ...others]) => this.findingRow(first, others.length));
    const rest = [...shown.flatMap(([, ...others]) => others), ...alike.slice(open).flat()].sort(bySeverity);
    const more = counted(
      rest.reduce((sum, { size }) => sum + size, 0),
      'more finding',
    );
    return [
      table(header, rows),
      folded(
        more,
        this.table(header, rest, (group) => this.findingRow(group)),
      ),
    ];
  }

  private findingRow({ severity, key, variant, file, line, locales, message }: Group, others = 0): string[] {
    const label = code(key ?? posix.basename(file), 60);
    const address = this.options.link?.(file, line);
    const name = address ? `[${label}](${address})` : `${label} ${code(`${file}:${line}`, 200)}`;
    const detail = others > 0 ? ` and ${others} more` : variant && ` ${plain(variant)}`;
    return [ICONS[severity], name + detail, plain(localeList(locales)), prose(message)];
  }

  private notices(groups: readonly Group[]): string | undefined {
    if (groups.length === 0) return undefined;
    const title = counted(
      groups.reduce((sum, { size }) => sum + size, 0),
      'notice',
    );
    return folded(
      title,
      this.table(['', 'String', 'Locales', 'Notice'], groups, (group) => this.findingRow(group)),
    );
  }

  private strings(changes: readonly StringChange[]): string | undefined {
    if (changes.length === 0) return undefined;
    const arrow = (before: string | undefined, now: string): string =>
      before === undefined ? code(now) : `${code(before)} → ${code(now)}`;
    const row = ({ kind, key, text, previousKey, previousText }: StringChange): string[] => [
      kind,
      arrow(previousKey, key),
      key === text && previousKey === previousText ? '' : arrow(previousText, text),
    ];
    return folded('What changed in the strings', this.table(['', 'Key', 'Text'], changes, row));
  }

  private drafts(): string | undefined {
    const drafts = this.report.changes?.translations.filter(({ draft }) => draft) ?? [];
    if (drafts.length === 0) return undefined;
    const { commit } = this.options;
    const title = `${counted(new Set(drafts.map(translationId)).size, 'machine draft')}${commit ? ` in ${commit.slice(0, 7)}` : ''}, to review`;
    return folded(
      title,
      this.table(['Source', 'Locale', 'Draft'], drafts, ({ source, locale, variant, text, previousText }) => [
        code(source),
        plain(`${locale} ${variant}`.trim()),
        code(text ?? '', 200) + (previousText === null ? '' : `<br>was ${code(previousText, 200)}`),
      ]),
      this.options.unfoldsDrafts,
    );
  }

  private rejections(): string | undefined {
    const rejected = this.report.translation?.rejected ?? [];
    if (rejected.length === 0) return undefined;
    const rows = this.table(['String', 'Locale', 'Why'], rejected, ({ key, locale, reason }) => [
      code(key, 60),
      plain(locale),
      prose(reason),
    ]);
    return folded(`${counted(rejected.length, 'machine translation')} rejected, and not written`, rows);
  }

  private plan(): string | undefined {
    const { translation } = this.report;
    if (!translation?.dryRun) return undefined;
    const rows = this.table(
      ['Locale', 'Strings', 'Texts', 'Characters'],
      translation.plan,
      ({ locale, strings, texts, characters }) => [plain(locale), ...[strings, texts, characters].map(String)],
    );
    return plain(translationSentence(translation)) + (translation.plan.length > 0 ? `\n\n${rows}` : '');
  }

  private coverage(): string | undefined {
    const { coverage } = this.report;
    if (coverage.length === 0) return undefined;
    const rows = this.table(
      ['Catalog', 'Locale', 'Coverage', 'Missing', 'To review'],
      coverage,
      ({ catalog, locale, percent, missing, needsReview }) => [
        code(catalog, 200),
        plain(locale),
        `${percent}%`,
        String(missing),
        String(needsReview),
      ],
    );
    return folded('Coverage', rows);
  }

  private table<T>(header: readonly string[], items: readonly T[], row: (item: T) => string[]): string {
    const rows = table(header, items.slice(0, this.most).map(row));
    if (items.length <= this.most) return rows;
    const { fullReport } = this.options;
    const where = fullReport ? `[The job summary](${fullReport}) has more.` : 'The JSON report has them all.';
    return `${rows}\n\n${counted(items.length - this.most, 'more row')} did not fit. ${where}`;
  }
}

function sentences(parts: readonly (string | false | undefined)[]): string {
  return plain(parts.filter(Boolean).join(' '));
}
