import type { Diagnosis } from '@heddle/core';
import { slowTextCode } from '@heddle/guard';
import stringWidth from 'string-width';
import { paint, printable } from '../terminal/style.js';
import type { Script } from './scripts.js';

/** A regexp in a file, and what is known of it. */
export interface Finding extends Script {
  readonly line: number;
  readonly column: number;
  readonly source: string;
  readonly flags: string;
  readonly diagnosis: Diagnosis;
}

/** How many files were read, and how many regexps of each kind they have. */
export type Tally = Record<Diagnosis['verdict'] | 'files' | 'accepted' | 'dynamic', number>;

/** How much of a long pattern is shown on each side of the part at fault, and of that part. */
const SHOWN = { side: 24, part: 60 };

const head = (text: string, length: number): string =>
  printable(text.length > length ? `${text.slice(0, length)}…` : text);
const tail = (text: string, length: number): string =>
  printable(text.length > length ? `…${text.slice(-length)}` : text);
const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;

/** A finding, for a person. */
export function describe({ path, line, column, source, flags, diagnosis }: Finding): string {
  const place = paint.place(`${printable(path)}:${line}:${column}`);
  if (diagnosis.verdict !== 'slow') return `${place}: unknown\n  /${head(source, 100)}/${flags}\n\n`;
  const [start, end] = diagnosis.span;
  const [before, part] = [`/${tail(source.slice(0, start), SHOWN.side)}`, head(source.slice(start, end), SHOWN.part)];
  return [
    `${place}: ${paint.name(diagnosis.growth)} time`,
    `  ${before}${paint.hit(part)}${head(source.slice(end), SHOWN.side)}/${flags}`,
    `  ${' '.repeat(stringWidth(before))}${paint.hit('^'.repeat(stringWidth(part)))}`,
    `  slow on: ${slowTextCode(diagnosis)}\n\n`,
  ].join('\n');
}

/** What to do, and the counts. */
export function summaryOf(tally: Tally, findings: readonly Finding[], listsUnknown = false): string {
  const { files, linear, slow, unknown, accepted, dynamic } = tally;
  const has = (isDependency: boolean): boolean =>
    findings.some((one) => one.isDependency === isDependency && one.diagnosis.verdict === 'slow');
  const others = [
    `${linear.toLocaleString('en')} proved linear`,
    accepted > 0 && `${accepted} accepted`,
    unknown > 0 && `${unknown.toLocaleString('en')} unknown${listsUnknown ? '' : ' (see --unknown)'}`,
    dynamic > 0 && `${dynamic.toLocaleString('en')} built at run time and not checked`,
  ];
  const lines = [
    has(false) && 'In your code: wrap the regex in new LinearRegExp(…), or rewrite the marked part.',
    has(false) && 'If no long text from outside can reach it, put "// heddle-accept: the reason" above it.',
    has(true) && 'In a dependency: upgrade it, or run with node --import @heddle/guard/register.',
    `${counted(slow, 'slow regex', 'slow regexes')} in ${counted(files, 'file')}; ${others.filter(Boolean).join(', ')}`,
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
