import { byId, element } from './dom.js';
import type { JobName, ResultOf } from './jobs/index.js';
import { Runner } from './runner.js';
import type { State } from './state.js';

/** A function that brings a panel up to date, if it is in view and any part of the state that it shows has changed. */
export function panel<Name extends JobName>(
  name: Name,
  view: (result: ResultOf<Name>, output: HTMLElement) => Node[],
  parts: readonly (keyof State)[],
): (state: State) => void {
  const output = byId(name);
  const runner = new Runner(name, (answer) => {
    output.ariaBusy = 'false';
    if ('result' in answer) output.replaceChildren(...view(answer.result, output));
    else
      output.replaceChildren(
        element('p', { className: answer.failure.isLimit ? 'note' : 'error' }, answer.failure.message),
      );
  });
  let shown = '';
  return (state) => {
    const key = JSON.stringify(
      parts.map((part) => state[part]),
      (_, part: unknown) => (part instanceof File ? [part.name, part.size, part.lastModified] : part),
    );
    if (key === shown || output.closest('[hidden]')) return;
    shown = key;
    output.ariaBusy = 'true';
    runner.request(state);
  };
}
