import { conform, toMaskito } from '@heddle/core';

/** The steps of a script: text is typed, `[…]` is pasted, and `{…}` is a key such as Backspace. */
export const stepsOf = (script) =>
  Array.from(script.matchAll(/\{(.+?)\}|\[(.+?)\]|./gsu), ([typed, pressed, pasted]) =>
    pressed ? { pressed } : pasted ? { pasted } : { typed },
  );

/** What a field shows after one step, as a page would call `conform`. */
export function after(rule, { text, caret }, { typed, pasted, pressed }) {
  const moves = { Home: 0, End: text.length, ArrowLeft: caret - 1, ArrowRight: caret + 1 };
  if (pressed in moves) return { text, caret: Math.min(Math.max(moves[pressed], 0), text.length) };
  const [from, to] = [Math.max(caret - +(pressed === 'Backspace'), 0), caret + +(pressed === 'Delete')];
  const added = typed ?? pasted ?? '';
  const inputType = pressed
    ? `deleteContent${pressed === 'Delete' ? 'For' : 'Back'}ward`
    : pasted
      ? 'insertFromPaste'
      : 'insertText';
  return conform(rule, text.slice(0, from) + added + text.slice(to), {
    caret: from + added.length,
    previous: text,
    inputType,
  });
}

/** Runs a script on a text in which `|` is the caret, and gives the result likewise. */
export function play(rule, shown, script) {
  const start = { text: shown.replace('|', ''), caret: Math.max(shown.indexOf('|'), 0) };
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
