import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const packages = join(import.meta.dirname, 'packages');

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@heddle\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@heddle\/(\w+)\/node$/, replacement: `${packages}/$1/src/node/index.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/*.test.ts'],
    setupFiles: ['test/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    reporters: ['dot', ['json', { outputFile: 'node_modules/.cache/test-results.json' }]],
  },
});
