import { isCharSet } from '../chars/char-set.js';
import { kindOf } from '../errors/kinds.js';

const serials = /* @__PURE__ */ new WeakMap<object, number>();
let lastSerial = 0;

/** A call as it would be written. Code cannot be compared, so each function gets a number of its own. */
export function printCall(name: string, args: readonly unknown[]): string {
  return `${name}(${args
    .slice(0, args.findLastIndex((arg) => arg !== undefined) + 1)
    .map(print)
    .join(', ')})`;
}

function print(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') {
    if (!serials.has(value)) serials.set(value, ++lastSerial);
    return `function#${serials.get(value)!}`;
  }
  if (isCharSet(value)) return `charClass(${print(value.toString())})`;
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  if (typeof value !== 'object' || value === null || kindOf(value)) return String(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  const fields = entries.map(([key, item]) => `${/^[a-z]\w*$/i.test(key) ? key : print(key)}: ${print(item)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}
