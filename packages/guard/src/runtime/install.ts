// Guarded code finds the guard here. See `insertionsOf`.
import { borrow, listen, protect } from './protect.js';
import { keepStatics } from './statics.js';

function guard(value: unknown, receiver?: unknown): unknown {
  return typeof receiver === 'string' ? borrow(value as RegExp) : protect(value);
}

/** What guarded code calls. */
export interface Runtime {
  readonly guard: typeof guard;
  readonly keepStatics: typeof keepStatics;
  readonly listen: typeof listen;
}

if (!('__heddle' in globalThis))
  Object.defineProperty(globalThis, '__heddle', { value: { guard, keepStatics, listen } satisfies Runtime });
