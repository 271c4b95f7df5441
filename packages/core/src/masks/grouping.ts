// Which separators a mask may take away. The user's own show how the digits were meant to be grouped.
import { pointsIn, signOf } from './characters.js';
import type { Edit, MaskEdit } from './edit.js';
import type { Gap, Layouts } from './layouts.js';
import type { Slot } from './readings.js';

const isInvisible = (gap: string): boolean => !/\P{Cf}/u.test(gap);
const isBlank = (gap: string): boolean => !/[^\s\p{Cf}]/u.test(gap);

/**
 * Whether a layout has a separator wherever the user put one, apart from those that say nothing.
 *
 * @param gaps - The separators that the layout has in place of each slot's.
 */
export function keepsGrouping(layouts: Layouts, edit: Edit, slots: readonly Slot[], gaps: readonly Gap[]): boolean {
  const [from, to] = edit.pinned ? [0, 0] : usersPart(layouts, edit);
  const isPinned = (at: number): boolean => edit.pinned?.has(at) ?? (at >= from && at < to);
  const loneMarks = ['.', ','].filter((mark) => slots.filter(({ gap }) => pointsIn(gap).includes(mark)).length === 1);
  return slots.every(({ gap, gapAt, typed }, i) => {
    const isUsers = gap.split('').some((_, k) => isPinned(gapAt + k));
    if (gaps[i]!.text !== '' || !isUsers || isInvisible(gap)) return true;
    // After a key, the end of the text may yet become its middle.
    const isAtEdge = i === 0 || (!typed && edit.kind === 'paste');
    if (isAtEdge && isBlank(gap)) return true;
    // Both `12.50-` and `(12.50)` are negative amounts.
    const endsInSign = !typed && (signOf(gap) !== '' || (gap.includes(')') && layouts.isVariable(gaps[0]!.state)));
    if (endsInSign && gaps[i]!.state.nullable) return false;
    const isLonePoint = loneMarks.some((mark) => pointsIn(gap).includes(mark));
    if (layouts.separators === 'none') return !isLonePoint && !layouts.isVariable(gaps[0]!.state);
    if (isAtEdge) return !(i === 0 && isLonePoint);
    return layouts.separators === 'spaces' && isBlank(gap);
  });
}

/** Without pins, a guess at the offsets between which separators are the user's: not those of a text that fitted. */
function usersPart(layouts: Layouts, { text, start, caret, previous, kind }: MaskEdit): [from: number, to: number] {
  const fits = (earlier: string): boolean => layouts.stepOver(layouts.start, earlier) !== undefined;
  const [head, rest] = [text.slice(0, caret), text.slice(caret)];
  if (previous !== undefined) {
    if (previous.endsWith(rest) && fits(previous)) return [start, caret];
  } else if (kind === 'key') {
    // With only a caret to go by, the earlier text is taken to be one that fits and differs by a key at the caret.
    if (fits(head.slice(0, -1) + rest)) return [caret - 1, caret];
    if (layouts.content.some((deleted) => fits(head + deleted + rest))) return [caret, caret];
  }
  return [0, text.length];
}
