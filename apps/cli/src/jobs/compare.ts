import { compare } from '@heddle/core';
import { loadHost } from '../arguments/host.js';
import { print, printJson } from '../output/stdout.js';
import { printable } from '../terminal/style.js';
import { budgeted, readSpec, regular, type RuleOptions } from '../arguments/rules.js';

/** Runs `heddle compare`. */
export async function compareSpecs(a: string, b: string, options: RuleOptions): Promise<void> {
  const host = await loadHost(options);
  const read = async (spec: string) => regular(budgeted(await readSpec(spec, host, options), options));
  const comparison = compare(await read(a), await read(b));
  if (options.json) {
    printJson(comparison);
    return;
  }
  const { relation, both, onlyA, onlyB } = comparison;
  print(`${relation}\n`);
  for (const [name, text] of Object.entries({ both, 'only A': onlyA, 'only B': onlyB })) {
    if (text !== undefined) print(`${name}: ${printable(JSON.stringify(text))}\n`);
  }
}
