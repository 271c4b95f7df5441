import { byId, element } from './dom.js';
import { Editor } from './editor.js';
import type { JobName } from './jobs.js';
import { PRESETS } from './presets.js';
import { Runner } from './runner.js';
import { fromFragment, toFragment, type State } from './state.js';
import { VIEWS, type View } from './views.js';

const [first, second] = [new Editor('a'), new Editor('b')];
const valueField = byId('value') as HTMLTextAreaElement;
const notice = byId('notice');

const readState = (): State => ({ a: first.draft, b: second.draft, value: valueField.value });

/** A function that brings a panel up to date, if any part of the state that it shows has changed. */
function panel<Name extends JobName>(
  name: Name,
  view: View<Name>,
  parts: readonly (keyof State)[],
): (state: State) => void {
  const output = byId(name);
  const runner = new Runner(name, (answer) => {
    output.ariaBusy = 'false';
    if ('result' in answer) output.replaceChildren(...view(answer.result, valueField.value));
    else
      output.replaceChildren(
        element('p', { className: answer.failure.isLimit ? 'note' : 'error' }, answer.failure.message),
      );
  });
  let shown = '';
  return (state) => {
    const key = JSON.stringify(parts.map((part) => state[part]));
    if (key === shown) return;
    shown = key;
    output.ariaBusy = 'true';
    runner.request(state);
  };
}

const panels = [
  panel('verdict', VIEWS.verdict, ['a', 'value']),
  panel('survey', VIEWS.survey, ['a']),
  panel('drawing', VIEWS.drawing, ['a']),
  panel('comparison', VIEWS.comparison, ['a', 'b']),
];

function refresh(): void {
  const state = readState();
  for (const update of panels) update(state);
}

function show(state: State): void {
  [first.draft, second.draft, valueField.value] = [state.a, state.b, state.value];
  refresh();
}

/** A link in the address bar no longer describes the page once anything is edited. */
function edited(): void {
  if (location.hash) history.replaceState(null, '', location.pathname);
  notice.textContent = '';
  refresh();
}

function openLink(): void {
  const shared = location.hash ? fromFragment(location.hash.slice(1)) : undefined;
  notice.textContent = location.hash && !shared ? 'This link is damaged. Check that it was copied whole.' : '';
  show(shared ?? PRESETS['Time of day']);
}

async function share(): Promise<string> {
  const fragment = toFragment(readState());
  if (fragment === undefined) return 'This is too long for a link.';
  history.replaceState(null, '', `#${fragment}`);
  try {
    await navigator.clipboard.writeText(location.href);
    return 'The link is copied. It holds both rules and the value.';
  } catch {
    return 'The link is in the address bar. It holds both rules and the value.';
  }
}

for (const [name, state] of Object.entries(PRESETS)) {
  const onclick = (): void => {
    show(state);
    edited();
  };
  byId('presets').append(element('button', { onclick }, name));
}
byId('share').onclick = async () => (notice.textContent = await share());
addEventListener('input', edited);
addEventListener('hashchange', openLink);
addEventListener('click', ({ target }) => {
  const sample = (target as Element).closest<HTMLButtonElement>('.sample');
  if (!sample) return;
  valueField.value = sample.value;
  valueField.focus();
  edited();
});
openLink();
