import { compare } from '@heddle/core';
import type { Command } from 'commander';
import { loadHost } from '../host.js';
import { addCommand } from '../options.js';
import { print, printJson } from '../output/stdout.js';
import { printable } from '../output/style.js';
import { budgeted, maxStatesOption, readSpec, regular, type RuleOptions } from '../rule-options.js';

/** `heddle compare`. */
export function addCompare(program: Command): void {
  const description = 'show how two rules relate; each is a JSON spec or a file that holds one';
  addCommand(program, 'compare <a> <b>', description, `heddle compare '{"regex":"a+"}' '{"regex":"a*"}'`)
    .addOption(maxStatesOption())
    .action(compareSpecs);
}

async function compareSpecs(a: string, b: string, options: RuleOptions): Promise<void> {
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
