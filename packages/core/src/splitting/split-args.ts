import { expectString } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { joinParts, readAnsiC, type Byte } from './ansi-c-quote.js';

const unclosed = (quote: string, index: number): HeddleError =>
  new HeddleError('SYNTAX', `The ${quote} at index ${index} is never closed.`, index);

const notText = (index: number): HeddleError =>
  new HeddleError('SYNTAX', `The escapes in the $'…' at index ${index} spell bytes that are not UTF-8.`, index);

/** The offset of the quote that closes the `$'` at an offset. */
function endOfAnsiC(text: string, start: number): number {
  let end = start + 2;
  while (end < text.length && text[end] !== "'") end += text[end] === '\\' ? 2 : 1;
  if (end >= text.length) throw unclosed("$'", start);
  return end;
}

/**
 * Splits a command line as bash does, but expands nothing and knows no comments or operators. An open quote throws
 * `SYNTAX`, as do escapes in `$'…'` that spell no text.
 *
 * @example
 * splitArgs(`run "two words" it\\'s '' $HOME`); // => ['run', 'two words', "it's", '', '$HOME']
 * splitArgs(`-d $'a\\tb'`); // => ['-d', 'a\tb']
 * splitArgs('  '); // => []
 */
export function splitArgs(text: string): string[] {
  expectString(text);
  const words: string[] = [];
  let word: (string | Byte)[] | undefined;
  let quote = '';
  let [quoteAt, bytesAt] = [0, 0];
  const endWord = (): void => {
    const whole = word && joinParts(word);
    if (word && whole === undefined) throw notText(bytesAt);
    if (whole !== undefined) words.push(whole);
    word = undefined;
  };
  for (let i = 0; i < text.length; i++) {
    let char = text.charAt(i);
    if (char === '\\' && quote !== "'" && i + 1 < text.length) {
      const escaped = text.charAt(++i);
      if (escaped === '\n') continue;
      char = quote && !'$`"\\'.includes(escaped) ? char + escaped : escaped;
    } else if (!quote && char === '$') {
      if (text[i + 1] === '"') continue;
      if (text[i + 1] === '$') char += text.charAt(++i);
      else if (text[i + 1] === "'") {
        const end = endOfAnsiC(text, i);
        const parts = readAnsiC(text.slice(i + 2, end));
        if (!parts) throw notText(i);
        if (parts.some((part) => typeof part === 'number')) bytesAt = i;
        for (const part of parts) (word ??= []).push(part);
        [char, i] = ['', end];
      }
    } else if (quote ? char === quote : char === '"' || char === "'") {
      quote = quote ? '' : char;
      quoteAt = i;
      char = '';
    } else if (!quote && ' \t\n'.includes(char)) {
      endWord();
      continue;
    }
    (word ??= []).push(char);
  }
  if (quote) throw unclosed(quote, quoteAt);
  endWord();
  return words;
}
