import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The inlined packages point at source maps that they do not ship.
  logLevel: 'error',
  test: {
    include: ['__tests__/**/*.test.ts'],
    maxWorkers: '100%',
    // Many tests start git and the bundles as processes. The limit only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Plain Node cannot import these two: their JSON imports lack attributes.
    server: { deps: { inline: ['@actions/workflow-parser', '@actions/expressions'] } },
  },
});
