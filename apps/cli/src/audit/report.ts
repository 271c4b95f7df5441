// The report for a person.
import { slowTextCode } from '@heddle/guard';
import stringWidth from 'string-width';
import { paint, printable } from '../terminal/style.js';
import type { Audit } from './collect.js';
import { groupBy, isUnused, patternKey, type Finding, type Unchecked } from './finding.js';
import { pathIn, titleOf } from './packages.js';

/** How much of a long pattern is shown on each side of the part at fault, of that part, and in a line for a dependency. */
const SHOWN = { side: 24, part: 60, brief: 56 };
/** So many patterns of dependencies get a line, and so many of them may be from one package. The others are counted. */
const LISTED = { patterns: 60, perPackage: 6 };
const WIDTH = 118;

const head = (text: string, length: number): string =>
  printable(text.length > length ? `${text.slice(0, length)}…` : text);
const tail = (text: string, length: number): string =>
  printable(text.length > length ? `…${text.slice(-length)}` : text);

/** A number with its noun. */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;

const placeOf = ({ path, line, column }: Unchecked): string => paint.place(`${printable(path)}:${line}:${column}`);
const headingOf = ({ owner }: Unchecked): string => printable(titleOf(owner!));

/** One pattern in full, with each of its places. */
function describe([first, ...others]: readonly [Finding, ...Finding[]]): string[] {
  const { source, flags, diagnosis, isObserved } = first;
  const more = [...others.map((other) => `  also at: ${placeOf(other)}`), ''];
  if (diagnosis.verdict !== 'slow') return [`${placeOf(first)}: unknown`, `  /${head(source, 100)}/${flags}`, ...more];
  const [start, end] = diagnosis.span;
  const [before, part] = [`/${tail(source.slice(0, start), SHOWN.side)}`, head(source.slice(start, end), SHOWN.part)];
  return [
    `${placeOf(first)}: ${paint.name(diagnosis.growth)} time${isObserved ? ', and seen to run' : ''}`,
    `  ${before}${paint.hit(part)}${head(source.slice(end), SHOWN.side)}/${flags}`,
    `  ${' '.repeat(stringWidth(before))}${paint.hit('^'.repeat(stringWidth(part)))}`,
    `  slow on: ${slowTextCode(diagnosis)}`,
    ...(diagnosis.fix === undefined ? [] : [`  fix: /${printable(diagnosis.fix)}/${flags}`]),
    ...more,
  ];
}

function lineOf({ owner, path, line, source, flags, diagnosis, isObserved }: Finding): string {
  const growth = diagnosis.verdict === 'slow' ? diagnosis.growth : diagnosis.verdict;
  const place = paint.place(`${printable(pathIn(owner!, path))}:${line}`);
  return `  ${growth.padEnd(11)} /${head(source, SHOWN.brief)}/${flags}  ${place}${isObserved ? ', seen to run' : ''}`;
}

function wrap(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items)
    lines.push((lines.at(-1)?.length ?? WIDTH) + item.length + 2 > WIDTH ? `  ${item}` : `${lines.pop()!}, ${item}`);
  return lines;
}

/** The findings in dependencies, by package. A pattern that is seen to run is always listed. */
function describePackages(findings: readonly Finding[]): string[] {
  const patterns = groupBy(findings, (one) => `${headingOf(one)}\n${patternKey(one)}`).map(([first]) => first);
  const packages = groupBy(patterns, headingOf);
  const leading = new Set(packages.flatMap((own) => own.slice(0, LISTED.perPackage)));
  const listed = new Set(
    patterns.length <= LISTED.patterns
      ? patterns
      : patterns.filter((one) => leading.has(one)).slice(0, LISTED.patterns),
  );
  const [lines, others]: [string[], string[]] = [[], []];
  let hasCut = false;
  for (const own of packages) {
    const shown = own.filter((one) => listed.has(one) || one.isObserved);
    const rest = own.length - shown.length;
    hasCut ||= rest > 0;
    if (shown.length === 0) others.push(`${headingOf(own[0])} (${rest})`);
    else
      lines.push(
        paint.name(headingOf(own[0])) + (rest > 0 ? `, ${shown.length} of ${own.length} patterns` : ''),
        ...shown.map(lineOf),
      );
  }
  if (others.length > 0)
    lines.push('', 'Packages whose patterns matter less, and how many they have:', ...wrap(others));
  if (hasCut) lines.push('For all the patterns of a package, give its folder as the path. --json has every place.');
  return lines.length > 0 ? [...lines, ''] : [];
}

function describeUnchecked(places: readonly Unchecked[]): string[] {
  const lines = places.filter(({ inTests }) => !inTests).map((place) => `${placeOf(place)}: built at run time`);
  return lines.length > 0 ? [...lines, ''] : [];
}

function adviceFor(shown: readonly Finding[]): (string | false)[] {
  const own = shown.filter(({ owner }) => !owner);
  return [
    own.some(({ diagnosis }) => 'fix' in diagnosis) &&
      'A fix finds the same matches. --fix applies those whose every use it can see.',
    own.length > 0 && 'In your code: wrap the regex in new LinearRegExp(…), or rewrite the marked part.',
    own.length > 0 && 'If no long text from outside can reach it, put "// heddle-accept: the reason" above it.',
    own.length < shown.length && 'In a dependency: upgrade it, or run with node -r @heddle/guard/register.',
  ];
}

/** The findings, what to do, and the counts. */
export function reportOf(
  { findings, unchecked, counts }: Audit,
  options: { readonly unknown?: boolean; readonly failOn?: string },
): string {
  const allSlow = findings.filter(({ diagnosis }) => diagnosis.verdict === 'slow');
  const slow = allSlow.filter((one) => !isUnused(one));
  const fresh = slow.filter(({ inBaseline }) => !inBaseline);
  const unknown = findings.filter(({ diagnosis }) => diagnosis.verdict !== 'slow');
  const inFull = (some: readonly Finding[]): string[] => groupBy(some, patternKey).flatMap(describe);
  const [known, unused, passing] = [
    slow.length - fresh.length,
    allSlow.length - slow.length,
    fresh.filter(({ fails }) => !fails).length,
  ];
  const others = [
    `${counts.linear.toLocaleString('en')} proved linear`,
    counts.accepted > 0 && `${counts.accepted} accepted`,
    unknown.length > 0 && `${unknown.length.toLocaleString('en')} unknown${options.unknown ? '' : ' (see --unknown)'}`,
    unchecked.length > 0 && `${unchecked.length.toLocaleString('en')} built at run time and not checked`,
  ];
  const lines = [
    ...inFull(fresh.filter(({ isBrief }) => !isBrief)),
    ...describePackages(fresh.filter(({ isBrief }) => isBrief)),
    ...(options.unknown ? [...inFull(unknown.filter((one) => !isUnused(one))), ...describeUnchecked(unchecked)] : []),
    ...adviceFor(fresh),
    known > 0 && `Not shown: ${known.toLocaleString('en')} in the baseline.`,
    unused > 0 &&
      `Not shown or counted: ${unused.toLocaleString('en')} in the tests, examples and benchmarks of dependencies.`,
    passing > 0 && `Not failing: ${passing.toLocaleString('en')} below ${options.failOn!} time.`,
    `${counted(slow.length, 'slow regex', 'slow regexes')} in ${counted(counts.files, 'file')}; ${others.filter(Boolean).join(', ')}`,
  ];
  return `${lines.filter((line) => line !== false).join('\n')}\n`;
}
