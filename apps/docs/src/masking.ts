// Loaded on demand, since it brings the libraries to the page.
import { toMaskito } from '@heddle/core';
import { Maskito } from '@maskito/core';
import { ruleOf } from './jobs/host.js';
import type { Draft } from './state.js';

const STATUS = { match: 'Complete.', partial: 'Not complete yet.', dead: 'This does not fit, so it stays as typed.' };

/** Masks a field by a rule, and says how its text stands. Gives the function that undoes this. */
export function mask(field: HTMLInputElement, draft: Draft, status: HTMLElement): () => void {
  const rule = ruleOf(draft);
  const maskito = new Maskito(field, toMaskito(rule));
  const show = (): void => void (status.textContent = STATUS[rule.status(field.value)]);
  field.addEventListener('input', show);
  show();
  return () => {
    field.removeEventListener('input', show);
    maskito.destroy();
  };
}
