import type { Check } from '../rules/check.js';
import { nonDigitsIn } from './edit.js';
import { maskerOf } from './masker.js';

/** The text of a field and its selection, as Maskito passes them. */
interface FieldState {
  readonly value: string;
  readonly selection: readonly [from: number, to: number];
}

/** What the mask needs of an `<input>` or a `<textarea>`. */
interface Field {
  value: string;
  readonly selectionStart: number | null;
  addEventListener(type: string, listener: (event: object) => void, isCapturing: boolean): void;
  removeEventListener(type: string, listener: (event: object) => void, isCapturing: boolean): void;
  dispatchEvent(event: never): boolean;
}

/** Maskito's options, as far as they are used. */
export interface MaskitoMask {
  /** Lets every text through, to the processors. */
  readonly mask: RegExp;
  /** Notes what kind of edit is under way. */
  readonly preprocessors: readonly (<Edit>(edit: Edit, action: string) => Edit)[];
  /** Conforms the text. */
  readonly postprocessors: readonly ((state: FieldState, before: FieldState) => FieldState)[];
  /** Follows the events that Maskito does not pass on, and finishes the text when the field is left. */
  readonly plugins: readonly ((field: Field) => () => void)[];
}

/**
 * Options for [Maskito](https://maskito.dev), and for its React, Vue and Angular bindings, that mask a field by a rule
 * as `conform` does. A field that has no caret for scripts, such as `<input type="email">`, is a `TypeError`.
 *
 * @example
 * const { postprocessors } = toMaskito(regex('\\d\\d:\\d\\d'));
 * postprocessors[0]({ value: '0930', selection: [4, 4] }, { value: '', selection: [0, 0] }).value; // => '09:30'
 */
export function toMaskito(rule: Check): MaskitoMask {
  const masker = maskerOf(rule);
  let action = 'validation';
  let inputType: string | undefined;
  /** The state that the last edit or undo left. Maskito asks about it again, and that must not count as a paste. */
  let settled: { value: string; caret: number | null } | undefined;
  let beforeComposing: string | undefined;
  /** The user's separators in each text that an edit has left since the last blur, so that an undo finds them again. */
  const pins = new Map<string, ReadonlySet<number>>();
  const pinsOf = (text: string): ReadonlySet<number> =>
    pins.get(text) ?? new Set(masker.status(text) === 'match' ? [] : nonDigitsIn(text));

  function conformed(state: FieldState, before: FieldState): FieldState {
    const { value, selection } = state;
    const isEdit = action !== 'validation';
    if (!isEdit && value === settled?.value && selection[0] === settled.caret) {
      beforeComposing = undefined;
      return state;
    }
    const replacesAll = action === 'insert' && before.selection[1] - before.selection[0] === before.value.length;
    const previous = isEdit ? (replacesAll && inputType !== 'insertText' ? '' : before.value) : (beforeComposing ?? '');
    const kind = isEdit ? inputType : beforeComposing === undefined ? 'insertReplacementText' : 'insertCompositionText';
    const { text, caret, pinned } = masker.conform(value, selection[1], previous, kind, pinsOf(previous));
    if (isEdit || beforeComposing !== undefined) pins.set(text, pinned!);
    [settled, beforeComposing] = [{ value: text, caret }, undefined];
    return { value: text, selection: [caret, caret] };
  }

  function follow(field: Field): () => void {
    if (field.selectionStart === null)
      throw new TypeError(
        'This field has no caret for scripts, so it cannot be masked. Use type="text" with an inputmode.',
      );
    const listeners = Object.entries({
      beforeinput: (event: { inputType?: string }) => (inputType = event.inputType),
      input(event: { inputType?: string }) {
        if (event.inputType?.startsWith('history')) settled = { value: field.value, caret: field.selectionStart };
      },
      compositionstart: () => (beforeComposing = field.value),
      // What was halfway while typing, such as `1,5` or `7.10.2020`, can now be read as it stands.
      blur() {
        const pinned = pinsOf(field.value);
        const text = masker.finish(field.value, pinned);
        pins.clear();
        if (masker.status(text) !== 'match') pins.set(text, pinned);
        if (text === field.value) return;
        field.value = text;
        field.dispatchEvent(new Event('input', { bubbles: true }) as never);
      },
    });
    for (const [type, listener] of listeners) field.addEventListener(type, listener, true);
    return () => {
      for (const [type, listener] of listeners) field.removeEventListener(type, listener, true);
    };
  }

  return {
    mask: /^/,
    preprocessors: [(edit, kind) => ((action = kind), edit)],
    postprocessors: [conformed],
    plugins: [follow],
  };
}
