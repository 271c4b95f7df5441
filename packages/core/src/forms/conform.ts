import { expectCount, expectKnownOptions, expectString } from '../errors/arguments.js';
import type { Status } from '../rules/prefixes.js';
import { asRule, type ExprRule, type Rule } from '../rules/rule.js';
import { Mask } from './mask.js';

/** Where the user is typing. */
export interface ConformOptions {
  /** The caret's offset in the text. The default is its end. */
  readonly caret?: number;
}

/** What a field should show. */
export interface Conformed {
  /** A text that can still become a match, unless the rule has none. */
  readonly text: string;
  /** The offset after the character that the caret was after. */
  readonly caret: number;
  /** How the text stands. */
  readonly status: Status;
}

const masks = /* @__PURE__ */ new WeakMap<ExprRule, Mask>();

/**
 * Makes an input mask of any rule: turns what was typed or pasted into the nearest text that can still become a match.
 * It keeps as many characters as it can, in order, and changes a letter's case if it must. It inserts only what is
 * neither letter nor digit, as little as it can and never at the end, and drops the rest. Separators after the
 * caret that no longer fit give way, so typing in the middle shifts what follows.
 *
 * @example
 * conform(regex('\\(\\d{3}\\) \\d{3}-\\d{4}'), '555.010.0123').text; // => '(555) 010-0123'
 * conform(regex('[A-Z]{1,2}\\d[A-Z\\d]? \\d[A-Z]{2}'), 'm11ae', { caret: 2 }); // => { text: 'M1 1AE', caret: 2, status: 'match' }
 */
export function conform(rule: Rule, text: string, options: ConformOptions = {}): Conformed {
  const own = asRule(rule);
  expectString(text);
  expectKnownOptions(options, { caret: 'number' });
  const { caret = text.length } = options;
  expectCount(caret, 'caret', 0, text.length);
  const status = own.status(text);
  if (status !== 'dead') return { text, caret, status };

  let mask = masks.get(own);
  if (!mask || mask.isFull) masks.set(own, (mask = new Mask(own.expr, own.limits)));
  let [result, moved] = ['', 0];
  for (const { char, typedAt } of mask.fit(text, caret)) {
    result += char;
    if (typedAt >= 0 && typedAt < caret) moved = result.length;
  }
  return { text: result, caret: moved, status: own.status(result) };
}
