import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const packages = join(import.meta.dirname, 'packages');
const LIBRARIES = ['packages/*/test/*.test.ts', 'test/*.test.ts'];
/** These mock a module, or share one that cleans up after each file, so each needs its modules to itself. */
const ISOLATED = ['apps/cli/test/*.test.ts', 'packages/glob/test/*.test.ts'];

/**
 * `quick` and `long` need only Node, bash and git; `release` also needs the npm registry, and `site` a browser. `long` is
 * all of `quick` at full size, with the tests that are too slow for it.
 */
function projectsOf(suite) {
  if (suite === 'release') return [{ name: suite, include: ['test/release/*.test.ts'], fileParallelism: false }];
  if (suite === 'site') return [{ name: suite, include: ['apps/docs/test/*.test.ts'], fileParallelism: false }];
  const exclude = suite === 'long' ? [] : ['**/*.long.test.ts'];
  return [
    // Loading the libraries anew for each file would take longer than the quick tests do.
    { name: 'libraries', include: LIBRARIES, exclude: [...exclude, ...ISOLATED], isolate: suite === 'long' },
    { name: 'isolated', include: ISOLATED, exclude },
  ];
}

export default defineConfig(({ mode }) => {
  const suite = ['long', 'release', 'site'].includes(mode) ? mode : 'quick';
  const shared = { setupFiles: ['test/seed.ts'], env: { SUITE: suite }, testTimeout: 300_000, hookTimeout: 300_000 };
  const alias = [
    { find: '#fast-paths', replacement: `${packages}/core/src/planner/fast-paths.node.ts` },
    { find: /^@heddle\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    { find: /^@heddle\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
  ];
  return {
    test: {
      projects: projectsOf(suite).map((project) => ({ resolve: { alias }, test: { ...shared, ...project } })),
      maxWorkers: availableParallelism(),
      reporters: ['minimal', ['json', { outputFile: `node_modules/.cache/test-results/${suite}.json` }]],
    },
  };
});
