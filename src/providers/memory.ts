import type { ProviderKind } from './provider.js';

/** Memory comes first with every provider. With this one, nothing comes after. */
export const memory: ProviderKind = {
  name: 'memory',
  needsKey: () => false,
  create: () => ({ identity: 'memory', reads: 'nothing', isOffline: true }),
};
