/** One of a vendor's languages. */
export interface Language {
  /** As the vendor spells it. */
  readonly code: string;
  /** Its BCP 47 code, where the vendor's own means something else. */
  readonly locale?: string;
}

/** The variety that other regions are nearest to, where that is not the one that a bare language code stands for. */
const ABROAD: Readonly<Record<string, string>> = { en: 'GB', es: '419', pt: 'PT' };

/** The vendor's nearest variety of the locale. It is always the same language in the same script. */
export function nearestLanguage<T extends Language>(wanted: string, offered: readonly T[]): T | undefined {
  const goal = describe(wanted);
  if (!goal) return undefined;
  const home = describe(`${goal.language}-${goal.script}`)?.likelyRegion;
  const abroad = goal.likelyRegion === home ? [] : (ABROAD[goal.language] ?? []);
  const candidates = offered.flatMap((language) => {
    const own = describe(language.locale ?? language.code);
    return own?.language === goal.language && own.script === goal.script ? [{ language, region: own.region }] : [];
  });
  const best = [goal.region, goal.likelyRegion, abroad, undefined, home]
    .flat()
    .flatMap((region) => candidates.filter((candidate) => candidate.region === region));
  return (best[0] ?? candidates[0])?.language;
}

interface Parts {
  readonly language: string;
  readonly script?: string;
  readonly region?: string;
  readonly likelyRegion?: string;
}

/** `Intl` knows the old codes, such as `iw` for `he`. Only Norwegian has two that are both current. */
function describe(code: string): Parts | undefined {
  try {
    const locale = new Intl.Locale(code);
    const { script, region: likelyRegion } = locale.maximize();
    return { language: locale.language === 'no' ? 'nb' : locale.language, script, region: locale.region, likelyRegion };
  } catch {
    return undefined;
  }
}
