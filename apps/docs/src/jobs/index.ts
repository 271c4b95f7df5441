import { compare } from '@heddle/core';
import type { State } from '../state.js';
import { codeOf } from './code.js';
import { diagnosisOf } from './diagnosis.js';
import { draw } from './drawing.js';
import { ruleOf } from './host.js';
import { isQuickToMask, surveyOf, verdictOf } from './rules.js';
import { search } from './search.js';
import { checkTable } from './table.js';

/** The work behind each panel. Any of it can take long, so it runs in workers. */
export const JOBS = {
  verdict: verdictOf,
  survey: surveyOf,
  drawing: ({ a }: State) => draw(ruleOf(a)),
  comparison: ({ a, b }: State) => compare(ruleOf(a), ruleOf(b)),
  mask: ({ a }: State) => isQuickToMask(ruleOf(a)),
  findings: ({ query }: State) => search(query),
  diagnosis: ({ query }: State) => diagnosisOf(query),
  rows: checkTable,
  code: codeOf,
};

/** The name of a job, and of its panel. */
export type JobName = keyof typeof JOBS;
/** What a job gives. */
export type ResultOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
