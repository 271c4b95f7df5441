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
export function table(rows) {
  if (!rows[0].peer) {
    const verdict = ({ own, allowed }) => (allowed ? duration(allowed) + (own > allowed ? ', **missed**' : '') : '');
    const lines = rows.map((row) => [row.work, duration(row.own), `${row.megabytes} MB`, verdict(row)]);
    return markdown([['Work', 'Time', 'Memory', 'Target'], ['-', '-:', '-:', '-:'], ...lines]);
  }
  const hasTargets = rows.some(({ target }) => target);
  const cellsOf = (row) => [
    row.work,
    row.peer,
    duration(row.own),
    duration(row.time),
    short(ratioOf(row)),
    `${row.target ?? ''}${misses(row) ? ', **missed**' : ''}`,
  ];
  const lines = [
    ['Work', 'Peer', 'Heddle', 'The peer', 'Speed', 'Target'],
    ['-', '-', '-:', '-:', '-:', '-:'],
    ...rows.map(cellsOf),
  ];
  return markdown(lines.map((cells) => cells.slice(0, hasTargets ? 6 : 5)));
}

/** Rows as an SVG bar chart, on a logarithmic scale. */
export function chart(rows) {
  const [top, step] = [48, 38];
  const bottom = top + step * rows.length;
  const x = (ratio) => Math.round(410 + 105 * Math.log10(ratio));
  const label = (left, y, text, style = '') => `<text x="${left}" y="${y}" ${style}>${text.replaceAll('`', '')}</text>`;
  const grid = [1, 10, 100].map(
    (ratio) =>
      `<path d="M${x(ratio)} ${top}V${bottom}" stroke="#ccc"/>${label(x(ratio), bottom + 16, `${ratio}×`, 'text-anchor="middle"')}`,
  );
  const bars = rows.map((row, i) => {
    const [y, end] = [top + step * i + step / 2, x(ratioOf(row))];
    return [
      label(16, y - 2, row.work.replace(/ \(.*/, '')),
      label(16, y + 12, `against ${row.peer}`, 'fill="#666" font-size="11"'),
      `<path d="M${x(1)} ${y}H${end}" stroke="${misses(row) ? '#b3261e' : '#3843a5'}" stroke-width="16"/>`,
      `<path d="M${x(row.target)} ${y - 13}v26" stroke="#e09a00" stroke-width="3"/>`,
      label(Math.max(end, x(1), x(row.target)) + 8, y + 4, `${short(ratioOf(row))}×`),
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="740" height="${bottom + 30}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(16, 28, 'Heddle’s speed, as a multiple of the peer’s. The gold mark is the target.', 'font-weight="bold"'),
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
