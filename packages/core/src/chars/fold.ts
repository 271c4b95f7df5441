import { expectString, wrongType } from '../errors/arguments.js';
import { simpleFold } from './simple-case.js';

/** Maps a character to what it is compared as: none, one or several characters. */
export type Fold = (text: string) => string;

/** How characters are made equal. */
export interface FoldOptions {
  /** Treats all cases of a letter as one, a character for a character. For `ß` and `ss`, use `fold: foldCase`. */
  readonly ignoreCase?: boolean;
  /** Applied to each character, in order, before `ignoreCase`. */
  readonly fold?: Fold | readonly Fold[];
}

/** The one function that the options amount to, or `undefined` when characters stand for themselves. */
export function combinedFold({ fold = [], ignoreCase }: FoldOptions): Fold | undefined {
  const folds = [fold].flat();
  for (const step of folds) if (typeof step !== 'function') throw wrongType('fold', 'a function', step);
  if (ignoreCase) folds.push((text) => Array.from(text, simpleFold).join(''));
  if (folds.length === 0) return undefined;
  return (text) => {
    for (const step of folds) {
      text = step(text);
      expectString(text, 'the result of fold');
    }
    return text;
  };
}
