// The pieces of generated code that ask about characters. A position is the address of a unit in the window.
import { CharSet, isQuickToList } from '../../../chars/char-set.js';
import { combineRanges, type Ranges } from '../../../chars/ranges.js';
import type { FirstSet, Op } from '../../nfa/op.js';
import type { Condition } from '../../../syntax/tree.js';
import { LAYOUT } from '../kernel.js';
import { marksAt } from './memo.js';
import {
  bitOf,
  block,
  call,
  either,
  get,
  getGlobal,
  give,
  int,
  is,
  jump,
  jumpIf,
  lanes,
  longOf,
  loop,
  lowestBit,
  math,
  memory,
  put,
  putGlobal,
  when,
  type Code,
  type Routine,
} from './wasm.js';

/** The global variables. `start` is the address that the text's own start would have, and `end` is the window's. */
export const GLOBAL = { start: 0, end: 1, sawEnd: 2, fuel: 3 } as const;
/** The functions that every module has, before those of its operations. */
export const FUNCTION = { ask: 0, search: 1, recall: 2, pairAt: 3, pairBefore: 4, first: 5 } as const;

/** Beyond ASCII, a set with more ranges than this is asked in JavaScript, and its answers are kept. */
const MAX_COMPARED = 4;
/** So many ranges of a set are passed over with vector instructions. */
const MAX_SKIPPED = 4;
const BEYOND_ONE_UNIT = [0xd800, 0xe000, 0x10000, 0x110000];

/** Each question has a number of its own in all modules, since they keep their answers in the same tables. */
let lastQuestion = 0;

const within = (ranges: Ranges, char: number): Code[] =>
  ranges.flatMap((from, i) => (i % 2 ? [] : [is.below(math.sub(get(char), int(from)), int(ranges[i + 1]! - from))]));
const anyOf = (tests: readonly Code[]): Code => (tests.length > 0 ? tests.reduce(math.or) : int(0));
const isHalf = (unit: Code, half: number): Code => is.equal(math.right(unit, int(10)), int(half));
const joined = (high: Code, low: Code): Code =>
  math.add(math.add(math.left(high, int(10)), low), int(0x10000 - (0xd800 << 10) - 0xdc00));

/** The unit at a position, or -1 at the end of the window, which is noted. */
export const unitAt = (position: Code): Code =>
  either(is.below(position, getGlobal(GLOBAL.end)), memory.unit(position), [putGlobal(GLOBAL.sawEnd, int(1)), int(-1)]);

/** The unit before it, or -1 at the start of the text. */
export const unitBefore = (position: Code): Code =>
  either(is.equal(position, getGlobal(GLOBAL.start)), int(-1), memory.unit(math.sub(position, int(2))));

/** A position as an offset into the text. */
export const offsetOf = (position: Code): Code => math.right(math.sub(position, getGlobal(GLOBAL.start)), int(1));

/** Whether a position lies between the halves of a pair. */
export const isInsidePair = (position: Code): Code =>
  either(isHalf(unitAt(position), 0x37), isHalf(unitBefore(position), 0x36), int(0));

/**
 * Moves a position on over members of a set, eight units at a time, and no further than `limit`. It knows only the
 * largest ranges of the set, and no surrogate, so it may stop early. With the `bit` of a loop, it marks the units that
 * it passes, and stops at one that is marked.
 */
export function skipOver(set: CharSet, position: number, limit: Code, scratch: number, bit?: number): Code {
  const all = isQuickToList(set) ? new CharSet(combineRanges(set.bounds, [0, 0xd800], (a, b) => a && b)).ranges() : [];
  // What is printable in ASCII counts most.
  const weightOf = ([first, last]: readonly number[]): number =>
    Math.max(Math.min(last!, 126) - Math.max(first!, 32) + 1, (last! - first!) / 4096);
  const ranges = all
    .toSorted((a, b) => weightOf(b) - weightOf(a))
    .slice(0, MAX_SKIPPED)
    .map(([first, last]) => [first, last - first + 1] as const);
  if (ranges.length === 0 || set.size < 8) return [];
  const [units, marks] = [lanes.load(get(position)), lanes.load(marksAt(get(position)))];
  // There is only a signed comparison, so each range is moved to the bottom of the signed numbers.
  const isOutside = ranges
    .map(([first, size]) => lanes.greater(lanes.sub(units, lanes.all(first + 0x8000)), lanes.all((size - 1) ^ 0x8000)))
    .reduce(lanes.and);
  const stops = bit ? lanes.or(isOutside, lanes.equal(lanes.and(marks, lanes.all(bit)), lanes.all(bit))) : isOutside;
  const isPassed = lanes.greater(lanes.splat(get(scratch)), lanes.of([0, 2, 4, 6, 8, 10, 12, 14]));
  const marking = (passed: Code): Code => (bit ? lanes.store(marksAt(get(position)), lanes.or(marks, passed)) : []);
  return block((done) =>
    loop((again) => [
      jumpIf(is.less(limit, math.add(get(position), int(16))), done),
      put(scratch, lanes.bits(stops)),
      when(get(scratch), [
        put(scratch, lowestBit(get(scratch))),
        marking(lanes.and(isPassed, lanes.all(bit ?? 0))),
        put(position, math.add(get(position), get(scratch))),
        jump(done),
      ]),
      marking(lanes.all(bit ?? 0)),
      put(position, math.add(get(position), int(16))),
      jump(again),
    ]),
  );
}

/** The functions `recall`, `pairAt` and `pairBefore`. */
export function sharedRoutines(): Routine[] {
  const [question, char, cell] = [0, 1, 2];
  const answer = call(FUNCTION.ask, get(question), get(char));
  const index = math.or(math.left(math.and(get(question), int(3)), int(16)), get(char));
  const entry = math.or(math.left(get(question), int(1)), answer);
  const recall = [
    when(is.atLeast(get(char), int(0x10000)), give(answer)),
    put(cell, math.add(int(LAYOUT.answers), math.left(index, int(2)))),
    when(is.other(math.right(memory.word(get(cell)), int(1)), get(question)), memory.putWord(get(cell), entry)),
    math.and(memory.word(get(cell)), int(1)),
  ];
  // Each is given a position and the surrogate beside it, and gives the code point.
  const [position, unit, twin] = [get(0), get(1), get(2)];
  const [after, before] = [unitAt(math.add(position, int(2))), unitBefore(math.sub(position, int(2)))];
  const pairAt = [put(2, after), either(isHalf(twin, 0x37), joined(unit, twin), unit)];
  const pairBefore = [put(2, before), either(isHalf(twin, 0x36), joined(twin, unit), unit)];
  return [recall, pairAt, pairBefore].map((body) => ({ parameters: 2, variables: 3, body }));
}

/** Writes the tests of one module. Each leaves the character that it has read in the variable `char`. */
export class Expressions {
  /** What the code asks JavaScript about: a character, or a place in the text. */
  readonly questions = new Map<number, CharSet | Condition>();
  readonly #numbers = new Map<CharSet | Condition, number>();
  readonly #asciiBits = new Map<CharSet, Code>();

  constructor(private readonly unicode: boolean) {}

  /** Whether a set has to be asked about whole code points. */
  isWide(set: CharSet): boolean {
    return (
      this.unicode && (!isQuickToList(set) || combineRanges(set.bounds, BEYOND_ONE_UNIT, (a, b) => a && b).length > 0)
    );
  }

  /** Whether the character is in a set. -1 is in none. */
  member(set: CharSet, char: number): Code {
    const bounds = isQuickToList(set) ? set.bounds : undefined;
    if (bounds && bounds.length <= 4) return anyOf(within(bounds, char));
    const beyond = bounds && combineRanges(bounds, [128, 0x110000], (a, b) => a && b);
    const rest =
      beyond && beyond.length <= 2 * MAX_COMPARED
        ? anyOf(within(beyond, char))
        : either(is.less(get(char), int(0)), int(0), call(FUNCTION.recall, int(this.#numberOf(set)), get(char)));
    return either(is.below(get(char), int(128)), bitOf(this.#bitsOf(set), char), rest);
  }

  /** Whether the character at a position, or with a `step` of -1 the one before it, is in a set. */
  takes(set: CharSet, position: Code, char: number, step = 1): Code {
    const [read, half, pair] = step > 0 ? [unitAt, 0x36, FUNCTION.pairAt] : [unitBefore, 0x37, FUNCTION.pairBefore];
    const whole = this.isWide(set) ? when(isHalf(get(char), half), put(char, call(pair, position, get(char)))) : [];
    return [put(char, read(position)), whole, this.member(set, char)];
  }

  /** The position after that character. */
  after(set: CharSet, position: Code, char: number): Code {
    return math.add(position, this.isWide(set) ? math.left(int(2), is.atLeast(get(char), int(0x10000))) : int(2));
  }

  /** Whether what comes next gives an operation a chance. */
  admits({ set, atEnd }: FirstSet, position: Code, char: number): Code {
    const isEnd = atEnd ? [is.less(get(char), int(0))] : [];
    const isSurrogate = this.isWide(set) ? within([0xd800, 0xe000], char) : [];
    return [put(char, unitAt(position)), anyOf([this.member(set, char), ...isEnd, ...isSurrogate])];
  }

  /** Whether an `edge` holds. It reads only the sides that matter. */
  edge({ set, min: holds }: Op, position: Code, char: number): Code {
    const side = (read: typeof unitAt, matters: boolean): Code =>
      matters ? [put(char, read(position)), this.member(set, char)] : int(0);
    const before = side(unitBefore, (holds & 3) !== holds >> 2);
    const after = side(unitAt, (holds & 5) !== ((holds >> 1) & 5));
    return math.and(math.right(int(holds), math.or(math.left(before, int(1)), after)), int(1));
  }

  /** Whether a condition holds at a position. */
  holds(condition: Condition, position: Code): Code {
    return call(FUNCTION.ask, int(this.#numberOf(condition)), offsetOf(position));
  }

  #bitsOf(set: CharSet): Code {
    const halfFrom = (first: number): Code =>
      longOf(Array.from({ length: 64 }, (_, i) => Number(set.hasCode(first + i))));
    return this.#asciiBits.get(set) ?? this.#asciiBits.set(set, [halfFrom(0), halfFrom(64)]).get(set)!;
  }

  #numberOf(subject: CharSet | Condition): number {
    if (!this.#numbers.has(subject)) {
      this.#numbers.set(subject, ++lastQuestion);
      this.questions.set(lastQuestion, subject);
    }
    return this.#numbers.get(subject)!;
  }
}
