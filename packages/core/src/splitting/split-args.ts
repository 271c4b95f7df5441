import { expectString } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';

/**
 * Splits a command line as a POSIX shell does, but expands nothing and knows no comments or operators.
 * An open quote throws `SYNTAX`.
 *
 * @example
 * splitArgs(`run "two words" it\\'s '' $HOME`); // => ['run', 'two words', "it's", '', '$HOME']
 * splitArgs('  '); // => []
 */
export function splitArgs(text: string): string[] {
  expectString(text);
  const words: string[] = [];
  let word: string | undefined;
  let quote = '';
  let quoteAt = 0;
  for (let i = 0; i < text.length; i++) {
    let char = text.charAt(i);
    if (char === '\\' && quote !== "'" && i + 1 < text.length) {
      const escaped = text.charAt(++i);
      if (escaped === '\n') continue;
      char = quote && !'$`"\\'.includes(escaped) ? char + escaped : escaped;
    } else if (quote ? char === quote : char === '"' || char === "'") {
      quote = quote ? '' : char;
      quoteAt = i;
      char = '';
    } else if (!quote && ' \t\n'.includes(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word = (word ?? '') + char;
  }
  if (quote) throw new HeddleError('SYNTAX', `The ${quote} at index ${quoteAt} is never closed.`, quoteAt);
  if (word !== undefined) words.push(word);
  return words;
}
