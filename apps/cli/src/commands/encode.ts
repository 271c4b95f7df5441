import type { Command } from 'commander';
import { loadHost } from '../host.js';
import { readKey } from '../input/key.js';
import { mapLines } from '../map-lines.js';
import { addCommand, type CommonOptions } from '../options.js';
import { onTerminal, printable } from '../output/style.js';
import { readSteps } from '../steps.js';

interface CodecOptions extends CommonOptions {
  readonly keyFile?: string;
}

/** `heddle encode` and `heddle decode`. */
export function addEncodeAndDecode(program: Command): void {
  const examples = {
    encode: 'echo 3,1,2 | heddle encode ids',
    decode: 'heddle decode idCodec --key-file secret.txt codes.txt',
  };
  for (const direction of ['encode', 'decode'] as const) {
    const description = `${direction} each line with codecs: names joined by commas, or a JSON spec`;
    addCommand(program, `${direction} <codecs> [file...]`, description, examples[direction])
      .option('--key-file <file>', 'read the secret from this file (default: the variable HEDDLE_KEY)')
      .action((codecs: string, paths: string[], options: CodecOptions) =>
        convert(direction, readSteps(codecs), paths, options),
      );
  }
}

async function convert(
  direction: 'encode' | 'decode',
  steps: unknown[],
  paths: string[],
  options: CodecOptions,
): Promise<void> {
  const host = await loadHost(options, await readKey(options.keyFile));
  const codec = host.codec(steps);
  const entries = steps.map((step) => {
    const name = typeof step === 'string' ? step : Object.keys(step as object)[0];
    return host.list().find((entry) => entry.kind === 'codec' && entry.name === name);
  });
  const { formOf } = await import('../value-forms.js');
  const forms = [formOf(entries[0]?.from ?? 'text', 'plain'), formOf(entries.at(-1)?.to ?? 'text', 'encoded')];
  const [input, output] = direction === 'encode' ? forms : forms.reverse();
  await mapLines(paths, options, (line) => {
    if (line === '') return line;
    const text = output!.write(codec[direction](input!.read(line)) as never);
    if (!options.json && /\p{Cs}/u.test(text)) throw new Error('the result holds half of a surrogate pair; use --json');
    // A token may come from anyone, and what it holds must not drive the terminal.
    return onTerminal && !options.json ? printable(text) : text;
  });
}
