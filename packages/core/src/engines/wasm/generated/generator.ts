// Writes a program as a backtracker in WebAssembly.
//
// A function tries the rest of the pattern from one operation, and gives the end of the match or -1. Its choices are
// nested blocks, and a failure leaves the innermost. The counts of loops are arguments, and captures are written only on
// the way back from a success, so a failure has nothing to undo.
import { isQuickToList, type CharSet } from '../../../chars/char-set.js';
import { UNBOUNDED, type Op } from '../../nfa/op.js';
import { LAYOUT } from '../kernel.js';
import { areDisjoint, jumpTableOf } from './alternatives.js';
import { FUNCTION, GLOBAL, isInsidePair, offsetOf, skipOver, unitAt, type Expressions } from './expressions.js';
import { visit } from './memo.js';
import {
  block,
  call,
  dispatch,
  either,
  get,
  getGlobal,
  give,
  int,
  is,
  jump,
  jumpIf,
  loop,
  math,
  memory,
  not,
  put,
  putGlobal,
  when,
  type Code,
  type Label,
  type Routine,
} from './wasm.js';

/** These bound the size of a function, and so the work that one unit of fuel pays for. */
const MAX_INLINE = 256;
const MAX_PENDING = 16;
/** A register that a later round has cleared, so that an earlier one does not write it. An unwritten one holds -1. */
const CLEARED = -2;

/** Where in a function an operation stands. */
interface Place {
  readonly position: Code;
  readonly fail: Label;
  /** Whether no choice is left in this function. */
  readonly isTail: boolean;
  /** The value of each register of the loops around it. */
  readonly counts: Readonly<Record<number, Code>>;
  /** What writes the captures on success, the latest first. */
  readonly pending: readonly Code[];
}

/** The function that is being written. */
interface Current {
  readonly head: Op;
  /** While a lookaround is judged, nothing is captured. */
  readonly isInLook: boolean;
  readonly again: Label;
  /** A variable for the last character that was read, or the last result. */
  readonly scratch: number;
  /** How many variables are in use here, and the most anywhere. */
  variables: number;
  most: number;
  inlined: number;
}

/** Whether the fuel has run out. Every function then fails at once, and the result counts for nothing. */
export const IS_DRY: Code = is.less(getGlobal(GLOBAL.fuel), int(0));

const burn = (steps: Code): Code => putGlobal(GLOBAL.fuel, math.sub(getGlobal(GLOBAL.fuel), steps));
const STOP_IF_DRY = when(IS_DRY, give(int(-1)));
const increase = (variable: number, by = 1): Code => put(variable, math.add(get(variable), int(by)));

function writeOnce(register: number, value: Code): Code {
  const address = int(LAYOUT.registers + 4 * register);
  return when(is.equal(memory.word(address), int(-1)), memory.putWord(address, value));
}

function registersAround(op: Op): number[] {
  const registers: number[] = [];
  for (let { loop: around } = op; around; around = around.outer) registers.push(around.counter, around.start);
  return registers.filter((register) => register >= 0);
}

/** Calls the function of an operation from outside any loop. The operation may be the head of one. */
export const enter = (index: number, op: Op, position: Code): Code =>
  call(index, position, ...registersAround(op).map(() => int(-1)));

/** Writes the functions of a program. */
export class Generator {
  /** How many ways lead to each operation. */
  readonly #entries: Uint32Array;
  /** The operations that begin a function. One in a lookaround may begin two, of which one captures. */
  readonly #heads = new Map<number, { head: Op; index: number; isInLook: boolean }>();
  #current!: Current;

  constructor(
    ops: readonly Op[],
    private readonly expressions: Expressions,
    private readonly memoBits: ReadonlyMap<Op, number>,
  ) {
    this.#entries = new Uint32Array(ops.length);
    for (const op of ops) for (const later of [op.next, op.other]) if (later !== op) this.#entries[later.id]!++;
  }

  /** The function of an operation, and then all that it calls. */
  *routinesFrom(start: Op): Iterable<Routine> {
    this.#entries[start.id]!++;
    this.#functionOf(start, false);
    for (const { head, isInLook } of this.#heads.values()) {
      const registers = registersAround(head);
      const parameters = 1 + registers.length;
      const counts = Object.fromEntries(registers.map((register, i) => [register, get(1 + i)]));
      const body = block((fail) =>
        loop((again) => {
          this.#current = {
            head,
            isInLook,
            again,
            scratch: parameters,
            variables: parameters + 1,
            most: parameters + 1,
            inlined: 0,
          };
          const place = { position: get(0), fail, isTail: true, counts, pending: [] };
          return [burn(int(1)), jumpIf(IS_DRY, fail), this.#write(head, place)];
        }),
      );
      yield { parameters, variables: this.#current.most, body: [body, int(-1)] };
    }
  }

  #functionOf(op: Op, isInLook: boolean): number {
    const key = 2 * op.id + Number(isInLook);
    if (!this.#heads.has(key)) this.#heads.set(key, { head: op, index: FUNCTION.first + this.#heads.size, isInLook });
    return this.#heads.get(key)!.index;
  }

  /** Goes on with an operation: in place if this is the only way to it, and otherwise by a call. */
  #goOn(op: Op, place: Place): Code {
    const current = this.#current;
    const isOwn = this.#entries[op.id] === 1 && current.inlined++ < MAX_INLINE && place.pending.length < MAX_PENDING;
    if (isOwn || op.kind === 'done') {
      // Alternatives share their variables, since V8's time to compile grows with variables times branches.
      const { variables } = current;
      const code = this.#write(op, place);
      current.variables = variables;
      return code;
    }
    const args = [place.position, ...registersAround(op).map((register) => place.counts[register] ?? int(-1))];
    const isLast = place.isTail && place.pending.length === 0;
    // All the arguments are worked out before any is stored.
    if (isLast && op === current.head)
      return [args, args.map((_, i) => put(args.length - 1 - i, [])), jump(current.again)];
    const result = call(this.#functionOf(op, current.isInLook), ...args);
    if (isLast) return give(result);
    const success = is.atLeast(get(current.scratch), int(0));
    return [put(current.scratch, result), when(success, [place.pending, give(get(current.scratch))]), STOP_IF_DRY];
  }

  /** Code that returns if the rest matches. If not, it fails or comes to its end. */
  #write(op: Op, place: Place): Code {
    const { expressions } = this;
    const { position, fail, counts } = place;
    const { scratch, isInLook } = this.#current;
    const goOn = (changes: Partial<Place> = {}): Code => this.#goOn(op.next, { ...place, ...changes });
    const provided = (condition: Code): Code => [jumpIf(not(condition), fail), goOn()];
    const writing = (registers: number[], value: Code): Code =>
      goOn(isInLook ? {} : { pending: [...registers.map((register) => writeOnce(register, value)), ...place.pending] });
    switch (op.kind) {
      case 'char': {
        // An alternation with no alternative has nothing after it.
        if (op.next === op) return [];
        const after = this.#newVariable();
        return [
          jumpIf(not(expressions.takes(op.set, position, scratch)), fail),
          put(after, expressions.after(op.set, position, scratch)),
          goOn({ position: get(after) }),
        ];
      }
      case 'run':
        return this.#run(op, place);
      case 'fork': {
        const bit = this.memoBits.get(op);
        const jumps = !bit && jumpTableOf(op, (way) => this.#entries[way.id] === 1 && !this.memoBits.has(way));
        if (!jumps) return [visit(bit, position, fail), this.#choice([op.next], [op.other], place)];
        const cases = jumps.ways.map((way) => this.#goOn(way, place));
        return dispatch(unitAt(position), jumps.table, cases);
      }
      case 'repeat': {
        const { counter, min, max } = op.loop!;
        const again: Way = [op.next, max < UNBOUNDED ? is.less(counts[counter]!, int(max)) : undefined];
        const out: Way = [op.other, min > 0 ? is.atLeast(counts[counter]!, int(min)) : undefined];
        return op.lazy ? this.#choice(out, again, place) : this.#choice(again, out, place);
      }
      case 'enter':
        return goOn({ counts: { ...counts, [op.next.loop!.counter]: int(0) } });
      case 'round': {
        // A round that is owed may stay empty, so its start is not noted.
        const { counter, min, start } = op.loop!;
        const count = counter < 0 ? int(0) : counts[counter]!;
        const began = either(is.less(count, int(min)), int(-1), position);
        return goOn({ counts: { ...counts, [start]: began, [counter]: math.add(count, int(1)) } });
      }
      case 'progress':
        return provided(is.other(counts[op.loop!.start]!, position));
      case 'save':
        return writing([op.register], offsetOf(position));
      case 'clear': {
        const registers = Array.from({ length: op.max - op.min }, (_, i) => op.min + i);
        return writing(registers, int(CLEARED));
      }
      case 'edge':
        return provided(expressions.edge(op, position, scratch));
      case 'peek':
        return provided(is.other(expressions.takes(op.set, position, scratch, op.step), int(Number(op.negated))));
      case 'look': {
        const body = (isJudged: boolean): Code => enter(this.#functionOf(op.other, isJudged), op.other, position);
        const holds = (op.negated ? is.less : is.atLeast)(body(true), int(0));
        // For its captures it runs once more, when the whole match has succeeded.
        const captures = op.captures && !isInLook ? { pending: [when(body(false), []), ...place.pending] } : {};
        return [jumpIf(not(holds), fail), goOn(captures)];
      }
      case 'condition':
        return provided(expressions.holds(op.condition!, position));
      default:
        return [place.pending, give(position)];
    }
  }

  #newVariable(): number {
    const current = this.#current;
    current.most = Math.max(current.most, ++current.variables);
    return current.variables - 1;
  }

  #chance({ firstSet }: Op, position: Code): Code {
    return firstSet ? this.expressions.admits(firstSet, position, this.#current.scratch) : int(1);
  }

  /** One way and then another. */
  #choice(first: Way, second: Way, place: Place): Code {
    const chanceOf = ([op, condition]: Way): Code =>
      condition ? either(condition, this.#chance(op, place.position), int(0)) : this.#chance(op, place.position);
    const secondWay = (): Code => when(chanceOf(second), this.#goOn(second[0], place));
    // A first set that lets every surrogate by cannot settle a choice.
    if (areDisjoint(first[0].firstSet, second[0].firstSet) && !this.expressions.isWide(first[0].firstSet!.set))
      return when(chanceOf(first), this.#goOn(first[0], place), secondWay());
    return [
      block((fail) => [jumpIf(not(chanceOf(first)), fail), this.#goOn(first[0], { ...place, fail, isTail: false })]),
      secondWay(),
    ];
  }

  #run(op: Op, place: Place): Code {
    const { expressions } = this;
    const { set, min, max, next } = op;
    const { scratch } = this.#current;
    const bit = this.memoBits.get(op);
    const [end, count] = [this.#newVariable(), this.#newVariable()];
    const takeOne = (most: number, otherwise: Label): Code => [
      most < UNBOUNDED ? jumpIf(is.atLeast(get(count), int(most)), otherwise) : [],
      jumpIf(not(expressions.takes(set, get(end), scratch)), otherwise),
      put(end, expressions.after(set, get(end), scratch)),
      increase(count),
    ];
    const skipping = (members: CharSet): Code => {
      const before = this.#newVariable();
      const passed = math.right(math.sub(get(end), get(before)), int(1));
      const skip = skipOver(members, end, getGlobal(GLOBAL.end), scratch, bit);
      return [put(before, get(end)), skip, put(count, math.add(get(count), passed))];
    };
    const takeUpTo = (most: number): Code =>
      block((done) => loop((again) => [takeOne(most, done), most === UNBOUNDED ? skipping(set) : [], jump(again)]));
    // Past a marked unit, the run has read and tried everything before.
    const takeUnmarked = (): Code => [
      visit(bit, get(end), place.fail),
      block((done) => loop((again) => [takeOne(max, done), skipping(set), visit(bit, get(end), done), jump(again)])),
    ];
    const first = op.lazy || bit ? min : max;
    const taking = [
      put(end, place.position),
      put(count, int(0)),
      first === 1 && min === 1 ? takeOne(max, place.fail) : first > 0 ? takeUpTo(first) : [],
      min > 0 ? when(is.less(get(count), int(min)), [burn(get(count)), jump(place.fail)]) : [],
      bit && !op.lazy ? takeUnmarked() : [],
      burn(get(count)),
    ];
    if (op.possessive || min === max || (next.certain && !op.lazy))
      return [taking, this.#goOn(next, { ...place, position: get(end) })];
    const trying = block((fail) => [
      jumpIf(not(this.#chance(next, get(end))), fail),
      burn(int(1)),
      STOP_IF_DRY,
      this.#goOn(next, { ...place, position: get(end), fail, isTail: false }),
    ]);
    if (op.lazy) {
      const hopeless =
        max === UNBOUNDED && next.firstSet && isQuickToList(next.firstSet.set) && isQuickToList(set)
          ? set.minus(next.firstSet.set)
          : undefined;
      const passing = hopeless ? [put(count, int(0)), skipping(hopeless), burn(get(count))] : [];
      const round = [passing, visit(bit, get(end), place.fail), trying, takeOne(max, place.fail), burn(int(1))];
      return [taking, loop((again) => [round, jump(again)])];
    }
    const giveBack = [
      increase(end, -2),
      expressions.isWide(set) ? when(isInsidePair(get(end)), increase(end, -2)) : [],
      increase(count, -1),
    ];
    const isShortest = is.equal(get(count), int(min));
    return [taking, loop((again) => [trying, jumpIf(isShortest, place.fail), giveBack, jump(again)])];
  }
}

/** An operation to go on with, and any condition on the count of a loop. */
type Way = readonly [op: Op, condition?: Code | undefined];
