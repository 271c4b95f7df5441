import { finder, keywords, LinearRegExp, regex, type Fold, type Match } from '@heddle/core';
import { budgeted, readRule, regular, type RuleOptions } from '../arguments/rules.js';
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
  return new Searcher(search, search);
}

/** Lazily, since holding a dictionary as strings keeps the garbage collector busy for longer than the search takes. */
function* trimmedLines(file: string): Generator<string> {
  const text = file.replaceAll('\r', '\n');
  let start = 0;
  for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) yield text.slice(start, end).trim();
  yield text.slice(start).trim();
}

async function forRule(options: PatternOptions): Promise<Searcher> {
  const { ignoreCase, replace = '', regex: sources = [] } = options;
  const rule = regular((await readRule(options))!);
  const settings = { wholeWord: options.wholeWord, fold: await foldsOf({ ...options, ignoreCase: false }) };
  const flags = ignoreCase ? 'i' : '';
  const { readLinePattern } = await import('./one-line.js');
  const patterns = sources.map((source) => readLinePattern(source, `${flags}u`));
  if (patterns.some((pattern) => pattern?.hasLazyQuantifier))
    warn('--regex takes the longest match, so a lazy quantifier changes nothing. Use -e for that.');
  if (/\$[1-9<]/.test(replace) && patterns.some((pattern) => pattern?.groups.length))
    warn('With --regex the replacement is literal. Use -e for $1 to stand for a group.');
  const isSole = sources.length === 1 && (options.glob ?? options.rule) === undefined;
  const source = isSole ? patterns[0]?.forBlocks : undefined;
  const inLine = finder(rule, settings);
  // Inside a lookaround, a confined class may become more than a rule's search can follow.
  const isPlain = source !== undefined && (source === sources[0] || !/\(\?<?[=!]/.test(sources[0]!));
  return new Searcher(
    inLine,
    isPlain ? finder(regular(budgeted(regex(source, `${flags}m`), options)), settings) : undefined,
  );
}

async function forRegExps(given: readonly string[], options: PatternOptions): Promise<Searcher> {
  const { wholeWord, ignoreCase, ignoreAccents, replace } = options;
  if (ignoreAccents ?? options.lookalikes)
    throw new Error(
      `${ignoreAccents ? '--ignore-accents' : '--lookalikes'} works with --regex and --keywords, but not with -e.`,
    );
  const { readLinePattern } = await import('./one-line.js');
  const { expectGroups, noteWordEdges, refuseOtherDialects, withPlainEscapes } = await import('./habits.js');
  const caseFlag = ignoreCase ? 'i' : '';
  given.forEach(noteWordEdges);
  const sources = given.map((source) =>
    readLinePattern(withPlainEscapes(source), 'u') ? withPlainEscapes(source) : source,
  );
  const regexps = sources.map((source) => {
    const isUnicode = readLinePattern(source, 'u') !== undefined;
    if (!isUnicode) refuseOtherDialects(source);
    return new LinearRegExp(source, `g${caseFlag}${isUnicode ? 'u' : ''}`);
  });
  const patterns = regexps.map(({ unicode }, i) => readLinePattern(sources[i]!, caseFlag + (unicode ? 'u' : ''))!);
  if (patterns.some(({ namesLineEnd }) => namesLineEnd))
    warn('Each line is searched by itself, so \\n and \\r match nothing.');
  if (replace !== undefined) expectGroups(replace, patterns, options.inPlace);
  const forBlocks = patterns.flatMap(({ forBlocks: source }, i) =>
    source === undefined ? [] : new LinearRegExp(source, `${regexps[i]!.flags}m`),
  );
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
    finder(regexps, { wholeWord }),
    forBlocks.length === sources.length ? finder(forBlocks, { wholeWord }) : undefined,
    !wholeWord && patterns.some(({ mayBeEmpty }) => mayBeEmpty) ? emptyMatches : undefined,
  );
}
