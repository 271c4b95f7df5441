import { countSteps, diagnose, LinearRegExp, slowText, type Diagnosis } from '@heddle/core';
import type { Query } from '../state.js';

const POINTS = 12;
const MAX_STEPS = 1_000_000;
/** The longest text of the plot has about so many characters, or for exponential growth so many repeats. */
const REACH = { quadratic: 480, polynomial: 96, exponential: 24 };

/** The steps for a text of some length. Past the limit they are `Infinity`. */
export interface Point {
  readonly length: number;
  readonly backtracker: number;
  readonly heddle: number;
}

/** The verdict on a pattern, and its steps on longer and longer texts. */
export interface Chart {
  readonly pattern: string;
  readonly diagnosis: Diagnosis;
  readonly points: readonly Point[];
}

/** The texts are the slow example, or else the user's own, repeated. */
export function diagnosisOf({ pattern, flags, text }: Query): Chart {
  const regexp = new LinearRegExp(pattern, flags);
  const diagnosis = diagnose(pattern, flags);
  const textAt = (share: number): string => {
    if (diagnosis.verdict !== 'slow') return ''.padEnd(Math.round(share * REACH.quadratic), text || ' ');
    const { growth, example } = diagnosis;
    const width = growth === 'exponential' ? 1 : example.parts.reduce((sum, { repeat }) => sum + repeat.length, 0);
    return slowText(example, Math.round(share * Math.max(REACH[growth] / width, POINTS)));
  };
  const points = Array.from({ length: POINTS }, (_, i) => textAt((i + 1) / POINTS)).map((own) => ({
    length: own.length,
    ...countSteps(regexp, own, { maxSteps: MAX_STEPS }),
  }));
  return { pattern, diagnosis, points };
}
