import { byId, element } from './dom.js';
import { Editor, QueryEditor } from './editor.js';
import { maskField } from './mask.js';
import { panel } from './panel.js';
import { FIRST, PRESETS } from './presets.js';
import { fromFragment, toFragment, type State } from './state.js';
import { TableInput } from './table-input.js';
import { diagnosisView } from './views/diagnosis.js';
import { drawingView } from './views/drawing.js';
import { findingsView } from './views/findings.js';
import { comparisonView, surveyView, verdictView } from './views/rules.js';
import { tableView } from './views/table.js';

const notice = byId('notice');
const notify = (message: string): void => void (notice.textContent = message);
const [first, second, search] = [new Editor('a', notify), new Editor('b', notify), new QueryEditor()];
const valueField = byId('value') as HTMLTextAreaElement;
const formField = byId('form') as HTMLTextAreaElement;
const tableInput = new TableInput((table) => {
  forgetLink();
  show({ mode: 'table', table });
});
const modeField = (byId('modes') as HTMLFormElement).elements.namedItem('mode') as RadioNodeList;

function readState(): State {
  const mode = modeField.value as State['mode'];
  return {
    mode,
    a: first.draft,
    b: second.draft,
    value: valueField.value,
    query: search.query,
    form: formField.value,
    table: tableInput.table,
  };
}

const panels = [
  panel('verdict', (verdict) => verdictView(verdict, valueField.value), ['a', 'value']),
  panel('survey', surveyView, ['a']),
  panel('drawing', drawingView, ['a']),
  panel('comparison', comparisonView, ['a', 'b']),
  panel('findings', findingsView, ['query']),
  panel('diagnosis', diagnosisView, ['query']),
  panel('rows', tableView, ['form', 'table']),
  panel('code', (code) => [element('pre', { tabIndex: 0 }, code)], ['mode', 'a', 'value', 'query', 'form']),
  maskField(byId('masked') as HTMLInputElement, byId('mask')),
];

let shownMode: State['mode'] | undefined;

function showMode(mode: State['mode']): void {
  shownMode = mode;
  for (const part of document.querySelectorAll<HTMLElement>('[data-mode]')) part.hidden = part.dataset.mode !== mode;
  const buttons = Object.entries(PRESETS[mode]).map(([name, change]) => {
    const onclick = (): void => {
      forgetLink();
      show(change);
    };
    return element('button', { onclick }, name);
  });
  byId('presets').replaceChildren(...buttons);
}

function refresh(): void {
  const state = readState();
  if (state.mode !== shownMode) showMode(state.mode);
  for (const update of panels) update(state);
  dispatchEvent(new Event('refresh'));
}

function show(change: Partial<State>): void {
  const { mode, a, b, value, query, form, table } = { ...readState(), ...change };
  [modeField.value, first.draft, second.draft, valueField.value, search.query] = [mode, a, b, value, query];
  [formField.value, tableInput.table] = [form, table];
  refresh();
}

/** A link in the address bar no longer describes the page once anything is edited. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, '', location.pathname);
  notify('');
}

function openLink(): void {
  const shared = location.hash ? fromFragment(location.hash.slice(1)) : undefined;
  notify(location.hash && !shared ? 'This link is damaged. Check that it was copied whole.' : '');
  show({ ...FIRST, ...shared });
}

async function copy(text: string, done: string, otherwise: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return done;
  } catch {
    return otherwise;
  }
}

async function share(): Promise<string> {
  const fragment = toFragment(readState());
  if (fragment === undefined) return 'This is too long for a link.';
  history.replaceState(null, '', `#${fragment}`);
  const holds =
    shownMode === 'table'
      ? 'It holds the form, but not the table.'
      : 'It holds the patterns and the text that you typed.';
  return copy(location.href, `The link is copied. ${holds}`, `The link is in the address bar. ${holds}`);
}

async function copyCode(): Promise<string> {
  const output = byId('code');
  while (output.ariaBusy === 'true') await new Promise((done) => setTimeout(done, 20));
  const code = output.querySelector('pre')?.textContent;
  return code ? copy(code, 'The code is copied.', 'The code is at the end of the page.') : 'Mend the pattern first.';
}

byId('share').onclick = () => share().then(notify);
byId('copy').onclick = () => copyCode().then(notify);
addEventListener('input', forgetLink, { capture: true });
addEventListener('input', refresh);
addEventListener('hashchange', openLink);
addEventListener('click', ({ target }) => {
  const sample = (target as Element).closest<HTMLButtonElement>('.sample');
  if (!sample) return;
  valueField.focus();
  forgetLink();
  show({ value: sample.value });
});
openLink();
