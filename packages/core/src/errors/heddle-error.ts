/** What kind of thing went wrong. */
export type ErrorCode = 'SYNTAX' | 'UNSUPPORTED' | 'LIMIT' | 'INVALID_INPUT' | 'INVALID_OPTION';

/**
 * Everything Heddle throws, except the `TypeError` for an argument of the wrong type.
 *
 * @example
 * new HeddleError('SYNTAX', 'Close the quote.', 4).index; // => 4
 */
export class HeddleError extends Error {
  /** The same in every copy of this package. */
  override readonly name = 'HeddleError';
  /** What kind of thing went wrong. */
  readonly code: ErrorCode;
  /** The UTF-16 offset of the fault in the text, pattern or token, where it has a place. */
  readonly index: number | undefined;

  constructor(code: ErrorCode, message: string, index?: number) {
    super(message);
    this.code = code;
    this.index = index;
  }

  /** @internal A plugin may bring its own copy of this package, and its errors count too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== HeddleError) return super[Symbol.hasInstance](value);
    // A bad `LinearRegExp` has to throw a `SyntaxError`, as a bad `RegExp` does.
    if (value instanceof SyntaxError) return 'code' in value && value.code === 'SYNTAX';
    return value instanceof Error && value.name === 'HeddleError';
  }
}
