// Which changes to separators leave the meaning of a text alone.
import type { Term } from '../engines/dfa/term.js';
import { DECORATION, isContent, plainText, pointsIn, signOf } from './characters.js';
import type { Gap, Layouts } from './layouts.js';
import type { Slot } from './readings.js';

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
    const symbols = plainText(typed).replace(DECORATION, '');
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
