import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { compile, project, run, scratch, tool, withAssertions } from './projects.js';

const tarball = (name) =>
  resolve(
    'tarballs',
    readdirSync('tarballs').find((file) => file.startsWith(`heddle-${name}-`)),
  );

/** CommonJS has no `await` at its top level. */
const inFunction = (code) => `${code.replace(/^(?:import .*\n)+/, '$&void (async () => {')}})();`;

beforeAll(() => run('.', 'node', 'scripts/tarballs.js'));

test.each([
  ['core', []],
  ['unicode', ['core']],
  ['numeric', ['core']],
  ['glob', ['core', 'numeric']],
  ['formats', ['core', 'numeric']],
  ['tables', ['core', 'unicode']],
  ['guard', ['core']],
  ['codec', ['core']],
  ['compression', ['core', 'codec']],
])('%s is well packed, and works by import, by require and under strict TypeScript', (name, needs) => {
  run('.', tool('publint'), '--strict', tarball(name));
  run('.', tool('attw'), '--profile', 'esm-only', tarball(name));

  const [, example] = /```js\n([^]*?)```/.exec(readFileSync(`packages/${name}/README.md`, 'utf8'));
  const asserting = withAssertions(example);
  const folder = project([name, ...needs].map(tarball), {
    'import.mjs': `import assert from 'node:assert';\n${asserting}`,
    'require.cjs': `const assert = require('node:assert');\n${inFunction(asserting).replace(/import (.*) from (.*);/, 'const $1 = require($2);')}`,
    'typed.mts': example,
    'typed.cts': inFunction(example),
  });
  for (const file of ['import.mjs', 'require.cjs']) run(folder, 'node', file);
  compile(folder, 'typed.mts', 'typed.cts');
  expect(readdirSync(join(folder, 'node_modules/@heddle')).sort()).toEqual([name, ...needs].sort());
  expect(readdirSync(join(folder, 'node_modules/@heddle', name))).toEqual(
    expect.arrayContaining(['LICENSE', 'README.md']),
  );
});

test('the command works alone, and carries the licences of what it bundles', () => {
  run('.', tool('publint'), '--strict', tarball('cli'));
  const folder = project([tarball('cli')]);
  expect(run(folder, 'node_modules/.bin/heddle', 'generate', '--glob', '{1..3}')).toBe('1\n2\n3\n');
  const notices = readFileSync(join(folder, 'node_modules/@heddle/cli/dist/NOTICES.txt'), 'utf8').split(/^-{80}$/m);
  expect(notices.join('')).toMatch(/^commander [^]*^UNICODE LICENSE V3/m);
  expect(notices.filter((notice) => !/permission|redistribut/i.test(notice))).toEqual([]);
});

test('a third-party plugin works in the library and the command, and a misspelt spec does not compile', () => {
  const folder = project([tarball('core'), tarball('cli'), resolve('examples/luhn-plugin')], {
    'use.mjs': `import { createHeddle } from '@heddle/core';
      import luhn from 'heddle-plugin-luhn';
      const card = createHeddle().use(luhn).rule('luhn');
      console.log(card.test('4111111111111111'), card.test('4111111111111112'));`,
    'typed.mts': `import { createHeddle, definePlugin, length } from '@heddle/core';
      const sized = definePlugin({ name: 'sized', rules: { size: { description: '', create: (n: number) => length({ max: n }) } } });
      const host = createHeddle().use(sized);
      host.rule({ not: { size: 3 } }).status('');
      // @ts-expect-error
      host.rule({ not: { szie: 3 } });
      // @ts-expect-error
      host.rule({ not: { size: '3' } });`,
  });
  expect(run(folder, 'node', 'use.mjs')).toBe('true false\n');
  const args = ['generate', '--plugin', 'heddle-plugin-luhn', '--rule', '{"luhn":4}', '--regex', '9.*', '--count'];
  expect(run(folder, 'node_modules/.bin/heddle', ...args)).toBe('100\n');
  compile(folder, 'typed.mts');
});

test('a package beside a later core shares it', () => {
  run(scratch, 'tar', '-xf', tarball('core'));
  const manifest = join(scratch, 'package/package.json');
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), version: '99.0.0' }));
  const folder = project([join(scratch, 'package'), tarball('numeric'), tarball('glob')], {
    'typed.mts': `import { allOf, DIGIT } from '@heddle/core';
      import { glob } from '@heddle/glob';
      DIGIT.union(allOf(glob('*'), 'a').next(''));`,
  });
  expect(run(folder, 'find', '.', '-path', '*/@heddle/core/package.json')).toBe(
    './node_modules/@heddle/core/package.json\n',
  );
  compile(folder, 'typed.mts');
});

test('a rule works unchanged in a consumer of Standard Schema', () => {
  const folder = project([tarball('core'), '@t3-oss/env-core@0.13'], {
    'use.mjs': `import { regex } from '@heddle/core';
      import { createEnv } from '@t3-oss/env-core';
      const onValidationError = ([{ path, message }]) => process.exit(console.log(...path, message));
      for (const PORT of ['80', '8o']) console.log(createEnv({ server: { PORT: regex(/\\d+/) }, runtimeEnv: { PORT }, onValidationError }).PORT);`,
  });
  expect(run(folder, 'node', 'use.mjs')).toBe('80\nPORT expected a digit, but found "o"\n');
});

test('the reports in api/ are up to date', () => {
  run('.', 'node', 'scripts/api-reports.js');
});
