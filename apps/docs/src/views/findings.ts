import { element, scrolling, visible } from '../dom.js';
import type { Findings } from '../jobs/search.js';

function highlighted({ text, matches }: Findings): Node {
  const pieces = matches.flatMap(({ start, end }, i) => [
    text.slice(matches[i - 1]?.end ?? 0, start),
    element('mark', { className: 'found' }, text.slice(start, end)),
  ]);
  return scrolling('Matches in the text', 'text', ...pieces, text.slice(matches.at(-1)?.end ?? 0));
}

function tableOf({ text, matches, groups }: Findings): Node {
  const cellOf = (value: string | undefined): Node =>
    element('td', {}, value ? element('code', {}, visible(value)) : element('em', {}, value === '' ? 'empty' : 'none'));
  const head = element('tr', {}, ...['Line', 'Match', ...groups].map((name) => element('th', { scope: 'col' }, name)));
  const rows = matches.map(({ start, end, line, captures }) =>
    element('tr', {}, element('td', {}, String(line)), ...[text.slice(start, end), ...captures].map(cellOf)),
  );
  return scrolling(
    'Matches and their groups',
    '',
    element('table', {}, element('thead', {}, head), element('tbody', {}, ...rows)),
  );
}

/** The matches in their text and in a table, and the text with them replaced. */
export function findingsView(findings: Findings): Node[] {
  const { count, matches, isGlobal, replaced } = findings;
  const total = element(
    'p',
    { className: 'count', role: 'status' },
    `${count.toLocaleString('en')} ${count === 1 ? 'match' : 'matches'}`,
  );
  if (count === 0) return [total];
  const note = isGlobal
    ? count > matches.length && `The first ${matches.length} are shown.`
    : 'Add the flag g to find all.';
  return [
    total,
    ...(note ? [element('p', { className: 'note' }, note)] : []),
    highlighted(findings),
    element('h3', {}, 'Groups'),
    tableOf(findings),
    element('h3', {}, 'Replaced'),
    scrolling('The text with the matches replaced', 'text replaced', replaced),
  ];
}
