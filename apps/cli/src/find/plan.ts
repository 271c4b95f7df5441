import { existsSync, fstatSync } from 'node:fs';
import { isDirectory, type FileOptions } from '../input/files.js';
import { targetOf, type Target } from '../jobs/each-source.js';
import type { Patterns, Query } from '../match/query.js';
import { plainTemplateOf, templateOf } from '../match/template.js';
import type { LineStyle } from '../output/line-printer.js';
import { warn } from '../terminal/failure.js';
import type { Selection } from './lines.js';
import type { MatchStyle } from './matches.js';
import type { FindOptions } from './options.js';
import type { Replacement } from './replace.js';

/** What is made of the matches. */
export type Output =
  | { readonly kind: 'verdict' | 'names'; readonly invert: boolean }
  | { readonly kind: 'count'; readonly byLine: boolean; readonly invert: boolean }
  | { readonly kind: 'lines'; readonly selection: Selection; readonly style: LineStyle }
  | { readonly kind: 'matches'; readonly style: MatchStyle }
  | { readonly kind: 'copy'; readonly replacement: Omit<Replacement, 'namesCr'>; readonly target: Target };

/** A search, and what to do with it. */
export interface Search {
  readonly query: Query;
  readonly output: Output;
  /** After how many matching lines a file is left. */
  readonly maxLines: number;
  readonly encoding: string | undefined;
}

/** All that `heddle find` is to do. */
export interface Plan {
  readonly paths: readonly string[];
  readonly filter: FileOptions;
  readonly json: boolean;
  /** Missing if the files are only to be listed. */
  readonly search: Search | undefined;
}

const hasRule = ({ regex, glob, unique, rule }: FindOptions): boolean =>
  (regex ?? glob ?? unique ?? rule) !== undefined;

function patternsOf(options: FindOptions): Patterns {
  const { regexp, keywords, regex, glob, unique, rule, plugin, maxStates, encoding, fixedStrings = false } = options;
  if ([hasRule(options), regexp, keywords].filter(Boolean).length !== 1) {
    const advice = glob ? ' --glob is matched against the text. To choose files by name, use -g.' : '';
    throw new Error(`Give one kind of search: a pattern or -e, --keywords, or a rule such as --regex.${advice}`);
  }
  if (hasRule(options)) {
    if (fixedStrings) throw new Error('-F goes with a pattern or -e, and not with a rule.');
    return { kind: 'rule', parts: { regex, glob, unique, rule, plugin, maxStates, encoding } };
  }
  if (plugin ?? maxStates)
    warn(`${plugin ? '--plugin' : '--max-states'} has no effect without a rule, such as --rule.`);
  if (keywords && options.multiline)
    throw new Error('-U does not go with --keywords, since no keyword holds a line end.');
  if (regexp && (options.ignoreAccents ?? options.lookalikes))
    throw new Error(
      `${options.ignoreAccents ? '--ignore-accents' : '--lookalikes'} works with --regex and --keywords, but not with -e.`,
    );
  return regexp
    ? { kind: 'regexps', sources: regexp, areLiteral: fixedStrings }
    : { kind: 'keywords', paths: keywords!, encoding };
}

function queryOf(options: FindOptions): Query {
  const { replace } = options;
  return {
    patterns: patternsOf(options),
    casing: options.smartCase ? 'smart' : options.ignoreCase ? 'any' : 'exact',
    fold: options.lookalikes ? 'lookalikes' : options.ignoreAccents ? 'accents' : 'nothing',
    bounds: options.lineRegexp ? 'line' : options.wholeWord ? 'word' : 'nothing',
    crossesLines: options.multiline ?? false,
    replacement: replace === undefined ? undefined : { text: replace, isFinal: targetOf(options) !== 'output' },
  };
}

function outputOf(options: FindOptions, paths: readonly string[]): Output {
  const { json = false, replace, invertMatch: invert = false, lines = false, lineNumber = false, context } = options;
  const { beforeContext: before = context, afterContext: after = context } = options;
  const target = targetOf(options);
  const replacement =
    replace === undefined ? undefined : { text: replace, templateOf: options.regexp ? templateOf : plainTemplateOf };
  const template = replacement?.templateOf(replacement.text);
  if (target !== 'output' && !template) throw new Error(`--${target} goes with --replace.`);
  const byLine = lines || invert || (before ?? after) !== undefined;
  // As in ripgrep, -n and -o leave out the name of a sole file.
  const hasNames = lines || paths.length > 1 || paths.some(isDirectory);
  if (options.quiet) return { kind: 'verdict', invert };
  if (options.filesWithMatches) return { kind: 'names', invert };
  if (options.count) return { kind: 'count', byLine, invert };
  if (options.onlyMatching)
    return { kind: 'matches', style: { json, template, bare: { hasNames, hasNumbers: lineNumber } } };
  if (byLine || lineNumber) {
    if (template && options.multiline)
      throw new Error('With -U, --replace cannot print lines. Use --diff to see the changes.');
    const selection = { invert, before: before ?? 0, after: after ?? 0 };
    return {
      kind: 'lines',
      selection,
      style: { json, template, hasNames: hasNames || !lineNumber, marksGaps: selection.before + selection.after > 0 },
    };
  }
  if (template && !json && options.maxCount !== undefined)
    warn('With -m, the copy ends after the last line that is replaced.');
  return replacement && !json ? { kind: 'copy', replacement, target } : { kind: 'matches', style: { json, template } };
}

/** The paths, or as in ripgrep the working directory, where nothing is piped in. */
function pathsOf(given: readonly string[], options: FindOptions, isShortForm: boolean): readonly string[] {
  if (given.length > 0 || targetOf(options) !== 'output') return given;
  if (options.files) return ['.'];
  const isIdle =
    isShortForm || options.fileGlob ? fstatSync(0).isCharacterDevice() : options.regexp && process.stdin.isTTY;
  return isIdle ? ['.'] : given;
}

/** To ripgrep, `PATTERN --glob GLOB` chooses files. Here the glob is what would be replaced, so that must change nothing. */
function expectPathFirst([first = '-']: readonly string[], options: FindOptions): void {
  if (options.glob && options.inPlace && first !== '-' && !existsSync(first))
    throw new Error(
      `${first}: no such file. No file is changed: --glob is matched against the text. To choose files by name, use -g.`,
    );
}

/** Makes sense of the arguments and the flags, once. */
export function planOf(args: readonly string[], flags: FindOptions): Plan {
  const isShortForm = !(flags.files ?? flags.regexp ?? flags.keywords) && !hasRule(flags) && args.length > 0;
  const options = isShortForm ? { ...flags, regexp: args.slice(0, 1) } : flags;
  const paths = pathsOf(args.slice(Number(isShortForm)), options, isShortForm);
  const { include, exclude, fileGlob, hidden, ignore, encoding, json = false, maxCount: maxLines = Infinity } = options;
  if (!isShortForm) expectPathFirst(paths, options);
  const search = options.files
    ? undefined
    : { query: queryOf(options), output: outputOf(options, paths), maxLines, encoding };
  return { paths, filter: { include, exclude, fileGlob, hidden, ignore }, json, search };
}
