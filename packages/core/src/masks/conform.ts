import { expectCount, expectKnownOptions, expectList, expectString } from '../errors/arguments.js';
import type { Check } from '../rules/check.js';
import type { Status } from '../rules/prefixes.js';
import { maskerOf } from './masker.js';

/** What the user has just done. With none of these, the text is taken to have been pasted. */
export interface ConformOptions {
  /** The caret's offset in the text. The default is its end. */
  readonly caret?: number;
  /** The text before this edit. */
  readonly previous?: string;
  /** That of the `InputEvent`. The two texts alone cannot tell Backspace from Delete, or always a paste from a key. */
  readonly inputType?: string;
  /**
   * The offsets of the separators in `previous` that the user wrote: `[]` for an empty field, then the last result's.
   * Without them, every separator of a text that fitted is taken for the mask's, and may move.
   */
  readonly pinned?: readonly number[];
}

/** What a field should show. */
export interface Conformed {
  /** The same value as the rule spells it, or else the text as it was typed. */
  readonly text: string;
  /** The offset after the character that the caret was after. */
  readonly caret: number;
  /** How the text stands. */
  readonly status: Status;
  /** The offsets of the separators and letters in `text` that the user wrote, if the option `pinned` was given. */
  readonly pinned?: readonly number[];
}

/**
 * Makes an input mask of any rule, or of a check that holds one. It changes how a value is spelt, and never what it
 * means: it converts case and digits, fills in fixed parts, and places the rule's separators. No letter or digit that
 * is typed is dropped: a text that does not fit stays as it is, and is `dead`. For a field on a page, see `toMaskito`.
 *
 * @example
 * const phone = regex('\\(\\d{3}\\) \\d{3}-\\d{4}');
 * conform(phone, '555.010.0123').text; // => '(555) 010-0123'
 * conform(phone, '+1 555 010 0123'); // => { text: '+1 555 010 0123', caret: 15, status: 'dead' }
 * conform(phone, '(5550', { previous: '(555' }); // => { text: '(555) 0', caret: 7, status: 'partial' }
 */
export function conform(rule: Check, text: string, options: ConformOptions = {}): Conformed {
  const masker = maskerOf(rule);
  expectString(text);
  expectKnownOptions(options, { caret: 'number', previous: 'string', inputType: 'string', pinned: 'any' });
  const { caret, previous, inputType } = options;
  const pinned = options.pinned === undefined ? undefined : expectList(options.pinned, 'pinned');
  if (caret !== undefined) expectCount(caret, 'caret', 0, text.length);
  for (const at of pinned ?? []) expectCount(at, 'pinned');
  const shown = masker.conform(text, caret, previous, inputType, pinned);
  const conformed = { text: shown.text, caret: shown.caret, status: masker.status(shown.text) };
  return pinned ? { ...conformed, pinned: [...shown.pinned!].sort((a, b) => a - b) } : conformed;
}
