import type { Command } from 'commander';
import { addCommand } from '../arguments/options.js';
import type { CodecOptions } from '../jobs/encode.js';

/** `heddle encode` and `heddle decode`. */
export function addEncodeAndDecode(program: Command): void {
  const examples = {
    encode: 'echo 3,1,2 | heddle encode ids',
    decode: 'heddle decode idCodec --key-file secret.txt codes.txt',
  };
  for (const direction of ['encode', 'decode'] as const) {
    const description = `${direction} each line; give the codecs as names with commas between them (see heddle list), or as a JSON spec`;
    addCommand(program, `${direction} <codecs> [file...]`, description, examples[direction])
      .option('--key-file <file>', 'read the secret from this file (default: the variable HEDDLE_KEY)')
      .action(async (codecs: string, paths: string[], options: CodecOptions) =>
        (await import('../jobs/encode.js')).convert(direction, codecs, paths, options),
      );
  }
}
