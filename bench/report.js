const short = (number) => String(Number(number.toPrecision(number < 10 ? 2 : 3)));
const ratioOf = ({ own, time }) => time / own;
const misses = (row) => ratioOf(row) < row.target;

function duration(nanoseconds) {
  const power = Math.min(Math.floor(Math.log10(nanoseconds) / 3), 3);
  return `${short(nanoseconds / 1000 ** power)} ${['ns', 'µs', 'ms', 's'][power]}`;
}

const markdown = (lines) =>
  lines.map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`).join('\n');

/** Rows as a Markdown table. They have either a peer, or their memory and any time that is `allowed`. */
export function table(rows, showsTargets = true) {
  if (!rows[0].peer) {
    const verdict = ({ own, allowed }) => (allowed ? duration(allowed) + (own > allowed ? ', **missed**' : '') : '');
    const lines = rows.map((row) => [row.work, duration(row.own), `${row.megabytes} MB`, verdict(row)]);
    return markdown([['Work', 'Time', 'Memory', 'Target'], ['-', '-:', '-:', '-:'], ...lines]);
  }
  const hasTargets = showsTargets && rows.some(({ target }) => target);
  const cellsOf = (row) => [
    row.work,
    row.peer,
    duration(row.own),
    duration(row.time),
    short(ratioOf(row)),
    `${row.target ? short(row.target) : ''}${misses(row) ? ', **missed**' : ''}`,
  ];
  const lines = [
    ['Work', 'Peer', 'Heddle', 'The peer', 'Speed', 'Target'],
    ['-', '-', '-:', '-:', '-:', '-:'],
    ...rows.map(cellsOf),
  ];
  return markdown(lines.map((cells) => cells.slice(0, hasTargets ? 6 : 5)));
}
