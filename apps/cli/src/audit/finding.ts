import type { Diagnosis, Growth } from '@heddle/core';
import type { Script } from './scripts.js';

/** A regexp at one place, and what is known of it. */
export interface Finding extends Script {
  readonly line: number;
  readonly column: number;
  readonly source: string;
  readonly flags: string;
  readonly diagnosis: Diagnosis;
  /** Whether a report of the guard shows that the pattern runs. */
  isObserved?: boolean;
  inBaseline?: boolean;
  /** Whether it makes the audit fail. */
  fails?: boolean;
}

/** A place that builds its pattern at run time. */
export type Unchecked = Pick<Finding, keyof Script | 'line' | 'column'>;

/** From the worst down. */
export const GROWTHS: readonly Growth[] = ['exponential', 'polynomial', 'quadratic'];

/** The place of a finding's growth in `GROWTHS`. One that is not confirmed slow comes after them all. */
export const severityOf = ({ diagnosis }: Finding): number =>
  diagnosis.verdict === 'slow' ? GROWTHS.indexOf(diagnosis.growth) : GROWTHS.length;

/** Whether a finding lies in code that a dependency ships but does not run. */
export const isUnused = ({ inTests, isObserved }: Finding): boolean => inTests === true && !isObserved;

/** Orders findings by what matters: those that are slow and fail, your own, those that are seen to run, the worst, and those of direct dependencies. */
export function byImportance(a: Finding, b: Finding): number {
  const ranksOf = (one: Finding): number[] =>
    [one.diagnosis.verdict !== 'slow', !one.fails, one.owner !== undefined, !one.isObserved]
      .map(Number)
      .concat(severityOf(one), Number(!one.owner?.isDirect));
  const others = ranksOf(b);
  return (
    ranksOf(a)
      .map((rank, i) => rank - others[i]!)
      .find((difference) => difference !== 0) ?? 0
  );
}

/** Equal for the spellings of one pattern as a literal, in a string and in its `source`. Baselines are matched by it. */
export function patternKey({ source, flags }: Pick<Finding, 'source' | 'flags'>): string {
  const bare = source.replace(/\\[^]|[\n\r]/g, (piece) => ({ '\\/': '/', '\n': '\\n', '\r': '\\r' })[piece] ?? piece);
  return `${Array.from(flags).sort().join('')}/${bare}`;
}

/** The items of each key, in the order in which the keys first come. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
