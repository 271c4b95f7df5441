import { HeddleError } from '../../errors/heddle-error.js';

/** The error for backreferences that take far more than linear work. */
export function tooMuchBacktracking(steps: number): HeddleError {
  return new HeddleError(
    'LIMIT',
    `The regex has a backreference, and has taken over ${steps} steps on this text. ` +
      'Make the parts around it less ambiguous, or compare the captures in code.',
  );
}

/** The error for a match that has too much to remember. */
export function outOfMemory(bytes: number): HeddleError {
  const advice = 'Search the text in pieces, or lower the counts in the regex.';
  return new HeddleError('LIMIT', `The match needs more than ${bytes / 2 ** 20} MiB of memory. ${advice}`);
}
