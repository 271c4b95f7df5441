// The guard as it is installed, on each runtime and beside the tools that a service has.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { OUTPUT, PROGRAM, writeFiles } from '../../packages/guard/test/program.js';
import { guardTarballs, project, run } from './projects.js';

const GUARD = '@heddle/guard/register';
const SLOW = "/^(a+)+$/.test('a'.repeat(99) + '!')";
const RUNTIMES = ['node@20.19', 'node@22.12', 'node@22.15', 'node@22.22', 'node@22', 'node@24'];
const TOOLS = [
  'tsx',
  'ts-node',
  'typescript@5',
  '@opentelemetry/instrumentation',
  '@opentelemetry/api',
  'pug',
  'core-js',
  'jest',
];

let tarballs, folder;
beforeAll(() => {
  tarballs = guardTarballs();
  folder = project([...tarballs, ...TOOLS]);
  writeFiles(folder, {
    ...PROGRAM,
    'typed.ts': `const slow: boolean = ${SLOW}; console.log(slow);`,
    'tsconfig.json':
      '{ "compilerOptions": { "module": "commonjs", "target": "es2022" }, "ts-node": { "transpileOnly": true } }',
    'hook.mjs':
      "import { register } from 'node:module'; register('@opentelemetry/instrumentation/hook.mjs', import.meta.url);",
    'worker.cjs': "new (require('node:worker_threads').Worker)('./app.mjs');",
  });
});

const binaryOf = (runtime) =>
  join(project(['--ignore-scripts=false', runtime]), 'node_modules/.bin', runtime.split('@')[0]);
const eitherOrder = (a, b) => [
  [...a, ...b],
  [...b, ...a],
];

test.each(RUNTIMES)('it guards on %s, under any flags and beside any loader', (runtime) => {
  const node = binaryOf(runtime);
  const outputOf = (...args) => run(folder, 'timeout', '60', node, ...args);
  for (const flags of [
    ['-r', GUARD, '--frozen-intrinsics'],
    ['-r', GUARD, '--jitless'],
    ...eitherOrder(['--import', GUARD], ['--import', 'tsx']),
    ...eitherOrder(['--import', GUARD], ['--import', './hook.mjs']),
    ...eitherOrder(['-r', GUARD], ['-r', 'core-js', '-r', 'pug']),
  ])
    expect(outputOf(...flags, 'app.mjs'), flags.join(' ')).toBe(OUTPUT);
  expect(outputOf('-r', GUARD, 'worker.cjs')).toBe(OUTPUT);
  for (const flags of eitherOrder(['-r', GUARD], ['-r', 'ts-node/register']))
    expect(outputOf(...flags, '-e', "require('./typed.ts')")).toBe('false\n');
});

test.each([
  ['bun@1', ['--preload', GUARD]],
  ['deno@2', ['run', '--allow-read', '--allow-env', '--preload', `./node_modules/@heddle/guard/dist/node/register.js`]],
])('it guards on %s', (runtime, flags) => {
  const binary = binaryOf(runtime);
  writeFiles(folder, {
    'statics.mjs': `console.log(JSON.stringify(['a1b2'.replace(/[a-z]*(\\d)/g, () => RegExp.$1), RegExp.leftContext]));`,
    'status.mjs': `import { status } from '@heddle/guard/node'; ${SLOW}; console.log(JSON.stringify(status()));`,
  });
  const outputOf = (...args) => run(folder, 'env', 'NO_COLOR=1', 'timeout', '60', binary, ...args);
  expect(outputOf(...flags, 'app.mjs')).toBe(OUTPUT);
  expect(outputOf(...flags, 'status.mjs')).toBe('{"protects":true,"slowSearches":1}\n');
  expect(outputOf(...flags, 'statics.mjs')).toBe(outputOf(...flags.slice(0, -2), 'statics.mjs'));
});

describe("the manual's way", () => {
  const manual = readFileSync('docs/guard.md', 'utf8');

  test('reaches a child that starts in another folder', () => {
    const [line] = /^export NODE_OPTIONS=.*/m.exec(manual);
    expect(run(folder, 'bash', '-c', `${line}; cd /; timeout 60 node -p "$0"`, SLOW)).toBe('false\n');
  });

  test('guards the tests of Jest', () => {
    writeFiles(folder, {
      'jest.config.js': /^module\.exports = \{ setupFiles.*/m.exec(manual)[0],
      'slow.test.js': `test('slow', () => expect([${SLOW}, 'aa'.split(/a+$/)]).toStrictEqual([false, ['', '']]));
        test('status', () => expect(require('@heddle/guard/node').status().protects).toBe(true));`,
    });
    expect(JSON.parse(run(folder, 'timeout', '120', 'npx', 'jest', '--json')).numPassedTests).toBe(2);
  });

  test.each([
    [
      'the plugin',
      '',
      `import guard from '@heddle/guard/webpack';
      export default { webpack: (config) => (config.plugins.push(guard()), config) };`,
      ['--webpack'],
    ],
    ['imports', `import '${GUARD}';\n`, 'export default {};', []],
  ])('guards Next.js and its middleware, by %s', async (_, first, config, flags) => {
    const app = project([...tarballs, 'next@16', 'react', 'react-dom']);
    writeFiles(app, {
      'next.config.mjs': config,
      'instrumentation.js': first,
      'middleware.js': `${first}export const middleware = (request) => request.url.endsWith('/edge') ? new Response('edge ' + ${SLOW}) : undefined;`,
      'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
      'app/page.js': 'export default () => <p>page</p>;',
      'app/node/route.js': `export const GET = () => new Response('node ' + ${SLOW});`,
    });
    const next = ['NEXT_TELEMETRY_DISABLED=1', 'node_modules/.bin/next'];
    run(app, 'timeout', '240', 'env', ...next, 'build', ...flags);
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const { port } = probe.address();
    await once(probe.close(), 'close');
    const server = spawn('env', [...next, 'start', '-H', '127.0.0.1', '-p', port], { cwd: app, stdio: 'ignore' });
    try {
      const get = async (path) =>
        (await fetch(`http://127.0.0.1:${port}/${path}`, { signal: AbortSignal.timeout(30_000) })).text();
      await vi.waitFor(() => get(''), { timeout: 60_000, interval: 200 });
      expect([await get('edge'), await get('node')]).toEqual(['edge false', 'node false']);
    } finally {
      server.kill('SIGKILL');
    }
  });
});
