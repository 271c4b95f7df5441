import { HeddleError } from '@heddle/core';

/** Refuses options for a format that has none, since those of other validators would be ignored without a word. */
export function expectNoOptions(format: string, given: readonly unknown[]): void {
  if (given.some((argument) => argument !== undefined))
    throw new HeddleError('INVALID_OPTION', `${format} takes no options. Narrow it with allOf, or word it with label.`);
}
