import { finder, keywords, type Finder } from '@heddle/core';
import { foldCase, removeAccents } from '@heddle/unicode';
import { Option, type Command } from 'commander';
import { setVerdict } from '../failure.js';
import { blocksOf, piecesOf } from '../input/lines.js';
import { eachSource, readAll, type Source } from '../input/source.js';
import { LineSearch } from '../line-search.js';
import { addCommand } from '../options.js';
import { countChars, placeText, textAfter, textBefore } from '../output/report.js';
import { flush, keepByteOrderMark, print, printJson } from '../output/stdout.js';
import { onTerminal, paint, printable } from '../output/style.js';
import { readRule, regular, withRuleOptions, type RuleOptions } from '../rule-options.js';

interface FindOptions extends RuleOptions {
  readonly keywords?: string;
  readonly wholeWord?: boolean;
  readonly ignoreAccents?: boolean;
  readonly count?: boolean;
  readonly replace?: string;
}

/** `heddle find`. */
export function addFind(program: Command): void {
  const description = 'search each line for keywords or for a rule';
  withRuleOptions(addCommand(program, 'find [file...]', description, 'heddle find --keywords names.txt -i -w book.txt'))
    .option('--keywords <file>', 'search for the lines of this file')
    .option('-w, --whole-word', 'match whole words only')
    .option('--ignore-accents', 'ignore the accents of Latin and Greek letters')
    .option('-c, --count', 'print only the number of matches')
    .addOption(new Option('--replace <text>', 'print the input with each match replaced').conflicts('count'))
    .action(find);
}

async function createFinder(options: FindOptions): Promise<Finder> {
  const { ignoreCase, ignoreAccents, wholeWord } = options;
  const rule = await readRule(options);
  const fold = [ignoreAccents ? removeAccents : [], ignoreCase ? foldCase : []].flat();
  if (rule && options.keywords === undefined)
    return finder(regular(rule), { wholeWord, fold: ignoreAccents ? removeAccents : undefined });
  if (rule || options.keywords === undefined) throw new Error('Give either --keywords or a rule, such as --regex.');
  return keywords(trimmedLines(await readAll(options.keywords, options)), { wholeWord, fold });
}

/** Lazily, since holding a dictionary as strings keeps the garbage collector busy for longer than the search takes. */
function* trimmedLines(file: string): Generator<string> {
  const text = file.replaceAll('\r', '\n');
  let start = 0;
  for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) yield text.slice(start, end).trim();
  yield text.slice(start).trim();
}

async function find(paths: string[], options: FindOptions): Promise<void> {
  const { json, replace } = options;
  const matcher = await createFinder(options);
  let count = 0;
  setVerdict(false);
  await eachSource(paths, options, async (source) => {
    const search = new LineSearch(matcher);
    if (options.count) count += await countMatches(source, search, options);
    else if (replace !== undefined && !json) await replaceMatches(source, search, replace);
    else await listMatches(source, search, options);
  });
  if (!options.count) return;
  setVerdict(count > 0);
  if (json) printJson({ count });
  else print(`${count}\n`);
}

async function countMatches(source: Source, search: LineSearch, options: FindOptions): Promise<number> {
  let count = 0;
  if (options.keywords === undefined) {
    for await (const pieces of piecesOf(source))
      for (const { text, end } of pieces) count += search.count(text, end !== undefined);
  } else {
    // No keyword holds a line end, so there is no need to cut the text into lines.
    for await (const { text, ends } of blocksOf(source)) count += search.count(text, ends);
  }
  return count;
}

async function replaceMatches(source: Source, search: LineSearch, replacement: string): Promise<void> {
  for await (const pieces of piecesOf(source)) {
    keepByteOrderMark(source);
    for (const { text: piece, end } of pieces) {
      const { text, offset, matches } = search.read(piece, end !== undefined);
      let copied = 0;
      for (const match of matches) {
        setVerdict(true);
        if (!print(text.slice(copied, match.start - offset) + replacement)) await flush();
        copied = match.end - offset;
      }
      print(text.slice(copied) + (end ?? ''));
    }
  }
}

async function listMatches(source: Source, search: LineSearch, { json, replace }: FindOptions): Promise<void> {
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
        if (
          !(json
            ? printJson({ ...place, text: match.text, replacement: replace })
            : print(`${placeText(place)} ${shown}\n`))
        )
          await flush();
      }
      column = end === undefined ? column + countChars(text, counted, text.length) : 1;
    }
  }
}
