import { excerpt } from './excerpt.js';
import { HeddleError } from './heddle-error.js';

/**
 * The `TypeError` for an argument of the wrong type. It names the type and never the value, which may be a secret.
 *
 * @example
 * wrongType('key', 'a string', null).message; // => 'Expected key to be a string, but got null.'
 */
export function wrongType(name: string, wanted: string, value: unknown): TypeError {
  const found = value === null ? 'null' : Array.isArray(value) ? 'an array' : typeof value;
  return new TypeError(`Expected ${name} to be ${wanted}, but got ${found}.`);
}

/**
 * Throws a `TypeError` unless the value is a string.
 *
 * @example
 * expectString(7, 'word'); // throws TypeError
 */
export function expectString(value: unknown, name = 'text'): asserts value is string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}

/**
 * Throws unless the value is a whole number from `min` to `max`. Pass `Infinity` as `max` to allow that too.
 *
 * @example
 * expectCount(-1, 'width'); // throws INVALID_OPTION
 * expectCount('1', 'width'); // throws TypeError
 */
export function expectCount(
  value: unknown,
  name: string,
  min = 0,
  max: number = Number.MAX_SAFE_INTEGER,
): asserts value is number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (value >= min && value <= max && Math.floor(value) === value) return;
  const range = max < Number.MAX_SAFE_INTEGER ? `from ${min} to ${max}` : `of at least ${min}`;
  throw new HeddleError('INVALID_OPTION', `${name} must be a whole number ${range}, but is ${value}.`);
}

/**
 * Throws a `TypeError` unless the value is an options object.
 *
 * @example
 * expectOptions(16); // throws TypeError
 */
export function expectOptions(value: unknown, name = 'options'): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw wrongType(name, 'an object', value);
}

/** The JSON type of an option. */
export type OptionType = 'string' | 'number' | 'boolean' | 'any';

/**
 * `expectOptions` that also refuses other keys and other types, so that a misspelt option is not quietly ignored.
 * A key that is `undefined` or `false` asks for nothing, and is let through.
 *
 * @example
 * expectKnownOptions({ minLength: 8 }, { min: 'number' }); // throws INVALID_OPTION
 * expectKnownOptions({ dot: 'false' }, { dot: 'boolean' }); // throws TypeError
 */
export function expectKnownOptions(options: object, types: Readonly<Record<string, OptionType>>): void {
  expectOptions(options);
  for (const [key, value] of Object.entries(options)) {
    if (Object.hasOwn(types, key)) {
      if (types[key] !== 'any' && value !== undefined && typeof value !== types[key])
        throw wrongType(key, `a ${types[key]!}`, value);
    } else if ((value ?? false) !== false) {
      throw new HeddleError('INVALID_OPTION', `Unknown option ${excerpt(key)}. Use ${Object.keys(types).join(', ')}.`);
    }
  }
}

/**
 * The items of a list argument. A string is refused, though iterable: it is nearly always a forgotten pair of brackets.
 *
 * @example
 * expectList(new Set([1, 2]), 'ids'); // => [1, 2]
 * expectList('ab', 'words'); // throws TypeError
 */
export function expectList<T>(value: Iterable<T>, name: string): T[] {
  expectIterable(value, name);
  return Array.from(value);
}

/** `expectList` without reading the items. */
export function expectIterable(value: unknown, name: string): void {
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value))
    throw wrongType(name, 'a list', value);
}

/** The items of a list argument that must hold only strings. */
export function expectStrings(value: Iterable<string>, name: string): string[] {
  const list = expectList(value, name);
  const bad = list.findIndex((item) => typeof item !== 'string');
  if (bad >= 0) throw wrongType(`${name}[${bad}]`, 'a string', list[bad]);
  return list;
}

/**
 * A whole number of at least 0, as a bigint. A `number` past the safe range may already have been rounded, so it is
 * refused with `INVALID_INPUT`.
 *
 * @example
 * expectNatural(7, 'id'); // => 7n
 * expectNatural(2 ** 64, 'id'); // throws INVALID_INPUT
 */
export function expectNatural(value: unknown, name: string): bigint {
  if (typeof value !== 'number' && typeof value !== 'bigint') throw wrongType(name, 'a number or a bigint', value);
  if (value >= 0 && (typeof value === 'bigint' || Number.isSafeInteger(value))) return BigInt(value);
  const advice =
    value > Number.MAX_SAFE_INTEGER ? 'is past the safe range; pass a bigint' : 'must be a whole number of at least 0';
  throw new HeddleError('INVALID_INPUT', `${name} ${advice}.`);
}
