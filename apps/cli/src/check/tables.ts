import { distinctKeys, readTable, type Layout, type Row } from '@heddle/tables';
import { dialectOf, tableFailure, withFlags } from '../arguments/tables.js';
import { filesOf, type File } from '../input/files.js';
import { eachSource } from '../jobs/each-source.js';
import { reportFailure, setVerdict, warn } from '../terminal/failure.js';
import { formOf } from './form.js';
import type { CheckOptions } from './options.js';
import { knownValues, referenceOf } from './references.js';
import type { Report } from './report.js';
import type { SavedRows } from './saved/saved-rows.js';

const TABLE_NAME = /\.(?:[cpt]sv|tab|jsonl|ndjson)(?:\.gz)?$/i;

/** Of the files in a directory, only those that are named as tables. */
function tablesAmong(files: readonly File[], { ignore = true }: CheckOptions): File[] {
  // As if named, so that one with a NUL is reported, and not taken for binary.
  const tables = files.flatMap(({ path, isFound }) =>
    isFound && !TABLE_NAME.test(path) ? [] : { path, isFound: false },
  );
  const others = files.length - tables.length;
  const advice = 'named *.csv, *.tsv or *.jsonl. Use --include for other names';
  if (tables.length === 0)
    reportFailure(`No file is ${advice}${ignore ? ', and --no-ignore for files that git ignores' : ''}.`);
  else if (others > 0)
    warn(`Passed over ${others === 1 ? '1 file that is' : `${others} files that are`} not ${advice}.`);
  return tables;
}

/** With `failsOnQuote`, a quote that is left open is an error, rather than a fault like any other. */
function reportRows(name: string, rows: readonly Row<unknown>[], report: Report, failsOnQuote: boolean): void {
  for (const { issues } of rows) {
    if (!issues) continue;
    const { code, line, message } = issues[0]!;
    if (failsOnQuote && code === 'quote') reportFailure(`${name}:${line}: ${withFlags(message)}`);
    else report.add(name, issues);
  }
  if (rows.some(({ ok }) => !ok)) setVerdict(false);
}

/** Judges the rows of tables, and saves them if the options ask for that. Values are distinct across all the files. */
export async function checkTables(paths: string[], options: CheckOptions, report: Report): Promise<void> {
  const form = await formOf(options);
  const references = (options.references ?? []).map(referenceOf);
  const found = [...(await filesOf(paths, options))];
  const files = options.include ? found : tablesAmong(found, options);
  const inputs = [...files, ...references]
    .map(({ path }) => path)
    .concat(options.fields ?? [], options.rule ?? [], options.plugin ?? []);
  let saved: SavedRows | undefined;
  if ((options.valid ?? options.rejected) !== undefined)
    saved = new (await import('./saved/saved-rows.js')).SavedRows(options, inputs);
  const fold = options.ignoreCase && options.distinct ? (await import('../match/folds.js')).foldCase : undefined;
  const judging = {
    distinct: distinctKeys(options.distinct ?? [], { fold }),
    references: await knownValues(references, form, options),
    otherColumns: saved?.needsValues ?? false,
    failuresOnly: options.valid === undefined,
    raw: saved !== undefined,
    extraCells: (options.fields ?? options.strict) ? undefined : true,
  };
  const failsOnQuote = !(options.fields ?? options.summary ?? options.strict ?? options.references);
  report.expect?.(Object.keys(form.shape), false);
  let count = 0;
  const reading = { encoding: options.encoding, ifRespelt: saved?.copiesBytes ? 'refuse' : undefined } as const;
  await eachSource(files, reading, async (source) => {
    const { name } = source;
    const onLayout = (layout: Layout): void => {
      report.expect?.(Object.keys(layout.fields), true);
      saved?.begin(source, layout);
    };
    const table = readTable(source.chunks, form, { ...dialectOf(name, options), ...judging, onLayout });
    try {
      for await (const rows of table.batches()) {
        reportRows(name, rows, report, failsOnQuote);
        await saved?.add(rows);
      }
    } catch (error) {
      throw tableFailure(name, error);
    } finally {
      count += table.count;
    }
  });
  report.end?.(count);
  await saved?.end(process.exitCode !== 2);
}
