import { expectKnownOptions, expectString } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';

/** How `splitFields` splits. */
export interface FieldOptions {
  /** Any text without a double quote. The default is a comma. */
  readonly separator?: string;
}

/**
 * Splits one record with RFC 4180 quoting. Empty fields are kept, and nothing is trimmed. A quote that is not closed,
 * or that does not enclose a whole field, throws `SYNTAX`.
 *
 * @example
 * splitFields('1,"a, ""b""",,z'); // => ['1', 'a, "b"', '', 'z']
 * splitFields(''); // => ['']
 */
export function splitFields(line: string, options: FieldOptions = {}): string[] {
  expectString(line, 'line');
  expectKnownOptions(options, { separator: 'string' });
  const { separator = ',' } = options;
  if (separator === '' || separator.includes('"')) {
    throw new HeddleError('INVALID_OPTION', 'separator must not be empty or hold a double quote.');
  }
  const fields: string[] = [];
  for (let start = 0; start <= line.length;) {
    const [field, end] = line[start] === '"' ? quotedField(line, start, separator) : plainField(line, start, separator);
    fields.push(field);
    start = end + separator.length;
  }
  return fields;
}

function strayQuote(index: number): HeddleError {
  const advice = 'Put the whole field in quotes, and double each quote inside it.';
  return new HeddleError('SYNTAX', `A field is only partly quoted at index ${index}. ${advice}`, index);
}

function plainField(line: string, start: number, separator: string): [field: string, end: number] {
  const next = line.indexOf(separator, start);
  const field = line.slice(start, next < 0 ? line.length : next);
  if (field.includes('"')) throw strayQuote(start + field.indexOf('"'));
  return [field, start + field.length];
}

function quotedField(line: string, start: number, separator: string): [field: string, end: number] {
  let close = line.indexOf('"', start + 1);
  while (close >= 0 && line[close + 1] === '"') close = line.indexOf('"', close + 2);
  if (close < 0) throw new HeddleError('SYNTAX', `The quote at index ${start} is never closed.`, start);
  const end = close + 1;
  if (end < line.length && !line.startsWith(separator, end)) throw strayQuote(end);
  return [line.slice(start + 1, close).replaceAll('""', '"'), end];
}
