import type { Match } from '@heddle/core';

/** What stands for each match. */
export type Template = (match: Match) => string;

/** A replacement with `$1`, `$<name>`, `$&` and `$$`. A group that the matching pattern lacks gives nothing. */
export function templateOf(text: string): Template {
  const parts = text.split(/(\$(?:[$&]|0[1-9]|[1-9]\d?|<[^<>]*>))/).map((part, i): Template => {
    const reference = part.slice(1);
    if (i % 2 === 0) return () => part;
    if (reference === '$') return () => '$';
    if (reference === '&') return (match) => match.text;
    if (reference.startsWith('<')) return ({ groups }) => groups?.[reference.slice(1, -1)] ?? '';
    // As in JavaScript, `$10` is group 1 and a zero unless there are ten groups.
    return ({ captures = [] }) =>
      Number(reference) <= Math.max(captures.length, 9)
        ? (captures[Number(reference) - 1] ?? '')
        : (captures[Number(reference[0]) - 1] ?? '') + reference.slice(1);
  });
  return (match) => parts.reduce((result, part) => result + part(match), '');
}

/** A replacement in which nothing is expanded. */
export const plainTemplateOf =
  (text: string): Template =>
  () =>
    text;
