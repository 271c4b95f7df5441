/** Whether a valid pattern has a backreference. Without groups to refer to, `\1` and `\k` are plain characters. */
export function hasBackreference(source: string, flags: string): boolean {
  if (!/\\[1-9k]/.test(source)) return false;
  let [groups, classes, lowest, hasNames, refersToName] = [0, 0, Infinity, false, false];
  for (let i = 0; i < source.length; i++) {
    const char = source[i];
    if (char === '\\') {
      if (source[++i] === 'k') refersToName = true;
      if (classes === 0) lowest = Math.min(lowest, Number(/^[1-9]\d*/.exec(source.slice(i, i + 9))?.[0] ?? Infinity));
    } else if (char === '[' && (classes === 0 || flags.includes('v'))) classes++;
    else if (char === ']' && classes > 0) classes--;
    else if (char === '(' && classes === 0) {
      const isNamed = /^\?<[^=!]/.test(source.slice(i + 1, i + 4));
      hasNames ||= isNamed;
      if (isNamed || source[i + 1] !== '?') groups++;
    }
  }
  return lowest <= groups || (hasNames && refersToName);
}
