// Which changes to separators leave the meaning of a text alone.
import type { Term } from '../engines/dfa/term.js';
import { DECORATION, isContent, plainForm } from './characters.js';
import type { Gap, Layouts } from './layouts.js';
import type { Slot } from './readings.js';

const plain = (text: string): string => Array.from(text, plainForm).join('');
const signOf = (gap: string): string =>
  plain(gap)
    .replace(/\p{Pd}/gu, '-')
    .replace(/[^+-]/g, '');
const pointsIn = (gap: string): string => plain(gap).replace(/[^.,]/g, '');

/**
 * Whether a text means the same with other separators.
 *
 * @param gaps - What is to stand in place of each slot's.
 * @param start - The state before the first.
 */
export function keepsMeaning(layouts: Layouts, slots: readonly Slot[], gaps: readonly Gap[], start: Term): boolean {
  /** The state at which the present run of letters and digits began. */
  let run = start;
  return slots.every(({ gap: typed }, i) => {
    const { text, state } = gaps[i]!;
    const before = run;
    if (text !== '') run = state;
    if (text === typed) return true;
    const symbols = plain(typed).replace(DECORATION, '');
    if (symbols !== '' && !text.replace(DECORATION, '').includes(symbols)) return false;
    // A sign that the rule always has may be filled in. Any other is neither added nor lost.
    if (i === 0 && signOf(typed) !== signOf(text) && (signOf(typed) !== '' || signOf(layouts.fixedAt(start)) === ''))
      return false;
    const [had, has] = [pointsIn(typed), pointsIn(text)];
    if (had === has || Array.from(text).some(isContent)) return true;
    if (!(i > 0 && layouts.isVariable(before)) && !layouts.isVariable(run)) return true;
    const isExchanged = typed.length === 1 && (text.length === 1 || (text !== '' && has === ''));
    return isExchanged && i > 0 && !(had !== '' && has !== '' && isGroupOfThree(slots, i));
  });
}

/** Whether a text that fits so far has a point or comma that is no decoration where it stands. */
export function hasFirmPoint(layouts: Layouts, text: string): boolean {
  let [state, run] = [layouts.start, layouts.start];
  for (const char of text) {
    const before = run;
    state = layouts.step(state, char)!;
    if (!isContent(char)) run = state;
    if (pointsIn(char) !== '' && (layouts.isVariable(before) || layouts.isVariable(run))) return true;
  }
  return false;
}

/** Whether a slot's point is the only one, and exactly three digits follow it, as if it grouped thousands. */
function isGroupOfThree(slots: readonly Slot[], index: number): boolean {
  const [second, third, after] = slots.slice(index + 1, index + 4);
  const isThree = second?.gap === '' && third?.gap === '' && after !== undefined && (after.gap !== '' || !after.typed);
  return isThree && slots.every(({ gap }, i) => i === index || pointsIn(gap) === '');
}

/** Whether a point, comma, colon or slash leaves one place and turns up in another, as from `1.250` to `12.50`. */
export function movesPoint(slots: readonly Slot[], gaps: readonly Gap[]): boolean {
  const moves = (from: (i: number) => string, to: (i: number) => string, point: string): boolean =>
    slots.some((_, i) => i > 0 && i < slots.length - 1 && from(i).includes(point) && to(i) === '');
  const [typed, placed] = [(i: number) => slots[i]!.gap, (i: number) => gaps[i]!.text];
  return Array.from('.,:/').some((point) => moves(typed, placed, point) && moves(placed, typed, point));
}
