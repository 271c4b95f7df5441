import { excerpt, HeddleError, wrongType } from '@heddle/core';

/** The error for input that goes wrong at `index`. */
export function invalidAt(index: number, cause: string): HeddleError {
  return new HeddleError('INVALID_INPUT', `At index ${index}: ${cause}.`, index);
}

/** The error for a character that cannot stand at `index`, or for a text that ends there. */
export function unexpectedAt(text: string, index: number, wanted: string): HeddleError {
  const [char] = text.slice(index, index + 2);
  return invalidAt(index, `expected ${wanted}, but found ${char ? excerpt(char) : 'the end'}`);
}

/** Whether a value is a `Uint8Array`, from any realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || Object.prototype.toString.call(value) === '[object Uint8Array]';
}

/** Throws a `TypeError` unless the value is a `Uint8Array`. */
export function expectBytes(value: unknown, name = 'bytes'): asserts value is Uint8Array {
  if (!isBytes(value)) throw wrongType(name, 'a Uint8Array', value);
}

/** The same error at another index, for input that was rewritten before it was read. */
export function movedTo({ code, message }: HeddleError, index: number): HeddleError {
  return new HeddleError(code, message.replace(/^At index \d+/, `At index ${index}`), index);
}
