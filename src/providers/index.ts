import { SetupError } from '../model/errors.js';
import { nearest } from '../model/nearest.js';
import { quote } from '../model/prose.js';
import { libretranslate } from './libretranslate.js';
import { openai } from './openai.js';
import type { Provider, ProviderKind } from './provider.js';
import { pseudo } from './pseudo.js';

export const PROVIDERS: readonly ProviderKind[] = [libretranslate, openai, pseudo];

function providerKind(name: string | undefined): ProviderKind {
  const kind = PROVIDERS.find((candidate) => candidate.name === name);
  if (kind) return kind;
  const names = PROVIDERS.map((candidate) => candidate.name);
  if (name === undefined || name === 'none')
    throw new SetupError('No provider is named.', `Choose one of ${names.join(', ')}.`);
  const guess = nearest(name, names);
  throw new SetupError(
    `There is no provider ${quote(name)}.`,
    guess ? `Did you mean ${quote(guess)}?` : `Choose one of ${names.join(', ')}.`,
  );
}

/** The inputs or flags that choose a provider. */
export interface ProviderChoice {
  readonly provider?: string;
  readonly 'provider-url'?: string;
  readonly model?: string;
  readonly temperature?: number;
  readonly 'dry-run'?: boolean;
}

export class MissingKey extends SetupError {
  override readonly name: string = 'MissingKey';
}

export function createProvider(choice: ProviderChoice, key: string | undefined): Provider {
  const kind = providerKind(choice.provider);
  const options = {
    url: choice['provider-url'],
    key: key?.trim() || undefined,
    model: choice.model,
    temperature: choice.temperature,
  };
  const provider = kind.create(options);
  if (options.key === undefined && kind.needsKey(options) && !choice['dry-run']) {
    throw new MissingKey(
      `The ${quote(kind.name)} provider needs a key.`,
      'Give it as `provider-key`, or in STRINGWARD_PROVIDER_KEY.',
    );
  }
  return provider;
}
