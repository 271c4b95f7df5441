import {
  compare,
  countStrings,
  createHeddle,
  distinctBy,
  enumerate,
  example,
  HeddleError,
  isRule,
  regex,
  sample,
  toDot,
  type Check,
  type Comparison,
  type Rule,
  type Status,
} from '@heddle/core';
import { formatsPlugin } from '@heddle/formats';
import { glob, globPlugin } from '@heddle/glob';
import { numericPlugin } from '@heddle/numeric';
import { unicodePlugin } from '@heddle/unicode';
import type { Draft, State } from './state.js';

const EXAMPLES = 6;
const MAX_DRAWN_EDGES = 250;

const host = createHeddle().use(globPlugin).use(numericPlugin).use(unicodePlugin).use(formatsPlugin);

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

/** The last check is kept with its cache, since mostly the value changes. */
let last: { key: string; check: Check } | undefined;

function checkOf(draft: Draft): Check {
  const key = JSON.stringify(draft);
  if (last?.key !== key) last = { key, check: build(draft) };
  return last.check;
}

function build({ kind, source, ignoreCase }: Draft): Check {
  if (kind === 'spec') return host.rule(JSON.parse(source) as never);
  return kind === 'glob' ? glob(source, { ignoreCase }) : regex(source, ignoreCase ? 'i' : '');
}

function ruleOf(draft: Draft): Rule {
  const check = checkOf(draft);
  if (isRule(check)) return check;
  throw new HeddleError('UNSUPPORTED', 'A check such as "unique" can judge values, but has no automaton to analyse.');
}

function someOf(texts: Iterable<string>): string[] {
  const taken: string[] = [];
  for (const text of texts) if (taken.push(text) === EXAMPLES) break;
  return [...distinctBy(taken)];
}

/** The work behind each panel. Any of it can take long, so it runs in workers. */
export const JOBS = {
  verdict({ a, value }: State): Verdict {
    const check = checkOf(a);
    const { ok, issues } = check.check(value);
    const plain = issues.map(({ message, index }) => ({ message, index })).sort((x, y) => x.index - y.index);
    if (!isRule(check)) return { status: ok ? 'match' : 'fails', issues: plain };
    const status = check.status(value);
    const next =
      status === 'dead' ? issues.find(({ index }) => index === plain[0]!.index)!.expected : check.next(value);
    return { status, issues: plain, next: next?.toString() };
  },

  survey({ a }: State): Survey {
    const rule = ruleOf(a);
    const count = countStrings(rule);
    const first = someOf(enumerate(rule));
    const random = count > EXAMPLES ? someOf(sample(rule, { seed: 1 })) : [];
    const isReadable = count <= EXAMPLES || !/\p{Cc}/u.test(first.join(''));
    return { count, shortest: isReadable ? undefined : example(rule), first: isReadable ? first : [], random };
  },

  /** The automaton as SVG. */
  async drawing({ a }: State): Promise<string> {
    const dot = toDot(ruleOf(a));
    const edges = dot.split('[label=').length - 1;
    if (edges > MAX_DRAWN_EDGES) throw new HeddleError('LIMIT', `With ${edges} transitions, it is too large to draw.`);
    const viz = await (await import('@viz-js/viz')).instance();
    return viz.renderString(dot.replace('shape=point', '$&, width=0.08'), {
      format: 'svg',
      graphAttributes: { bgcolor: 'transparent', ranksep: 0.25 },
      nodeAttributes: {
        fontname: 'Helvetica',
        fontsize: 12,
        color: '#3843a5',
        style: 'filled',
        fillcolor: '#e8eaf8',
        width: 0.35,
      },
      edgeAttributes: { fontname: 'Courier', fontsize: 13, color: '#6f7184', arrowsize: 0.7 },
    });
  },

  comparison({ a, b }: State): Comparison {
    return compare(ruleOf(a), ruleOf(b));
  },
};

/** The name of a job, and of its panel. */
export type JobName = keyof typeof JOBS;
/** What a job gives. */
export type ResultOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
