import { filesOf, type File } from '../input/files.js';
import type { Source } from '../input/source.js';
import { eachSource } from '../jobs/each-source.js';
import { flush } from '../output/stdout.js';
import { plainLinesOf } from '../tables/plain-lines.js';
import type { Records } from '../../../../packages/tables/src/records.js';
import { failureAt, reportFailure, setVerdict, warn } from '../terminal/failure.js';
import { Judge } from './judge.js';
import { planOf, readsTables, type CheckOptions, type Field } from './plan.js';
import { JSON_REPORT, textReport, type Report } from './report.js';

const TABLE_NAME = /\.(?:[cpt]sv|tab|jsonl|ndjson)(?:\.gz)?$/i;

/** Of the files in a directory, only those that are named as tables. */
function* tablesAmong(files: Iterable<File>): Generator<File> {
  let [taken, others] = [0, 0];
  for (const file of files) {
    if (file.isFound && !TABLE_NAME.test(file.path)) {
      others++;
    } else {
      taken++;
      // So that one with a NUL is reported, and not taken for binary.
      yield { ...file, isFound: false };
    }
  }
  const advice = 'named *.csv, *.tsv or *.jsonl. Use --include for other names.';
  if (taken === 0) reportFailure(`No file is ${advice}`);
  else if (others > 0)
    warn(`Passed over ${others === 1 ? '1 file that is' : `${others} files that are`} not ${advice}`);
}

async function reportFor(plan: readonly Field[], options: CheckOptions): Promise<Report> {
  const { summary, json = false, fields, distinct } = options;
  const names = readsTables(options) ? plan.map(({ name }) => name) : undefined;
  if (summary) return new (await import('./summary.js')).Summary(names, json);
  return json ? JSON_REPORT : textReport(plan.length > 1 || (fields ?? distinct) !== undefined);
}

/** Runs `heddle check`. */
export async function check(paths: string[], options: CheckOptions): Promise<void> {
  const plan = await planOf(options);
  const report = await reportFor(plan, options);
  const tables = readsTables(options) ? await import('../tables/open.js') : undefined;
  const recordsOf = (source: Source): AsyncIterable<Records> =>
    tables
      ? tables.recordsOf(source, plan, { delimiter: options.delimiter, isLenient: !options.fields })
      : plainLinesOf(source);
  const judge = new Judge(plan, {
    report,
    hasNames: tables !== undefined,
    fold: options.ignoreCase && options.distinct ? (await import('../match/folds.js')).foldCase : undefined,
    failsOnQuote: !options.fields && !options.summary,
  });
  const files = await filesOf(paths, options);
  await eachSource(tables && !options.include ? tablesAmong(files) : files, options, async (source) => {
    judge.begin(source.name);
    const before = judge.totals.records;
    for await (const records of recordsOf(source)) {
      for (let hasMore = true; hasMore;) {
        try {
          hasMore = judge.run(records);
        } catch (error) {
          throw failureAt(`${source.name}:${records.line}`, error);
        }
        if (judge.totals.failedRecords > 0) setVerdict(false);
        if (hasMore) await flush();
      }
    }
    // That is what a failed export leaves.
    if (options.fields && judge.totals.records === before) warn(`${source.name}: has no rows.`);
  });
  // A summary of nothing would read as if all were well.
  if (judge.totals.records > 0 || process.exitCode !== 2) report.end?.(judge.totals);
}
