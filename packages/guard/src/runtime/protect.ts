// A guarded regexp is the runtime's own object, so its prototype, its constructor and deep equality are as they were.
// It has methods of its own that do not show, and they pass each call to a `LinearRegExp`.
import { HeddleError, isLinear, LinearRegExp } from '@heddle/core';
import { hasBackreference } from './backreference.js';
import { keepsStatics, sparingStatics, withStatics } from './statics.js';

/** Hears of a pattern that has to stay native. */
export type OnNative = (regexp: RegExp, reason: 'backreference' | 'too-large') => void;

type Methods = readonly (readonly [key: PropertyKey, PropertyDescriptor])[];

/** Programs make patterns without end, so the methods of only so many are kept. */
const MAX_KEPT = 4000;
/** Giving a regexp its methods so many times costs about as much as a proof that it needs none. */
const USES_BEFORE_PROOF = 200;
const { prototype } = RegExp;
const builtIn = (key: PropertyKey) => Reflect.get(prototype, key) as (this: RegExp, ...rest: unknown[]) => unknown;
const [exec, compile, test, match, replace] = ['exec', 'compile', 'test', Symbol.match, Symbol.replace].map(builtIn);

const kept = new Map<string, { readonly flags: string; uses: number; methods: Methods }[]>();
const lent = new Map<string, RegExp>();
let onNative: OnNative | undefined;

/** Sets who hears of the patterns that have to stay native. */
export function listen(listener: OnNative): void {
  onNative = listener;
}

function methodsFor(source: string, flags: string): Methods {
  const moves = flags.includes('g') || flags.includes('y');
  let made: RegExp | undefined;

  /** It is made on first use, since many regexps are never used. A budget would throw where the program did not. */
  function engine(): RegExp {
    try {
      return (made ??= new LinearRegExp(source, flags, { maxSteps: Infinity }));
    } catch (error) {
      if (!(error instanceof HeddleError)) throw error;
      made = new RegExp(source, flags);
      onNative?.(made, 'too-large');
      return made;
    }
  }

  const enter = (regexp: RegExp): RegExp => {
    const linear = made ?? engine();
    if (moves) linear.lastIndex = regexp.lastIndex;
    return linear;
  };

  function leave<Result>(regexp: RegExp, result: Result): Result {
    if (moves) regexp.lastIndex = made!.lastIndex;
    return result;
  }

  /** An engine remembers only its last text, so each regexp that may loop over one needs an engine of its own. */
  const looping = new WeakMap<RegExp, RegExp>();

  function step<Result>(regexp: RegExp, search: (linear: RegExp) => Result): Result {
    const shared = made ?? engine();
    if (!moves) return search(shared);
    let linear = regexp.lastIndex === 0 ? shared : looping.get(regexp);
    if (!linear) looping.set(regexp, (linear = new (shared.constructor as RegExpConstructor)(shared)));
    linear.lastIndex = regexp.lastIndex;
    const result = search(linear);
    regexp.lastIndex = linear.lastIndex;
    return result;
  }

  /** If not, the standard's own method is used, which goes through `exec`. */
  const isDirect = (regexp: RegExp): boolean => regexp.exec === methods.exec && !keepsStatics();

  const methods = {
    exec(this: RegExp, text: string): RegExpExecArray | null {
      return step(this, (linear) => (keepsStatics() ? withStatics(() => linear.exec(text)) : linear.exec(text)));
    },
    test(this: RegExp, text: string): unknown {
      return isDirect(this) ? step(this, (linear) => linear.test(text)) : test!.call(this, text);
    },
    [Symbol.match](this: RegExp, text: string): unknown {
      return isDirect(this) ? leave(this, enter(this)[Symbol.match](text)) : match!.call(this, text);
    },
    [Symbol.replace](this: RegExp, text: string, by: string): unknown {
      // A function may use this very regexp, and under `y` alone that would move the engine's `lastIndex`.
      if (!isDirect(this) || (this.sticky && !this.global)) return replace!.call(this, text, by);
      if (moves) this.lastIndex = 0;
      return enter(this)[Symbol.replace](text, by);
    },
    // The standard's own two would make a plain copy.
    [Symbol.split](this: RegExp, text: string, limit?: number): unknown {
      return keepsStatics()
        ? builtIn(Symbol.split).call(copyOf(this), text, limit)
        : enter(this)[Symbol.split](text, limit);
    },
    [Symbol.matchAll](this: RegExp, text: string): unknown {
      return keepsStatics() ? builtIn(Symbol.matchAll).call(copyOf(this), text) : enter(this)[Symbol.matchAll](text);
    },
    compile(this: RegExp, ...given: unknown[]): RegExp {
      compile!.call(this, ...given);
      for (const key of Reflect.ownKeys(methods)) Reflect.deleteProperty(this, key);
      return protect(this);
    },
  };
  return Reflect.ownKeys(methods).map((key) => [
    key,
    { value: Reflect.get(methods, key) as unknown, writable: true, configurable: true },
  ]);
}

/** With no quantifier and no group, a pattern is a list of fixed texts. */
function isPlain(source: string): boolean {
  for (let i = 0; i < source.length; i++)
    if (source[i] === '\\') i++;
    else if ('*+?{('.includes(source[i]!)) return false;
  return true;
}

/** The methods that a regexp needs, which are none if it is linear as it is, or has to stay native. */
function methodsOf(regexp: RegExp): Methods {
  const { source } = regexp;
  if (source.length < 64 && isPlain(source)) return [];
  const { flags } = regexp;
  const variants = kept.get(source) ?? [];
  let known = variants.find((one) => one.flags === flags);
  if (!known) {
    if (kept.size === MAX_KEPT) kept.clear();
    const staysNative = sparingStatics(() => hasBackreference(source, flags));
    if (staysNative) sparingStatics(() => onNative?.(regexp, 'backreference'));
    kept.set(source, [
      ...variants,
      (known = { flags, uses: 0, methods: staysNative ? [] : methodsFor(source, flags) }),
    ]);
  }
  if (++known.uses === USES_BEFORE_PROOF && sparingStatics(() => isProved(source, flags))) known.methods = [];
  return known.methods;
}

function isProved(source: string, flags: string): boolean {
  try {
    // `split` tries every place, even under `y`.
    return isLinear(source, flags.replace('y', ''));
  } catch {
    return false;
  }
}

/** Stands for a regexp before the standard's `split` or `matchAll`, and makes the copy that they ask for a guarded one. */
function copyOf(regexp: RegExp): RegExp {
  function species(_: unknown, flags: string): RegExp {
    return protect(new RegExp(regexp.source, flags));
  }
  return {
    flags: regexp.flags,
    lastIndex: regexp.lastIndex,
    constructor: { [Symbol.species]: species },
  } as unknown as RegExp;
}

/**
 * Makes a `RegExp` run in linear time, and gives it back. This is what the guard does to each regexp that has no
 * proof. It leaves alone a pattern with a backreference, a frozen regexp, an instance of a subclass, and any other value.
 *
 * @example
 * protect(/^(\w+\s?)*$/).test(`${'a'.repeat(99)}!`); // => false
 */
export function protect<Value>(value: Value): Value {
  if (
    !(value instanceof RegExp) ||
    Object.getPrototypeOf(value) !== prototype ||
    value.exec !== exec ||
    !Object.isExtensible(value)
  )
    return value;
  for (const [key, descriptor] of methodsOf(value)) Object.defineProperty(value, key, descriptor);
  return value;
}

/** A guarded equal of a literal that nobody can keep or change. Giving each one its own methods would take microseconds. */
export function borrow(literal: RegExp): RegExp {
  const known = lent.get(literal.source);
  if (known?.flags === literal.flags) return known;
  lent.set(literal.source, protect(literal));
  return literal;
}
