import { element, scrolling, visible } from '../dom.js';
import type { Checked, ShownRow } from '../jobs/table.js';

function rowOf({ line, cells }: ShownRow, width: number): Node {
  const own = cells.map(({ text, reasons }) =>
    element(
      'td',
      { colSpan: cells.length < width ? width : 1 },
      reasons.length > 0 ? element('mark', {}, text === '' ? 'empty' : visible(text)) : visible(text),
      ...reasons.map((reason) => element('p', { className: 'error' }, reason)),
    ),
  );
  return element('tr', {}, element('th', { scope: 'row' }, String(line)), ...own);
}

function save(file: File): void {
  const href = URL.createObjectURL(file);
  element('a', { href, download: file.name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}

/** The count, the button that saves the good rows, and the others with their failing cells marked. */
export function tableView(checked: Checked | undefined): Node[] {
  if (!checked) return [element('p', { className: 'note' }, 'Choose a file, or paste a table.')];
  const { columns, count, failed, shown, notes, good } = checked;
  const total = `${(count - failed).toLocaleString('en')} of ${count.toLocaleString('en')} rows pass`;
  const names = ['Line', ...(columns.length > 0 ? columns : ['Text'])];
  const head = element(
    'tr',
    {},
    ...names.map((name, i) => element('th', { scope: 'col' }, visible(name) || `Column ${i}`)),
  );
  const body = element('tbody', {}, ...shown.map((row) => rowOf(row, columns.length)));
  const remarks = [...notes, ...(failed > shown.length ? [`The first ${shown.length} rows that fail are shown.`] : [])];
  return [
    element(
      'div',
      { className: 'toolbar' },
      element('p', { className: 'count', role: 'status' }, total),
      element(
        'button',
        {
          className: 'primary',
          disabled: failed === count,
          onclick: () => {
            save(good);
          },
        },
        'Save the good rows',
      ),
    ),
    ...remarks.map((note) => element('p', { className: 'note' }, note)),
    ...(failed > 0
      ? [scrolling('The rows that fail', 'rows', element('table', {}, element('thead', {}, head), body))]
      : []),
  ];
}
