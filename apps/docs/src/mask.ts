import { Runner } from './runner.js';
import type { State } from './state.js';

/**
 * Makes a field follow the current rule. The rule may be slow, so a worker conforms the text, and its answer counts only
 * if nothing has been typed meanwhile. Gives the function to call when anything has changed.
 */
export function maskField(field: HTMLInputElement, status: HTMLElement): (state: State) => void {
  let asked = '';
  let isComposing = false;
  const runner = new Runner('mask', (answer) => {
    status.ariaBusy = 'false';
    if ('failure' in answer) {
      status.textContent = answer.failure.message;
    } else if (!isComposing) {
      const { text, caret, status: reached } = answer.result;
      if (text !== field.value) {
        field.value = text;
        if (document.activeElement === field) field.setSelectionRange(caret, caret);
      }
      status.textContent = { match: 'Complete.', partial: 'Not complete yet.', dead: 'The rule allows nothing.' }[
        reached
      ];
    }
  });
  field.addEventListener('compositionstart', () => (isComposing = true));
  field.addEventListener('compositionend', () => {
    [isComposing, asked] = [false, ''];
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
  return (state) => {
    const key = JSON.stringify(state.a);
    if (state.mode !== 'check' || (key === asked && document.activeElement !== field)) return;
    asked = key;
    status.ariaBusy = 'true';
    runner.request({ ...state, typed: { text: field.value, caret: field.selectionEnd ?? field.value.length } });
  };
}
