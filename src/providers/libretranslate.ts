import { SetupError } from '../model/errors.js';
import { engineProvider } from './engine.js';
import { Service, withoutPath } from './http.js';
import { dig, listAt, textAt } from './json.js';
import { BatchTooLarge, type ProviderKind } from './provider.js';

/** Its `pt` is Portugal's. The other two are what older servers call these. */
const LOCALES: Readonly<Record<string, string>> = { pt: 'pt-PT', pb: 'pt-BR', zt: 'zh-Hant' };

export const libretranslate: ProviderKind = {
  name: 'libretranslate',
  needsKey: () => false,

  create(options) {
    if (!options.url) {
      throw new SetupError('The `libretranslate` provider needs an address.', 'Give your server with `provider-url`.');
    }
    const service = new Service(
      {
        base: withoutPath(options.url, /\/translate$/),
        statusMeant: ({ status, complaint }) => (status === 400 && /api key/i.test(complaint) ? 401 : undefined),
      },
      options,
    );
    return engineProvider({
      name: 'libretranslate',
      service,
      limits: { texts: 25, characters: 4000 },
      languagesAt: service.url('/languages'),
      languagesIn: (json) =>
        listAt(json).map((language) => {
          const code = textAt(language, 'code') ?? '';
          return {
            code,
            locale: LOCALES[code],
            targets: dig(language, 'targets') ? listAt(language, 'targets') : undefined,
          };
        }),
      translatesAt: service.url('/translate'),
      bodyFor: (q, pair) => ({ q, ...pair, format: 'html', api_key: options.key }),
      textsIn: (json) => [dig(json, 'translatedText') ?? []].flat().map((text) => textAt(text)),
      // How much one request may hold is the operator's choice.
      batchFailure: ({ status, complaint }) =>
        status === 400 && /limit|exceed|too (?:long|many)/i.test(complaint) ? new BatchTooLarge() : undefined,
    });
  },
};
