import type { Command } from 'commander';
import { setVerdict } from '../failure.js';
import { loadHost } from '../host.js';
import { linesOf } from '../input/lines.js';
import { eachSource } from '../input/source.js';
import { addCommand } from '../options.js';
import { countChars, placeText, pointAt } from '../output/report.js';
import { print, printJson } from '../output/stdout.js';
import { onTerminal, printable } from '../output/style.js';
import { requireRule, withRuleOptions, type RuleOptions } from '../rule-options.js';

/** `heddle check`. */
export function addCheck(program: Command): void {
  const description = 'judge each non-empty line against a rule';
  withRuleOptions(
    addCommand(program, 'check [file...]', description, "heddle check --regex '[A-Z]\\d{5}' codes.txt"),
  ).action(check);
}

async function check(paths: string[], options: RuleOptions): Promise<void> {
  const rule = await requireRule(options, await loadHost(options));
  await eachSource(paths, async (source) => {
    for await (const lines of linesOf(source)) {
      for (const { text, line } of lines) {
        if (text === '' || rule.test(text)) continue;
        setVerdict(false);
        for (const { message, index, expected } of rule.check(text).issues) {
          const place = { file: source.name, line, column: countChars(text, 0, index) + 1 };
          if (options.json) printJson({ ...place, text, message, expected });
          else print(`${placeText(place)} ${printable(message)}\n${onTerminal ? pointAt(text, index) : ''}`);
        }
      }
    }
  });
}
