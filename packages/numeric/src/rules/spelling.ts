import {
  allOf,
  anyOf,
  chars,
  DIGIT,
  repeat,
  sequence,
  stateMachine,
  type NumberMask,
  type Pattern,
  type Rule,
  type StateMachine,
} from '@heddle/core';
import { MINUS, notationOf, type NumberOptions } from '../parsing/notation.js';

/** How the parts of a number are written. */
export interface Spelling {
  readonly minus: Pattern;
  readonly point: string;
  readonly digit: Pattern;
  readonly nonZero: Pattern;
  readonly mask: NumberMask;
  /** A number that is spelt rightly, in ASCII with a point and no grouping. */
  readonly toPlain: (text: string) => string;
  /** A machine over plain digits and the point, as a rule over this spelling. It passes over separators. */
  readonly ruleOf: <State extends string | number>(machine: StateMachine<State>) => Rule;
  /** Only those of some unsigned numbers that have one kind of digits, grouped rightly or not at all. */
  readonly wellFormed: (numbers: Rule) => Rule;
}

/** ASCII digits and a point, with no grouping. */
export function plainSpelling(): Spelling {
  return {
    minus: '-',
    point: '.',
    digit: DIGIT,
    nonZero: chars('123456789'),
    mask: { kind: 'number', point: '.' },
    toPlain: (text) => text,
    ruleOf: stateMachine,
    wellFormed: (numbers) => numbers,
  };
}

/** The spelling that the options ask for. */
export function spellingOf({ locale }: NumberOptions): Spelling {
  const notation = notationOf({ locale });
  if (!notation) return plainSpelling();
  const { digits, point, separators, lastGroup, otherGroups } = notation;
  const systems = [...new Set(['0123456789', digits.join('')])].map((system) => [...system]);
  const plain = new Map([
    [point, '.'],
    ...systems.flatMap((system) => system.map((digit, i) => [digit, String(i)] as const)),
  ]);
  const marks = repeat(chars('\u061c\u200e\u200f'), { max: 2 });
  const shapeIn = (system: string[]): Rule => {
    const run = (min: number, max: number): Rule => repeat(chars(system.join('')), { min, max });
    const group = (size: number): Rule => sequence(chars(separators), run(size, size));
    const grouped = sequence(
      chars(system.slice(1).join('')),
      run(0, otherGroups - 1),
      repeat(group(otherGroups)),
      group(lastGroup),
    );
    return sequence(anyOf(run(1, Infinity), grouped), anyOf('', sequence(point, run(1, Infinity))));
  };
  return {
    minus: sequence(marks, chars(MINUS), marks),
    point,
    digit: chars(systems.flat().join('')),
    nonZero: chars(systems.flatMap((system) => system.slice(1)).join('')),
    mask: { kind: 'number', point, separators, lastGroup, otherGroups },
    toPlain(text) {
      let ascii = '';
      for (const char of text) ascii += plain.get(char) ?? (MINUS.includes(char) ? '-' : '');
      return ascii;
    },
    ruleOf: (machine) =>
      stateMachine({
        ...machine,
        alphabet:
          [...plain].map(([char, meaning]) => (machine.alphabet.includes(meaning) ? char : '')).join('') + separators,
        next: (state, char) => (plain.has(char) ? machine.next(state, plain.get(char)!) : state),
        portable: false,
      }),
    wellFormed: (numbers) => allOf(numbers, anyOf(...systems.map(shapeIn))),
  };
}
