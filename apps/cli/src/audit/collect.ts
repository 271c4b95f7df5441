import { reportFailure, warn } from '../terminal/failure.js';
import { groupBy, patternKey, type Finding, type Unchecked } from './finding.js';
import type { Observation } from './observed.js';
import { verdictOf, type JudgedSite, type Reading, type Verdict } from './reading.js';
import type { Script } from './scripts.js';

/** What an audit has found. */
export interface Audit {
  /** The regexps that have no proof and are not accepted. */
  readonly findings: Finding[];
  readonly unchecked: Unchecked[];
  readonly counts: Record<'files' | 'linear' | 'accepted', number>;
}

/** Sorts what scripts and observations show into findings and counts. */
export class Collector implements Audit {
  readonly findings: Finding[] = [];
  readonly unchecked: Unchecked[] = [];
  readonly counts = { files: 0, linear: 0, accepted: 0 };
  readonly #troubles = new Set<string | undefined>();
  /** The keys of accepted patterns, and the accepted lines as `path:line`. */
  readonly #accepted = new Set<string>();

  add(script: Script, reading: Reading): void {
    if ('failure' in reading) {
      reportUnread(script, reading.failure, reading.isSyntax);
      return;
    }
    const { sites } = reading;
    this.counts.files++;
    for (const line of script.owner ? [] : reading.strayLines)
      warn(`${script.path}:${line}: heddle-accept is not beside a regex.`);
    for (const onLine of groupBy(sites, ({ line }) => String(line))) {
      const needsAccepting = groupBy(onLine, ({ start }) => String(start)).map((own) => this.#addPlace(script, own));
      const { reason, line } = onLine[0];
      if (reason === undefined || script.owner) continue;
      if (!needsAccepting.includes(true))
        warn(`${script.path}:${line}: heddle-accept is not needed, since the regex cannot be slow.`);
      else if (reason === '')
        warn(`${script.path}:${line}: heddle-accept gives no reason. Write "heddle-accept: the reason".`);
    }
  }

  /** Marks the findings that are seen to run. A pattern that no script spells out is placed where it was called. */
  observe(observations: readonly Observation[]): void {
    const running = new Set(observations.map(({ path }) => path));
    const shipped = groupBy(
      this.findings.filter(({ inTests, path }) => !inTests || running.has(path)),
      patternKey,
    );
    const known = new Map(shipped.map((same) => [patternKey(same[0]), same]));
    for (const [observation] of groupBy(observations, (one) => `${one.path}\n${patternKey(one)}`)) {
      const key = patternKey(observation);
      for (const finding of known.get(key) ?? []) finding.isObserved = true;
      if (known.has(key) || this.#accepted.has(key) || this.#accepted.has(`${observation.path}:${observation.line}`))
        continue;
      const diagnosis = this.#diagnosisAt(observation, verdictOf(observation.source, observation.flags));
      if (diagnosis.verdict !== 'linear') this.findings.push({ ...observation, diagnosis });
    }
  }

  /** Takes the sites of one place, and tells whether any might be slow. Of one source under several flags, one is enough. */
  #addPlace(script: Script, sites: readonly JudgedSite[]): boolean {
    const { line, column, isInert, isAccepted } = sites[0]!;
    if (isInert) return false;
    const place = { ...script, line, column };
    const isDynamic = sites.some(({ source }) => source === undefined);
    if (isDynamic && !isAccepted) this.unchecked.push(place);
    const all = sites.flatMap(({ source, flags, diagnosis, trouble }) =>
      diagnosis
        ? { ...place, source: source!, flags: flags!, diagnosis: this.#diagnosisAt(place, { diagnosis, trouble }) }
        : [],
    );
    const unproved = all.filter(({ diagnosis }) => diagnosis.verdict !== 'linear');
    if (unproved.length === 0 && !isDynamic) {
      this.counts.linear++;
      return false;
    }
    if (isAccepted) {
      this.counts.accepted++;
      for (const key of [`${script.path}:${line}`, ...unproved.map(patternKey)]) this.#accepted.add(key);
    } else {
      for (const same of groupBy(unproved, ({ source }) => source))
        this.findings.push(same.find(({ diagnosis }) => diagnosis.verdict === 'slow') ?? same[0]);
    }
    return true;
  }

  #diagnosisAt({ path, line, column }: Unchecked, { diagnosis, trouble }: Verdict): Finding['diagnosis'] {
    if (trouble !== undefined && !this.#troubles.has(trouble)) warn(`${path}:${line}:${column}: ${trouble}`);
    this.#troubles.add(trouble);
    return diagnosis;
  }
}

/** A dependency may hold files that it never loads, so there a bad one is only a note, and in its tests not even that. */
function reportUnread({ path, owner, inTests }: Script, failure: string, isSyntax: boolean): void {
  if (!isSyntax) reportFailure(`${path}: ${failure}`);
  else if (!inTests) (owner ? warn : reportFailure)(`${path}: cannot be parsed, so it is not audited: ${failure}`);
}
