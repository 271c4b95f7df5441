import type { Method } from './built-ins.js';
import { restoreStatics } from './statics.js';
import { expand, parseTemplate } from './template.js';

/** Gives each match after the first, and then `null`. */
type NextMatch = () => RegExpExecArray | null;

/** A sum of strings keeps every piece apart until it is read, so a long result is joined after so many matches. */
const JOIN_EVERY = 1024;

/** Inside a replacer, the statics tell of the last of all matches in V8, and of the present one in other runtimes. */
const STATICS_FOLLOW = 'ab'.replace(/./g, () => Reflect.get(RegExp, 'lastMatch')) === 'ab';

/** A text with its matches replaced, as it is built from left to right. */
class Result {
  #joined = '';
  #recent = '';
  #count = 0;
  #copied = 0;

  constructor(private readonly text: string) {}

  put(index: number, matched: string, piece: string): void {
    this.#recent += this.text.slice(this.#copied, index) + piece;
    this.#copied = index + matched.length;
    if (++this.#count % JOIN_EVERY > 0) return;
    // Only `join` is sure to give a flat string, and only from more than one piece.
    this.#joined += [this.#recent.slice(0, 1), this.#recent.slice(1)].join('');
    this.#recent = '';
  }

  finish(): string {
    return this.#joined + this.#recent + this.text.slice(this.#copied);
  }
}

/** The text of some matches, with a template such as `<$1>` in place of each. */
export function replaceByTemplate(first: RegExpExecArray, next: NextMatch, template: string): string {
  const parts = template.includes('$') ? parseTemplate(template, first) : undefined;
  const result = new Result(first.input);
  for (let match: RegExpExecArray | null = first; match; match = next())
    result.put(match.index, match[0], parts ? expand(parts, match) : template);
  return result.finish();
}

/** The same with what a function gives. As the standard says, all the matches are found before its first call. */
export function replaceByFunction(first: RegExpExecArray, next: NextMatch, replacer: Method): string {
  const { input, length, groups } = first;
  // The arguments of all the calls lie end to end, which takes a fraction of the memory of the matches.
  const all: unknown[] = [];
  for (let match: RegExpExecArray | null = first; match; match = next()) {
    for (let group = 0; group < length; group++) all.push(match[group]);
    all.push(match.index, input);
    if (groups) all.push(match.groups);
  }
  const result = new Result(input);
  const count = length + (groups ? 3 : 2);
  for (let at = 0; at < all.length; at += count) {
    const index = all[at + length] as number;
    if (STATICS_FOLLOW) restoreStatics(Object.assign(all.slice(at, at + length), { index, input }) as RegExpExecArray);
    const piece: unknown = Reflect.apply(replacer, undefined, all.slice(at, at + count));
    result.put(index, all[at] as string, typeof piece === 'string' ? piece : ''.concat(piece as string));
  }
  return result.finish();
}
