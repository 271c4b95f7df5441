// Imports orders as values, and prints a checksum. Usage: node table-import.js heddle|papa FILE
import { createReadStream } from 'node:fs';

const [reader, path] = process.argv.slice(2);
const ORDER = /^[A-Z]\d{8}$/;
let [items, failed] = [0, 0];

if (reader === 'heddle') {
  const { fields, regex } = await import('@heddle/core');
  const { date, email } = await import('@heddle/formats');
  const { decimal, integer } = await import('@heddle/numeric');
  const { readTable } = await import('@heddle/tables');
  const price = decimal({ min: 0, maxFractionDigits: 2 });
  const form = fields(
    { order: regex(ORDER), email: email(), day: date(), quantity: integer({ min: 1, max: 99 }), price },
    { convert: true },
  );
  for await (const row of readTable(createReadStream(path), form)) {
    if (row.ok) items += row.value.quantity;
    else failed++;
  }
} else {
  const { default: Papa } = await import('papaparse');
  const { z } = await import('zod');
  const schema = z.object({
    order: z.string().regex(ORDER),
    email: z.email(),
    day: z.iso.date(),
    item: z.string(),
    quantity: z.coerce.number().int().min(1).max(99),
    price: z.coerce.number().min(0),
  });
  const chunk = ({ data }) => {
    for (const row of data) {
      const result = schema.safeParse(row);
      if (result.success) items += result.data.quantity;
      else failed++;
    }
  };
  await new Promise((complete) => Papa.parse(createReadStream(path, 'utf8'), { header: true, chunk, complete }));
}
console.log(items, failed);
