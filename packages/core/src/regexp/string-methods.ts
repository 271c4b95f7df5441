// The methods of strings, as the standard defines them, over Heddle's own engine.
import { alignForward } from '../chars/code-points.js';
import { BaseIterator } from '../errors/built-ins.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import type { RegExpPlan } from '../planner/regexp-plan.js';

/** What `replace` puts in place of a match: a template with `$1` and the like, or a function. */
export type Replacement = string | ((matched: string, ...rest: unknown[]) => unknown);

/** Gives the next match each time, and then `null`. */
export type NextMatch = () => RegExpExecArray | null;

/** The first match in a text from a position on, and with `isGlobal` all the others. */
export function matchesFrom(plan: RegExpPlan, text: string, from: number, isGlobal: boolean): NextMatch {
  const search = new RegExpSearch(plan);
  return () => {
    const match = from < 0 ? null : search.exec(text, from);
    from = match && isGlobal ? search.after(match) : -1;
    return match;
  };
}

/** The matches by a regexp's own `exec`. The runtime's loop would not do: Node 20 steps into a pair under `v`, for ever. */
export function execEach(regexp: RegExp, text: string, flags: string): NextMatch {
  let isDone = false;
  return () => {
    const match = isDone ? null : regexp.exec(text);
    isDone = !match || !flags.includes('g');
    if (!isDone && match![0] === '')
      regexp.lastIndex = /[uv]/.test(flags) ? alignForward(text, regexp.lastIndex + 1) : regexp.lastIndex + 1;
    return match;
  };
}

/** Matches as `matchAll` gives them. Unlike a generator, it is fast, and is not closed by a loop that stops early. */
export class MatchIterator extends BaseIterator implements IterableIterator<RegExpExecArray> {
  readonly #nextMatch: NextMatch;

  constructor(nextMatch: NextMatch) {
    super();
    this.#nextMatch = nextMatch;
  }

  next(): IteratorResult<RegExpExecArray, undefined> {
    const value = this.#nextMatch();
    return value ? { value, done: false } : { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }

  get [Symbol.toStringTag](): string {
    return 'RegExp String Iterator';
  }
}

/** The text with these matches replaced. */
export function replaceEach(text: string, matches: Iterable<RegExpExecArray>, replacement: Replacement): string {
  let result = '';
  let copied = 0;
  for (const match of matches) {
    const { index, groups } = match;
    const piece =
      typeof replacement === 'string'
        ? expand(replacement, match)
        : replacement(match[0], ...match.slice(1), index, text, ...(groups ? [groups] : []));
    // Only a subclass's `exec` can go back.
    if (index < copied) continue;
    result += text.slice(copied, index) + toText(piece);
    copied = index + match[0].length;
  }
  return result + text.slice(copied);
}

/** At most `limit` pieces of a text, with the captures of the separators between them. */
export function splitBy(plan: RegExpPlan, text: string, limit: number): string[] {
  const search = new RegExpSearch(plan, false);
  if (text === '') return limit === 0 || search.execOwn(text, 0) ? [] : [text];
  const pieces: string[] = [];
  let copied = 0;
  for (let from = 0; from < text.length && pieces.length < limit;) {
    const match = plan.sticky ? search.execOwn(text, from) : search.exec(text, from);
    if (!match || match.index === text.length) break;
    const end = match.index + match[0].length;
    if (end === copied) {
      from = search.nextPlace(text, match.index);
    } else {
      pieces.push(text.slice(copied, match.index), ...match.slice(1));
      from = copied = end;
    }
  }
  pieces.push(text.slice(copied));
  return pieces.length > limit ? pieces.slice(0, limit) : pieces;
}

/** A value as a string, as the runtime's own methods convert it. */
export function toText(value: unknown): string {
  return typeof value === 'string' ? value : ''.concat(value as string);
}

function expand(template: string, match: RegExpExecArray): string {
  let result = '';
  let copied = 0;
  // With no `>` further on, no `$<` needs to look for one.
  const lastClose = template.lastIndexOf('>');
  for (let at = template.indexOf('$'); at >= 0; at = template.indexOf('$', Math.max(copied, at + 1))) {
    const reference = referenceAt(template, at + 1, match, lastClose);
    if (!reference) continue;
    result += template.slice(copied, at) + (reference[0] ?? '');
    copied = at + 1 + reference[1];
  }
  return result + template.slice(copied);
}

/** What the text after a `$` stands for, and its length. */
function referenceAt(
  template: string,
  at: number,
  match: RegExpExecArray,
  lastClose: number,
): [value: string | undefined, length: number] | undefined {
  const { 0: matched, index, input, groups } = match;
  const char = template.charAt(at);
  if (char === '$') return [char, 1];
  if (char === '&') return [matched, 1];
  if (char === '`') return [input.slice(0, index), 1];
  if (char === "'") return [input.slice(index + matched.length), 1];
  if (char === '<' && groups && at < lastClose) {
    const close = template.indexOf('>', at);
    return [groups[template.slice(at + 1, close)], close + 1 - at];
  }
  const digitAt = (offset: number): number => '0123456789'.indexOf(template[offset] ?? '-');
  const [first, second] = [digitAt(at), digitAt(at + 1)];
  const both = 10 * first + second;
  if (first >= 0 && second >= 0 && both > 0 && both < match.length) return [match[both], 2];
  return first > 0 && first < match.length ? [match[first], 1] : undefined;
}
