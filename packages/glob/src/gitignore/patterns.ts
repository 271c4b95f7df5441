import { anyOf, chars, only, sequence, type Pattern, type Rule } from '@heddle/core';
import { joined } from '../item-rules.js';
import { readBracket } from '../syntax/bracket.js';
import { charOf, symbolsOf, type Symbols } from '../syntax/symbols.js';

/** One line of an ignore file. */
export interface IgnorePattern {
  /** For paths relative to the file's directory, as `toBytes` spells them. */
  readonly rule: Rule;
  readonly negated: boolean;
  readonly onlyDirectories: boolean;
  readonly line: number;
  /** The line as written. */
  readonly text: string;
}

/** A text's UTF-8 bytes, a character each. Git matches bytes, so its `?` does not match `é`. */
export function toBytes(text: string): string {
  if (!/[\x80-\uffff]/.test(text)) return text;
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}

/** Git knows the cases of ASCII letters only. */
export const inLowerCase = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** The patterns of an ignore file. With `ignoreCase`, they are for paths in lower case. */
export function readPatterns(file: string, ignoreCase: boolean): IgnorePattern[] {
  const lines = file.replace(/^\ufeff/, '').split('\n');
  return lines.flatMap((raw, index) => {
    const text = raw.endsWith('\r') ? raw.slice(0, -1) : raw;
    if (text.startsWith('#')) return [];
    const symbols = symbolsOf(toBytes(ignoreCase ? inLowerCase(text) : text));
    while (symbols.at(-1) === ' ') symbols.pop();
    const negated = symbols[0] === '!';
    if (negated) symbols.shift();
    const onlyDirectories = symbols.at(-1) === '/';
    if (onlyDirectories) symbols.pop();
    return symbols.length === 0 ? [] : { rule: ruleOf(symbols), negated, onlyDirectories, line: index + 1, text };
  });
}

/** A pattern with an open bracket or a lone backslash matches nothing, as in git. */
function ruleOf(symbols: Symbols): Rule {
  const nameChar = chars('/').negate();
  const anything = only(chars('').negate());
  const folders = anyOf('', sequence(anything, '/'));
  const anchored = symbols.some((symbol) => charOf(symbol) === '/');
  const parts: Pattern[] = anchored ? [] : [folders];
  for (let i = symbols[0] === '/' ? 1 : 0; i < symbols.length;) {
    const start = i++;
    const symbol = symbols[start]!;
    if (symbol === '*') {
      while (symbols[i] === '*') i++;
      const isWhole =
        anchored && i - start > 1 && charOf(symbols[start - 1] ?? '/') === '/' && charOf(symbols[i] ?? '/') === '/';
      if (isWhole && symbols[i] === '/') i++;
      parts.push(!isWhole ? only(nameChar) : symbols[i - 1] === '/' ? folders : anything);
    } else if (symbol === '[') {
      const bracket = readBracket(symbols, start, { git: true });
      if (!bracket) return anyOf();
      parts.push(bracket.set.intersect(nameChar));
      i = bracket.end;
    } else {
      parts.push(symbol === '\\' ? anyOf() : symbol === '?' ? nameChar : chars(charOf(symbol)));
    }
  }
  return joined(sequence, parts);
}
