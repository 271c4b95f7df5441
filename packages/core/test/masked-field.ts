import { conform, toMaskito } from '@heddle/core';

/** The steps of a script: text is typed, `[…]` is pasted, and `{…}` is a key such as Backspace. */
export const stepsOf = (script) =>
  Array.from(script.matchAll(/\{(.+?)\}|\[(.+?)\]|./gsu), ([typed, pressed, pasted]) =>
    pressed ? { pressed } : pasted ? { pasted } : { typed },
  );

/** What a field shows after one step, as a page would call `conform`. `end` is the end of a selection. */
export function after(rule, { text, caret, end, pinned }, { typed, pasted, pressed }, mask = conform) {
  const moves = { Home: 0, End: text.length, ArrowLeft: caret - 1, ArrowRight: caret + 1 };
  if (pressed in moves) return { text, caret: Math.min(Math.max(moves[pressed], 0), text.length), pinned };
  const [from, to] = end
    ? [caret, end]
    : [Math.max(caret - +(pressed === 'Backspace'), 0), caret + +(pressed === 'Delete')];
  const added = typed ?? pasted ?? '';
  const inputType = pressed
    ? `deleteContent${pressed === 'Delete' ? 'For' : 'Back'}ward`
    : pasted
      ? 'insertFromPaste'
      : 'insertText';
  return mask(rule, text.slice(0, from) + added + text.slice(to), {
    caret: from + added.length,
    previous: text,
    inputType,
    pinned,
  });
}

/** Runs a script on a text in which `|` is the caret, or two enclose a selection, and gives the result likewise. */
export function play(rule, shown, script, pinned) {
  const [head, selected, rest] = shown.split('|');
  const end = rest === undefined ? undefined : head.length + selected.length;
  const start = { text: shown.replaceAll('|', ''), caret: head.length, end, pinned };
  const { text, caret } = stepsOf(script).reduce((field, step) => after(rule, field, step), start);
  return `${text.slice(0, caret)}|${text.slice(caret)}`;
}

/** As much of an `<input>` as a mask's plugin uses, with the plugin attached. */
export function fieldWith(options, value) {
  const field = Object.assign(new EventTarget(), { value, selectionStart: value.length });
  options.plugins[0](field);
  return field;
}

/** What a field that holds a text shows once the user has left it. */
export function leave(rule, text) {
  const field = fieldWith(toMaskito(rule), text);
  field.dispatchEvent(new Event('blur'));
  return field.value;
}

/** What an empty field under `toMaskito` shows once the user has run a script in it and left it. */
export function visit(rule, script) {
  const options = toMaskito(rule);
  const field = fieldWith(options, '');
  function mask(_, value, { caret, previous, inputType }) {
    field.dispatchEvent(Object.assign(new Event('beforeinput'), { inputType }));
    options.preprocessors[0]({}, inputType.startsWith('insert') ? 'insert' : 'deleteBackward');
    const state = options.postprocessors[0](
      { value, selection: [caret, caret] },
      { value: previous, selection: [0, 0] },
    );
    return { text: state.value, caret: state.selection[1] };
  }
  field.value = stepsOf(script).reduce((shown, step) => after(rule, shown, step, mask), { text: '', caret: 0 }).text;
  field.dispatchEvent(new Event('blur'));
  return field.value;
}
