import { InvalidArgumentError, Option, type Command } from 'commander';
import { warn } from '../terminal/failure.js';
import { COLOR_CHOICES, setColor } from '../terminal/style.js';

/** The options of every command. */
export interface CommonOptions {
  readonly json?: boolean;
  readonly encoding?: string;
  readonly plugin?: readonly string[];
}

/** Prints an error of the argument parser as one line. */
export function printError(message: string): void {
  warn(
    message
      .replace(/^error: /, '')
      .trim()
      .replace('\n(', ' ('),
  );
}

/** Lets an option be given more than once. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Adds a command with the common options, and an example in its help. */
export function addCommand(program: Command, name: string, description: string, example: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--json', 'print JSON Lines')
    .option('--encoding <label>', 'read input in this encoding (default: detect it)')
    .option('--plugin <module>', "add a module's default export as a plugin", collect)
    .addOption(new Option('--color <when>', 'use colours').choices(COLOR_CHOICES))
    .on('option:color', setColor)
    .version(program.version()!)
    .addHelpText('after', `\nExample:\n  ${example}`);
}

/** Reads an option's value as a count. */
export function wholeNumber(value: string): number {
  if (!/^\d{1,15}$/.test(value)) throw new InvalidArgumentError('Give a whole number.');
  return Number(value);
}

/** Adds the options of `RuleOptions`. */
export function withRuleOptions(command: Command, regexHelp = 'match a regular expression'): Command {
  return command
    .option('--regex <source>', regexHelp, collect)
    .option('--glob <pattern>', 'match a glob', collect)
    .option('--unique', 'match only text in which no character repeats')
    .option('--rule <file-or-json>', 'match a JSON spec, given directly or as a file', collect)
    .option('-i, --ignore-case', 'ignore case (a JSON spec has its own options)')
    .addOption(maxStatesOption());
}

/** `--max-states`. */
export function maxStatesOption(): Option {
  return new Option('--max-states <n>', 'raise the limit on the size of a rule, in automaton states').argParser(
    wholeNumber,
  );
}

/** Adds the options that choose the files of a directory. */
export function withFileOptions(command: Command): Command {
  return command
    .option(
      '--include <glob>',
      'read only the files that match; a glob with no / is matched against the file name',
      collect,
    )
    .option('--exclude <glob>', 'skip the files and folders that match', collect)
    .option('--hidden', 'in a directory, read hidden files too')
    .option('--no-ignore', 'in a directory, read what git ignores too');
}

function delimiterOf(value: string): string {
  const char = /^(?:\\t|tab)$/i.test(value) ? '\t' : value;
  if (!/^[^"\r\n]$/.test(char)) throw new InvalidArgumentError('Give one character other than a quote, or "tab".');
  return char;
}

function once(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError('Give it only once.');
  return value;
}

function lineNumber(value: string): number {
  if (!/^[1-9]\d{0,14}$/.test(value))
    throw new InvalidArgumentError('Give a line number, from 1. For a file with no header, use --columns.');
  return Number(value);
}

/** Adds the options of `TableOptions`. */
export function withTableOptions(command: Command): Command {
  return command
    .addOption(new Option('--delimiter <char>', 'what separates the cells (default: detect it)').argParser(delimiterOf))
    .option('--header <line>', 'the line that the header is on (default: detect it)', lineNumber)
    .addOption(
      new Option('--columns <a,b,c>', 'the names of the columns, for a file with no header').conflicts('header'),
    )
    .addOption(
      new Option('--quote <way>', 'how a quote is escaped inside a cell (default: double)').choices([
        'double',
        'backslash',
        'none',
      ]),
    )
    .option('--comment <text>', 'skip lines that start with this', once)
    .option('--strict', 'treat rows with too few cells or a stray quote as broken');
}
