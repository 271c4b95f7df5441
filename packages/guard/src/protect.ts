import { nativeMatchAll, prototype } from './runtime/built-ins.js';
import { realmGuard } from './runtime/realm.js';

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
 * that do not show. A frozen regexp, an instance of a subclass, and any other value are left alone.
 *
 * @example
 * protect(/^(\w+\s?)*$/).test(`${'a'.repeat(99)}!`); // => false
 */
export function protect<Value>(value: Value): Value {
  if (!(value instanceof RegExp) || Object.getPrototypeOf(value) !== prototype || Object.hasOwn(value, 'exec'))
    return value;
  const guard = realmGuard();
  if ((guard.settings.state !== 'on' || !guard.settings.protects) && guard.putMethodsOn(value))
    Reflect.defineProperty(value, Symbol.matchAll, { value: matchAll, writable: true, configurable: true });
  return value;
}
