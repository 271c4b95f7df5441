import { Runner } from './runner.js';
import type { Draft, State } from './state.js';

/**
 * Makes a field follow the current rule. A mask has to run on the page, so a worker first tries whether this rule's
 * is quick. Gives the function to call when anything has changed.
 */
export function maskField(field: HTMLInputElement, status: HTMLElement): (state: State) => void {
  let draft: Draft | undefined;
  let unmask: (() => void) | undefined;

  function finish(message?: string): void {
    if (message) status.textContent = message;
    status.ariaBusy = 'false';
  }

  async function attach(wanted: Draft): Promise<void> {
    const { mask } = await import('./masking.js');
    if (wanted !== draft) return;
    unmask = mask(field, wanted, status);
    finish();
  }

  const runner = new Runner('mask', (answer) => {
    if ('failure' in answer) finish(answer.failure.message);
    else if (answer.result) void attach(draft!);
    else finish('This rule is too slow to mask a field.');
  });
  return (state) => {
    if (state.mode !== 'check' || JSON.stringify(state.a) === JSON.stringify(draft)) return;
    unmask?.();
    [draft, unmask] = [state.a, undefined];
    status.ariaBusy = 'true';
    runner.request(state);
  };
}
