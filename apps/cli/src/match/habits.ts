// What grep, sed and ripgrep have taught, and JavaScript would quietly take for something else.
import { excerpt } from '@heddle/core';
import { warn } from '../terminal/failure.js';
import { groupsOf } from './traits.js';

const FOREIGN: [spelling: RegExp, advice: string][] = [
  [/^\[:\^?[a-z]{4,6}:\]/, 'Write a range or an escape, such as [0-9] or \\p{L}.'],
  [/^\[\^?\][^[]*\]/, 'Inside a class, write the bracket as \\].'],
  [/^\[[^[\]]*&&\[/, 'Write a lookahead, as in (?!b)[a-z].'],
  [/^\\[AZz]/, 'Write ^ or $.'],
  [/^\\[QEKGhHRXeNU]/, 'Write the characters themselves.'],
  [/^\\x\{/, 'Write \\u{…}.'],
  [/^\\(?:[pP]|u\{)/, 'It needs Unicode mode, with a name such as \\p{L} or \\p{Script=Greek}.'],
  [/^\{,\d+\}/, 'Write both counts, as in {0,3}.'],
  [/^\(\?[imsx]+\)/, 'For any case, give -i.'],
  [/^\(\?P</, 'Write a named group as (?<name>…).'],
];

/** The pattern with its needless escapes, such as `\"`, respelt. They alone should not cost it Unicode mode. */
export function withPlainEscapes(source: string): string {
  return source.replace(/\\([^])/g, (escape, char: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(char) ? `\\x${char.charCodeAt(0).toString(16)}` : escape,
  );
}

/** Throws for a spelling from another engine, in a pattern that Unicode mode has refused. */
export function refuseOtherDialects(source: string): void {
  for (const { index } of source.matchAll(/\\[^]|[[{(]/g)) {
    for (const [spelling, advice] of FOREIGN) {
      const [found] = spelling.exec(source.slice(index, index + 40)) ?? [];
      if (found)
        throw new Error(
          `${excerpt(found)} at index ${index} of ${excerpt(source)} would not mean what it seems to. ${advice}`,
        );
    }
  }
}

/** Notes grep's edges of a word. */
export function noteWordEdges(source: string): void {
  if (/\\<.*\\>/.test(source)) warn('\\< and \\> are plain brackets here. For the edge of a word, write \\b.');
}

/** Throws for a replacement that names a group which no pattern has, and notes another tool's spelling unless `isFinal`. */
export function expectGroups(template: string, regexps: readonly RegExp[], isFinal = false): void {
  const groups = regexps.map(groupsOf);
  const names = groups.flatMap((own) => own.names);
  const most = Math.max(...groups.map(({ count }) => count));
  for (const [reference, digit, name] of template.matchAll(/\$(?:\$|0?([1-9])|<([^>]*)>)/g)) {
    if (digit ? Number(digit) > most : name !== undefined && !names.includes(name))
      throw new Error(`--replace has ${excerpt(reference)}, but there is no such group. For a dollar sign, write $$.`);
  }
  const bare = template.replaceAll('$$', '');
  const isForeign = /\$0(?![1-9])|\$\{\w+\}/.test(bare) || (most > 0 && /\\[1-9]/.test(bare));
  if (!isForeign && !names.some((name) => bare.includes(`$${name}`))) return;
  const advice = '--replace expands only $1, $<name> and $&';
  if (isFinal) throw new Error(`${advice}. No file is changed. For a dollar sign, write $$.`);
  warn(`${advice}, and takes the rest as it is.`);
}
