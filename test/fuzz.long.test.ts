// Every parser and decoder must end in a result or a HeddleError. `npm run fuzz` runs this for long, with a new seed.
import fc from 'fast-check';
import { describe, test } from 'vitest';
import * as core from '@heddle/core';
import * as glob from '@heddle/glob';
import * as numeric from '@heddle/numeric';
import * as unicode from '@heddle/unicode';
import { anyText } from './arbitraries.js';
import frozen from './frozen/version-1.json' with { type: 'json' };
import { fullHost } from './hosts.js';

const host = fullHost(frozen.key);
const budget = process.env.FUZZ_SECONDS
  ? { numRuns: Infinity, interruptAfterTimeLimit: 1000 * Number(process.env.FUZZ_SECONDS) }
  : { numRuns: 200 };

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof core.HeddleError) || error.message.length > 600) throw error;
  }
}

function fuzz(name, arbitraries, action) {
  test(name, { timeout: 0 }, () => {
    fc.assert(
      fc.property(...arbitraries, (...values) => void attempt(() => action(...values))),
      budget,
    );
  });
}

/** Text from pieces of a syntax, some of them repeated often enough to reach the limits. */
function soup(pieces) {
  const piece = fc.constantFrom(...pieces.split(' '), ' ', '\n', 'a', '😀', '\ud83d', '__proto__');
  const run = fc.tuple(piece, fc.constantFrom(3, 30, 300, 3000)).map(([text, count]) => text.repeat(count));
  return fc
    .array(fc.oneof({ weight: 30, arbitrary: piece }, run), { maxLength: 14, size: 'max' })
    .map((all) => all.join(''));
}

/** Uses a check in every way. The budget is low, so that large automata fail quickly. */
function exercise(check, text) {
  if (check.check(text).ok !== check.test(text)) throw new Error('check and test disagree');
  if (!core.isRule(check)) return;
  const rule = core.withLimits(check, { maxStates: 300 });
  attempt(() => rule.next(text));
  attempt(() => core.finder(rule).count(text));
  attempt(() => core.toDot(rule));
  attempt(() => core.toRegExp(rule));
  const shortest = attempt(() => core.example(rule));
  if (shortest !== undefined && !rule.test(shortest)) throw new Error('the example does not match');
}

describe('parsers', () => {
  const regexes = soup(
    String.raw`( ) () (a) (?: (?= (?! (?<= (?<n> (?i: [ [^ ] [a-z] | * + ? {2} {0,99} {99999999999} { } . ^ $ - -- && \ \b \d \1 \- \p{Nd} \p{x} \q{ab} \u{1f600} \u`,
  );
  fuzz('regex', [regexes, fc.constantFrom('', 'i', 'ms', 'v', 'iv'), anyText], (source, flags, text) =>
    exercise(core.regex(source, flags), text),
  );
  fuzz('LinearRegExp', [regexes, fc.constantFrom('', 'gi', 'guy', 'dv'), anyText], (source, flags, text) => {
    const regexp = new core.LinearRegExp(source, flags, { maxSteps: 100_000 });
    const stream = core.finder(regexp).stream();
    return [text.replace(regexp, '$1'), text.split(regexp), stream.write(text), stream.end()];
  });
  fuzz('charClass', [regexes], (source) => core.charClass(source).has('a'));

  const globs = soup(
    String.raw`* ** **/ ? / . .. [ [! ] [a-z] [:digit:] [=a=] { } , {a,b} {,} {1..99} {-3..09..2} {a..Z} !( +( *( @( ?( ) | \ ! - #`,
  );
  const globOptions = fc.record({ dot: fc.boolean(), ignoreCase: fc.boolean(), separators: fc.boolean() });
  fuzz('glob', [globs, globOptions, globs], (pattern, options, path) =>
    exercise(glob.glob(pattern, options), path.slice(0, 300)),
  );
  fuzz('gitignore', [globs, globs, globs], (text, folder, path) =>
    glob.gitignore(text).add(text, folder).explain(path.slice(0, 300)),
  );

  const quoted = soup(String.raw`" "" ' \ , ; $ { } {a} {__proto__} {constructor}`);
  fuzz('splitArgs', [quoted], core.splitArgs);
  fuzz('splitFields', [quoted, fc.constantFrom(',', ';;', 'a')], (line, separator) =>
    core.splitFields(line, { separator }),
  );
  fuzz('fill', [quoted], (template) => core.fill(template, { a: 1 }));

  const numbers = soup('0 1 9 000 . , - + e E e9999999999 0x / ٩ ٫ \u2212 \u200f \u00a0');
  const locales = fc.constantFrom(undefined, 'de', 'fr', 'en-IN', 'ar-EG');
  fuzz('numbers', [numbers, locales, fc.integer({ min: 2, max: 36 })], (text, locale, radix) => {
    for (const name of ['parseNumber', 'parseDecimal', 'findNumbers', 'parseInteger', 'parseBigInt'])
      numeric[name](text, { locale, radix });
    numeric.inferType([text]);
    attempt(() => numeric.ipv4({ cidr: text }));
    numeric.decimal({ max: text }).test(text);
  });

  const encodings = fc.constantFrom(undefined, 'utf-8', 'utf-16be', 'shift_jis');
  const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 97, 0xff, 0xfe, 0xc3, 0xd8)), { size: 'medium' });
  fuzz('decodeText', [bytes, encodings], (list, encoding) => unicode.decodeText(Uint8Array.from(list), { encoding }));
});

describe('specs', () => {
  /** A valid spec with one of its values or keys replaced. */
  function damaged(spec, path, value, key) {
    if (path.length === 0 || typeof spec !== 'object') return value;
    const entries = Object.entries(spec);
    const entry = entries[path[0] % entries.length];
    if (key !== null && path.length === 1) entry[0] = key;
    else entry[1] = damaged(entry[1], path.slice(1), value, key);
    return Array.isArray(spec) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }
  const keys = fc.constantFrom(
    '__proto__',
    'constructor',
    'label',
    'min',
    'max',
    'of',
    ...host.list().map(({ name }) => name),
  );
  const specsLike = (vectors) => {
    const valid = fc.constantFrom(...vectors.map(({ spec }) => spec));
    const odd = fc.constantFrom(null, true, '', 0, -1, 0.5, 9999, 2 ** 53 - 1, 1e308, [], {}, { toString: 1 });
    const value = fc.oneof(odd, keys, valid, anyText, fc.jsonValue({ maxDepth: 2 }));
    return fc
      .tuple(valid, fc.array(fc.nat(9), { maxLength: 4 }), value, fc.option(keys, { freq: 2 }))
      .map((parts) => damaged(...parts));
  };
  fuzz('rules', [specsLike(frozen.rules), anyText], (spec, text) => exercise(host.rule(spec), text));
  fuzz('transforms', [specsLike(frozen.transforms), anyText], (spec, text) => host.transform(spec)(text));
  fuzz('codecs', [specsLike([...frozen.codes, ...frozen.tokens])], (spec) => host.codec(spec));
});

describe('decoders', () => {
  const escapes = ['jsonString', 'javaString', 'html', 'regexLiteral', 'shellWord', 'csvField', 'spreadsheetField'].map(
    (spec) => ({
      spec,
      pairs: [['', host.codec(spec).encode('a "é" <\'\\\n')]],
    }),
  );
  const tokenText = fc.stringMatching(/^[A-N]?[\wAAA-]{0,60}$/);
  for (const { spec, pairs } of [...frozen.codes, ...frozen.tokens, ...escapes]) {
    if (typeof pairs[0][1] !== 'string') continue;
    const spliced = fc
      .tuple(
        fc.constantFrom(...pairs.map(([, code]) => code)),
        fc.nat(60),
        fc.nat(3),
        fc.oneof(tokenText, anyText),
        fc.nat(3),
      )
      .map(([code, at, cut, text, length]) => code.slice(0, at) + text.slice(0, length) + code.slice(at + cut));
    fuzz(JSON.stringify(spec), [fc.oneof(spliced, tokenText, anyText)], host.codec(spec).decode);
  }
});
