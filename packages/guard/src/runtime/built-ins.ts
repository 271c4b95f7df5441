// What `RegExp.prototype` had when the guard was loaded.

/** A method of `RegExp.prototype`, which a program may call on anything and with anything. */
export type Method<Result = unknown> = (this: unknown, ...given: unknown[]) => Result;

/** The realm's own `RegExp`, even if a polyfill takes that name later. */
export const NativeRegExp = RegExp;
export const { prototype } = NativeRegExp;

const method = <Result>(key: PropertyKey) => Reflect.get(prototype, key) as Method<Result>;
const getter = <Result>(key: string) =>
  Reflect.getOwnPropertyDescriptor(prototype, key)?.get as Method<Result> | undefined;

export const nativeExec = method<RegExpExecArray | null>('exec');
export const nativeTest = method('test');
export const nativeMatch = method(Symbol.match);
export const nativeMatchAll = method(Symbol.matchAll);
export const nativeReplace = method(Symbol.replace);
export const nativeSplit = method(Symbol.split);
export const nativeSource = getter<string>('source')!;

/** The flags in order. In a set of flags, each has the bit of its place here. */
export const FLAGS = 'dgimsuvy';

const flag = (name: string): Method<boolean> => getter(name) ?? (() => false);
const [d, g, i, m] = [flag('hasIndices'), flag('global'), flag('ignoreCase'), flag('multiline')];
const [s, u, v, y] = [flag('dotAll'), flag('unicode'), flag('unicodeSets'), flag('sticky')];

/** The set of a regexp's flags. The getter `flags` is slow once the prototype has changed, and own properties mislead it. */
export function flagSetOf(regexp: RegExp): number {
  const low = +d.call(regexp) | (+g.call(regexp) << 1) | (+i.call(regexp) << 2) | (+m.call(regexp) << 3);
  return low | (+s.call(regexp) << 4) | (+u.call(regexp) << 5) | (+v.call(regexp) << 6) | (+y.call(regexp) << 7);
}
