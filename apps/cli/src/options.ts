import { InvalidArgumentError, type Command } from 'commander';

/** The options of every command. */
export interface CommonOptions {
  readonly json?: boolean;
  readonly encoding?: string;
  readonly plugin?: readonly string[];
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
    .option('--encoding <label>', 'read input in this encoding (default: UTF-8, UTF-16 or Windows-1252)')
    .option('--plugin <module>', "add a module's default export as a plugin", collect)
    .addHelpText('after', `\nExample:\n  ${example}`);
}

/** Reads an option's value as a count. */
export function wholeNumber(value: string): number {
  if (!/^\d{1,15}$/.test(value)) throw new InvalidArgumentError('Give a whole number.');
  return Number(value);
}
