/**
 * Characters, rules, analysis, search, splitting, distance and the plugin host.
 *
 * @module @heddle/core
 */
export {
  expectCount,
  expectKnownOptions,
  expectList,
  expectNatural,
  expectOptions,
  expectString,
  wrongType,
  type OptionType,
} from './errors/arguments.js';
export { excerpt } from './errors/excerpt.js';
export { HeddleError, type ErrorCode } from './errors/heddle-error.js';

export { anyCase } from './chars/any-case.js';
export { charRange } from './chars/char-range.js';
export { chars, unionOf, type CharSet } from './chars/char-set.js';
export { containsAll, counts, isAnagram, isSubsequence, missing } from './chars/content.js';
export { distinct, distinctBy, squeeze, type SqueezeOptions } from './chars/distinct.js';
export type { Fold, FoldOptions } from './chars/fold.js';
export { ASCII, DIGIT, HEX_DIGIT, LETTER, LOWER, UPPER, WHITESPACE } from './chars/named-sets.js';
export { positions, type PositionsOptions } from './chars/positions.js';
export { firstRepeat, isUnique, type Repeat } from './chars/repeats.js';
export { unicodeProperty } from './chars/unicode-property.js';
export type { CharOptions } from './chars/units.js';

export { countSteps, diagnose, isLinear, type CountStepsOptions, type Diagnosis } from './diagnosis/diagnose.js';
export type { Growth } from './diagnosis/growth.js';
export { slowText, type SlowExample } from './diagnosis/slow-text.js';
export { WatchedSearch } from './diagnosis/watched-search.js';
export { LinearRegExp, linearRegExp, type LinearRegExpOptions } from './regexp/linear-regexp.js';

export type { Limits } from './engines/dfa/limits.js';
export type { Status } from './rules/prefixes.js';

export {
  atLeast,
  atMost,
  contains,
  endsWith,
  length,
  literal,
  oneOf,
  only,
  repeat,
  sequence,
  startsWith,
  type Bounds,
} from './rules/builders.js';
export type { Check, CheckResult, StandardProps } from './rules/check.js';
export { describedAs, type Description } from './rules/describe.js';
export { satisfies, unique } from './rules/code-checks.js';
export { allOf, anyOf, not, type Combined } from './rules/logic.js';
export { charClass, regex } from './rules/regex/regex.js';
export { isRule, withLimits, type Pattern, type Rule } from './rules/rule.js';
export { stateMachine, type StateMachine } from './rules/state-machine.js';
export { innerRule } from './rules/inner-rule.js';
export { expectPortable } from './rules/portable.js';
export { ruleSet, type RuleSet } from './rules/rule-set.js';

export type { Issue, IssueCode, IssueParams, Json, Message, Messages } from './messages/issue.js';
export type { JsonSchema, SchemaTarget } from './graphs/json-schema.js';
export { fields } from './forms/fields.js';
export { list, type ListOptions } from './forms/list.js';
export { optional } from './forms/optional.js';
export type {
  FieldIssue,
  FieldRelation,
  Fields,
  FieldsOf,
  FieldsOptions,
  InputOf,
  List,
  MayBeMissing,
  ObjectOf,
  Optional,
  OutputOf,
  Parsed,
  Shape,
  Structure,
} from './forms/types.js';
export { withValue, type Conversion, type Valued, type ValueOf } from './rules/values.js';
export { toJsonSchema, type JsonSchemaOptions } from './forms/to-json-schema.js';
export type { FormSpec } from './plugin/form-spec-types.js';
export { withMessages } from './forms/with-messages.js';

export { conform, type Conformed, type ConformOptions } from './masks/conform.js';
export type { MaskEdit, Spelt } from './masks/edit.js';
export type { FieldsMask } from './masks/fields-mask.js';
export type { NumberMask } from './masks/number-mask.js';
export { toMaskito, type MaskitoMask } from './masks/to-maskito.js';
export { withMask, type Mask } from './masks/with-mask.js';

export { compare, type Comparison, type Relation } from './analysis/compare.js';
export { countStrings } from './analysis/count.js';
export { enumerate } from './analysis/enumerate.js';
export { example } from './analysis/example.js';
export { near } from './analysis/near.js';
export { rank, unrank } from './analysis/rank.js';
export { sample, type SampleOptions } from './analysis/sample.js';
export { toDot } from './analysis/to-dot.js';
export { toRegExp } from './analysis/to-regexp.js';

export { balanced } from './splitting/balanced.js';
export { fill, type FillOptions, type FillValue } from './splitting/fill.js';
export { lexer, type LexerOptions, type Token } from './splitting/lexer.js';
export { splitArgs } from './splitting/split-args.js';
export { splitFields, type FieldOptions } from './splitting/split-fields.js';

export { finder, type FinderOptions } from './search/finder.js';
export { keywords, type KeywordOptions } from './search/keywords.js';
export type {
  Finder,
  Match,
  MatchStream,
  RegExpMatch,
  Replacement,
  SearchOptions,
  TextTransformStream,
} from './search/types.js';

export {
  closest,
  editDistance,
  hamming,
  similarity,
  type Closest,
  type DistanceOptions,
  type EditOptions,
} from './distance/edit-distance.js';

export { chain, defineCodec, type AnyCodec, type Chained, type Codec } from './plugin/codec.js';
export { corePlugin, type CharSpec } from './plugin/core-plugin.js';
export { createHeddle, type Heddle, type HeddleOptions, type ListedEntry } from './plugin/host.js';
export {
  definePlugin,
  type CodecEntry,
  type Entry,
  type Host,
  type NestedRule,
  type NestedTransform,
  type Plugin,
  type Transform,
  type ValueKind,
} from './plugin/plugin.js';
export type { CodecSpec, FieldsSpec, RegularSpec, RuleSpec, TransformSpec } from './plugin/spec-types.js';
