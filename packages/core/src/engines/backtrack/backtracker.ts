import type { Meter } from '../meter.js';
import type { Op } from '../nfa/op.js';
import { switches } from '../switches.js';
import { Throttle } from '../throttle.js';
import { jumpFrom } from './first-sets.js';
import type { Guide } from './guide.js';
import { Memo, owedAt } from './memo.js';
import type { Program } from './program.js';
import { Reader } from './reader.js';
import { enterRun, resumeRun } from './runs.js';
import { Entry, trail } from './trail.js';

// An imported constant is looked up at every use.
const { CHOICE, UNDO, VISIT } = Entry;

/** The work is reported after so many steps. */
const REPORT_EVERY = 2048;
/** The memo is off while the work stays below this for each character reached, plus a share of the program's size. */
const STEPS_PER_CHARACTER = 16;
/** What was not needed is saved up only this far, since a pattern that explodes will waste it all. */
const BURST = 65_536;
/** With backreferences a memo may never be hit. It gets this many steps to show its worth, and more for a long text. */
const MEMO_TRIAL = 1_000_000;
/** What one hit is taken to save. */
const STEPS_PER_HIT = 32;

/** Thrown when the work has outrun the text by more than `patience`. It never reaches the user. */
export class GaveUp extends Error {}

/**
 * Tries a program at places in one text, in the order of preference that JavaScript defines.
 *
 * It starts as a plain backtracker, which is fastest. Once the work outruns the text, it remembers the outcome of every
 * state and never works one out twice. The memo is dropped only when the work is again in proportion to the text
 * reached, so over all attempts the work is at most that proportion plus one visit to each state.
 */
export class Backtracker extends Reader {
  patience = Infinity;
  #memo: Memo | undefined;
  #nextCellId = 0;
  /** Open while backtracking without a memo is cheap enough, and while a memo is worth having. */
  readonly #plain: Throttle;
  #remembering: Throttle | undefined;
  /** Where the present attempt began, and how far into the text any has come. */
  #start = 0;
  #reached = 0;
  #nextReport = 0;

  constructor(
    readonly program: Program,
    text: string,
    goesOn: boolean,
    meter: Meter,
    readonly guide?: Guide,
  ) {
    super(text, program.unicode, goesOn, meter);
    this.#plain = new Throttle(REPORT_EVERY, BURST + 2 * text.length);
    if (switches.memo === 'on') this.#memo = new Memo(text, meter, 0);
  }

  /** Begins a search from a position. */
  protected begin(position: number): void {
    if (this.#reached === 0) this.#reached = position;
    this.#nextReport = Math.min(this.meter.left, REPORT_EVERY);
  }

  /** The end of the match at a position, or -1. The trail must have begun, and holds the captures afterwards. */
  attempt(position: number): number {
    const { guide } = this;
    this.#start = position;
    if (guide) guide.viability = guide.whole;
    return guide?.whole.starts[position] === 0 ? -1 : this.#match(this.program.start, position);
  }

  /** Counts work that was done on the way to a position. */
  charge(steps: number, position: number): void {
    if ((this.steps += steps) > this.#nextReport) this.report(position);
  }

  /** Lets go of the memo. */
  forget(): void {
    if (!this.#memo) return;
    this.meter.take(-this.#memo.bytes);
    this.#nextCellId = this.#memo.nextId;
    this.#memo = undefined;
  }

  /** Pays for the steps since the last report, and turns the memo on or off. */
  protected report(position: number): void {
    const steps = this.steps + (this.#memo?.steps ?? 0);
    this.steps = 0;
    this.meter.spend(steps);
    this.#nextReport = Math.min(this.meter.left, REPORT_EVERY);
    const advance = Math.max(position - this.#reached, 0);
    this.#reached += advance;
    this.#plain.add((STEPS_PER_CHARACTER + (this.program.ops.length >> 2)) * advance - steps);
    if (this.#memo || !this.#plain.isOpen) this.#reviewMemo(steps);
    if (this.#plain.balance < -this.patience) throw new GaveUp();
  }

  #reviewMemo(steps: number): void {
    const { hasBackreferences, hasCounts } = this.program;
    const trial = hasBackreferences ? MEMO_TRIAL + 16 * this.text.length : Infinity;
    const pays = (this.#remembering ??= new Throttle(trial, trial));
    const memo = this.#memo;
    if (memo) {
      const isFull = (hasBackreferences || hasCounts) && memo.isFull;
      pays.add(memo.saved - steps);
      memo.steps = memo.saved = 0;
      if (!isFull && pays.isOpen && !(this.#plain.balance > BURST / 2 && switches.memo === 'auto')) return;
      this.forget();
      // Plain backtracking gets most of the time in which a memo does not pay.
      if (!pays.isOpen) pays.add(-trial);
    } else if (!pays.isOpen) {
      pays.add(steps / 8);
      if (pays.balance >= 0) pays.balance = trial;
    } else if (switches.memo !== 'off') {
      this.#memo = new Memo(this.text, this.meter, this.#nextCellId);
      this.meter.overran?.(this.#start);
    }
  }

  /**
   * The end of the first way from `op` to its `done`, or -1. On success its entries are still on the trail. A way that
   * depends on text still to come counts as a success that ends past the text, so that the memo can keep it too.
   */
  #match(op: Op, position: number): number {
    const { registers } = trail;
    const { guide } = this;
    const base = (trail.floor = trail.size);
    for (;;) {
      this.charge(1, position);
      if (op.joins && this.#memo) {
        const cell = this.#memo.cellOf(op, position, registers);
        const outcome = cell.outcomeAt(position);
        this.steps += 3;
        if (outcome ?? cell.failed.has(position)) {
          this.#memo.saved += STEPS_PER_HIT;
          if (outcome) return this.#succeed(base, trail.replay(outcome));
          position = -1;
        } else {
          trail.push(VISIT, cell.id, position);
        }
      }
      if (position >= 0) {
        switch (op.kind) {
          case 'char':
            position = guide ? this.#takeIfViable(guide, op, position) : this.take(op, position);
            break;
          case 'run':
            position = enterRun(this, this.#memo, op, position);
            break;
          case 'fork':
            op =
              (op.jumps && jumpFrom(op, this.text.charCodeAt(position))) ?? this.#choose(op.next, op.other, position);
            continue;
          case 'save':
            trail.write(op.register, position);
            break;
          case 'edge':
            if (!this.isEdge(op, position)) position = -1;
            break;
          case 'repeat':
            op = this.#repeat(op, position);
            continue;
          case 'done':
            return this.#succeed(base, position);
          default:
            position = this.#perform(op, position);
        }
      }
      op = op.next;

      // Going back: to the last choice that is left.
      while (position < 0 || this.sawEnd) {
        if (this.sawEnd) return this.#succeed(base, this.text.length + 1);
        if (trail.size === base) return -1;
        const top = (trail.floor = trail.size -= 2);
        const value = trail.items[top]!;
        const index = trail.items[top + 1]! >> 3;
        const entry = trail.items[top + 1]! & 7;
        if (entry === UNDO) {
          registers[index] = value;
        } else if (entry === VISIT) {
          this.#memo?.cellAt(index)?.failed.add(value);
        } else if (entry === CHOICE) {
          op = this.program.ops[index]!;
          position = value;
        } else {
          const run = this.program.ops[index]!;
          const bound = trail.items[(trail.floor = trail.size -= 2)]!;
          position = resumeRun(this, this.#memo, run, value, bound);
          op = run.next;
        }
      }
    }
  }

  #takeIfViable(guide: Guide, op: Op, position: number): number {
    const next = this.take(op, position);
    this.steps += 2;
    return next >= 0 && guide.admits(op, position) ? next : -1;
  }

  #look(op: Op, position: number): boolean {
    const { guide } = this;
    if (!guide) return this.#enterLook(op, position);
    const holds = guide.holds(op, position);
    this.sawEnd ||= holds === undefined;
    if (!holds || !op.captures) return holds === true;
    const { viability } = guide;
    guide.viability = guide.viabilityOf(op);
    this.#enterLook(op, position);
    guide.viability = viability;
    return true;
  }

  #enterLook(op: Op, position: number): boolean {
    const base = trail.size;
    const matches = this.admits(op.other.firstSet, position) && this.#match(op.other, position) >= 0;
    if (matches) trail.leave(base, !op.negated);
    return matches !== op.negated;
  }

  #succeed(base: number, end: number): number {
    if (this.sawEnd || end > this.text.length) [this.sawEnd, end] = [true, this.text.length + 1];
    if (this.#memo) trail.recordSuccess(base, end, this.#memo);
    return end;
  }

  /** The operations that are not on the hottest paths. Gives the position to go on from, or -1. */
  #perform(op: Op, position: number): number {
    const { registers } = trail;
    switch (op.kind) {
      case 'clear':
        // The memo has to learn of every write, since elsewhere the register may be set.
        for (let register = op.min; register < op.max; register++)
          if (registers[register] !== -1 || this.#memo) trail.write(register, -1);
        this.steps += (op.max - op.min) >> 2;
        return position;
      case 'peek':
        return this.take(op, position) < 0 === op.negated ? position : -1;
      case 'look':
        return this.#look(op, position) ? position : -1;
      case 'backreference':
        for (const group of op.groups!) {
          const [start, end] = [registers[2 * group]!, registers[2 * group + 1]!];
          if (start >= 0 && end >= 0) return this.takeAgain(op, position, start, end);
        }
        return position;
      case 'enter': {
        // Rounds that are owed may be empty. Past two more than there are characters, more of them change nothing.
        const { counter, min, start } = op.next.loop!;
        trail.write(counter, start < 0 ? 0 : Math.max(min - this.text.length - 2, 0));
        return position;
      }
      case 'round': {
        const { counter, min, max, start } = op.loop!;
        const count = counter < 0 ? 0 : registers[counter]!;
        if (start >= 0) trail.write(start, count < min ? owedAt(position) : position);
        // An upper bound that this text cannot reach is not counted towards, which spares the memo many states.
        if (count < min || max - min <= this.text.length) trail.write(counter, count + 1);
        return position;
      }
      case 'progress': {
        const start = registers[op.loop!.start];
        if (start === owedAt(position)) this.guide?.skipEmptyRounds(op.next, position);
        return start === position ? -1 : position;
      }
      default:
        this.steps += 2;
        this.sawEnd ||= position === this.text.length && this.goesOn;
        return op.condition!(this.text, position) ? position : -1;
    }
  }

  /** The one to try first. The other is kept for later, if it has a chance. */
  #choose(first: Op, second: Op, position: number): Op {
    if (!this.admits(first.firstSet, position)) return second;
    if (this.admits(second.firstSet, position)) {
      // Nothing older than a sure success will ever be needed.
      if (second.certain && !this.#memo) trail.size = 0;
      trail.push(CHOICE, second.id, position);
    }
    return first;
  }

  #repeat(op: Op, position: number): Op {
    const { counter, min, max } = op.loop!;
    const count = counter < 0 ? 0 : trail.registers[counter]!;
    if (count < min) return op.next;
    if (count >= max) return op.other;
    return op.lazy ? this.#choose(op.other, op.next, position) : this.#choose(op.next, op.other, position);
  }
}
