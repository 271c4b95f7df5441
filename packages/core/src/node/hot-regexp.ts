import { isInsidePair } from '../chars/code-points.js';
import { PrefilterCursor } from '../engines/prefilter/prefilter.js';
import { Throttle } from '../engines/throttle.js';
import type { HotPath } from '../planner/node-only.js';
import type { RegExpPlan } from '../planner/regexp-plan.js';
import { measure } from '../syntax/any-tree.js';
import { mayBeEmpty } from '../syntax/tree.js';
import { isCompilable } from '../engines/wasm/generated/compile.js';
import { CompiledSearch } from '../engines/wasm/generated/compiled-search.js';
import { theKernel } from '../engines/wasm/kernel.js';
import { nodeSwitches } from './switches.js';
import type { VectorPrefilter } from '../engines/wasm/vector/vector-prefilter.js';

/** Code is generated once the interpreter has taken about as long as that will, or a text is sure to make it. */
const STEPS_BEFORE_CODE = { any: 40_000, perPart: 200 };
/** The fuel for a search, and for each character that it gets through. */
const FUEL = { call: 256, character: 64 };
const MAX_FUEL = 2 ** 30;
/** Skipping to a needle costs about as much as reading so many characters does. */
const NEEDLE_COST = 200;
/** After skipping has failed to pay, so many searches go without it. */
const PAUSE = 4096;

/**
 * Runs a regexp that is in heavy use as generated code, at the places that the prefilter finds. That code is a plain
 * backtracker, so it gets only fuel in proportion to the text. When that runs out, the interpreter and its memo take over.
 */
export class HotRegExp implements HotPath {
  readonly #isForced = nodeSwitches.generated === 'on';
  readonly #earned = new Throttle(-STEPS_BEFORE_CODE.any, Infinity, nodeSwitches.generated);
  readonly #skipping = new Throttle(16 * NEEDLE_COST, 64 * NEEDLE_COST);
  #hasPaidForSize = false;
  #code: CompiledSearch | false | undefined;

  constructor(private readonly plan: RegExpPlan) {}

  beatsNative(length: number): boolean {
    const { plan } = this;
    if (!this.#maySkip()) return false;
    // The runtime is some eight times as fast as the interpreter.
    this.#earned.add(length >> 3);
    if (!this.#earned.isOpen) return false;
    if (plan.sticky || !(plan.prefilter as VectorPrefilter | undefined)?.isVector || this.#code === false)
      this.#skipping.add(-Infinity);
    return this.#skipping.isOpen && this.#compiled(0) !== undefined;
  }

  earn(steps: number): void {
    this.#earned.add(steps);
  }

  find(text: string, from: number, last: number, fuel: Throttle): Int32Array | null | undefined {
    const left = text.length - from;
    const code = this.#compiled(from < last ? left >> 2 : 0);
    if (!code || (this.plan.syntax.unicode && isInsidePair(text, from))) return undefined;
    fuel.add(FUEL.call);
    if (!fuel.isOpen && !this.#isForced) return undefined;
    const given = Math.min(Math.max(fuel.balance, 0) + FUEL.character * left, MAX_FUEL) | 0;
    code.fuel = given;
    const isFound = this.#search(code, text, from, last);
    const progress = code.fuel < 0 ? 0 : (isFound ? code.registers[1]! : last) - from;
    fuel.add(FUEL.character * progress - (given - code.fuel));
    return isFound ? code.registers : code.fuel < 0 ? undefined : null;
  }

  /** The code, if it has been earned or is sure to be by so many more steps. */
  #compiled(ahead: number): CompiledSearch | undefined {
    if (this.#code !== undefined) return this.#code || undefined;
    const earned = this.#earned;
    if (earned.balance + ahead < 0 || nodeSwitches.generated === 'off') return undefined;
    const { program, syntax } = this.plan;
    if (!this.#hasPaidForSize) earned.add(-STEPS_BEFORE_CODE.perPart * measure(syntax.root).size);
    this.#hasPaidForSize = true;
    if (earned.balance + ahead < 0) return undefined;
    const [kernel, groups] = [theKernel(), syntax.names.length];
    this.#code =
      kernel !== undefined &&
      isCompilable(program, groups) &&
      new CompiledSearch(kernel, program, groups, mayBeEmpty(syntax.root), this.#isForced);
    return this.#code || undefined;
  }

  #maySkip(): boolean {
    const skipping = this.#skipping;
    if (skipping.isOpen) return true;
    skipping.add(1);
    if (skipping.balance >= 0) skipping.reset();
    return false;
  }

  #search(code: CompiledSearch, text: string, from: number, last: number): boolean {
    const { program, prefilter } = this.plan;
    let start = Math.max(from, text.length - (program.start.firstSet?.within ?? text.length));
    if (program.anchored) last = 0;
    const isLong = last - from > NEEDLE_COST || (this.#isForced && from < last);
    if (prefilter && isLong && last >= text.length - 1 && this.#maySkip()) {
      const cursor = new PrefilterCursor(prefilter);
      for (; start <= last && this.#skipping.isOpen; start = cursor.until + 1) {
        const next = cursor.next(text, start, false);
        if (next < 0) return false;
        this.#skipping.add(this.#isForced ? 0 : next - start - NEEDLE_COST);
        if (this.#skipping.balance < 0) this.#skipping.add(-PAUSE);
        if (code.search(text, next, Math.min(cursor.until, last))) return true;
        if (code.fuel < 0) return false;
      }
    }
    return code.search(text, start, last);
  }
}
