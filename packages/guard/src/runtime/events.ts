import type { Method } from './built-ins.js';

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

let isHearing = false;

/** Whether a listener is running. Its own searches raise no events, or it might call itself for ever. */
export const isInListener = (): boolean => isHearing;

/** Tells each listener in a microtask of its own, so that one that throws harms neither the search nor the others. */
export function raise<Event>(listeners: Iterable<(event: Event) => void>, event: Event): void {
  for (const listener of listeners)
    later(() => {
      isHearing = true;
      try {
        listener(event);
      } finally {
        isHearing = false;
      }
    });
}

/** The place from which the program called one of the guard's methods. */
export function placeOfCall(method: Method): string {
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
