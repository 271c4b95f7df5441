import { HeddleError } from '../errors/heddle-error.js';

/** How deep a spec may nest. */
export const MAX_DEPTH = 200;

/** Errors that already name their place in the spec. */
const placed = /* @__PURE__ */ new WeakSet<Error>();

/** The error for a spec that makes no sense. */
export function invalid(message: string): HeddleError {
  return new HeddleError('INVALID_OPTION', message);
}

/** Whether a value is an object of JSON. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Runs `build`, and gives any error in the spec its JSON path. A spec is data, so a wrong type is no `TypeError`. */
export function at<T>(path: () => string, build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof HeddleError || error instanceof TypeError) || placed.has(error)) throw error;
    const { code, index } = error instanceof HeddleError ? error : invalid('');
    const located = new HeddleError(code, `At ${path()}: ${error.message}`, index);
    placed.add(located);
    throw located;
  }
}
