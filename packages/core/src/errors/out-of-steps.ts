import { HeddleError } from './heddle-error.js';

/** The error for a call of a rule or a regexp that passes `maxSteps`. */
export function outOfSteps(maxSteps: number): HeddleError {
  return new HeddleError('LIMIT', `The match needs more than ${maxSteps} steps. Raise maxSteps, or shorten the text.`);
}
