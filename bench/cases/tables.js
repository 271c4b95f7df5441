import { spawnSync } from 'node:child_process';
import { appendFileSync, closeSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, peakOf, scratchFile } from '../data.js';
import { race, rows } from '../race.js';

const MILLION = 1_000_000;
const SHAPE = {
  order: { regex: '[A-Z]\\d{8}' },
  email: 'email',
  day: 'date',
  quantity: { integer: { min: 1, max: 99 } },
  price: { decimal: { min: 0, maxFractionDigits: 2 } },
};
const FIELDS = JSON.stringify(SHAPE);
const RELATED = JSON.stringify({ fields: SHAPE, where: [{ field: 'price', atLeast: 'quantity' }] });
const NAMES = ['order', 'email', 'day', 'item', 'quantity', 'price'];

/** An order. The cells for which `isBad` holds are spoilt, each in its own way. */
function cellsOf(row, isBad) {
  const mixed = Math.imul(row, 0x9e3779b1) >>> 8;
  const two = (number) => String(number).padStart(2, '0');
  const [order, email, day, quantity, price] = [
    `A${String(row).padStart(8, '0')}`,
    `user${mixed % 99_991}@example.com`,
    `20${two(mixed % 25)}-${two(1 + (mixed % 12))}-${two(1 + (mixed % 28))}`,
    String(1 + (mixed % 99)),
    `${100 + (mixed % 897)}.${two(mixed % 100)}`,
  ].map((cell, i) => (isBad(row, i) ? `${cell.slice(0, mixed % cell.length)}${' (:'[mixed % 3]}${row}` : cell));
  return [order, email, day, row % 10 ? 'Bobbin' : 'Yarn, blue', quantity, price];
}

const asCsv = (cells) => `${cells.map((cell) => (cell.includes(',') ? `"${cell}"` : cell)).join()}\n`;
const asJson = (cells) => `${JSON.stringify(Object.fromEntries(cells.map((cell, i) => [NAMES[i], cell])))}\n`;

function fileOf(count, isBad, spell = asCsv) {
  const path = scratchFile('orders');
  writeFileSync(path, spell === asCsv ? asCsv(NAMES) : '');
  for (let from = 0; from < count; from += 10_000)
    appendFileSync(path, Array.from({ length: 10_000 }, (_, i) => spell(cellsOf(from + i, isBad))).join(''));
  return path;
}

const rarely = (row, i) => row % 1000 === i;
const heddle = (path, ...flags) => [process.execPath, COMMAND, 'check', '--fields', FIELDS, ...flags, path];
const peer = (path, reader) => [process.execPath, join(import.meta.dirname, '../table-peer.js'), reader, path];
const outputOf = ([command, ...args]) => String(spawnSync(command, args).stdout);
const faultsOf = (args) => outputOf(args).split('\n').length;

function against(path, peers) {
  const contestants = Object.entries(peers).map(([name, reader]) => [name, () => faultsOf(peer(path, reader))]);
  return race({ heddle: () => faultsOf(heddle(path)), ...Object.fromEntries(contestants) });
}

const report = scratchFile('report');
/** Runs a command with its output in a file, and gives its exit code. */
function statusOf([command, ...args]) {
  const fd = openSync(report, 'w');
  const { status } = spawnSync(command, args, { stdio: ['ignore', fd, 'inherit'] });
  closeSync(fd);
  return status;
}

/** A row for work that has no peer. */
function alone(work, args, status, allowed) {
  const run = () => {
    if (statusOf(args) !== status) throw new Error(`${work} did not exit with ${status}.`);
  };
  return { work, own: race({ run }, 1, 3).run, megabytes: peakOf(args), allowed };
}

const table = fileOf(MILLION, rarely);
const PAPA = 'Papa Parse with `RegExp`';
const checking = against(table, { [PAPA]: 'papa' });
const failing = fileOf(MILLION, (row, i) => row % 5 === i);
const ALLOWED = (1e9 * MILLION) / 250_000;
const reading = (path) => [process.execPath, join(import.meta.dirname, '../table-import.js'), 'heddle', path];
// The two differ on odd numbers, which `z.coerce` lets through, so this table has none.
const sound = fileOf(MILLION, (row, i) => i === 0 && rarely(row, i));
const importing = race({
  heddle: () => outputOf(reading(sound)),
  'Papa Parse with zod': () => outputOf(reading(sound).with(2, 'papa')),
});
const tenfold = fileOf(10 * MILLION, rarely);
const variants = race({
  plain: () => statusOf(heddle(table)),
  distinct: () => statusOf(heddle(table, '--distinct', 'order')),
  where: () => statusOf(heddle(table).with(4, RELATED)),
});
const changing = [process.execPath, COMMAND, 'transform', 'kebabCase', '--column', 'item', table];

export default [
  ...rows(`\`readTable\` with a converting form, a million rows (${peakOf(reading(table))} MB of memory)`, importing, {
    'Papa Parse with zod': 1.5,
  }),
  alone('`readTable`, ten million rows', reading(tenfold), 0),
  ...rows(
    '`heddle check --fields` with `--distinct`',
    { heddle: variants.distinct, 'itself without': variants.plain },
    { 'itself without': 0.5 },
    true,
  ),
  ...rows(
    '`heddle check --fields` with `where`',
    { heddle: variants.where, 'itself without': variants.plain },
    { 'itself without': 0.5 },
    true,
  ),
  ...rows(`\`heddle check --fields\`, a million rows (${peakOf(heddle(table))} MB of memory)`, checking, {
    [PAPA]: 1.2,
  }),
  ...rows(
    '`heddle check --fields`, a million JSON Lines',
    against(fileOf(MILLION, rarely, asJson), { '`JSON.parse` with `RegExp`': 'json' }),
  ),
  alone('`heddle check --fields`, ten million rows', heddle(tenfold), 1, 10 * checking.heddle),
  alone('a million rows that each have a fault', heddle(failing), 1, ALLOWED),
  alone('the same with `--json`', heddle(failing, '--json'), 1, ALLOWED),
  alone('the same with `--summary`', heddle(failing, '--summary'), 1, ALLOWED),
  alone('a million rows that each have five faults', heddle(fileOf(MILLION, () => true)), 1, ALLOWED),
  alone('`heddle transform kebabCase --column`, a million rows', changing, 0),
];
