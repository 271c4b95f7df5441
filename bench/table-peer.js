// The script that one would write in place of `heddle check --fields`. Usage: node table-peer.js papa|json FILE
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

const [reader, path] = process.argv.slice(2);
const PATTERNS = Object.entries({
  order: /^[A-Z]\d{8}$/,
  email: /^[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)*$/i,
  day: /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/,
  quantity: /^[1-9]\d?$/,
  price: /^(?:0|[1-9]\d*)(?:\.\d\d?)?$/,
});
const faults = [];
let line = 0;

if (reader === 'json') {
  for await (const text of createInterface({ input: createReadStream(path) })) {
    const row = JSON.parse(text);
    line++;
    for (const [name, pattern] of PATTERNS) if (!pattern.test(row[name])) faults.push(`${line}: ${name}\n`);
  }
} else {
  const { default: Papa } = await import('papaparse');
  let columns;
  // Rows as lists, a chunk at a time, is its fastest way.
  const chunk = ({ data }) => {
    for (const row of data) {
      if (line++ === 0) columns = PATTERNS.map(([name, pattern]) => ({ name, pattern, at: row.indexOf(name) }));
      else for (const { name, pattern, at } of columns) if (!pattern.test(row[at])) faults.push(`${line}: ${name}\n`);
    }
  };
  await new Promise((complete) => Papa.parse(createReadStream(path, 'utf8'), { chunk, complete }));
}
process.stdout.write(faults.join(''));
