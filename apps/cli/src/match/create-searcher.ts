import { finder, HeddleError, keywords, LinearRegExp, regex, sequence, type Fold } from '@heddle/core';
import { readRule, regular } from '../arguments/rules.js';
import { escaped } from '../arguments/spec-patterns.js';
import { readAll } from '../input/source.js';
import { warn } from '../terminal/failure.js';
import { emptyMatchAdder, emptyMatchesIn } from './empty-matches.js';
import {
  expectGroups,
  noteBackslashes,
  noteBasicSyntax,
  noteLineEnds,
  noteWordEdges,
  refuseOtherDialects,
  splitWordNoter,
  withPlainEscapes,
} from './habits.js';
import { LINE_BOUNDS, maySeeLineEnd, namesCr, withWholeLineEnds } from './line-ends.js';
import type { Patterns, Query } from './query.js';
import { Searcher } from './searcher.js';
import { groupsOf, hasCapital, hasLazyQuantifier, mayBeEmpty } from './traits.js';

/** A list of keywords up to this long may be few enough for a prefilter. */
const MAX_SHORT_LIST = 2000;

type Of<Kind> = Extract<Patterns, { kind: Kind }>;

/** The search that a query asks for. */
export async function createSearcher(query: Query): Promise<Searcher> {
  const { patterns, replacement } = query;
  if (replacement) noteBackslashes(replacement.text);
  return patterns.kind === 'rule'
    ? forRule(patterns, query)
    : patterns.kind === 'keywords'
      ? forKeywords(patterns, query)
      : forRegExps(patterns, query);
}

const ignoresCase = ({ casing }: Query, hasCapitals: () => boolean): boolean =>
  casing === 'any' || (casing === 'smart' && !hasCapitals());

async function foldsOf({ fold }: Query, ignoreCase: boolean): Promise<Fold[]> {
  if (fold === 'nothing' && !ignoreCase) return [];
  const { foldCase, foldLookalikes, removeAccents } = await import('./folds.js');
  if (fold === 'lookalikes') return [foldLookalikes];
  return [fold === 'accents' ? removeAccents : [], ignoreCase ? foldCase : []].flat();
}

async function forKeywords({ paths, encoding }: Of<'keywords'>, query: Query): Promise<Searcher> {
  const lists: string[] = [];
  for (const path of paths) {
    lists.push(await readAll(path, { encoding }));
    if (!/\S/.test(lists.at(-1)!)) warn(`${path}: has no keywords.`);
  }
  const list = lists.join('\n');
  const fold = await foldsOf(
    query,
    ignoresCase(query, () => /\p{Lu}/u.test(list)),
  );
  const few = list.length < MAX_SHORT_LIST ? [...trimmedLines(list)].filter(Boolean) : undefined;
  // No keyword holds a line end, and one that fills a line is the longest there.
  return new Searcher(
    keywords(few ?? trimmedLines(list), { wholeWord: query.bounds === 'word', ...(fold.length > 0 && { fold }) }),
    {
      fillsLines: query.bounds === 'line',
      patterns: fold.length > 0 ? undefined : few,
    },
  );
}

/** Lazily, since holding a dictionary as strings keeps the garbage collector busy for longer than the search takes. */
function* trimmedLines(file: string): Generator<string> {
  const text = file.replaceAll('\r', '\n');
  let start = 0;
  for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) yield text.slice(start, end).trim();
  yield text.slice(start).trim();
}

async function forRule({ parts }: Of<'rule'>, query: Query): Promise<Searcher> {
  const { bounds, crossesLines, replacement } = query;
  const { regex: sources = [], glob = [] } = parts;
  const ignoreCase = ignoresCase(query, () => [...sources, ...glob].some(hasCapital));
  const respell = crossesLines ? (source: string) => withWholeLineEnds(source, true) : undefined;
  let spelt: readonly string[] = [];
  const rule = regular((await readRule({ ...parts, ignoreCase }, { respell, onPatterns: (all) => (spelt = all) }))!);
  if (sources.length > 1)
    warn('A match must fit every --regex at once. To find any of several patterns, give each with -e.');
  if (sources.some(hasLazyQuantifier))
    warn('--regex takes the longest match, so a lazy quantifier changes nothing. Use -e for that.');
  const hasGroups = (source: string): boolean => groupsOf(inUnicodeMode(source, '') ?? /(?:)/).count > 0;
  if (/\$[1-9<]/.test(replacement?.text ?? '') && sources.some(hasGroups))
    warn('With --regex the replacement is literal. Use -e for $1 to stand for a group.');
  noteHabits(sources, query, spelt);
  const bounded = bounds === 'line' ? sequence(regex(LINE_BOUNDS[0]), rule, regex(LINE_BOUNDS[1])) : rule;
  const fold = await foldsOf(query, false);
  const search = finder(bounded, { wholeWord: bounds === 'word', fold, withinLines: !crossesLines });
  return new Searcher(search, {
    crossesLines,
    namesCr: spelt.some(namesCr),
    patterns: fold.length > 0 ? undefined : [rule],
  });
}

/** `sources` were typed as patterns, and `spelt` has those of globs and specs too. */
function noteHabits(sources: readonly string[], { crossesLines, replacement }: Query, spelt = sources): void {
  sources.forEach(noteWordEdges);
  sources.forEach(noteBasicSyntax);
  if (!crossesLines) noteLineEnds(spelt, replacement !== undefined, 'Add -U to cross lines.');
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

function regexpOf(source: string, flags: string): LinearRegExp {
  const regexp = inUnicodeMode(withPlainEscapes(source), flags);
  if (!regexp) refuseOtherDialects(source);
  return regexp ?? new LinearRegExp(source, flags);
}

function forRegExps({ sources: given, areLiteral }: Of<'regexps'>, query: Query): Searcher {
  const { bounds, replacement } = query;
  const sources = areLiteral ? given.map(escaped) : given;
  // A pattern that cannot tell is searched line by line, which is faster and has the empty matches.
  const crossesLines = query.crossesLines && sources.some(maySeeLineEnd);
  const flags = `g${ignoresCase(query, () => sources.some(hasCapital)) ? 'i' : ''}`;
  noteHabits(sources, query);
  const regexps = sources.map((source) => {
    const typed = regexpOf(source, flags);
    const bounded = bounds === 'line' ? `^(?:${typed.source})$` : typed.source;
    const respelt = crossesLines ? withWholeLineEnds(bounded, false) : bounded;
    return respelt === typed.source ? typed : new LinearRegExp(respelt, typed.flags);
  });
  if (replacement) expectGroups(replacement.text, regexps, replacement.isFinal);
  const hasEmpty = bounds !== 'word' && regexps.some(mayBeEmpty);
  const hasCr = sources.some(namesCr);
  return new Searcher(finder(regexps, { wholeWord: bounds === 'word', withinLines: !crossesLines }), {
    crossesLines,
    namesCr: hasCr,
    patterns: regexps,
    onMatch: splitWordNoter(sources),
    emptyMatches: hasEmpty && !crossesLines ? (line) => emptyMatchesIn(line, regexps) : undefined,
    addEmptyMatches: hasEmpty && crossesLines ? emptyMatchAdder(regexps, hasCr) : undefined,
  });
}
