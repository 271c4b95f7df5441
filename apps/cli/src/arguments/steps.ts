import { parseJson } from './json.js';

/** The steps of a transform or codec chain: names joined by commas, or a JSON spec. */
export function readSteps(argument: string): unknown[] {
  if (/^\s*[{["]/.test(argument)) return [parseJson(argument, 'The spec')].flat();
  return argument.split(',').map((name) => name.trim());
}
