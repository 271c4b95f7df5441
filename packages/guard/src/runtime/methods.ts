// The methods that take the place of the built-in ones. Once `RegExp.prototype` has changed, the runtime's own `match`,
// `replace` and `split` take a slow path, so they are written out here for ordinary regexps and strings. Anything else goes
// to the built-in method, which calls `exec` and so is guarded too. `search` and `matchAll` do that anyway.
import {
  nativeExec,
  nativeMatch,
  NativeRegExp,
  nativeReplace,
  nativeSplit,
  nativeTest,
  prototype,
  type Method,
} from './built-ins.js';
import { patternOf, type Pattern } from './patterns.js';
import { replaceByFunction, replaceByTemplate } from './replace.js';
import { afterEmptyMatch, isOwnCall, nextMatch, ownSearch, search } from './search.js';

const toText = (value: unknown): string => (typeof value === 'string' ? value : ''.concat(value as string));

/** The pattern of a regexp that has no subclass or own property to change what the built-in methods would do. */
function ordinaryPatternOf(value: unknown, text: unknown): Pattern | undefined {
  const pattern = typeof text === 'string' && !isOwnCall() ? patternOf(value) : undefined;
  const regexp = value as RegExp;
  const isOrdinary =
    pattern &&
    Object.getPrototypeOf(regexp) === prototype &&
    !Object.hasOwn(regexp, 'flags') &&
    !Object.hasOwn(regexp, 'global') &&
    !Object.hasOwn(regexp, 'unicode') &&
    regexp.exec === exec;
  return isOrdinary ? pattern : undefined;
}

/** As methods of an object they have the names and lengths of the built-in ones, and cannot be called with `new`. */
export const methods = {
  exec(this: RegExp, given: unknown): RegExpExecArray | null {
    if (isOwnCall()) return ownSearch(this, given);
    const pattern = patternOf(this);
    if (!pattern) return nativeExec.call(this, given);
    // Converting the argument may give the regexp another pattern.
    return typeof given === 'string' ? search(this, pattern, given, exec) : (exec.call(this, toText(given)) as null);
  },

  test(this: RegExp, given: unknown): unknown {
    if (isOwnCall()) return ownSearch(this, given) !== null;
    const pattern = typeof given === 'string' ? patternOf(this) : undefined;
    if (!pattern || this.exec !== exec) return nativeTest.call(this, given);
    return search(this, pattern, given as string, test) !== null;
  },

  [Symbol.match](this: RegExp, text: string): unknown {
    const pattern = ordinaryPatternOf(this, text);
    if (!pattern) return nativeMatch.call(this, text);
    if (!pattern.isGlobal) return search(this, pattern, text, match);
    this.lastIndex = 0;
    const texts: string[] = [];
    for (let found; (found = nextMatch(this, pattern, text, match));) texts.push(found[0]);
    return texts.length > 0 ? texts : null;
  },

  [Symbol.replace](this: RegExp, text: string, by: unknown): unknown {
    const pattern = typeof by === 'string' || typeof by === 'function' ? ordinaryPatternOf(this, text) : undefined;
    if (!pattern) return nativeReplace.call(this, text, by);
    if (pattern.isGlobal) this.lastIndex = 0;
    const first = nextMatch(this, pattern, text, replace);
    if (!first) return text;
    const next = () => (pattern.isGlobal ? nextMatch(this, pattern, text, replace) : null);
    return typeof by === 'string' ? replaceByTemplate(first, next, by) : replaceByFunction(first, next, by as Method);
  },

  /** The built-in one tries a sticky copy at each place, which is safe by no proof of the pattern. */
  [Symbol.split](this: RegExp, text: string, limit: unknown): unknown {
    const pattern = ordinaryPatternOf(this, text)?.withoutSticky;
    if (!pattern || (limit !== undefined && typeof limit !== 'number') || !makesPlainCopies(this))
      return nativeSplit.call(this, text, limit);
    const most = (limit ?? -1) >>> 0;
    const splitter = (pattern.splitter ??= splitterOf(pattern));
    splitter.lastIndex = 0;
    if (most === 0) return [];
    if (text === '') return search(new NativeRegExp(pattern.source, pattern.flags), pattern, text, split) ? [] : [text];
    const pieces: string[] = [];
    let copied = 0;
    while (splitter.lastIndex < text.length) {
      const found = search(splitter, pattern, text, split);
      if (!found || found.index === text.length) break;
      if (splitter.lastIndex === copied) {
        splitter.lastIndex = afterEmptyMatch(pattern, text, copied);
        continue;
      }
      if (pieces.push(text.slice(copied, found.index)) === most) return pieces;
      for (let group = 1; group < found.length; group++) if (pieces.push(found[group]!) === most) return pieces;
      copied = splitter.lastIndex;
    }
    pieces.push(text.slice(copied));
    return pieces;
  },
};

/** A global copy. `split` tries no match at the end of the text, where an empty one would show in the statics. */
function splitterOf({ source, flags }: Pattern): RegExp {
  const mayBeEmpty = ['*', '?', '{', '|', '(', '^', '$', '\\b', '\\B'].some((sign) => source.includes(sign));
  return new NativeRegExp(mayBeEmpty ? `(?=[\\s\\S])(?:${source})` : source, `${flags.replace('g', '')}g`);
}

function makesPlainCopies(regexp: RegExp): boolean {
  return (
    !Object.hasOwn(regexp, 'constructor') &&
    regexp.constructor === NativeRegExp &&
    NativeRegExp[Symbol.species] === NativeRegExp
  );
}

const method = (key: PropertyKey): Method => Reflect.get(methods, key) as Method;
const [exec, test] = [method('exec'), method('test')];
const [match, replace, split] = [method(Symbol.match), method(Symbol.replace), method(Symbol.split)];
