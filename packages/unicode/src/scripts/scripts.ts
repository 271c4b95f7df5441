import {
  closest,
  describedAs,
  excerpt,
  expectString,
  HeddleError,
  only,
  unicodeProperty,
  unionOf,
  type CharSet,
  type Rule,
} from '@heddle/core';
import { SCRIPT_NAMES } from './names.generated.js';

const SHARED = ['Common', 'Inherited'];

let sets: Map<string, CharSet> | undefined;

/** The characters of each script that the runtime knows. */
function knownScripts(): Map<string, CharSet> {
  if (sets) return sets;
  sets = new Map();
  for (const name of new Set([...SHARED, 'Latin', 'Han', ...SCRIPT_NAMES.split(' ')])) {
    try {
      sets.set(name, unicodeProperty(`Script=${name}`));
    } catch {
      // The script is newer than the runtime's Unicode version, so its characters are unassigned there.
    }
  }
  return sets;
}

/**
 * The scripts that a text uses, sorted, without Common and Inherited. Unassigned and private-use characters, and
 * lone surrogates, are `Unknown`.
 *
 * @example
 * scripts('pаypal 123'); // => ['Cyrillic', 'Latin']
 * scripts('1 + 1'); // => []
 */
export function scripts(text: string): string[] {
  expectString(text);
  const known = [...knownScripts()];
  const found = new Set<string>();
  for (const char of new Set(text)) found.add(known.find(([, set]) => set.has(char))?.[0] ?? 'Unknown');
  return [...found].filter((name) => !SHARED.includes(name)).sort();
}

/**
 * A rule for text in these scripts. Digits, signs and accents that all scripts share are allowed.
 *
 * @example
 * script('Latin').check('utm_ресурс').issues[0].index; // => 4
 */
export function script(...names: string[]): Rule {
  for (const name of names) {
    expectString(name, 'each name');
    if (knownScripts().has(name)) continue;
    const nearest = closest(name.slice(0, 100), knownScripts().keys(), { ignoreCase: true })!.text;
    throw new HeddleError('INVALID_OPTION', `Unknown script ${excerpt(name)}. Did you mean "${nearest}"?`);
  }
  const members = [...new Set([...names, ...SHARED])].map((name) => knownScripts().get(name)!);
  return describedAs(only(unionOf(members)), {
    call: ['script', ...names],
    code: 'script',
    params: { scripts: names },
  });
}
