import { isLinear } from '@heddle/core';
import type { Method } from './built-ins.js';
import type { Pattern } from './patterns.js';
import { settings } from './settings.js';

/** A search that the runtime would have spent far longer on than the text is long, or that reached a budget. */
export interface SlowSearch {
  readonly source: string;
  readonly flags: string;
  /** The length of the text, which is itself never passed on. */
  readonly length: number;
  /** The place of the call, as `file:line:column`. It is empty if the stack does not show it. */
  readonly at: string;
}

/** A pattern that has no proof, as it first runs. */
export type Unproved = Omit<SlowSearch, 'length'>;

/** Fake timers replace the global one. */
const later = queueMicrotask;
/** Between a program and the guard's method there are at most the built-in methods that call each other. */
const FRAMES = 6;

/** Whether a listener is running. Its own searches raise no events, or it might call itself for ever. */
let isHearing = false;

/** Counts a slow search. Each listener hears in a microtask of its own, so one that throws harms no search and no other. */
export function noteSlow({ source, flags }: Pattern, { length }: string, method: Method): void {
  if (isHearing) return;
  settings.slowSearches++;
  const at = settings.onSlow.size > 0 ? placeOfCall(method) : '';
  for (const listener of settings.onSlow.values())
    later(() => {
      isHearing = true;
      try {
        listener({ source, flags, length, at });
      } finally {
        isHearing = false;
      }
    });
}

/** If the runtime hangs, no microtask will tell of it, so this is said before the runtime has the search. */
export function warnOfHang(pattern: Pattern, { length }: string, method: Method): void {
  if (pattern.hasWarned) return;
  pattern.hasWarned = true;
  settings.warn(`${placeOfCall(method)}: the runtime gets a slow search of ${length} characters, and may hang.`);
}

/** Tells of a pattern that runs for the first time, if it has no proof. */
export function noteFirstRun(pattern: Pattern, method: Method): void {
  const { source, flags } = pattern;
  pattern.hasRun = true;
  try {
    if (settings.onUnproved.size === 0 || isLinear(source, flags)) return;
  } catch {
    // A pattern that Heddle cannot read has no proof either.
  }
  const at = placeOfCall(method);
  for (const listener of settings.onUnproved.values()) listener({ source, flags, at });
}

/** The place from which the program called one of the guard's methods. */
function placeOfCall(method: Method): string {
  const holder: { stack?: unknown } = {};
  const { stackTraceLimit, captureStackTrace } = Error as {
    stackTraceLimit?: number;
    captureStackTrace?: (holder: object, above: Method) => void;
  };
  try {
    Reflect.set(Error, 'stackTraceLimit', FRAMES);
    captureStackTrace?.(holder, method);
    const frames = Array.isArray(holder.stack) ? holder.stack.map(String) : String(holder.stack).split('\n');
    const frame =
      frames
        .find((one) => /:\d{1,9}:\d{1,9}\)?$/.test(one) && !/\[Symbol\.|RegExp\.(?:test|exec) /.test(one))
        ?.trim() ?? '';
    // Generated code is placed where it was made: `at eval (eval at compile (file:1:2), <anonymous>:3:4)`.
    const maker = frame.includes('(eval at ') ? frame.slice(frame.lastIndexOf(' ('), frame.indexOf(')') + 1) : frame;
    return maker.endsWith(')') ? maker.slice(maker.indexOf(' (') + 2, -1) : maker.replace(/^at (?:async )?/, '');
  } catch {
    // The program's own `Error.prepareStackTrace` has failed.
    return '';
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}
