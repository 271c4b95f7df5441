import { faultInJson } from '../input/json-fault.js';
import { failureAt } from '../terminal/failure.js';

/** Parses JSON, and says where it is broken. The text is never quoted, since a spec may hold a key. */
export function parseJson(text: string, origin: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const { cause, line, column } = faultInJson(text);
    throw failureAt(`${origin} is not valid JSON`, `${cause} at line ${line + 1}, column ${column + 1}`);
  }
}
