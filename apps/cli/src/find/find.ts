import { lstatSync } from 'node:fs';
import { filesOf, isDirectory, type File } from '../input/files.js';
import { isScreenedOut } from '../input/screen.js';
import type { Source } from '../input/source.js';
import { eachSource, rewriteEach } from '../jobs/each-source.js';
import { createSearcher } from '../match/create-searcher.js';
import { firstLines } from '../match/first-lines.js';
import { stretchesOf, type Stretch } from '../match/stretches.js';
import { LinePrinter } from '../output/line-printer.js';
import { flush, print, printJson } from '../output/stdout.js';
import { failureAt, reportFailure, setVerdict, warn } from '../terminal/failure.js';
import { paint, printable } from '../terminal/style.js';
import { countLines, listLines } from './lines.js';
import { countMatches, hasMatch, listMatches } from './matches.js';
import type { FindOptions } from './options.js';
import { planOf, type Output, type Search } from './plan.js';
import { replaceMatches } from './replace.js';

/** Whether a path is a file to list. As in a search, a link inside a directory is not. */
function isThere({ path, isFound }: File): boolean {
  try {
    return !lstatSync(path).isSymbolicLink() || !isFound;
  } catch (error) {
    reportFailure(failureAt(path, error));
    return false;
  }
}

function printName(file: string, json: boolean): boolean {
  setVerdict(true);
  return json ? printJson({ file }) : print(`${paint.place(printable(file))}\n`);
}

/** How much of the input an output needs, where there are matches. */
function needsOf(output: Output): 'lines' | 'numbered lines' | 'files' | 'everything' {
  if (output.kind === 'copy') return output.target === 'output' ? 'everything' : 'files';
  if (output.kind === 'matches') return 'numbered lines';
  if (output.kind !== 'lines') return output.invert ? 'everything' : 'lines';
  const { invert, before, after } = output.selection;
  return invert ? 'everything' : before + after > 0 ? 'files' : 'numbered lines';
}

async function run({ query, output, maxLines, encoding }: Search, files: Iterable<File>, json: boolean): Promise<void> {
  const searcher = await createSearcher(query);
  const needs = needsOf(output);
  const filter = needs === 'everything' ? undefined : searcher.filter(needs === 'numbered lines');
  const skips = filter && encoding === undefined ? (file: File) => isScreenedOut(file, filter) : undefined;
  const reading = { encoding, forgives: true, skips, filter: needs === 'files' ? undefined : filter };
  const matchesIn = (source: Source): AsyncIterable<Stretch> =>
    firstLines(stretchesOf(source, searcher, false), maxLines);
  const linesIn = (source: Source): AsyncIterable<Stretch> => stretchesOf(source, searcher, true);
  const hasAny = async (source: Source, invert: boolean): Promise<boolean> =>
    invert
      ? (await countLines(linesIn(source), true, Math.min(maxLines, 1))) > 0
      : maxLines > 0 && hasMatch(stretchesOf(source, searcher, false));

  switch (output.kind) {
    case 'verdict':
      // A match outweighs an error in an earlier file.
      return eachSource(files, reading, async (source) => {
        const isFound = await hasAny(source, output.invert);
        if (isFound) process.exitCode = 0;
        return isFound;
      });
    case 'names':
      return eachSource(files, reading, async (source) => {
        if (await hasAny(source, output.invert)) printName(source.name, json);
      });
    case 'count': {
      let count: number | undefined;
      await eachSource(files, reading, async (source) => {
        const own = await (output.byLine
          ? countLines(linesIn(source), output.invert, maxLines)
          : countMatches(matchesIn(source)));
        count = (count ?? 0) + own;
      });
      // Where every file has failed, 0 would read as an answer.
      if (count === undefined && process.exitCode === 2) return;
      count ??= 0;
      setVerdict(count > 0);
      print(json ? `${JSON.stringify({ count })}\n` : `${count}\n`);
      return;
    }
    case 'lines': {
      const printer = new LinePrinter(output.style);
      return eachSource(files, reading, (source) => {
        printer.begin(source.name);
        return listLines(linesIn(source), output.selection, maxLines, printer);
      });
    }
    case 'matches':
      return eachSource(files, reading, (source) => listMatches(source.name, matchesIn(source), output.style));
    case 'copy':
      return rewriteEach(files, reading, output.target, (source, copy) =>
        replaceMatches(source, matchesIn, { ...output.replacement, namesCr: searcher.namesCr }, copy),
      );
  }
}

/** Runs `heddle find`. */
export async function find(args: string[], options: FindOptions): Promise<void> {
  const { paths, filter, json, search } = planOf(args, options);
  const files = await filesOf(paths, filter, search?.query.replacement?.isFinal);
  setVerdict(false);
  if (!search) {
    for (const file of files) if (isThere(file) && !printName(file.path, json)) await flush();
    return;
  }
  await run(search, files, json);
  const { patterns } = search.query;
  if (patterns.kind === 'rule' && patterns.parts.glob && (process.exitCode !== 0 || paths.some(isDirectory)))
    warn('--glob is matched against the text. To choose files by name, use -g or --include.');
}
