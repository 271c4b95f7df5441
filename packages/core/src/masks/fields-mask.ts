import type { Rule } from '../rules/rule.js';
import { DECORATION, plainIn } from './characters.js';
import { Spelling, type Edit, type Shown } from './edit.js';

/** How a rule writes a value that is several numbers, as a date or a time is. */
export interface FieldsMask {
  /** Tells it from other masks. */
  readonly kind: 'fields';
  /**
   * Each run of one letter from `YMDHms` is a field of so many digits, as in `DD.MM.YYYY`. A letter by itself is one or
   * two digits with no leading zero. What is typed after the last field stays, in capitals if it must.
   */
  readonly format: string;
}

interface Field {
  /** What stands before it. */
  readonly lead: string;
  readonly width: number;
  readonly isPadded: boolean;
  /** Whether one digit at the end of a text can be the whole field. In `9:3` or `1/2` it may be half of 30 or of 29. */
  readonly mayEndShort: boolean;
}

function fieldsOf(format: string): { fields: Field[]; tail: string } {
  const pieces = format.split(/(Y+|M+|D+|H+|m+|s+)/);
  const fields = pieces.flatMap((piece, i) => {
    const { length } = piece;
    if (i % 2 === 0) return [];
    return { lead: pieces[i - 1]!, width: Math.max(length, 2), isPadded: length > 1, mayEndShort: /[MDH]/.test(piece) };
  });
  return { fields, tail: pieces.at(-1)! };
}

/** Whether what was typed between two fields can stand for what belongs there. A sign before a time is its offset. */
function standsFor(typed: string, lead: string): boolean {
  if (typed.trim().toLowerCase() === lead.trim().toLowerCase()) return true;
  return typed.replace(DECORATION, '') === '' && !typed.includes('+') && !(lead === ':' && typed.includes('-'));
}

/** An edit over several characters, with the separators that it took put back, so that the later fields stay whole. */
export function withSeparators(edit: Edit): Edit {
  const { text, caret, start, pinned, previous = '' } = edit;
  const after = text.slice(caret);
  const removed = previous.slice(start, previous.length - after.length);
  if (edit.kind === 'paste' || !/\d/.test(removed) || !/\d/.test(after) || /\D/.test(text.slice(start, caret)))
    return edit;
  const lead = /^\D*/.exec(removed)![0];
  const before = text.slice(0, start) + lead + text.slice(start, caret);
  const restored = before + removed.slice(lead.length).replace(/\d/g, '') + after;
  const shifted = (at: number): number => (at < start ? at : at + restored.length - text.length);
  return { ...edit, text: restored, caret: before.length, pinned: pinned && new Set([...pinned].map(shifted)) };
}

/** Keeps the fields apart as they were typed, and gives each its separator and its zeros. */
export function fitFields({ format }: FieldsMask, rule: Rule, edit: Edit): Shown | undefined {
  const { fields, tail } = fieldsOf(format);
  const typed = plainIn(edit.text);
  const isPaste = edit.kind === 'paste';
  if (isPaste) while (typed.length > 0 && /\s/.test(typed.at(-1)!.char)) typed.pop();
  const spelling = new Spelling(edit);
  let i = 0;
  const runEnd = (isDigits: boolean): number => {
    let end = i;
    while (end < typed.length && /\d/.test(typed[end]!.char) === isDigits) end++;
    return end;
  };
  const textTo = (end: number): string => typed.slice(i, end).reduce((text, { char }) => text + char, '');
  const isCompact = textTo(runEnd(true)).length === fields.reduce((sum, { width }) => sum + width, 0);
  /** Whether digits in the midst of the text have moved to another field, which only a match can vouch for. */
  let isDoubtful = false;
  /** The last field once more, with its zero. */
  let closed: Shown | undefined;
  let isComplete = false;

  for (const [index, { lead, width, isPadded, mayEndShort }] of fields.entries()) {
    if (i === typed.length) break;
    const gap = textTo(runEnd(false));
    if (index === 0 ? gap.trim() !== '' && gap !== lead : !standsFor(gap, lead)) return undefined;
    const isSetOff = index === 0 || typed.slice(i, runEnd(false)).some(({ at }) => edit.pinned?.has(at) ?? true);
    spelling.add(lead, gap === '' ? undefined : typed[i]!.at);
    i = runEnd(false);
    const end = runEnd(true);
    const isLast = index === fields.length - 1;
    const runsOn = end - i > width && !isLast;
    if (runsOn && !isPadded && !isCompact) return undefined;
    // Two separators in a row, as in `12//2020`, hold the place of an empty field.
    const skipsField = end > i && gap.trim().length > Math.max(lead.length, 1);
    const isAfterCaret = !isPaste && gap !== '' && end > i && edit.caret <= typed[i]!.at;
    isDoubtful ||= skipsField || (runsOn && (end < typed.length || isAfterCaret));
    let digits = typed.slice(i, runsOn ? i + width : end);
    i += digits.length;
    const [first] = digits;
    const isLeft = runsOn || (i < typed.length && (isPaste || edit.caret > typed[i]!.at || edit.caret < first!.at));
    if (isPaste && !isPadded && digits.length === 2 && first!.char === '0') digits = digits.slice(1);
    const lacksZero = isPadded && width === 2 && digits.length === 1;
    // In `2024115` the field with one digit could as well be the one before.
    if (digits.length === 1 && index > 0 && gap === '' && (isPaste || (lacksZero && isLeft))) return undefined;
    if (lacksZero && isLeft) spelling.add('0');
    else if (digits.length < width && isPadded && i < typed.length) return undefined;
    // After a separator of the mask's, as in `2024-11-1`, the digits were typed run together.
    if (lacksZero && isLast && mayEndShort && isSetOff && isPaste && i === typed.length) {
      const text = `${spelling.text}0${first!.char}${tail}`;
      closed = { text, caret: text.length };
    }
    for (const { char, at } of digits) spelling.add(char, at);
    isComplete = isLast && digits.length === width;
  }
  if (i === typed.length && isComplete) spelling.add(tail);
  for (const { char, at } of typed.slice(i)) spelling.add(char, at);

  if (rule.status(spelling.text) === 'dead')
    spelling.text = spelling.text.replace(/[a-z]/g, (char) => char.toUpperCase());
  const status = rule.status(spelling.text);
  // Without the earlier text, what looks like a paste may be a last field that is half typed.
  if (closed && (status === 'dead' || edit.previous !== undefined) && rule.test(closed.text)) return closed;
  if (status === 'dead') return undefined;
  return !isDoubtful || status === 'match' || spelling.text === edit.previous || /[a-z]/i.test(edit.text)
    ? spelling
    : undefined;
}
