// For `node --import @heddle/guard/register`. The options come from the environment.
import { register } from './index.js';

const { HEDDLE_GUARD_INCLUDE, HEDDLE_GUARD_EXCLUDE, HEDDLE_GUARD_LIST, HEDDLE_GUARD_CACHE } = process.env;

const isOff = (value = ''): boolean => /^(?:0|false|off|no)$/i.test(value);

/** Commas separate them, except inside braces. */
function globsIn(list = ''): string[] | undefined {
  const globs = [''];
  let depth = 0;
  for (const char of list) {
    depth += Number(char === '{') - Number(char === '}');
    globs.push(char === ',' && depth === 0 ? '' : globs.pop()! + char);
  }
  return list.trim() === '' ? undefined : globs.map((glob) => glob.trim()).filter(Boolean);
}

register({
  include: globsIn(HEDDLE_GUARD_INCLUDE),
  exclude: globsIn(HEDDLE_GUARD_EXCLUDE),
  list: Boolean(HEDDLE_GUARD_LIST) && !isOff(HEDDLE_GUARD_LIST),
  cache: isOff(HEDDLE_GUARD_CACHE) ? false : HEDDLE_GUARD_CACHE === '' ? undefined : HEDDLE_GUARD_CACHE,
});
