import { outOfSteps } from '../../errors/out-of-steps.js';
import { switches } from '../switches.js';
import type { Program } from '../nfa/compile.js';
import { tooMuchBacktracking } from './limits.js';
import { Memo } from './memo.js';
import type { Op } from '../nfa/op.js';
import { Reader } from './reader.js';
import { enterRun, resumeRun } from './runs.js';
import { Entry, trail } from './trail.js';

// An imported constant is looked up at every use.
const { CHOICE, UNDO, VISIT } = Entry;

/** The accounts are looked at after so many steps. */
const AUDIT_EVERY = 2048;
/** The memo is off while the work stays below this for each character reached, plus a share of the program's size. */
const STEPS_PER_CHARACTER = 16;
/** What was not needed is saved up only this far, since a pattern that explodes will waste it all. */
const SAVINGS = { free: 65_536, perCharacter: 2 };
/** With backreferences the memo is no use, and the work may come to this much. */
const BACKREFERENCE_STEPS = { free: 20_000_000, perCharacter: 200 };

/**
 * Tries a program at places in one text, in the order of preference that JavaScript defines.
 *
 * It starts as a plain backtracker, which is fastest. Once the work outruns the text, it remembers the outcome of every
 * state and never works one out twice. The memo is dropped only when the work is again in proportion to the text
 * reached, so over all attempts the work is at most that proportion plus one visit to each state.
 */
export class Backtracker extends Reader {
  #memo: Memo | undefined;
  #nextAudit = 0;
  #maxSteps = Infinity;
  #deadline = Infinity;
  /** The stretch of text that the work so far is set against. */
  #origin = 0;
  #reached = 0;
  /** The steps that it may take without the memo. */
  #earned = 0;

  constructor(
    readonly program: Program,
    text: string,
  ) {
    super(text, program.unicode);
    if (switches.memo === 'on' && !program.hasBackreferences) this.#memo = new Memo();
  }

  /** Whether it is remembering outcomes. */
  get remembers(): boolean {
    return this.#memo !== undefined;
  }

  /** How many more steps it may take. */
  get stepsLeft(): number {
    return this.#deadline - this.steps;
  }

  /** Opens the accounts anew, for searches from this position on. */
  restart(position: number): void {
    this.#origin = this.#reached = position;
    this.steps = 0;
    this.#earned = AUDIT_EVERY;
  }

  /** From now on, more than so many steps throw `LIMIT`. */
  allow(maxSteps: number): void {
    this.#maxSteps = maxSteps;
    this.#deadline = this.steps + maxSteps;
    this.#nextAudit = this.steps + Math.min(maxSteps, AUDIT_EVERY);
  }

  /** The end of the match at a position, or -1. The trail must have begun, and holds the captures afterwards. */
  attempt(position: number): number {
    if (this.#memo && switches.memo === 'auto' && this.#isInCredit(position)) this.#memo = undefined;
    return this.#match(this.program.start, position);
  }

  /** Counts work that was done on the way to a position. */
  charge(steps: number, position: number): void {
    if ((this.steps += steps) > this.#nextAudit) this.#audit(position);
  }

  /** Throws `LIMIT` past a budget, and turns the memo on when it is due. */
  #audit(position: number): void {
    if (this.steps > this.#deadline) throw outOfSteps(this.#maxSteps);
    this.#nextAudit = Math.min(this.steps + AUDIT_EVERY, this.#deadline);
    if (this.program.hasBackreferences) {
      const allowed = BACKREFERENCE_STEPS.free + BACKREFERENCE_STEPS.perCharacter * this.text.length;
      if (this.steps > allowed && this.#maxSteps === Infinity) throw tooMuchBacktracking(allowed);
    } else if (!this.#isInCredit(position) && switches.memo !== 'off') {
      this.#memo ??= new Memo();
    }
  }

  #isInCredit(position: number): boolean {
    if (position > this.#reached) {
      const earned = this.#earned + (STEPS_PER_CHARACTER + (this.program.ops.length >> 2)) * (position - this.#reached);
      const savings = SAVINGS.free + SAVINGS.perCharacter * (position - this.#origin);
      this.#earned = Math.min(earned, this.steps + savings);
      this.#reached = position;
    }
    return this.steps < this.#earned;
  }

  /** The end of the first way from `op` to its `DONE`, or -1. On success its entries are still on the trail. */
  #match(op: Op, position: number): number {
    const { registers } = trail;
    const base = (trail.floor = trail.size);
    for (;;) {
      this.charge(1, position);
      if (op.joins && this.#memo) {
        const cell = this.#memo.cellOf(op, position, registers);
        const outcome = cell.outcomeAt(position);
        if (outcome) return this.#succeed(base, trail.replay(outcome));
        if (cell.failed.has(position)) position = -1;
        else trail.push(VISIT, cell.id, position);
      }
      if (position >= 0) {
        switch (op.kind) {
          case 'char':
            position = this.take(op, position);
            break;
          case 'run':
            position = enterRun(this, this.#memo, op, position);
            break;
          case 'fork':
            op = this.#choose(op.next, op.other, position);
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
      while (position < 0) {
        if (trail.size === base) return -1;
        const top = (trail.floor = trail.size -= 2);
        const value = trail.items[top]!;
        const index = trail.items[top + 1]! >> 3;
        const entry = trail.items[top + 1]! & 7;
        if (entry === UNDO) {
          registers[index] = value;
        } else if (entry === VISIT) {
          this.#memo!.cells[index]!.failed.add(value);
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

  #succeed(base: number, end: number): number {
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
      case 'look': {
        const base = trail.size;
        const matches = this.admits(op.other.guard, position) && this.#match(op.other, position) >= 0;
        if (matches) trail.leave(base, !op.negated);
        return matches === op.negated ? -1 : position;
      }
      case 'backreference':
        for (const group of op.groups!) {
          const [start, end] = [registers[2 * group]!, registers[2 * group + 1]!];
          if (start >= 0 && end >= 0) return this.takeAgain(op, position, start, end);
        }
        return position;
      case 'member':
        return this.takeMember(op, position);
      case 'enter': {
        // Rounds that are owed may be empty. Past two more than there are characters, more of them change nothing.
        const { counter, min, start } = op.next.loop!;
        trail.write(counter, start < 0 ? 0 : Math.max(min - this.text.length - 2, 0));
        return position;
      }
      case 'round': {
        const { counter, min, max, start } = op.loop!;
        const count = counter < 0 ? 0 : registers[counter]!;
        if (start >= 0) trail.write(start, count < min ? -1 : position);
        // An upper bound that this text cannot reach is not counted towards, which spares the memo many states.
        if (count < min || max - min <= this.text.length) trail.write(counter, count + 1);
        return position;
      }
      case 'progress':
        return registers[op.loop!.start] === position ? -1 : position;
      default:
        this.sawEnd ||= position === this.text.length;
        return op.condition!(this.text, position) ? position : -1;
    }
  }

  /** The one to try first. The other is kept for later, if it has a chance. */
  #choose(first: Op, second: Op, position: number): Op {
    if (!this.admits(first.guard, position)) return second;
    if (this.admits(second.guard, position)) {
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
