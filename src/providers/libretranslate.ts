import { SetupError } from '../model/errors.js';
import { canonicalLocale, PSEUDO_LOCALES, parentsOf, scriptOf } from '../model/locale.js';
import { describe, dig, endpoint, send } from './http.js';
import { BatchFailure, ProviderFailure, type ProviderKind } from './provider.js';

/** Codes that older servers use for languages that BCP 47 spells otherwise. */
const OLD_CODES: Readonly<Record<string, string>> = { zt: 'zh-Hant', pb: 'pt-BR' };

interface Language {
  readonly code: string;
  /** Absent where the server does not say, and translates between all its languages. */
  readonly targets?: readonly unknown[];
}

export const libretranslate: ProviderKind = {
  name: 'libretranslate',
  needsKey: () => false,

  create({ url, key }) {
    if (!url)
      throw new SetupError('The `libretranslate` provider needs an address.', 'Give your server with `provider-url`.');
    const base = url.replace(/\/translate\/?$/, '');
    const { host } = new URL(base);
    let installed: Promise<Map<string, Language>> | undefined;

    async function codesFor(
      sourceLocale: string,
      locale: string,
    ): Promise<{ source: string; target: string } | undefined> {
      installed ??= listLanguages(base);
      const languages = await installed;
      const [source, target] = [sourceLocale, locale].map((wanted) =>
        [wanted, ...parentsOf(wanted), `${wanted}-${scriptOf(wanted)}`]
          .map((code) => languages.get(code))
          .find(Boolean),
      );
      if (!source || !target || source === target || PSEUDO_LOCALES.includes(locale)) return undefined;
      return (source.targets?.includes(target.code) ?? true) ? { source: source.code, target: target.code } : undefined;
    }

    return {
      identity: `libretranslate ${host}`,
      reads: 'html',
      limits: { texts: 25, characters: 4000 },
      lacks: async (source, locale) =>
        (await codesFor(source, locale)) ? undefined : `${host} does not translate into it from ${source}`,

      async translate({ sourceLocale, locale, requests }) {
        const body = {
          q: requests.map(({ text }) => text),
          ...(await codesFor(sourceLocale, locale)),
          format: 'html',
          api_key: key,
        };
        const response = await send({ url: endpoint(base, '/translate'), body, secret: key });
        const answered = `${host} answered ${describe(response)}.`;
        if (response.status === 401 || response.status === 403 || /api key/i.test(answered)) {
          throw new ProviderFailure(answered, 'Check the provider key.');
        }
        // How much one request may hold is the operator's choice, and it is not published.
        if (response.status === 413 || (response.status === 400 && /limit|exceed|too (?:long|many)/i.test(answered))) {
          throw new BatchFailure(answered);
        }
        const texts = dig(response.json, 'translatedText');
        if (response.status !== 200 || texts === undefined)
          throw new ProviderFailure(answered, 'Check `provider-url`.');
        // Only their order tells which text is which.
        const answers: unknown[] = [texts].flat();
        if (answers.length !== requests.length)
          throw new BatchFailure('The answer held another number of texts than was sent.');
        return new Map(
          requests.flatMap(({ id }, index) => (typeof answers[index] === 'string' ? [[id, answers[index]]] : [])),
        );
      },
    };
  },
};

async function listLanguages(base: string): Promise<Map<string, Language>> {
  const url = endpoint(base, '/languages');
  const response = await send({ url });
  if (!Array.isArray(response.json)) {
    throw new ProviderFailure(
      `${url.host} answered ${describe(response)}, and no list of languages.`,
      'Check `provider-url`.',
    );
  }
  return new Map(
    response.json.map((language: unknown) => {
      const [code, targets] = [String(dig(language, 'code')), dig(language, 'targets')];
      return [
        OLD_CODES[code] ?? canonicalLocale(code),
        { code, targets: Array.isArray(targets) ? targets : undefined },
      ];
    }),
  );
}
