import type { Rule } from '../rules/rule.js';
import { plainIn, type Typed } from './characters.js';
import { Spelling, type Edit, type Shown } from './edit.js';

/** How a rule writes numbers. */
export interface NumberMask {
  /** Tells it from other masks. */
  readonly kind: 'number';
  /** The decimal mark, even if the rule takes no fractions. */
  readonly point: string;
  /** The characters that may separate groups of digits. The first is the one that a mask inserts. */
  readonly separators?: string;
  /** The size of the last group, and of those before it. The default of both is 3. */
  readonly lastGroup?: number;
  /** See `lastGroup`. */
  readonly otherGroups?: number;
  /** Whole parts are padded with zeros to this many digits. */
  readonly width?: number;
}

/** Around a pasted number, these say nothing of its size. */
const SURROUNDINGS = /[\s\p{Cf}$€£¥₹]/u;
const MARKS = /[.,'’\s\u066b\u066c]/;

/** A number, with the place at which each part was typed. */
interface Parts {
  readonly whole: readonly Typed[];
  readonly point: Typed | undefined;
  readonly fraction: readonly Typed[];
}

const isDigit = ({ char }: Typed): boolean => char >= '0' && char <= '9';
const isNumeric = (one: Typed): boolean => isDigit(one) || MARKS.test(one.char);
const textOf = (typed: readonly Typed[]): string => typed.map(({ char }) => char).join('');

/** Reads a number, and spells it as the rule does. Gives nothing for a text that is none, or could be two. */
export function fitNumber(mask: NumberMask, rule: Rule, edit: Edit): Shown | undefined {
  const isPaste = edit.kind === 'paste';
  const typed = plainIn(edit.text);
  const trimmed = (list: Typed[]): Typed[] => {
    const isKept = ({ char }: Typed): boolean => !isPaste || !SURROUNDINGS.test(char);
    return list.slice(Math.max(list.findIndex(isKept), 0), list.findLastIndex(isKept) + 1);
  };
  let body = trimmed(typed);
  const sign = body[0]?.char === '-' ? body[0] : undefined;
  if (sign) body = trimmed(body.slice(1));
  // The mask's own separators mean nothing, so the number is read without them.
  const marks = body.filter(({ char }) => mask.separators?.includes(char));
  const isOwn = ({ at }: Typed): boolean => !edit.pinned?.has(at);
  const own = new Set(edit.pinned || isRegrouped(mask, body.filter(isNumeric), edit) ? marks.filter(isOwn) : []);
  const wasGrouped = own.size > 0 && own.size === marks.length;
  /** A text that is no number loses the mask's separators, unless they alone still group its digits rightly. */
  const asTyped = (): Shown | undefined => {
    if (own.size === 0 || (wasGrouped && readWith(mask, typed.filter(isNumeric), mask.point, mask.separators)))
      return undefined;
    const bare = new Spelling(edit);
    for (const one of typed) if (!own.has(one)) bare.add(one.char, one.at);
    return bare;
  };
  body = body.filter((one) => !own.has(one));
  if (!body.every(isNumeric)) return asTyped();

  const parts = isPaste ? readWhole(mask, body) : readUnfinished(mask, rule, body, edit);
  if (!parts) return asTyped();
  const spelling = new Spelling(edit);
  if (sign) spelling.add('-', sign.at);
  const whole = padded(mask, parts, edit);
  const groups = edit.previous !== undefined && mask.separators && (whole[0]?.char !== '0' || wasGrouped);
  whole.forEach(({ char, at }, i) => {
    if (groups && i > 0 && beginsGroup(mask, whole.length - i))
      spelling.add(mask.separators[0]!, edit.pinned?.has(at - 1) ? at - 1 : undefined);
    spelling.add(char, at);
  });
  if (parts.point) spelling.add(mask.point, parts.point.at);
  for (const { char, at } of parts.fraction) spelling.add(char, at);
  return wasGrouped || rule.status(spelling.text) !== 'dead' ? spelling : asTyped();
}

const beginsGroup = ({ lastGroup = 3, otherGroups = 3 }: NumberMask, digitsLeft: number): boolean =>
  digitsLeft >= lastGroup && (digitsLeft - lastGroup) % otherGroups === 0;

/** Whether some digits and separators are in groups of the right sizes, or have no separator. */
function isGrouped(mask: NumberMask, whole: readonly Typed[], isSeparator: (char: string) => boolean): boolean {
  if (whole.every(isDigit)) return true;
  let left = whole.filter(isDigit).length;
  let isDue = false;
  for (const one of whole) {
    if (isDigit(one) ? isDue : !isDue || !isSeparator(one.char)) return false;
    isDue = isDigit(one) && beginsGroup(mask, --left);
  }
  return true;
}

/** Without pins, the separators of a text are taken for the mask's if all are left from a rightly grouped number. */
function isRegrouped(mask: NumberMask, body: readonly Typed[], edit: Edit): boolean {
  const { separators = '', point } = mask;
  const { previous = '', start, caret, text, kind } = edit;
  const isSeparator = (char: string): boolean => separators.includes(char);
  const others = body.filter((one) => !isDigit(one) && one.char !== point);
  if (others.length === 0 || !others.every(({ char, at }) => isSeparator(char) && (at < start || at >= caret)))
    return false;
  // A paste over everything may happen to begin as the old text did.
  if (kind === 'paste' && caret === text.length && start < previous.length) return false;
  const earlier = plainIn(previous.split(point)[0]!).filter(isNumeric);
  return isGrouped(mask, earlier, isSeparator) && !earlier.every(isDigit);
}

/** The parts around a decimal mark, without any separators. Gives nothing if the mark comes twice. */
function split(body: readonly Typed[], mark: string): Parts | undefined {
  const [point, second] = body.filter(({ char }) => char === mark);
  const digits = body.filter(isDigit);
  const end = point?.at ?? Infinity;
  return second
    ? undefined
    : { whole: digits.filter(({ at }) => at < end), point, fraction: digits.filter(({ at }) => at > end) };
}

/** The number with this decimal mark, if all else in it is one separator that groups it rightly. */
function readWith(mask: NumberMask, body: readonly Typed[], mark: string, separators?: string): Parts | undefined {
  const parts = split(body, mark);
  const end = parts?.point ? body.indexOf(parts.point) : body.length;
  const whole = body.slice(0, end);
  const own = separators ?? whole.find((one) => !isDigit(one))?.char ?? '';
  const isRight =
    whole.every(isDigit) ||
    (whole[0]!.char !== '0' &&
      (separators === undefined ? [mask, PLAIN] : [mask]).some((way) =>
        isGrouped(way, whole, (char) => own.includes(char)),
      ));
  return isRight && body.slice(end + 1).every(isDigit) ? parts : undefined;
}

const PLAIN: NumberMask = { kind: 'number', point: '.' };

/** A finished number is read as the rule writes them, or else in the one other way that makes sense of it. */
function readWhole(mask: NumberMask, body: readonly Typed[]): Parts | undefined {
  const own = readWith(mask, body, mask.point, mask.separators ?? '');
  if (own) return own;
  const marks = ['.', ','].filter((mark) => body.some(({ char }) => char === mark));
  const readings = ['', ...marks].flatMap((mark) => readWith(mask, body, mark) ?? []);
  return readings.length === 1 ? readings[0] : undefined;
}

/** While the user types, another mark is taken for the decimal one only if no digits to come can make a group of it. */
function readUnfinished(mask: NumberMask, rule: Rule, body: readonly Typed[], edit: Edit): Parts | undefined {
  const own = readWith(mask, body, mask.point, mask.separators ?? '');
  const [mark, second] = body.filter((one) => !isDigit(one));
  if (own ?? (second || !mark || !'.,'.includes(mark.char))) return own;
  const parts = split(body, mark.char)!;
  const whole = textOf(parts.whole);
  const mayGroup = /^[1-9]\d{0,2}$/.test(whole);
  // A group that is being corrected has any size for a moment, so a group separator is exchanged only as it is typed.
  if (mask.separators?.includes(mark.char))
    return !mayGroup && parts.fraction.length === 0 && edit.kind === 'key' ? parts : undefined;
  if (!mayGroup || parts.fraction.length > 3) return parts;
  // If three decimals are too many for the rule, a group that is misread so cannot pass unseen.
  const isSafe = parts.fraction.length < 3 && edit.kind === 'key';
  const sign = edit.text.startsWith('-') ? '-' : '';
  return isSafe && rule.status(`${sign}${whole}${mask.point}${textOf(parts.fraction).padEnd(3, '0')}`) === 'dead'
    ? parts
    : undefined;
}

/** The whole part with the zeros that it needs. Spare zeros go only from a finished number. */
function padded({ width = 1 }: NumberMask, { whole, point }: Parts, { kind, caret }: Edit): readonly Typed[] {
  if (kind === 'delete') return whole;
  let first = 0;
  while (kind === 'paste' && whole.length - first > width && whole[first]!.char === '0') first++;
  const isClosed = point ? kind === 'paste' || point.at < caret : kind === 'paste' && whole.length > 0;
  const zeros = isClosed ? Math.max(width - whole.length, 0) : 0;
  return [...Array<Typed>(zeros).fill({ char: '0', at: Infinity }), ...whole.slice(first)];
}
