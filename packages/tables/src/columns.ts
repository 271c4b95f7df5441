import { closest, excerpt } from '@heddle/core';
import { foldCase } from '@heddle/unicode';
import type { Wanted } from './records.js';

const MAX_LISTED = 40;

/** A name without the differences that people do not see as any: case, spacing and Unicode form. */
export const keyOf = (name: string): string => foldCase(name.normalize().trim().replace(/\s+/g, ' '));

/** The closest name, if it is close enough to be a slip. */
function closestTo(name: string, names: readonly string[]): string | undefined {
  const bare = (text: string): string => keyOf(text).replace(/[ _-]/g, '').slice(0, 100);
  const near = closest(bare(name), names.map(bare));
  return near && near.distance <= Math.min(2, name.length - 1) ? names[near.index] : undefined;
}

/** Says that a file lacks some columns or fields, and which it has. */
export function lacking(kind: 'column' | 'field', missing: readonly string[], present: readonly string[]): string {
  const names = present.map((name) => name.trim()).filter((name) => name !== '');
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  const listed = ` Its ${kind}s are ${names.slice(0, MAX_LISTED).map(excerpt).join(', ')}${more}.`;
  const meant = missing.flatMap((name) => closestTo(name, names) ?? []).map(excerpt);
  const advice = meant.length > 0 ? ` Did you mean ${meant.join(', ')}?` : '';
  return `has no ${kind} ${missing.map(excerpt).join(' or ')}.${names.length > 0 ? listed : ''}${advice}`;
}

/** The index of each wanted column in a header, or -1 for an optional one that it lacks. An exact name comes first. */
export function columnsIn(header: readonly string[], wanted: readonly Wanted[]): number[] {
  const keys = header.map(keyOf);
  const columns = wanted.map(({ name }) => {
    const [cells, sought] = header.includes(name) ? [header, name] : [keys, keyOf(name)];
    const count = cells.filter((cell) => cell === sought).length;
    if (count > 1) throw new Error(`has ${count} columns named ${excerpt(name)}. Rename all but one.`);
    return cells.indexOf(sought);
  });
  const missing = wanted.flatMap(({ name, isOptional }, i) => (columns[i]! < 0 && !isOptional ? name : []));
  if (missing.length === 0) return columns;
  const hint = header.length === 1 ? ' If it has more, give its --delimiter.' : '';
  throw new Error(lacking('column', missing, header) + hint);
}
