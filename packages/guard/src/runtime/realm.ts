// One guard serves a realm, however many copies of this package it has. The first copy leaves its guard on the global object.
import { prototype } from './built-ins.js';
import { methods } from './methods.js';
import { forgetPatterns } from './patterns.js';
import { settings, type Settings } from './settings.js';
import { keepStatics } from './statics.js';

const KEY = Symbol.for('heddle.guard');

/** What the copies of this package share. Later versions may only add to it. */
export interface Guard {
  readonly settings: Settings;
  /** Puts the guard's methods on an object. It is false if the object refuses one. */
  putMethodsOn(target: object): boolean;
  /** Makes each pattern count as new when it next runs. */
  forgetPatterns(): void;
}

let own: Guard | undefined;

function putMethodsOn(target: object): boolean {
  const keys = Reflect.ownKeys(methods);
  if (keys.some((key) => Reflect.getOwnPropertyDescriptor(target, key)?.configurable === false)) return false;
  return keys.every((key) =>
    Reflect.defineProperty(target, key, { value: Reflect.get(methods, key), writable: true, configurable: true }),
  );
}

/** The realm's guard, if it has one. */
export const existingGuard = (): Guard | undefined => (Reflect.get(globalThis, KEY) as Guard | undefined) ?? own;

/** The realm's guard, which is this copy's unless another came first. */
export function realmGuard(): Guard {
  const existing = existingGuard();
  if (existing) return existing;
  keepStatics();
  own = { settings, putMethodsOn, forgetPatterns };
  Reflect.defineProperty(globalThis, KEY, { value: own });
  return own;
}

/** Guards every regexp of the realm, unless that has been done. */
export function install(warn?: Settings['warn']): Guard {
  const guard = realmGuard();
  if (warn) guard.settings.warn = warn;
  if (guard.settings.state !== 'off') return guard;
  guard.settings.state = guard.putMethodsOn(prototype) ? 'on' : 'frozen';
  if (guard.settings.state === 'frozen')
    guard.settings.warn('NOTHING is guarded, since RegExp.prototype is frozen. Load the guard before that is done.');
  return guard;
}
