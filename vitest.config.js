import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const packages = join(import.meta.dirname, 'packages');

/** `unit` needs only Node, bash and git; `release` also needs the npm registry, and `site` a browser. */
const SUITES = {
  unit: ['packages/*/test/**/*.test.ts', 'apps/cli/test/*.test.ts', 'test/*.test.ts'],
  release: ['test/release/*.test.ts'],
  site: ['apps/docs/test/*.test.ts'],
};

export default defineConfig(({ mode }) => {
  const suite = Object.hasOwn(SUITES, mode) ? mode : 'unit';
  return {
    resolve: {
      alias: [
        { find: /^@heddle\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
        { find: /^@heddle\/(\w+)\/node$/, replacement: `${packages}/$1/src/node/index.ts` },
      ],
    },
    test: {
      include: SUITES[suite],
      // On a busy machine, headless Chromium now and then stops drawing frames.
      retry: suite === 'site' ? 1 : 0,
      setupFiles: ['test/seed.ts'],
      testTimeout: 180_000,
      hookTimeout: 180_000,
      reporters: ['dot', ['json', { outputFile: `node_modules/.cache/test-results/${suite}.json` }]],
    },
  };
});
