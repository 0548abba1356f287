import * as core from '@actions/core';
import { rootedPattern } from '../workspace/config.js';
import type { Options } from '../workspace/schema.js';
import { parseOptions } from '../workspace/validation.js';

/** The inputs that are settings. `token` and `provider-key` are kept apart, so that no error can show them. */
export const SETTING_INPUTS = [
  'config',
  'name',
  'paths',
  'locales',
  'source-locale',
  'scope',
  'since',
  'fail-on',
  'min-coverage',
  'comment',
  'fix',
  'provider',
  'provider-url',
  'provider-command',
  'provider-region',
  'provider-project',
  'provider-export',
  'provider-timeout',
  'model',
  'translate',
  'state',
  'glossary',
  'tone',
  'concurrency',
  'max-strings',
  'deliver',
  'dry-run',
] as const;

export interface Inputs {
  readonly options: Options;
  readonly token: string;
  readonly providerKey: string;
}

export function readInputs(root: string): Inputs {
  const token = core.getInput('token');
  const providerKey = core.getInput('provider-key') || (process.env.STRINGWARD_PROVIDER_KEY ?? '');
  // An input that is left out arrives as an empty one.
  const given = Object.fromEntries(
    SETTING_INPUTS.map((name) => [name, core.getInput(name)]).filter(([, value]) => value !== ''),
  );
  const options = parseOptions(given, (name) => `The input \`${name}\``);
  const rooted =
    (name: string) =>
    (pattern: string): string =>
      rootedPattern('.', pattern.replace(`${root}/`, ''), `The input \`${name}\``);
  return {
    token,
    providerKey,
    options: {
      ...options,
      config: options.config && rooted('config')(options.config),
      glossary: options.glossary && rooted('glossary')(options.glossary),
      paths: options.paths?.map(rooted('paths')),
    },
  };
}
