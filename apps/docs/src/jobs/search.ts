import { LinearRegExp } from '@heddle/core';
import type { Query } from '../state.js';

const MAX_LISTED = 500;
/** A link may come from anyone. */
const MAX_STEPS = 50_000_000;
const MAX_REPLACED = 200_000;

/** What a search found. */
export interface Findings {
  readonly text: string;
  readonly count: number;
  readonly isGlobal: boolean;
  /** The name or number of each group. */
  readonly groups: readonly string[];
  /** The first matches. */
  readonly matches: readonly { start: number; end: number; line: number; captures: (string | undefined)[] }[];
  readonly replaced: string;
}

/** The names of the groups, found by which entry of `indices` each named one is. */
function groupsOf(matches: readonly RegExpExecArray[]): string[] {
  const names = Array.from(matches[0]?.slice(1) ?? [], (_, i) => `$${i + 1}`);
  for (const { indices } of matches) {
    for (const [name, span] of Object.entries<[number, number] | undefined>(indices!.groups ?? {}))
      if (span) names[indices!.indexOf(span, 1) - 1] = name;
  }
  return names;
}

/** Searches and replaces, as JavaScript would. */
export function search({ pattern, flags, text, replacement }: Query): Findings {
  const regexp = new LinearRegExp(pattern, flags.includes('d') ? flags : `${flags}d`, { maxSteps: MAX_STEPS });
  const listed: RegExpExecArray[] = [];
  let count = 0;
  for (const match of regexp.global ? text.matchAll(regexp) : [regexp.exec(text)])
    if (match && count++ < MAX_LISTED) listed.push(match);
  let [line, counted] = [1, 0];
  const matches = listed.map((match) => {
    line += text.slice(counted, match.index).split('\n').length - 1;
    counted = match.index;
    return { start: match.index, end: match.index + match[0].length, line, captures: match.slice(1) };
  });
  regexp.lastIndex = 0;
  const replaced = text.replace(regexp, replacement);
  const shown = replaced.length > MAX_REPLACED ? `${replaced.slice(0, MAX_REPLACED)}…` : replaced;
  return { text, count, isGlobal: regexp.global, groups: groupsOf(listed), matches, replaced: shown };
}
