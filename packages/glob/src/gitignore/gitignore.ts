import { excerpt, expectString, HeddleError, ruleSet, type RuleSet } from '@heddle/core';
import { inLowerCase, readPatterns, toBytes, type IgnorePattern } from './patterns.js';

/** The line that decides about a path. */
export interface Explanation {
  /** False if the line is a `!pattern` that keeps the path. */
  readonly ignored: boolean;
  /** The ignore file, such as `src/.gitignore`. */
  readonly file: string;
  /** The line's number, from 1. */
  readonly line: number;
  /** The line as written. */
  readonly pattern: string;
}

/**
 * Ignore files, with git's meaning. Paths are relative to the root, and one that ends in `/` is a directory. As in
 * git, each folder of a path is judged in turn, so time grows with the path's length times its depth.
 */
export interface Gitignore {
  /**
   * Whether git would ignore a path.
   *
   * @example
   * gitignore('build/').ignores('app/build/out.js'); // => true
   */
  ignores(path: string): boolean;

  /**
   * The line that decides about a path, or `undefined` if none matches.
   *
   * @example
   * gitignore('*.log\n!keep.log').explain('keep.log'); // => { ignored: false, file: '.gitignore', line: 2, pattern: '!keep.log' }
   */
  explain(path: string): Explanation | undefined;

  /**
   * A new set with one more file. Deeper files win, and in one directory the later file does.
   *
   * @example
   * gitignore('*.log').add('!*.log', 'logs').ignores('logs/a.log'); // => false
   */
  add(text: string, directory?: string): Gitignore;
}

/** An ignore file, on top of those added before it. */
interface Layer {
  /** Its directory as `toBytes` spells it: empty, or with a final slash. */
  readonly prefix: string;
  readonly file: string;
  readonly patterns: readonly IgnorePattern[];
  readonly rules: RuleSet;
  readonly below: Layer | undefined;
  readonly ignoreCase: boolean;
}

function namesOf(path: string): string[] {
  expectString(path, 'path');
  const names = path.split('/').filter((name) => name !== '' && name !== '.');
  if (!path.startsWith('/') && !names.includes('..')) return names;
  throw new HeddleError('INVALID_INPUT', `Give ${excerpt(path)} relative to the root, without a leading "/" or "..".`);
}

function decide(layers: readonly Layer[], path: string, isDirectory: boolean): Explanation | undefined {
  for (const { prefix, file, patterns, rules, ignoreCase } of layers) {
    if (prefix.length >= path.length) continue;
    const own = path.slice(prefix.length);
    const last = rules
      .matches(ignoreCase ? inLowerCase(own) : own)
      .findLast((i) => isDirectory || !patterns[i]!.onlyDirectories);
    if (last === undefined) continue;
    const { negated, line, text } = patterns[last]!;
    return { ignored: !negated, file, line, pattern: text };
  }
  return undefined;
}

/** The layers that bear on a path, the deepest first. */
function layersOver(bytes: string, top: Layer | undefined): Layer[] {
  const layers: Layer[] = [];
  for (let layer = top; layer; layer = layer.below)
    if (layer.patterns.length > 0 && bytes.startsWith(layer.prefix)) layers.push(layer);
  return layers.sort((a, b) => b.prefix.length - a.prefix.length);
}

const tops = /* @__PURE__ */ new WeakMap<Gitignore, Layer | undefined>();

/** Whether git would ignore a plain relative path, given that it goes into the folders above it. */
export function ignoresEntry(rules: Gitignore, path: string, isDirectory: boolean): boolean {
  const bytes = toBytes(path);
  return decide(layersOver(bytes, tops.get(rules)), bytes, isDirectory)?.ignored ?? false;
}

function stackOf(top: Layer | undefined, ignoreCase: boolean): Gitignore {
  function explain(path: string): Explanation | undefined {
    const bytes = toBytes(namesOf(path).join('/'));
    const layers = layersOver(bytes, top);
    // Git does not look inside an ignored folder, so nothing there can be kept.
    for (let end = bytes.indexOf('/'); end >= 0; end = bytes.indexOf('/', end + 1)) {
      const verdict = decide(layers, bytes.slice(0, end), true);
      if (verdict?.ignored) return verdict;
    }
    return decide(layers, bytes, path.endsWith('/'));
  }
  const stack: Gitignore = {
    explain,
    ignores: (path) => explain(path)?.ignored ?? false,
    add(text, directory = '') {
      expectString(text);
      const prefix = [...namesOf(directory), ''].join('/');
      const patterns = readPatterns(text, ignoreCase);
      const rules = ruleSet(patterns.map(({ rule }) => rule));
      return stackOf(
        { prefix: toBytes(prefix), file: `${prefix}.gitignore`, patterns, rules, below: top, ignoreCase },
        ignoreCase,
      );
    },
  };
  tops.set(stack, top);
  return stack;
}

/**
 * Reads the text of the `.gitignore` file at the root.
 *
 * @example
 * gitignore('/abc/\n!/abc/a.js').ignores('abc/a.js'); // => true
 */
export function gitignore(text = ''): Gitignore {
  return noRules(false).add(text);
}

/** A set with no file yet. With `ignoreCase`, those that are added match as under git's `core.ignoreCase`. */
export function noRules(ignoreCase: boolean): Gitignore {
  return stackOf(undefined, ignoreCase);
}
