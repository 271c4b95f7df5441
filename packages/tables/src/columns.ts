import { closest, excerpt } from '@heddle/core';
import { foldCase } from '@heddle/unicode';
import { unreadable, type Wanted } from './records.js';

const MAX_LISTED = 40;

/** A name without the differences that people do not see as any: case, spacing and Unicode form. */
export const keyOf = (name: string): string => foldCase(name.normalize().trim().replace(/\s+/g, ' '));

/** The closest name, if it is close enough to be a slip. */
function closestTo(name: string, names: readonly string[]): string | undefined {
  const bare = (text: string): string => keyOf(text).replace(/[ _-]/g, '').slice(0, 100);
  const near = closest(bare(name), names.map(bare));
  return near && near.distance <= Math.min(2, name.length - 1) ? names[near.index] : undefined;
}

/** Asks whether one of some names was meant in place of those that are missing, if one is close. */
export function suggestion(missing: readonly string[], names: readonly string[]): string {
  const meant = missing.flatMap((name) => closestTo(name, names) ?? []).map(excerpt);
  return meant.length > 0 ? ` Did you mean ${meant.join(', ')}?` : '';
}

/** Says that a file lacks some columns or fields, and which it has. */
export function lacking(kind: 'column' | 'field', missing: readonly string[], present: readonly string[]): string {
  const names = present.map((name) => name.trim()).filter((name) => name !== '');
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  const listed = ` Its ${kind}s are ${names.slice(0, MAX_LISTED).map(excerpt).join(', ')}${more}.`;
  return `has no ${kind} ${missing.map(excerpt).join(' or ')}.${names.length > 0 ? listed : ''}${suggestion(missing, names)}`;
}

/** The note for optional fields that a file lacks, while it has others that nothing reads. */
export function absence(kind: 'column' | 'field', absent: readonly string[], unread: readonly string[]): string {
  const names = absent.map(excerpt).join(' or ');
  return `The table has no ${kind} ${names}, which is optional and so goes unchecked.${suggestion(absent, unread)}`;
}

/** The index of each wanted column in a header, or -1 if it has none. An exact name comes first. */
export function columnsIn(header: readonly string[], wanted: readonly Wanted[]): number[] {
  const keys = header.map(keyOf);
  return wanted.map(({ name }) => {
    const [cells, sought] = header.includes(name) ? [header, name] : [keys, keyOf(name)];
    const count = cells.filter((cell) => cell === sought).length;
    if (count > 1) throw unreadable(`has ${count} columns named ${excerpt(name)}. Rename all but one.`);
    return cells.indexOf(sought);
  });
}

/** A key for each of some columns. One that has no name, or a name that is taken, gets its number: `name_3`. */
export function keysFor(header: readonly string[], columns: readonly number[], taken: readonly string[]): string[] {
  const [used, names] = [new Set(taken), new Set(header.map((name) => name.trim()))];
  return columns.map((column) => {
    const name = header[column]!.trim();
    let key = name;
    while (key === '' || used.has(key) || (key !== name && names.has(key))) key += `_${column + 1}`;
    used.add(key);
    return key;
  });
}
