// What grep, sed and ripgrep have taught, and JavaScript would quietly take for something else.
import { excerpt, LinearRegExp, type Match } from '@heddle/core';
import { warn } from '../terminal/failure.js';
import { groupsOf, namesLineEnd } from './traits.js';

const FOREIGN: [spelling: RegExp, advice: string][] = [
  [/^\[:\^?[a-z]{4,6}:\]/, 'Write a range or an escape, such as [0-9] or \\p{L}.'],
  [/^\[\^?\][^[]*\]/, 'Inside a class, write the bracket as \\].'],
  [/^\[[^[\]]*&&\[/, 'Write a lookahead, as in (?!b)[a-z].'],
  [/^\\[AZz]/, 'Write ^ or $.'],
  [/^\\[QEKGhHRXeNU]/, 'Write the characters themselves.'],
  [/^\\x\{/, 'Write \\u{…}.'],
  [/^\\(?:[pP]|u\{)/, 'It needs Unicode mode, with a name such as \\p{L} or \\p{Script=Greek}.'],
  [/^\{,\d+\}/, 'Write both counts, as in {0,3}.'],
  [/^\(\?[imsx]+\)/, 'For any case, give -i. For a dot that crosses lines, give -U and write (?s:…).'],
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

/** Notes the edges of a word that would not be found: grep's, and those beside a letter beyond ASCII. */
export function noteWordEdges(source: string): void {
  if (new LinearRegExp(/\\<.*\\>/).test(source.replaceAll('\\\\', '')))
    warn('\\< and \\> are plain brackets here. For the edge of a word, write \\b.');
  // Any letter beyond ASCII stands in as é, with only brackets and bars between it and the edge.
  const outline = source.replace(/\\\\|\(\?:|[()[\]+*?]/g, '').replace(/(?![a-zA-Z])\p{L}|\\p\{[\w=]*\}/gu, 'é');
  if (new LinearRegExp(/\\b(?:[^\\]*\|)?é|é(?:\|[^\\]*)?\\b/).test(outline))
    warn('\\b knows only ASCII letters. For whole words in any script, leave it out and give -w.');
}

/** Notes the operators of sed and grep, once a search has found nothing. Until then they may be meant as plain text. */
export function noteBasicSyntax(source: string): void {
  const [escape] = /\\[(|+?{<]/.exec(source.replaceAll('\\\\', '')) ?? [];
  if (!escape) return;
  process.once('exit', (code) => {
    if (code === 1) warn(`Nothing matched. Unlike in sed and grep, ${escape} is a plain "${escape[1]!}" here.`);
  });
}

/** Notes a line end in patterns that see one line at a time. An optional one is harmless, unless matches are replaced. */
export function noteLineEnds(sources: readonly string[], isReplacing: boolean, advice: string): void {
  if (sources.some((source) => namesLineEnd(source, isReplacing)))
    warn(`Each line is searched by itself, so \\n and \\r match nothing. ${advice}`);
}

/** Notes an escape in a replacement, where sed would have read it. */
export function noteBackslashes(replacement: string): void {
  const [escape] = /\\[nrt]/.exec(replacement) ?? [];
  if (escape)
    warn(`--replace takes ${escape} as two characters. For a line end or a tab, let the shell make one: $'${escape}'.`);
}

/** Throws for a replacement that names a group which no pattern has, and notes another tool's spelling unless `isFinal`. */
export function expectGroups(template: string, regexps: readonly RegExp[], isFinal = false): void {
  const groups = regexps.map(groupsOf);
  const names = groups.flatMap((own) => own.names);
  const most = Math.max(...groups.map(({ count }) => count));
  for (const [reference, digit, name] of template.matchAll(/\$(?:\$|0?([1-9])|<([^<>]*)>)/g)) {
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

/** A place inside a word of a spaced script, with a letter beyond ASCII on at least one side. */
const INSIDE_WORD =
  /(?<=[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}])(?=[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{M}])(?:(?<![a-z])|(?![a-z]))/iuy;

/** For patterns with `\b` or `\w`: notes the first match that starts or ends inside a word because they know only ASCII. */
export function splitWordNoter(sources: readonly string[]): ((text: string, match: Match) => void) | undefined {
  if (!sources.some((source) => /\\[bw]/.test(source.replaceAll('\\\\', '')))) return undefined;
  let isDue = true;
  const splits = (text: string, at: number): boolean =>
    (text.charCodeAt(at) > 127 || text.charCodeAt(at - 1) > 127) &&
    ((INSIDE_WORD.lastIndex = at), INSIDE_WORD.test(text));
  return (text, { start, end, text: matched }) => {
    if (!isDue || !(splits(text, start) || splits(text, end))) return;
    isDue = false;
    warn(
      `${excerpt(matched)} is matched inside a longer word, since \\b and \\w know only ASCII letters. Use -w or \\p{L}.`,
    );
  };
}
