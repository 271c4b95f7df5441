import { readsTables, refuseIdle, type CheckOptions } from './options.js';
import { JSON_REPORT, textReport, type Report } from './report.js';

async function reportFor(options: CheckOptions): Promise<Report> {
  const { summary, json = false, fields, column, distinct, references } = options;
  if (summary) return new (await import('./summary.js')).Summary(readsTables(options), json);
  return json ? JSON_REPORT : textReport(new Set(column).size > 1 || (fields ?? distinct ?? references) !== undefined);
}

/** Runs `heddle check`. */
export async function check(paths: string[], options: CheckOptions): Promise<void> {
  await refuseIdle(options);
  const report = await reportFor(options);
  if (readsTables(options)) await (await import('./tables.js')).checkTables(paths, options, report);
  else await (await import('./lines.js')).checkLines(paths, options, report);
}
