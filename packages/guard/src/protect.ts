import { LinearRegExp } from '@heddle/core';
import { nativeMatchAll, prototype } from './runtime/built-ins.js';
import { realmGuard } from './runtime/realm.js';

let hasWarned = false;

/** The built-in `matchAll` searches with a copy. This stands for the regexp before it, and makes that copy a guarded one. */
function matchAll(this: RegExp, text: string): unknown {
  const { source, flags, lastIndex } = this;
  function species(): RegExp {
    return protect(new RegExp(source, flags));
  }
  return nativeMatchAll.call({ flags, lastIndex, constructor: { [Symbol.species]: species } }, text);
}

/**
 * Guards one `RegExp`, and gives it back. It gets the methods that `@heddle/guard/register` gives to all, as properties
 * that do not show. A regexp that cannot take them is given back with a warning: one that is frozen or sealed, is from
 * another realm, or is of a subclass. Any other value is given back as it is.
 *
 * @example
 * protect(/^(\w+\s?)*$/).test(`${'a'.repeat(99)}!`); // => false
 */
export function protect<Value>(value: Value): Value {
  const isRegExp = value instanceof RegExp || Object.prototype.toString.call(value) === '[object RegExp]';
  if (!isRegExp || value instanceof LinearRegExp || Object.hasOwn(value as RegExp, 'exec')) return value;
  const guard = realmGuard();
  const { state, protects, warn } = guard.settings;
  if (state === 'on' && protects && value instanceof RegExp) return value;
  if (Object.getPrototypeOf(value) === prototype && guard.putMethodsOn(value as RegExp))
    Reflect.defineProperty(value as RegExp, Symbol.matchAll, { value: matchAll, writable: true, configurable: true });
  else if (!hasWarned) {
    hasWarned = true;
    warn(
      'protect cannot guard a regexp that is frozen, of a subclass or from another realm. Use new LinearRegExp(regexp).',
    );
  }
  return value;
}
