import { eachSource, rewriteEach } from '../jobs/each-source.js';
import { filesOf, isDirectory, type FileOptions } from '../input/files.js';
import type { Source } from '../input/source.js';
import { createSearcher, type PatternOptions } from '../match/create-searcher.js';
import { templateOf } from '../match/template.js';
import { LinePrinter } from '../output/line-printer.js';
import { print, printJson } from '../output/stdout.js';
import { setVerdict, warn } from '../terminal/failure.js';
import { paint, printable } from '../terminal/style.js';
import { countLines, listLines } from './lines.js';
import { countMatches, hasMatch, listMatches, replaceMatches } from './matches.js';

/** The options of `heddle find`. */
export interface FindOptions extends PatternOptions, FileOptions {
  readonly count?: boolean;
  readonly lines?: boolean;
  readonly invertMatch?: boolean;
  readonly afterContext?: number;
  readonly beforeContext?: number;
  readonly context?: number;
  readonly filesWithMatches?: boolean;
  readonly quiet?: boolean;
}

/** Runs `heddle find`. */
export async function find(given: string[], options: FindOptions): Promise<void> {
  const { json = false, replace, invertMatch: invert = false, context } = options;
  const { beforeContext: before = context, afterContext: after = context } = options;
  if (options.inPlace && replace === undefined) throw new Error('--in-place goes with --replace.');
  // As ripgrep does, where there is nothing to read but the keyboard.
  const paths = given.length === 0 && options.regexp && process.stdin.isTTY && !options.inPlace ? ['.'] : given;
  const searcher = await createSearcher(options);
  if (options.glob && paths.some(isDirectory))
    warn('--glob is matched against the text. To choose files by name, use --include.');
  const files = await filesOf(paths, options);
  const reading = { ...options, forgives: true };
  const template = replace === undefined ? undefined : options.regexp ? templateOf(replace) : () => replace;
  const byLine = options.lines === true || invert || (before ?? after) !== undefined;
  const hasAny = async (source: Source): Promise<boolean> =>
    invert ? (await countLines(source, searcher, true, true)) > 0 : hasMatch(source, searcher);
  setVerdict(false);

  if (options.quiet) {
    // A match outweighs an error in an earlier file.
    await eachSource(files, reading, async (source) => {
      const isFound = await hasAny(source);
      if (isFound) process.exitCode = 0;
      return isFound;
    });
  } else if (options.filesWithMatches) {
    await eachSource(files, reading, async (source) => {
      if (!(await hasAny(source))) return;
      setVerdict(true);
      if (json) printJson({ file: source.name });
      else print(`${paint.place(printable(source.name))}\n`);
    });
  } else if (options.count) {
    let count = 0;
    await eachSource(files, reading, async (source) => {
      count += await (byLine ? countLines(source, searcher, invert, false) : countMatches(source, searcher));
    });
    setVerdict(count > 0);
    if (json) printJson({ count });
    else print(`${count}\n`);
  } else if (byLine) {
    const selection = { invert, before: before ?? 0, after: after ?? 0 };
    const printer = new LinePrinter({ json, template, marksGaps: selection.before + selection.after > 0 });
    await eachSource(files, reading, (source) => listLines(source, searcher, selection, printer));
  } else if (template && !json) {
    await rewriteEach(files, reading, (source, copy) => replaceMatches(source, searcher, template, copy));
  } else {
    await eachSource(files, reading, (source) => listMatches(source, searcher, json, template));
  }
}
