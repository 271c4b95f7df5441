import { DIRECTION_MARKS, MINUS, type Notation } from './notation.js';

/** A locale's number in the plain notation, or `undefined` if its symbols or its grouping are wrong. */
export function delocalize(text: string, notation: Notation): string | undefined {
  const { digits, point, separators, exponent } = notation;
  const plain: string[] = [];
  let native: boolean | undefined;
  for (const char of text.replace(DIRECTION_MARKS, '').trim().replace(exponent, 'e')) {
    const digit = char >= '0' && char <= '9' ? Number(char) : digits.indexOf(char);
    if (digit >= 0) {
      if ((native ??= char > '9') !== char > '9') return undefined;
      plain.push(String(digit));
    } else if (char === point) plain.push('.');
    else if (separators.includes(char)) plain.push(',');
    else if (MINUS.includes(char)) plain.push('-');
    else if ('+eE'.includes(char)) plain.push(char);
    else return undefined;
  }
  const [, sign, whole, rest] = /^([+-]?)([\d,]*)(.*)/s.exec(plain.join(''))!;
  const groups = whole!.split(',');
  return groups.length === 1 || isGrouped(groups, notation) ? sign! + groups.join('') + rest! : undefined;
}

/** `0,125` is refused: nobody groups so, and it is most likely a fraction from another locale. */
function isGrouped([first, ...others]: string[], { lastGroup, otherGroups }: Notation): boolean {
  const sized = others.every((group, i) => group.length === (i === others.length - 1 ? lastGroup : otherGroups));
  return sized && /^[1-9]/.test(first!) && first!.length <= otherGroups;
}
