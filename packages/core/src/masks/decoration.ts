// Which changes to separators leave the meaning of a text alone.
import type { Term } from '../engines/dfa/term.js';
import { DECORATION, isContent, plainText, pointsIn, signOf } from './characters.js';
import type { Gap, Layouts } from './layouts.js';
import type { Slot } from './readings.js';

/** A separator that could be the decimal mark or the group mark of a number. */
const NUMBER_MARK = /^[.,\s'’]$/;

/**
 * Whether a text means the same with other separators.
 *
 * @param gaps - What is to stand in place of each slot's.
 * @param start - The state before the first slot.
 */
export function keepsMeaning(
  layouts: Layouts,
  slots: readonly Slot[],
  gaps: readonly Gap[],
  start: Term,
  isPaste: boolean,
): boolean {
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
    // Beside a run that may vary in length, a point is never added or lost. One separator may stand for another.
    if (i === 0 || typed.length !== 1 || text === '' || (text.length > 1 && has !== '')) return false;
    return !NUMBER_MARK.test(text) || (isPaste && hasOneReading(slots, i));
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

/** Whether a slot's separator can only stand for the rule's. Alone in a number, as in `1,250` or `1/2`, it may not. */
function hasOneReading(slots: readonly Slot[], index: number): boolean {
  const isDigit = (i: number): boolean => /\p{Nd}/u.test(slots[i]?.typed?.char ?? '');
  let [before, after] = [index - 1, index + 1];
  while (before > 0 && slots[before]!.gap === '') before--;
  while (isDigit(after) && slots[after]!.gap === '') after++;
  const { gap } = slots[index]!;
  const isPartner = (i: number): boolean => i > 0 && isDigit(i) && [gap, '.', ','].includes(slots[i]!.gap);
  return isPartner(before) || isPartner(after) || (pointsIn(gap) !== '' && after - index !== 3);
}
