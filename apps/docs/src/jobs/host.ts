import { createHeddle, HeddleError, isRule, regex, type Check, type Rule } from '@heddle/core';
import { formatsPlugin } from '@heddle/formats';
import { glob, globPlugin } from '@heddle/glob';
import { numericPlugin } from '@heddle/numeric';
import { unicodePlugin } from '@heddle/unicode';
import type { Draft } from '../state.js';

/** Builds the specs that are typed. */
export const host = createHeddle().use(globPlugin).use(numericPlugin).use(unicodePlugin).use(formatsPlugin);

/** The last check is kept with its cache, since mostly the value changes. */
let last: { key: string; check: Check } | undefined;

/** What a draft describes. */
export function checkOf(draft: Draft): Check {
  const key = JSON.stringify(draft);
  if (last?.key !== key) last = { key, check: build(draft) };
  return last.check;
}

function build({ kind, source, ignoreCase }: Draft): Check {
  if (kind === 'spec') return host.rule(JSON.parse(source) as never);
  return kind === 'glob' ? glob(source, { ignoreCase }) : regex(source, ignoreCase ? 'i' : '');
}

/** The same, for work that needs an automaton. */
export function ruleOf(draft: Draft): Rule {
  const check = checkOf(draft);
  if (isRule(check)) return check;
  throw new HeddleError('UNSUPPORTED', 'A check such as "unique" can judge values, but has no automaton to analyse.');
}
