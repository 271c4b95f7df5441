import { keywords, type Finder } from '@heddle/core';
import type { Command } from 'commander';
import { setVerdict } from '../failure.js';
import { blocksOf, piecesOf } from '../input/lines.js';
import { eachSource, openSource, readAll, type Source } from '../input/source.js';
import { LineSearch } from '../line-search.js';
import { addCommand, type CommonOptions } from '../options.js';
import { countChars, placeText, textAfter, textBefore } from '../output/report.js';
import { flush, print, printJson } from '../output/stdout.js';
import { onTerminal, paint, printable } from '../output/style.js';

interface FindOptions extends CommonOptions {
  readonly keywords: string;
  readonly ignoreCase?: boolean;
  readonly wholeWord?: boolean;
  readonly count?: boolean;
}

/** `heddle find`. */
export function addFind(program: Command): void {
  const description = 'search each line for keywords';
  addCommand(program, 'find [file...]', description, 'heddle find --keywords names.txt -i -w book.txt')
    .requiredOption('--keywords <file>', 'search for the lines of this file')
    .option('-i, --ignore-case', 'ignore case')
    .option('-w, --whole-word', 'match whole words only')
    .option('-c, --count', 'print only the number of matches')
    .action(find);
}

async function find(paths: string[], options: FindOptions): Promise<void> {
  const words = (await readAll(openSource(options.keywords))).split(/\r\n?|\n/);
  const finder = keywords(words, options);
  let count = 0;
  setVerdict(false);
  await eachSource(paths, async (source) => {
    if (options.count) count += await countMatches(source, finder);
    else await listMatches(source, finder, options);
  });
  if (!options.count) return;
  setVerdict(count > 0);
  if (options.json) printJson({ count });
  else print(`${count}\n`);
}

async function countMatches(source: Source, finder: Finder): Promise<number> {
  const search = new LineSearch(finder);
  let count = 0;
  // No keyword holds a line end, so there is no need to cut the text into lines.
  for await (const { text, ends } of blocksOf(source)) count += search.count(text, ends);
  return count;
}

async function listMatches(source: Source, finder: Finder, { json }: FindOptions): Promise<void> {
  const search = new LineSearch(finder);
  let column = 1;
  for await (const pieces of piecesOf(source)) {
    for (const { text: piece, line, end } of pieces) {
      const { text, offset, matches } = search.read(piece, end !== undefined);
      let counted = 0;
      for (const match of matches) {
        setVerdict(true);
        column += countChars(text, counted, match.start - offset);
        counted = match.start - offset;
        const place = { file: source.name, line, column };
        let shown = paint.hit(printable(match.text));
        if (onTerminal) shown = textBefore(text, counted) + shown + textAfter(text, match.end - offset);
        if (!(json ? printJson({ ...place, text: match.text }) : print(`${placeText(place)} ${shown}\n`)))
          await flush();
      }
      column = end === undefined ? column + countChars(text, counted, text.length) : 1;
    }
  }
}
