// A program with slow regexps in itself and in its dependencies, which tests run guarded in several ways.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** It ends only if every regexp is guarded, and then prints this. */
export const OUTPUT = 'false false false false false false false 1 b\n';

export const PROGRAM = {
  'node_modules/old/package.json': '{ "name": "old" }',
  'node_modules/old/index.js': `'use strict'
const inner = require('./inner.js')
exports.words = (text) => /^(\\w+\\s?)*$/.test(text)
exports.inner = inner
exports.first = (text) => /(\\w+)+!/.test(text) && !/(\\d+)+$/.test(text) && RegExp.$1`,
  'node_modules/old/inner.js':
    "module.exports = (text) => { const part = ['(a+)'].pop()\nRegExp(part + '+$').test(text)\nreturn RegExp(part + '+$').test(text) }",
  'node_modules/new/package.json': '{ "name": "new", "type": "module", "main": "index.js" }',
  'node_modules/new/index.js':
    'export const slow = /^(a|a)*$/; export const clone = (regexp) => new regexp.constructor(regexp.source);',
  'app.mjs': `import old from 'old';
import { clone, slow } from 'new';
const text = 'a'.repeat(99) + '!';
const own = () => /^(a+)+$/;
console.log(old.words(text), old.inner(text), slow.test(text), new RegExp(slow, 'i').test(text), clone(slow).test(text),
  own().test(text), own() === own(), ((globalThis) => text.split(/(?:a*)*b/y).length + ' '.repeat(4e5).concat('!').split(/ +$/y).length - 1)(), old.first('b!'));`,
};

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
