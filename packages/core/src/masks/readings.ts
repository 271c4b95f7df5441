// The ways in which a rule can lay out the letters and digits of a text.
import type { Term } from '../engines/dfa/term.js';
import { formsOf, isContent, plainText, typedIn, type Typed } from './characters.js';
import type { Gap, Layouts } from './layouts.js';

const MAX_READINGS = 64;
/** The most gaps to try for one text. A text that needs more is left as it was typed. */
const MAX_TRIES = 250_000;

/** A letter or digit, and the separators that were typed before it. The last slot has only separators. */
export interface Slot {
  readonly gap: string;
  readonly gapAt: number;
  readonly typed: Typed | undefined;
}

/** One layout of the slots so far, from the last back to the first. */
export interface Reading {
  readonly state: Term;
  /** What it puts before the last letter or digit, and the form that it gives that. */
  readonly gap: Gap;
  readonly char: string;
  readonly before: Reading | undefined;
  /** Equal for readings that differ only in the forms of letters. */
  readonly layout: number;
  readonly converted: number;
  /** Whether another layout has come to the same state. */
  isAmbiguous: boolean;
}

/** The slots of a text from an offset on. */
export function slotsOf(text: string, from: number): Slot[] {
  const slots: Slot[] = [];
  let gapAt = from;
  for (const typed of typedIn(text, from)) {
    if (!isContent(typed.char)) continue;
    slots.push({ gap: text.slice(gapAt, typed.at), gapAt, typed });
    gapAt = typed.at + typed.char.length;
  }
  return [...slots, { gap: text.slice(gapAt), gapAt, typed: undefined }];
}

/** What may stand before a slot's letter or digit. */
export type GapChoice = (before: Reading, slot: Slot, index: number) => readonly Gap[];

/**
 * The readings of all the slots but the last: one for each state that they can lead to. Gives `undefined` as soon as no
 * reading can be the only one.
 */
export function readingsOf(
  layouts: Layouts,
  slots: readonly Slot[],
  start: Term,
  choose: GapChoice,
): Reading[] | undefined {
  const gap = { text: '', state: start };
  let readings: Reading[] = [
    { state: start, gap, char: '', before: undefined, layout: 0, converted: 0, isAmbiguous: false },
  ];
  const forms = new Map<string, string[]>();
  let tries = 0;
  for (let i = 0; i < slots.length - 1; i++) {
    const slot = slots[i]!;
    const typed = slot.typed!.char;
    const next = new Map<Term, Reading>();
    const layoutIds = new Map<string, number>();
    for (const before of readings) {
      for (const own of choose(before, slot, i)) {
        if (++tries > MAX_TRIES) return [];
        const key = `${before.layout} ${own.text}`;
        const layout = layoutIds.get(key) ?? layoutIds.set(key, tries).get(key)!;
        for (const char of forms.get(typed) ?? forms.set(typed, formsOf(typed)).get(typed)!) {
          const state = layouts.step(own.state, char);
          if (!state) continue;
          const converted = before.converted + (char === typed ? 0 : 1);
          const rival = next.get(state);
          const isAmbiguous =
            before.isAmbiguous || (rival !== undefined && (rival.isAmbiguous || rival.layout !== layout));
          if (rival && rival.converted <= converted) rival.isAmbiguous = isAmbiguous;
          else next.set(state, { state, gap: own, char, before, layout, converted, isAmbiguous });
        }
      }
    }
    readings = [...next.values()];
    if (readings.length === 0) break;
    if (readings.length > MAX_READINGS || readings.every(({ isAmbiguous }) => isAmbiguous)) return undefined;
  }
  return readings;
}

/** Whether these letters and digits, with any that may follow, can make two different matches. */
export function areAmbiguous(layouts: Layouts, readings: readonly Reading[]): boolean {
  const rivals = (a: Reading, b: Reading): boolean => a.layout !== b.layout && layouts.shareContent(a.state, b.state);
  return readings.some((one, i) => one.isAmbiguous || readings.slice(i + 1).some((other) => rivals(one, other)));
}

/** Any separators. A fixed part is filled in where the next character does not begin it, and so was not meant as it. */
export function anyGap(layouts: Layouts): GapChoice {
  return ({ state, gap: last, before }, { typed }, index) => {
    const gaps = layouts.gapsAt(state);
    if (index === 0 || gaps.some((gap) => formsOf(typed!.char).some((char) => layouts.step(gap.state, char))))
      return gaps;
    const followsFixed = before !== undefined && layouts.fixedAt(last.state) !== '';
    return gaps.flatMap((gap) => {
      const fixed = layouts.fixedAt(gap.state);
      // Half of a fixed part is a slip, or something else.
      const isWhole = fixed !== '' && isContent(fixed[0]!) && (gap.text !== '' || !followsFixed);
      const filled = isWhole ? layouts.gapsAt(layouts.stepOver(gap.state, fixed)!) : [];
      return filled.map(({ text, state: after }) => ({ text: gap.text + fixed + text, state: after }));
    });
  };
}

/** The separators that were typed. One that does not fit may be exchanged, if just one other does. */
export function typedGap(layouts: Layouts): GapChoice {
  return ({ state }, { gap }) => {
    const text = [gap, plainText(gap)].find((form) => layouts.stepOver(state, form));
    if (text !== undefined) return [{ text, state: layouts.stepOver(state, text)! }];
    const singles = layouts.gapsAt(state).filter((other) => other.text.length === 1);
    return gap.length === 1 && singles.length === 1 ? singles : [];
  };
}
