import type { Term } from '../engines/dfa/term.js';
import { isContent, plainText } from './characters.js';
import { hasFirmPoint, keepsMeaning } from './decoration.js';
import { Spelling, type Edit, type Shown } from './edit.js';
import { keepsGrouping } from './grouping.js';
import type { Gap, Layouts } from './layouts.js';
import { anyGap, areAmbiguous, readingsOf, slotsOf, typedGap, type Reading, type Slot } from './readings.js';

/** Letters before the first digit, such as `Tel.`. */
const LABEL = /^\P{N}{0,40}\p{L}\p{M}*[.:]?(?=\P{N}{0,8}\p{N})/u;

/** In a phone number this is dialled only at home, so the 0 is neither a digit of it nor decoration. */
const TRUNK_PREFIX = /\(\s?0\s?\)/;
/** The bracket after a country code has to stay until the next keys show whether it opens a trunk prefix. */
const OPEN_TRUNK_PREFIX = /\+\d{1,3}\s?\(\s?0?\s?$/;
const MIN_PHONE_DIGITS = 7;

/** A spelling of the whole text, and how good it is. */
interface Fit extends Shown {
  readonly isMatch: boolean;
  readonly cost: number;
  /** Whether it does without the separator that was typed last. */
  readonly losesKey: boolean;
}

/** The mask of any rule: it keeps the letters and digits, and lays them out as the rule does. */
export function fitPattern(layouts: Layouts, edit: Edit): Shown | undefined {
  const { text } = edit;
  const reached = layouts.stepOver(layouts.start, text);
  const isLive = reached !== undefined;
  // Separators at the end that fit are on their way to something. Those before it may turn out to matter.
  if (reached && !isContent([...text.slice(-2)].at(-1) ?? '')) return undefined;
  if (reached && edit.kind !== 'paste' && (layouts.shareContent(reached, reached) || hasFirmPoint(layouts, text)))
    return undefined;
  const fit = fitFrom(layouts, edit, 0, isLive);
  return fit && (fit.isMatch || !isLive) ? fit : undefined;
}

/** Fits a paste without its label. Letters that were in the field before the paste may have been typed, and so stay. */
export function fitLabelled(layouts: Layouts, edit: Edit): Shown | undefined {
  const label = /\p{L}/u.test(edit.previous ?? '') ? null : LABEL.exec(edit.text);
  return label && !layouts.takesLetters ? fitFrom(layouts, edit, label[0].length, false) : undefined;
}

/** A fixed beginning, such as `+49 `, may have been typed or left out. */
function fitFrom(layouts: Layouts, edit: Edit, from: number, isLive: boolean): Fit | undefined {
  const prefix = layouts.fixedAt(layouts.start);
  const plain = plainText(edit.text);
  if (TRUNK_PREFIX.test(plain) || (edit.kind !== 'paste' && OPEN_TRUNK_PREFIX.test(plain))) return undefined;
  // A plus would make a country code of whatever digits come first.
  if (/^\+\P{N}*$/u.test(prefix) && !plain.includes('+')) return undefined;
  const slots = slotsOf(edit.text, from);
  const typed = bestFit(layouts, edit, slots, '');
  const fixed = Array.from(prefix).filter(isContent).length;
  // After a sign, the user means to type the beginning.
  if (fixed === 0 || isLive || typed?.isMatch || slots.length === 1 || /[+＋]/.test(slots[0]!.gap)) return typed;
  if (typed && (slots[fixed]?.gap ?? '') !== '') return typed;
  const filled = bestFit(layouts, edit, slots, prefix);
  if (!typed || !filled) return typed ?? filled;
  if (edit.kind !== 'key' && filled.isMatch) return filled;
  // Under `+49 `, only the key after a 4 tells what that was.
  return slots.length > fixed ? typed : undefined;
}

function bestFit(layouts: Layouts, edit: Edit, slots: readonly Slot[], prefix: string): Fit | undefined {
  let start = layouts.stepOver(layouts.start, prefix)!;
  const free = readingsOf(layouts, slots, start, anyGap(layouts));
  const isAmbiguous = !free || areAmbiguous(layouts, free);
  if (isAmbiguous) {
    // Then the separators say something. Only what must come first is filled in, and a paste is trimmed.
    const { gap } = slots[0]!;
    if (prefix === '' && gap.trim() === '') prefix = /^[^\p{L}\p{N}]*/u.exec(layouts.fixedAt(start))![0];
    start = layouts.stepOver(layouts.start, prefix)!;
    const trimmed = (slot: Slot, i: number): Slot =>
      i === 0 ? { ...slot, gap: gap.trimStart() } : slot.typed ? slot : { ...slot, gap: slot.gap.trimEnd() };
    if (edit.kind === 'paste') slots = slots.map(trimmed);
  }
  const readings = isAmbiguous ? (readingsOf(layouts, slots, start, typedGap(layouts)) ?? []) : free;
  const last = slots.at(-1)!;
  // The end is filled in only if it cannot be in the way of the next key.
  const mayFill =
    ({ state }: Reading) =>
    (end: Gap): boolean =>
      edit.kind === 'paste' ||
      (readings.every((other) => other.state === state) && layouts.fixedAt(state) === end.text);
  // A slash after a whole phone number begins an alternative ending, as in `030 123456 / 57`, and is no decoration.
  const slash = slots.findLastIndex(({ gap }) => plainText(gap).includes('/'));
  const fits = readings.flatMap((reading) => {
    const ends = isAmbiguous
      ? typedGap(layouts)(reading, last, slots.length - 1)
      : endingsOf(layouts, reading.state, last.gap, mayFill(reading));
    const steps = stepsOf(reading);
    for (const end of ends) {
      const gaps = [...steps.map(({ gap }) => gap), end];
      if (!keepsMeaning(layouts, slots, gaps, start, edit.kind === 'paste')) continue;
      if (slash >= MIN_PHONE_DIGITS && steps[slash - 1]!.state.nullable && !gaps[slash]!.text.includes('/')) continue;
      if (!keepsGrouping(layouts, edit, slots, gaps)) continue;
      const changed = slots.filter(({ gap }, i) => gap !== gaps[i]!.text).length;
      const cost = changed + reading.converted / slots.length;
      const losesKey = edit.kind === 'key' && last.gap !== '' && !end.text.endsWith(last.gap.slice(-1));
      return [{ ...spelt(edit, slots, prefix, steps, gaps), isMatch: end.state.nullable, cost, losesKey }];
    }
    return [];
  });
  return fits.sort((a, b) => +a.losesKey - +b.losesKey || +b.isMatch - +a.isMatch || a.cost - b.cost)[0];
}

/** What may stand after the last letter or digit, the best first. */
function endingsOf(layouts: Layouts, state: Term, typed: string, mayFill: (end: Gap) => boolean): Gap[] {
  const gaps = layouts.gapsAt(state);
  const filled = gaps.flatMap((gap): Gap[] => {
    const text = layouts.fixedAt(gap.state);
    const isOwn = text !== '' && isContent(text[0]!) && gap.text !== '';
    return isOwn ? [{ text: gap.text + text, state: layouts.stepOver(gap.state, text)! }] : [];
  });
  const matches = [...gaps, ...filled].filter((gap) => gap.state.nullable);
  if (typed === '') return [...(matches.length === 1 ? matches.filter(mayFill) : []), gaps[0]!];
  const own = layouts.stepOver(state, typed);
  const ending = gaps.find(({ text }) => text.endsWith(typed.slice(-1)));
  // One that closes the run, such as a dash for `) `.
  const closing = gaps.filter((gap) => gap.text !== '' && layouts.gapsAt(gap.state).length === 1);
  return [own ? { text: typed, state: own } : [], ending ?? [], closing.length === 1 ? closing : [], gaps[0]!].flat();
}

function stepsOf(reading: Reading): Reading[] {
  const steps: Reading[] = [];
  for (let step = reading; step.before; step = step.before) steps.push(step);
  return steps.reverse();
}

function spelt(
  edit: Edit,
  slots: readonly Slot[],
  prefix: string,
  steps: readonly Reading[],
  gaps: readonly Gap[],
): Shown {
  const spelling = new Spelling(edit);
  spelling.add(prefix);
  slots.forEach(({ gap, gapAt, typed }, i) => {
    const { text } = gaps[i]!;
    if (text === gap) for (let k = 0; k < gap.length; k++) spelling.add(gap[k]!, gapAt + k);
    else spelling.add(text, gap === '' ? undefined : gapAt);
    if (typed) spelling.add(steps[i]!.char, typed.at);
  });
  return { text: spelling.text, caret: spelling.caret, pinned: spelling.pinned };
}
