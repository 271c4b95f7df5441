import { finder, HeddleError, keywords, LinearRegExp, type Fold, type Match } from '@heddle/core';
import { readRule, regular, type RuleOptions } from '../arguments/rules.js';
import { readAll } from '../input/source.js';
import { warn } from '../terminal/failure.js';
import { Searcher } from './searcher.js';

/** The options that say what to search for. */
export interface PatternOptions extends RuleOptions {
  readonly regexp?: readonly string[];
  readonly keywords?: readonly string[];
  readonly wholeWord?: boolean;
  readonly ignoreAccents?: boolean;
  readonly lookalikes?: boolean;
  readonly replace?: string;
  readonly inPlace?: boolean;
}

/** The search that the options ask for. */
export async function createSearcher(options: PatternOptions): Promise<Searcher> {
  const hasRule = (options.regex ?? options.glob ?? options.unique ?? options.rule) !== undefined;
  if ([hasRule, options.regexp, options.keywords].filter(Boolean).length !== 1)
    throw new Error('Give either -e, --keywords or a rule, such as --regex.');
  return hasRule ? forRule(options) : options.regexp ? forRegExps(options.regexp, options) : forKeywords(options);
}

async function foldsOf({ ignoreAccents, ignoreCase, lookalikes }: PatternOptions): Promise<Fold[]> {
  if (!ignoreAccents && !ignoreCase && !lookalikes) return [];
  const { foldCase, foldLookalikes, removeAccents } = await import('./folds.js');
  if (lookalikes) return [foldLookalikes];
  return [ignoreAccents ? removeAccents : [], ignoreCase ? foldCase : []].flat();
}

async function forKeywords(options: PatternOptions): Promise<Searcher> {
  const lists: string[] = [];
  for (const path of options.keywords!) {
    lists.push(await readAll(path, options));
    if (!/\S/.test(lists.at(-1)!)) warn(`${path}: has no keywords.`);
  }
  const fold = await foldsOf(options);
  // No keyword holds a line end.
  const search = keywords(trimmedLines(lists.join('\n')), { wholeWord: options.wholeWord, fold });
  return new Searcher(search);
}

/** Lazily, since holding a dictionary as strings keeps the garbage collector busy for longer than the search takes. */
function* trimmedLines(file: string): Generator<string> {
  const text = file.replaceAll('\r', '\n');
  let start = 0;
  for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) yield text.slice(start, end).trim();
  yield text.slice(start).trim();
}

async function forRule(options: PatternOptions): Promise<Searcher> {
  const { replace = '', regex: sources = [] } = options;
  const rule = regular((await readRule(options))!);
  const fold = await foldsOf({ ...options, ignoreCase: false });
  const { groupsOf, hasLazyQuantifier } = await import('./traits.js');
  if (sources.some(hasLazyQuantifier))
    warn('--regex takes the longest match, so a lazy quantifier changes nothing. Use -e for that.');
  const hasGroups = (source: string): boolean => groupsOf(inUnicodeMode(source, '') ?? /(?:)/).count > 0;
  if (/\$[1-9<]/.test(replace) && sources.some(hasGroups))
    warn('With --regex the replacement is literal. Use -e for $1 to stand for a group.');
  return new Searcher(finder(rule, { wholeWord: options.wholeWord, fold, withinLines: true }));
}

/** The regexp, unless Unicode mode refuses it. */
function inUnicodeMode(source: string, flags: string): LinearRegExp | undefined {
  try {
    return new LinearRegExp(source, `${flags}u`);
  } catch (error) {
    if (error instanceof HeddleError && error.code === 'SYNTAX') return undefined;
    throw error;
  }
}

async function forRegExps(given: readonly string[], options: PatternOptions): Promise<Searcher> {
  const { wholeWord, ignoreCase, ignoreAccents, replace } = options;
  if (ignoreAccents ?? options.lookalikes)
    throw new Error(
      `${ignoreAccents ? '--ignore-accents' : '--lookalikes'} works with --regex and --keywords, but not with -e.`,
    );
  const { mayBeEmpty, namesLineEnd } = await import('./traits.js');
  const { expectGroups, noteWordEdges, refuseOtherDialects, withPlainEscapes } = await import('./habits.js');
  const flags = ignoreCase ? 'gi' : 'g';
  given.forEach(noteWordEdges);
  const regexps = given.map((source) => {
    const regexp = inUnicodeMode(withPlainEscapes(source), flags);
    if (!regexp) refuseOtherDialects(source);
    return regexp ?? new LinearRegExp(source, flags);
  });
  if (given.some(namesLineEnd)) warn('Each line is searched by itself, so \\n and \\r match nothing.');
  if (replace !== undefined) expectGroups(replace, regexps, options.inPlace);
  const emptyMatches = (line: string): Match[] =>
    regexps.flatMap((regexp, pattern) =>
      [...line.matchAll(regexp)]
        .filter((match) => match[0] === '')
        .map((match) => ({
          start: match.index,
          end: match.index,
          text: '',
          pattern,
          captures: match.slice(1),
          groups: match.groups,
        })),
    );
  return new Searcher(
    finder(regexps, { wholeWord, withinLines: true }),
    !wholeWord && regexps.some(mayBeEmpty) ? emptyMatches : undefined,
  );
}
