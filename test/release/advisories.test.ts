// Old versions of packages with a published advisory for a slow regexp. Unguarded, each call takes minutes or more.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Ajv from 'ajv';
import { beforeAll, expect, test } from 'vitest';
import { guardTarballs, project, run } from './projects.js';

/** The call for each package, which is `it`. `long(text)` repeats a text to half a million characters. */
const CALLS = {
  'ajv@8.17.1': `new it({ $data: true }).validate({ properties: { a: { type: 'string', pattern: { $data: '1/b' } } }, type: 'object' }, { a: long('a') + '!', b: '^(a|a)*$' })`,
  'ansi-regex@5.0.0': `it().test('\\x1b[' + long(';'))`,
  'brace-expansion@1.1.11': `it('{a}' + long(',') + '\\0')`,
  'color-string@1.5.4': `it.get('hwb(' + long('1') + '!')`,
  'cross-spawn@7.0.3': `require('cross-spawn/lib/util/escape').argument(long('\\\\') + '!')`,
  'forwarded@0.1.1': `it({ headers: { 'x-forwarded-for': 'a' + long(' ') + 'a' }, connection: {} })`,
  'fresh@0.5.0': `it({ 'if-none-match': long(' ') + 'a' }, { etag: 'b' })`,
  'glob-parent@5.1.1': `it('{' + long('/'))`,
  'hosted-git-info@2.8.8': `it.fromUrl('a:' + long('a') + '!')`,
  'http-cache-semantics@4.1.0': `new it({ headers: { 'cache-control': 'a' + long(' ') + 'a' } }, { headers: {} })`,
  'lodash@4.17.20': `it.toNumber('1' + long(' ') + '1')`,
  'minimatch@3.0.4': `it.braceExpand(long('{'))`,
  'moment@2.29.3': `(it.suppressDeprecationWarnings = true), it(long('('))`,
  'ms@0.7.0': `it(long('5') + ' minutea')`,
  'nth-check@2.0.0': `assert.throws(() => it.parse('2n' + long(' ') + '!'))`,
  'path-parse@1.0.6': `it.posix(long('/') + '\\n')`,
  'path-to-regexp@0.1.7': `it('/:a-:b').exec('/a' + long('-a') + '/a')`,
  'semver@7.5.1': `it.validRange('>=1.2.3' + long(' ') + '<1.3.0')`,
  'tough-cookie@2.3.2': `it.parse('x' + long(' ') + 'x')`,
  'trim@0.0.1': `it('1' + long(' ') + '1')`,
  'trim-newlines@3.0.0': `it.end(long('\\r\\n') + 'a')`,
  'ua-parser-js@0.7.22': `it('android' + long(' ') + '!')`,
  'validator@13.6.0': `it.rtrim('a' + long(' ') + 'a')`,
  'word-wrap@1.2.3': `it('a' + long('\\t') + 'a', { width: 1e6, trim: true })`,
};

let folder;
beforeAll(() => {
  folder = project([...guardTarballs(), ...Object.keys(CALLS), '@microsoft/jest-sarif@1.0.0-beta.0']);
});

test.each(Object.keys(CALLS))(
  '%s ends on a long input, the guard tells of it, and the audit names the pattern',
  (spec) => {
    const code = `const it = require('${spec.split('@')[0]}');
    const long = (text) => text.repeat(5e5 / text.length);
    require('@heddle/guard/node').register({ report: '${spec}.jsonl', onSlow: ({ source }) => console.log(source) });
    ${CALLS[spec]};`;
    const slow = run(folder, 'timeout', '30', 'node', '-r', '@heddle/guard/register', '-e', code)
      .split('\n')
      .slice(0, -1);
    expect(slow).not.toEqual([]);
    const audit = [resolve('apps/cli/dist/heddle.js'), 'audit', '--observed', `${spec}.jsonl`, '--json'];
    const rows = spawnSync('node', audit, { cwd: folder, encoding: 'utf8' }).stdout.split('\n').slice(0, -1);
    expect(rows.map((row) => JSON.parse(row).source)).toEqual(expect.arrayContaining(slow));
  },
);

test("the audit's SARIF passes the schema", () => {
  const path = join(folder, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const schema = { ...JSON.parse(readFileSync(path, 'utf8')), $schema: undefined, id: undefined };
  const ajv = new Ajv({ strict: false, unicodeRegExp: false, validateFormats: false });
  const flags = ['--sarif', '--baseline', 'baseline.json', '--update-baseline'];
  const log = JSON.parse(
    run(folder, 'node', resolve('apps/cli/dist/heddle.js'), 'audit', 'node_modules/ua-parser-js', ...flags),
  );
  expect([log.runs[0].results.length > 20, ajv.validate(schema, log), ajv.errors]).toEqual([true, true, null]);
});
