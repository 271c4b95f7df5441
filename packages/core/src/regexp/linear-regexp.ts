import { expectCount, expectKnownOptions } from '../errors/arguments.js';
import { isRegExp } from '../errors/built-ins.js';
import { HeddleError } from '../errors/heddle-error.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import { newPlan, sharedPlan } from '../planner/plan-cache.js';
import { AnyRegExp } from './stand-in.js';
import type { RegExpPlan } from '../planner/regexp-plan.js';
import {
  execEach,
  matchesFrom,
  MatchIterator,
  replaceEach,
  splitBy,
  toText,
  type Replacement,
} from './string-methods.js';

/** What a `LinearRegExp` may spend. */
export interface LinearRegExpOptions {
  /**
   * The most work for one call, such as a `test` or a whole `replace`; past it the call throws `LIMIT`. A step takes
   * some tens of nanoseconds, and an everyday pattern a few steps for each character. The default grows with the
   * pattern and the text, so that only counts inside counts, backreferences and large counts in a lookaround that
   * captures can reach it. `Infinity` lifts it.
   */
  readonly maxSteps?: number;
}

/**
 * A `RegExp` that cannot hang. It gives the runtime's own results, captures included, in time that is at most in
 * proportion to the pattern times the text, for one match and for all of them. Backreferences cannot be linear, so
 * with one it may throw `LIMIT` instead. A bad pattern throws a `SyntaxError` that has a `code` and an `index`.
 *
 * @example
 * new LinearRegExp('(\\w+)@(?<host>\\w+)').exec('to ann@example').groups.host; // => 'example'
 * new LinearRegExp(/^(\w+\s?)*$/).test('a'.repeat(99) + '!'); // => false
 * 'a  b'.replace(new LinearRegExp('\\s+', 'g'), ' '); // => 'a b'
 */
export class LinearRegExp extends AnyRegExp {
  readonly #source: string;
  readonly #plan: RegExpPlan;
  #search: RegExpSearch;
  readonly #global: boolean;
  /** Whether a search reads and writes `lastIndex`. */
  readonly #moves: boolean;

  /** @param flags - They replace those of a `RegExp`. */
  constructor(source: string | RegExp, flags?: string, options?: LinearRegExpOptions) {
    const [text, plan] = LinearRegExp.#planOf(source, flags, options);
    super(text, plan.flags);
    this.#source = text;
    this.#plan = plan;
    this.#search = new RegExpSearch(plan);
    this.#global = plan.flags.includes('g');
    this.#moves = this.#global || plan.sticky;
  }

  static #planOf(
    given: string | RegExp | undefined,
    flags: string | undefined,
    options: LinearRegExpOptions | undefined,
  ): [source: string, RegExpPlan] {
    if (options !== undefined) expectKnownOptions(options, { maxSteps: 'number' });
    const original = typeof given === 'object' && #plan in Object(given) ? (given as LinearRegExp) : undefined;
    const { maxSteps = original?.maxSteps } = options ?? {};
    if (maxSteps !== undefined) expectCount(maxSteps, 'maxSteps', 1, Infinity);
    const [source, ownFlags] = isRegExpLike(given)
      ? [given.source, given.flags]
      : [given === undefined ? '' : given, ''];
    const wanted = toText(flags === undefined ? ownFlags : flags);
    if (original?.flags === wanted && original.maxSteps === maxSteps) return [original.#source, original.#plan];
    try {
      const text = toText(source);
      return [text, maxSteps === undefined ? sharedPlan(text, wanted) : newPlan(text, wanted, maxSteps)];
    } catch (error) {
      if (!(error instanceof HeddleError) || error.code !== 'SYNTAX') throw error;
      throw Object.assign(new SyntaxError(error.message), { code: error.code, index: error.index });
    }
  }

  /** @internal For `finder`, which may be that of another copy of this package. */
  get maxSteps(): number | undefined {
    return this.#plan.maxSteps;
  }

  /** @internal The same as the runtime's, which is slow for a subclass. */
  override get flags(): string {
    return this.#plan.flags;
  }

  /** @internal */
  override exec(input: string): RegExpExecArray | null {
    const text = toText(input);
    if (text.length <= this.#plan.directLength) {
      try {
        const native = this.#direct();
        const match = native.exec(text);
        if (this.#moves) this.lastIndex = native.lastIndex;
        return match;
      } catch {
        // The search below meets the runtime's failure again, and knows what to do.
      }
    }
    const match = this.#search.exec(text, this.#begin(text));
    this.#end(match ? match.index + match[0].length : -1);
    return match;
  }

  /** @internal */
  override test(input: string): boolean {
    if (this.exec !== ownExec) return super.test(input);
    const text = toText(input);
    if (text.length <= this.#plan.directLength) {
      try {
        const native = this.#direct();
        const isFound = native.test(text);
        if (this.#moves) this.lastIndex = native.lastIndex;
        return isFound;
      } catch {
        // As in `exec`.
      }
    }
    const end = this.#search.endOfMatch(text, this.#begin(text));
    this.#end(end);
    return end >= 0;
  }

  /** @internal */
  override [Symbol.search](input: string): number {
    if (this.exec !== ownExec) return super[Symbol.search](input);
    return new RegExpSearch(this.#plan).exec(toText(input), 0)?.index ?? -1;
  }

  /** @internal */
  override [Symbol.match](input: string): RegExpMatchArray | null {
    if (!this.#global) return this.exec(input);
    const text = toText(input);
    this.lastIndex = 0;
    const found = this.exec === ownExec ? this.#natively(text, (native) => text.match(native)) : undefined;
    if (found !== undefined) return found;
    const texts = Array.from(this.#everyMatch(text), (match) => match[0]);
    return texts.length > 0 ? (texts as RegExpMatchArray) : null;
  }

  /** @internal */
  override [Symbol.matchAll](input: string): RegExpStringIterator<RegExpExecArray> {
    const text = toText(input);
    if (this.#isOwnSpecies()) return new MatchIterator(matchesFrom(this.#plan, text, this.#position(), this.#global));
    const copy = new (speciesOf(this))(this, this.flags);
    copy.lastIndex = this.lastIndex;
    return new MatchIterator(execEach(copy, text, this.flags));
  }

  /** @internal */
  override [Symbol.replace](input: string, given: unknown): string {
    const text = toText(input);
    const replacement = typeof given === 'function' ? (given as Exclude<Replacement, string>) : toText(given);
    if (this.#global) this.lastIndex = 0;
    const mayGoWhole = this.exec === ownExec && (this.#global || !this.#moves);
    const result = mayGoWhole ? this.#replaceNatively(text, replacement) : undefined;
    return (
      result ??
      replaceEach(
        text,
        this.#global ? this.#everyMatch(text) : [this.exec(text)].filter((match) => !!match),
        replacement,
      )
    );
  }

  /** @internal */
  override [Symbol.split](input: string, limit?: number): string[] {
    if (!this.#isOwnSpecies()) return super[Symbol.split](input, limit);
    const text = toText(input);
    const most = limit === undefined ? 2 ** 32 - 1 : limit >>> 0;
    return this.#natively(text, (native) => text.split(native, limit)) ?? splitBy(this.#plan, text, most);
  }

  /** @internal The standard lets only a plain `RegExp` change its pattern. */
  override compile(): this {
    throw new TypeError('A LinearRegExp cannot be compiled again. Make a new one.');
  }

  /** Whether the copy that the standard makes for `split` and `matchAll` would do just what this does. */
  #isOwnSpecies(): boolean {
    const species = speciesOf(this);
    return species === this.constructor && species.prototype.exec === ownExec;
  }

  #everyMatch(text: string): Iterable<RegExpExecArray> {
    const [plan, search] = [this.#plan, this.#search];
    if (this.exec === ownExec) return new MatchIterator(matchesFrom(plan, text, 0, true));
    // These calls of a subclass's `exec` are one call of the user's, so they share its budget.
    this.#search = new RegExpSearch(plan, plan.sticky, false, plan.budgetFor(text.length));
    try {
      return [...new MatchIterator(execEach(this, text, this.flags))];
    } finally {
      this.#search = search;
    }
  }

  /** The runtime's regexp at the same place as this one. */
  #direct(): RegExp {
    const native = this.#plan.runtime!;
    this.#search.forget();
    if (this.#moves) native.lastIndex = this.#position();
    return native;
  }

  /** Starts a call, and gives the position to search from. */
  #begin(text: string): number {
    const from = this.#position();
    this.#search.beginCall(text, from);
    return from;
  }

  #position(): number {
    return this.#moves ? Math.max(Math.trunc(this.lastIndex) || 0, 0) : 0;
  }

  /** Ends a call whose match ended here, or that found none. The text is kept only while a loop may go on with it. */
  #end(end: number): void {
    if (this.#moves) this.lastIndex = Math.max(end, 0);
    if (!this.#plan.sticky && (end < 0 || !this.#global)) this.#search.forget();
  }

  #replaceNatively(text: string, replacement: Replacement): string | undefined {
    if (typeof replacement === 'string') return this.#natively(text, (native) => text.replace(native, replacement));
    // An error after the first call may be the function's own, and then it must not be called all over again.
    let called = false;
    const watched = (matched: string, ...rest: unknown[]): string => {
      called = true;
      return replacement(matched, ...rest) as string;
    };
    return this.#natively(
      text,
      (native) => text.replace(native, watched),
      () => called,
    );
  }

  /** The result of a whole job by the runtime, or `undefined` if it may not or cannot do it. */
  #natively<T>(text: string, job: (native: RegExp) => T, isCommitted?: () => boolean): T | undefined {
    const plan = this.#plan;
    const native = text.length <= plan.directLength ? plan.runtime : new RegExpSearch(plan).runtimeForAll(text);
    if (!native) return undefined;
    try {
      native.lastIndex = 0;
      return job(native);
    } catch (error) {
      if (isCommitted?.()) throw error;
      return undefined;
    }
  }
}

// A subclass may override `exec`, and the other methods then go through it, as the standard says.
const ownExec = /* @__PURE__ */ Reflect.get(LinearRegExp.prototype, 'exec');

/** The standard takes any object for a regexp that says it is one. */
function isRegExpLike(value: unknown): value is RegExp {
  return isRegExp(value) || (typeof value === 'object' && Boolean((value as Partial<RegExp> | null)?.[Symbol.match]));
}

function speciesOf({ constructor }: RegExp): RegExpConstructor {
  return ((constructor as Partial<RegExpConstructor> | undefined)?.[Symbol.species] ??
    LinearRegExp) as RegExpConstructor;
}

/**
 * `new LinearRegExp` as a function. It can be given as it is to ajv, as the option `code.regExp`.
 *
 * @example
 * linearRegExp('a+?', 'i').exec('bAA')[0]; // => 'A'
 */
export function linearRegExp(source: string | RegExp, flags?: string, options?: LinearRegExpOptions): LinearRegExp {
  return new LinearRegExp(source, flags, options);
}

/** How the standalone code that ajv writes gets at this function. */
linearRegExp.code = 'require("@heddle/core").linearRegExp';
