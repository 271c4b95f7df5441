import { isQuickToList } from '../../../chars/char-set.js';
import { mayBeEmpty, type Syntax } from '../../../syntax/tree.js';
import type { Program } from '../../backtrack/program.js';
import { LAYOUT } from '../kernel.js';
import {
  Expressions,
  FUNCTION,
  GLOBAL,
  isInsidePair,
  offsetOf,
  sharedRoutines,
  skipOver,
  unitAt,
} from './expressions.js';
import { enter, Generator, IS_DRY } from './generator.js';
import { memoBitsOf } from './memo.js';
import {
  assemble,
  block,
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
  moduleOf,
  not,
  put,
  putGlobal,
  when,
  type Code,
  type Routine,
} from './wasm.js';

/** The code of a larger program, such as a list of thousands of words, is no faster than the interpreter. */
const MAX_OPS = 8000;
const MAX_GROUPS = 2000;

/** What a search of one window comes to. */
export const Outcome = {
  NONE: 0,
  /** The registers hold it. */
  MATCH: 1,
  /** The start in register 0 needs a window that reaches further. */
  NEEDS_MORE: 2,
  GAVE_UP: 3,
} as const;

/** Where a search leaves the fuel that it has not used. */
export const FUEL_LEFT = LAYOUT.registers - 4;

/** Tries the starts from one address to another. The window ends at `end`, and with `goesOn` the text does not. */
export type Search = (from: number, last: number, start: number, end: number, goesOn: number, fuel: number) => number;

/** Whether a program can be written as code. One that reads backwards or reads its own captures cannot. */
export function isCompilable({ ops }: Program, groups: number): boolean {
  const isOdd = ops.some(({ kind, step }) => kind === 'backreference' || (step < 0 && kind !== 'peek'));
  return !isOdd && ops.length <= MAX_OPS && groups <= MAX_GROUPS;
}

function searchRoutine(
  { start, unicode, leadingEdge, leadingRun, line }: Program,
  expressions: Expressions,
  groups: number,
  hasEmptyMatches: boolean,
): Routine {
  const [at, last, textStart, end, goesOn, fuel, char, result] = [0, 1, 2, 3, 4, 5, 6, 7];
  const finish = (outcome: number): Code => [
    memory.putWord(int(LAYOUT.registers), offsetOf(get(at))),
    memory.putWord(int(FUEL_LEFT), getGlobal(GLOBAL.fuel)),
    give(int(outcome)),
  ];
  const step = put(at, math.add(get(at), int(2)));
  let first = start;
  while (first.kind === 'save') first = first.next;
  // Where a leading run fails, it fails from the rest of that run too. And `^` fails up to the end of the line.
  const passed = leadingRun?.set ?? (line && first.set);
  const isPassed = passed && [put(char, unitAt(get(at))), expressions.member(passed, char)];
  const isWhole = leadingRun && unicode ? is.other(math.right(get(char), int(11)), int(0x1b)) : int(1);
  const attempt = block((failed) => [
    start.firstSet && isQuickToList(start.firstSet.set)
      ? skipOver(start.firstSet.set.negate(), at, get(last), char)
      : [],
    start.firstSet ? jumpIf(not(expressions.admits(start.firstSet, get(at), char)), failed) : [],
    leadingEdge ? jumpIf(not(expressions.edge(leadingEdge, get(at), char)), failed) : [],
    // Runtimes differ on an empty match between the halves of a pair, which the interpreter knows about.
    unicode ? when(isInsidePair(get(at)), hasEmptyMatches ? finish(Outcome.GAVE_UP) : jump(failed)) : [],
    put(result, enter(FUNCTION.first, start, get(at))),
    when(IS_DRY, finish(Outcome.GAVE_UP)),
    when(math.and(getGlobal(GLOBAL.sawEnd), get(goesOn)), finish(Outcome.NEEDS_MORE)),
    when(is.atLeast(get(result), int(0)), [
      memory.putWord(int(LAYOUT.registers + 4), offsetOf(get(result))),
      finish(Outcome.MATCH),
    ]),
    isPassed
      ? loop((again) => [
          jumpIf(not(math.and(is.less(get(at), get(last)), math.and(isPassed, isWhole))), failed),
          step,
          skipOver(passed, at, get(last), char),
          jump(again),
        ])
      : [],
  ]);
  const body = [
    [putGlobal(GLOBAL.start, get(textStart)), putGlobal(GLOBAL.end, get(end))],
    [putGlobal(GLOBAL.fuel, get(fuel)), putGlobal(GLOBAL.sawEnd, int(0))],
    Array.from({ length: 2 * groups }, (_, i) => memory.putWord(int(LAYOUT.registers + 8 + 4 * i), int(-1))),
    loop((again) => when(is.atLeast(get(last), get(at)), [attempt, step, jump(again)])),
    finish(Outcome.NONE),
  ];
  return { parameters: 6, variables: 8, body };
}

/** The code for a program, with what the code may ask JavaScript. */
export interface Module {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly questions: Expressions['questions'];
  readonly hasMemo: boolean;
}

/** Writes a program's module a function at a time, and yields the size of each. */
export function* compile(program: Program, { root, names }: Syntax, hasMemo: boolean): Iterable<number, Module> {
  const expressions = new Expressions(program.unicode);
  const memoBits = hasMemo ? memoBitsOf(program) : new Map<never, never>();
  const routines = [searchRoutine(program, expressions, names.length, mayBeEmpty(root)), ...sharedRoutines()].map(
    assemble,
  );
  for (const routine of new Generator(program.ops, expressions, memoBits).routinesFrom(program.start))
    yield routines[routines.push(assemble(routine)) - 1]!.bytes.length;
  const bytes = moduleOf(routines, Object.keys(GLOBAL).length);
  return { bytes, questions: expressions.questions, hasMemo: memoBits.size > 0 };
}
