import { readFileSync, statSync } from 'node:fs';
import { diagnose, HeddleError, type Diagnosis } from '@heddle/core';
import { findRegExps, type RegExpSite } from '@heddle/guard';
import type { FileOptions } from '../input/files.js';
import { flush, print, printJson } from '../output/stdout.js';
import { causeOf, failureAt, reportFailure, setVerdict, warn } from '../terminal/failure.js';
import { showProgress } from '../terminal/progress.js';
import { describe, summaryOf, type Finding, type Tally } from './report.js';
import { scriptsOf, type Script } from './scripts.js';

/** The options of `heddle audit`. */
export interface AuditOptions extends FileOptions {
  readonly dependencies?: boolean;
  readonly unknown?: boolean;
  readonly json?: boolean;
}

const ORDER = ['exponential', 'polynomial', 'quadratic', 'unknown'];
const rankOf = ({ isDependency, diagnosis }: Finding): number => {
  const rank = ORDER.indexOf(diagnosis.verdict === 'slow' ? diagnosis.growth : 'unknown');
  return (diagnosis.verdict === 'slow' ? 0 : 100) + (isDependency ? 10 : 0) + rank;
};

/** The sites of a file. A dependency may hold files that it never loads, so there a failure is only a note. */
function sitesOf({ path, isDependency }: Script): readonly RegExpSite[] | undefined {
  try {
    return findRegExps(readFileSync(path === '-' ? 0 : path, 'utf8'), path);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) reportFailure(failureAt(path, error));
    else (isDependency ? warn : reportFailure)(`${path}: cannot be parsed, so it is not audited: ${causeOf(error)}`);
    return undefined;
  }
}

function diagnosisOf(source: string, flags: string, place: string): Diagnosis {
  try {
    return diagnose(source, flags);
  } catch (error) {
    if (!(error instanceof HeddleError)) throw error;
    warn(`${place}: ${causeOf(error)}`);
    return { verdict: 'unknown' };
  }
}

/** Reports the regexps that are confirmed to be slow: own code first, and the worst first. */
export async function audit(paths: readonly string[], options: AuditOptions): Promise<void> {
  const known = new Map<string, Diagnosis>();
  const findings: Finding[] = [];
  const tally: Tally = { files: 0, linear: 0, slow: 0, unknown: 0, accepted: 0, dynamic: 0 };
  let bytes = 0;
  for await (const script of scriptsOf(paths.length > 0 ? paths : ['.'], options, options.dependencies)) {
    const sites = sitesOf(script);
    if (sites) tally.files++;
    if (sites && script.path !== '-') showProgress('source code', (bytes += statSync(script.path).size), undefined);
    for (const { source, flags = '', line, column, isAccepted } of sites?.filter(({ isInert }) => !isInert) ?? []) {
      if (source === undefined) {
        tally.dynamic++;
        continue;
      }
      const key = `${flags}/${source}`;
      const diagnosis = known.get(key) ?? diagnosisOf(source, flags, `${script.path}:${line}:${column}`);
      known.set(key, diagnosis);
      const kind = isAccepted && diagnosis.verdict !== 'linear' ? 'accepted' : diagnosis.verdict;
      tally[kind]++;
      if (kind === 'slow' || (kind === 'unknown' && options.unknown))
        findings.push({ ...script, line, column, source, flags, diagnosis });
    }
  }
  if (tally.files === 0 && process.exitCode !== 2)
    throw new Error(
      'There is no JavaScript or TypeScript here. A hidden or ignored file needs --hidden or --no-ignore.',
    );
  for (const finding of findings.sort((a, b) => rankOf(a) - rankOf(b))) {
    const { path: file, line, column, source, flags, diagnosis } = finding;
    if (!(options.json ? printJson({ file, line, column, source, flags, ...diagnosis }) : print(describe(finding))))
      await flush();
  }
  if (!options.json) print(summaryOf(tally, findings, options.unknown));
  await flush();
  setVerdict(tally.slow === 0);
}
