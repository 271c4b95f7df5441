import {
  conform,
  countStrings,
  distinctBy,
  enumerate,
  example,
  isRule,
  sample,
  type Rule,
  type Status,
} from '@heddle/core';
import type { State } from '../state.js';
import { checkOf, ruleOf } from './host.js';

const EXAMPLES = 6;
const MASK_PATIENCE_MS = 1000;

/** How the value stands. A mere check can only say that it fails. */
export interface Verdict {
  readonly status: Status | 'fails';
  readonly issues: readonly { readonly message: string; readonly index: number }[];
  /** The characters that may come at the end, or could have come at the failing place, as a class. */
  readonly next?: string;
}

/** How many strings match, and some of them. */
export interface Survey {
  readonly count: bigint | number;
  readonly shortest: string | undefined;
  /** Empty where the order begins with control characters, which tell nothing. */
  readonly first: readonly string[];
  readonly random: readonly string[];
}

function someOf(texts: Iterable<string>): string[] {
  const taken: string[] = [];
  for (const text of texts) if (taken.push(text) === EXAMPLES) break;
  return [...distinctBy(taken)];
}

/** Judges the value. */
export function verdictOf({ a, value }: State): Verdict {
  const check = checkOf(a);
  const { ok, issues } = check.check(value);
  const plain = issues.map(({ message, index }) => ({ message, index })).sort((x, y) => x.index - y.index);
  if (!isRule(check)) return { status: ok ? 'match' : 'fails', issues: plain };
  const status = check.status(value);
  const next = status === 'dead' ? issues.find(({ index }) => index === plain[0]!.index)!.expected : check.next(value);
  return { status, issues: plain, next: next?.toString() };
}

/** Counts and draws strings of the rule. */
export function surveyOf({ a }: State): Survey {
  const rule = ruleOf(a);
  const count = countStrings(rule);
  const first = someOf(enumerate(rule));
  const random = count > EXAMPLES ? someOf(sample(rule, { seed: 1 })) : [];
  const isReadable = count <= EXAMPLES || !/\p{Cc}/u.test(first.join(''));
  return { count, shortest: isReadable ? undefined : example(rule), first: isReadable ? first : [], random };
}

/** Whether typing through a rule's mask would leave the page responsive. */
export function isQuickToMask(rule: Rule): boolean {
  const began = performance.now();
  const typed = (example(rule) ?? '').slice(0, 40);
  for (let end = 1; end <= typed.length; end++) conform(rule, typed.slice(0, end), { caret: end });
  conform(rule, `${typed} a1`);
  return performance.now() - began < MASK_PATIENCE_MS;
}
