import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';

/** The flags that change what matches. */
export interface Flags {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  /** Either of `u` and `v`. */
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
}

/** Reads flags. `d`, `g` and `y` steer a search and not what matches, so they are only checked. */
export function parseFlags(flags: string): Flags {
  const has = (flag: string): boolean => flags.includes(flag);
  if (!/^[dgimsuvy]*$/.test(flags) || new Set(flags).size < flags.length || (has('u') && has('v'))) {
    const advice = 'Use d, g, i, m, s, y and one of u or v, once each.';
    throw new HeddleError('SYNTAX', `Bad regex flags ${excerpt(flags)}. ${advice}`);
  }
  const unicodeSets = has('v');
  return { ignoreCase: has('i'), multiline: has('m'), dotAll: has('s'), unicode: unicodeSets || has('u'), unicodeSets };
}
