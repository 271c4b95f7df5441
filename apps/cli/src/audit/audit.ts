import type { Growth } from '@heddle/core';
import { FileFilter } from '../input/file-filter.js';
import type { FileOptions } from '../input/files.js';
import { flush, print, printJson } from '../output/stdout.js';
import { inSilence, setVerdict, warn } from '../terminal/failure.js';
import { Baseline } from './baseline.js';
import { Collector, type Audit } from './collect.js';
import { byImportance, GROWTHS, isUnused, severityOf, type Finding, type Unchecked } from './finding.js';
import { fixFiles } from './fix.js';
import { readObservations } from './observed.js';
import { counted, reportOf } from './report.js';
import { sarifOf } from './sarif.js';
import { scriptsOf, type Script } from './scripts.js';
import { readAll } from './threads.js';

/** The options of `heddle audit`. */
export interface AuditOptions extends FileOptions {
  readonly dependencies?: boolean;
  readonly unknown?: boolean;
  readonly json?: boolean;
  readonly sarif?: boolean;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly failOn?: Growth;
  readonly observed?: readonly string[];
  readonly fix?: boolean;
  readonly diff?: boolean;
}

async function collect(paths: readonly string[], options: AuditOptions): Promise<Collector> {
  const scripts: Script[] = [];
  for await (const script of scriptsOf(paths, options, options.dependencies)) scripts.push(script);
  const readings = await readAll(scripts);
  const collector = new Collector();
  for (const script of scripts) collector.add(script, readings.get(script)!);
  return collector;
}

const slowIn = ({ findings }: Audit): Finding[] => findings.filter(({ diagnosis }) => diagnosis.verdict === 'slow');

/** Fixes the user's own files, and tells how many regexps that has mended. */
async function fixOwnFiles(paths: readonly string[], options: AuditOptions): Promise<void> {
  const own = async (): Promise<Finding[]> =>
    slowIn(await inSilence(() => collect(paths, { ...options, dependencies: false }))).filter(({ owner }) => !owner);
  const before = await own();
  const fixable = before.filter(({ diagnosis }) => diagnosis.verdict === 'slow' && diagnosis.fix !== undefined);
  await fixFiles([...new Set(fixable.map(({ path }) => path))], options.diff === true);
  if (!options.diff) warn(`${counted(before.length - (await own()).length, 'regex', 'regexes')} rewritten.`);
}

/** Decides which findings fail, after writing the baseline if that is asked for. */
async function judge(audit: Audit, baseline: Baseline | undefined, options: AuditOptions): Promise<void> {
  const gating = slowIn(audit).filter((finding) => !isUnused(finding));
  const gone = baseline?.countBeyond(gating) ?? 0;
  if (baseline && options.updateBaseline) {
    if (process.exitCode === 2)
      throw new Error(`${baseline.path}: is left as it was, since some files could not be audited.`);
    const count = await baseline.write(gating);
    warn(
      `${baseline.path}: now holds ${counted(count, 'finding')}${gone > 0 ? `, and ${gone} that this run did not find are dropped` : ''}.`,
    );
  } else if (gone > 0) {
    warn(`${baseline!.path}: this run did not find ${gone} of its findings. --update-baseline drops them.`);
  }
  for (const finding of gating) {
    finding.inBaseline = baseline?.has(finding) ?? false;
    finding.fails = !finding.inBaseline && severityOf(finding) <= GROWTHS.indexOf(options.failOn ?? 'quadratic');
  }
}

function rowOf(place: Unchecked & Partial<Finding>): object {
  const { path: file, line, column, owner, source, flags, diagnosis, isObserved, inTests, inBaseline } = place;
  const marks = Object.entries({ isObserved, inTests, inBaseline }).filter(([, isSet]) => isSet);
  const verdict = diagnosis ?? { verdict: 'unchecked' };
  return {
    file,
    line,
    column,
    package: owner?.name,
    version: owner?.version,
    source,
    flags,
    ...verdict,
    ...Object.fromEntries(marks),
  };
}

/** Reports the regexps that are confirmed to be slow, with what matters most first. */
export async function audit(given: readonly string[], options: AuditOptions, version: string): Promise<void> {
  if (options.updateBaseline && options.baseline === undefined)
    throw new Error('--update-baseline goes with --baseline FILE.');
  if (options.diff && !options.fix) throw new Error('--diff goes with --fix.');
  if (options.fix && given.includes('-')) throw new Error('--fix needs files, and cannot change standard input.');
  const paths = given.length > 0 ? given : ['.'];
  const baseline =
    options.baseline === undefined ? undefined : new Baseline(options.baseline, options.updateBaseline === true);
  const filter = new FileFilter(options);
  const observations = options.observed?.flatMap(readObservations).filter(({ path }) => !filter.excludes(path, false));
  if (options.fix) await fixOwnFiles(paths, options);

  const found = await collect(paths, options);
  if (observations) found.observe(observations);
  else if (found.counts.files === 0 && process.exitCode !== 2)
    throw new Error(
      'There is no JavaScript or TypeScript here. A hidden or ignored file needs --hidden or --no-ignore.',
    );
  await judge(found, baseline, options);
  found.findings.sort(byImportance);

  if (options.sarif) printJson(sarifOf(found.findings, version, baseline !== undefined));
  else if (options.json) {
    for (const place of options.unknown ? [...found.findings, ...found.unchecked] : slowIn(found))
      if (!printJson(rowOf(place))) await flush();
  } else if (!options.diff) print(reportOf(found, options));
  await flush();
  setVerdict(!found.findings.some(({ fails }) => fails));
}
