import { wrongType } from '../errors/arguments.js';
import { asCheck, partsOf, type BaseCheck, type Check } from '../rules/check.js';
import { allOf } from '../rules/logic.js';
import type { Status } from '../rules/prefixes.js';
import { isRule, type ExprRule } from '../rules/rule.js';
import { formsOf, isContent, plainText } from './characters.js';
import { editOf, isTyped, withPins, type Edit, type Shown } from './edit.js';
import { fitFields, withSeparators } from './fields-mask.js';
import { Layouts } from './layouts.js';
import { fitNumber } from './number-mask.js';
import { fitLabelled, fitPattern } from './pattern-mask.js';
import type { Mask } from './with-mask.js';

const maskers = /* @__PURE__ */ new WeakMap<BaseCheck, Masker>();

/** The masker of a check that holds a rule. */
export function maskerOf(check: Check): Masker {
  const own = asCheck(check, 'rule');
  return maskers.get(own) ?? maskers.set(own, new Masker(own)).get(own)!;
}

const rulesIn = (check: BaseCheck): ExprRule[] =>
  isRule(check) ? [check as ExprRule] : partsOf(check).flatMap(rulesIn);

const maskOf = (check: BaseCheck): Mask | undefined =>
  (check.wording.mask as Mask | undefined) ?? partsOf(check).map(maskOf).find(Boolean);

/** Whether a spelling has all the digits of a text, in order. */
function keepsDigits(spelling: string, text: string): boolean {
  const kept = plainText(spelling);
  let at = 0;
  return Array.from(plainText(text).replace(/\D/g, '')).every((digit) => (at = kept.indexOf(digit, at) + 1) > 0);
}

/** What all masks do alike: they tell typing from pasting, and let Backspace and Delete step over separators. */
export class Masker {
  readonly #rule: ExprRule;
  readonly #mask: Mask | undefined;
  #known: Layouts | undefined;

  constructor(private readonly check: BaseCheck) {
    const rules = rulesIn(check);
    if (rules.length === 0)
      throw wrongType('rule', "a Rule, or a check that holds one, such as optional(regex('a+'))", check);
    this.#rule = rules.length === 1 ? rules[0]! : (allOf(...rules) as ExprRule);
    this.#mask = maskOf(check);
  }

  /** How a text stands with the whole check. */
  status(text: string): Status {
    const status = this.#rule.status(text);
    if (this.check === this.#rule) return status;
    if (this.check.test(text)) return 'match';
    return status !== 'match' ? status : this.#rule.next(text).size > 0 ? 'partial' : 'dead';
  }

  /**
   * @param inputType - The type of the `InputEvent`, if it is known.
   * @param pinned - The offsets of the user's separators in `previous`, if they are known.
   */
  conform(text: string, caret?: number, previous?: string, inputType?: string, pinned?: Iterable<number>): Shown {
    const given = editOf(text, caret, previous, inputType);
    const shown = this.#conform(pinned ? withPins(given, pinned, inputType) : given, inputType);
    if (!pinned) return shown;
    // A paste that matches has had its one reading, so later edits may regroup it.
    if (given.kind === 'paste' && this.#rule.test(shown.text)) return { ...shown, pinned: new Set() };
    return shown.pinned ? shown : { ...shown, pinned: new Set(shown.text === previous ? pinned : []) };
  }

  #conform(given: Edit, inputType: string | undefined): Shown {
    const { text, previous } = given;
    if (text === previous || text === '') return given;
    const isDelete = given.kind === 'delete';
    if (isDelete && this.#isLeftover(given)) return { text: '', caret: 0 };
    const beginning = isDelete ? this.#beginning : '';
    if (beginning && previous?.startsWith(beginning) && this.#rule.status(previous) !== 'dead') {
      // The fixed beginning cannot be deleted in part, so the caret passes over it.
      const end = given.caret + previous.length - text.length;
      if (Array.from(beginning.slice(end - 1)).some(isContent))
        return { text: previous, caret: inputType === 'deleteContentForward' ? beginning.length : given.caret };
    }
    const edit = typeof this.#mask === 'object' && this.#mask.kind === 'fields' ? withSeparators(given) : given;
    const fitted = this.#fit(edit);
    if (fitted && isDelete && this.#isLeftover(fitted)) return { text: '', caret: 0 };
    if (fitted && fitted.text === previous && isDelete) return this.#stepOver(edit, fitted, inputType);
    if (fitted ?? this.#rule.status(edit.text) !== 'dead') return fitted ?? edit;
    if (isDelete) return Array.from(text).some(isContent) ? edit : { text: '', caret: 0 };
    if (edit.kind === 'paste')
      return this.#mask || isTyped(inputType) ? edit : (fitLabelled(this.#layouts, edit) ?? edit);
    return (previous === undefined ? this.#asPaste(edit) : this.#typeOver(edit, previous)) ?? edit;
  }

  /** The text as it should be when the field is left, if that makes a match of it. */
  finish(text: string, pinned: ReadonlySet<number>): string {
    // A dash at the end may be a minus, unless the rule has a dash there.
    const bare = text.replace(/(?<=[\p{L}\p{N}])[\s.,:/-]{1,3}$/u, (end) =>
      end.includes('-') && this.#rule.status(text) === 'dead' ? end : '',
    );
    const finished = [...new Set([text, bare])].map(
      (whole) => this.#fit({ ...editOf(whole, undefined, '', 'insertReplacementText'), pinned })?.text ?? whole,
    );
    return finished.find((candidate) => this.status(candidate) === 'match') ?? text;
  }

  /** What the mask fills in before the first key. */
  get #beginning(): string {
    return this.#mask ? '' : this.#layouts.fixedAt(this.#layouts.start);
  }

  /** Whether a text holds only what the mask has filled in: part of the fixed beginning, or an opening bracket. */
  #isLeftover({ text, pinned }: Shown): boolean {
    return this.#beginning.startsWith(text) || (text === '(' && pinned?.size === 0);
  }

  get #layouts(): Layouts {
    if (!this.#known || this.#known.isFull) this.#known = new Layouts(this.#rule.expr, this.#rule.limits);
    return this.#known;
  }

  #fit(edit: Edit): Shown | undefined {
    const mask = this.#mask;
    if (typeof mask === 'function') return mask(edit);
    const regroups = mask?.kind === 'number' && mask.separators && edit.previous !== undefined;
    if (!regroups && this.#rule.test(edit.text)) return undefined;
    if (!mask) return fitPattern(this.#layouts, edit);
    return mask.kind === 'number' ? fitNumber(mask, this.#rule, edit) : fitFields(mask, this.#rule, edit);
  }

  /** Without the earlier text, a paste looks like a key. A text that was dead before its last key may be a paste. */
  #asPaste({ text, caret }: Edit): Shown | undefined {
    if (caret < text.length || this.#rule.status(text.slice(0, -1)) !== 'dead') return undefined;
    const fitted = this.#fit(editOf(text));
    if (!fitted || !this.#rule.test(fitted.text)) return undefined;
    // The user may be typing after all. So no zero may go, and `1,2` must not get a point on its way to `1,250`.
    const gainsMark = ['.', ','].some((mark) => !text.includes(mark) && fitted.text.includes(mark));
    return !gainsMark && keepsDigits(fitted.text, text) ? fitted : undefined;
  }

  /** A key that spells the fixed part after the caret, such as a unit that was filled in, moves the caret over it. */
  #typeOver({ text, start, caret }: Edit, previous: string): Shown | undefined {
    const key = text.slice(start, caret);
    if (text.length !== previous.length + key.length || !this.#rule.test(previous)) return undefined;
    const layouts = this.#layouts;
    const before = layouts.stepOver(layouts.start, previous.slice(0, start))!;
    for (const gap of layouts.gapsAt(before)) {
      const form = formsOf(key).find((char) => previous.startsWith(gap.text + char, start));
      if (form && layouts.fixedAt(gap.state).startsWith(form))
        return { text: previous, caret: start + gap.text.length + form.length };
    }
    return undefined;
  }

  /** The user has deleted what the mask puts back. So the nearest letter or digit goes instead, if it is clear which. */
  #stepOver({ text, caret }: Edit, { text: previous, pinned }: Shown, inputType: string | undefined): Shown {
    const [start, end] = [caret, caret + previous.length - text.length];
    const isSeparator = (index: number): boolean =>
      index >= 0 && index < previous.length && !isContent(previous[index]!);
    // The caret is never left inside a run of separators, so the key was pressed at an end of it.
    const guess =
      isSeparator(start - 1) === isSeparator(end)
        ? ''
        : isSeparator(end)
          ? 'deleteContentForward'
          : 'deleteContentBackward';
    const way = /^deleteContent(Forward|Backward)$/.exec(inputType ?? guess)?.[1];
    if (!way || end - start > 1 || !isSeparator(start))
      return { text: previous, caret: way === 'Forward' ? end : start };
    const step = way === 'Forward' ? 1 : -1;
    let index = start;
    while (isSeparator(index)) index += step;
    if (index < this.#beginning.length || index >= previous.length)
      return { text: previous, caret: step > 0 ? Math.max(index, end) : start };
    return this.conform(previous.slice(0, index) + previous.slice(index + 1), index, previous, undefined, pinned);
  }
}
