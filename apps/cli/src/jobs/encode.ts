import { loadHost } from '../arguments/host.js';
import { readKey } from '../input/key.js';
import { mapLines } from './map-lines.js';
import type { CommonOptions } from '../arguments/options.js';
import { onTerminal, printable } from '../terminal/style.js';
import { readSteps } from '../arguments/steps.js';

/** The options of `heddle encode`. */
export interface CodecOptions extends CommonOptions {
  readonly keyFile?: string;
}

/** Runs `heddle encode` or `heddle decode`. */
export async function convert(
  direction: 'encode' | 'decode',
  codecs: string,
  paths: string[],
  options: CodecOptions,
): Promise<void> {
  const steps = readSteps(codecs);
  const host = await loadHost(options, await readKey(options.keyFile));
  const codec = host.codec(steps);
  const entries = steps.map((step) => {
    const name = typeof step === 'string' ? step : Object.keys(step as object)[0];
    return host.list().find((entry) => entry.kind === 'codec' && entry.name === name);
  });
  const { formOf } = await import('./value-forms.js');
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
