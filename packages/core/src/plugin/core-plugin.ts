import { near } from '../analysis/near.js';
import type { Limits } from '../engines/dfa/limits.js';
import type { CharSet } from '../chars/char-set.js';
import { distinct, squeeze } from '../chars/distinct.js';
import { WHITESPACE } from '../chars/named-sets.js';
import type { CharOptions } from '../chars/units.js';
import { expectOptions } from '../errors/arguments.js';
import {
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
} from '../rules/builders.js';
import { unique } from '../rules/code-checks.js';
import { allOf, anyOf, not } from '../rules/logic.js';
import { charClass, regex } from '../rules/regex/regex.js';
import { asRule, withLimits, type Rule } from '../rules/rule.js';
import { finder } from '../search/finder.js';
import { balanced } from '../splitting/balanced.js';
import { expectParts } from './spec-builder.js';
import type { Host, NestedRule, NestedTransform, Plugin, Transform } from './plugin.js';

/** `CharOptions` as JSON: `only` is a class, and `fold` is transform steps. */
export interface CharSpec {
  /** A class, such as `[a-z]`. */
  readonly only?: string;
  /** Treats all cases of a letter as one. */
  readonly ignoreCase?: boolean;
  /** Transform steps to apply to each character. */
  readonly fold?: NestedTransform;
}

const CHAR_OPTIONS = { only: 'string', ignoreCase: 'boolean', fold: 'any' } as const;
const COUNT_OPTIONS = { count: 'number', of: 'string' } as const;

function charOptions(spec: CharSpec = {}, host: Host): CharOptions {
  const { only: set, ignoreCase, fold } = fields(spec);
  return {
    only: set === undefined ? set : charClass(set),
    ignoreCase,
    fold: fold === undefined ? fold : host.transform(fold),
  };
}

function fields<T>(argument: T): T {
  expectOptions(argument, 'the argument');
  return argument;
}

/** Where the functions take a `Pattern`, a string is literal text and not a bare name. */
function pattern(spec: string | NestedRule, host: Host): string | Rule {
  return typeof spec === 'string' ? spec : asRule(host.rule(spec), 'the part');
}

/** Typed as rules. A host's types see to it that a spec with a mere check inside gives a mere check. */
function parts(specs: readonly NestedRule[], host: Host): Rule[] {
  return expectParts(specs).map((spec) => host.rule(spec) as Rule);
}

function setOrWhitespace(source: string | undefined): CharSet {
  return source === undefined ? WHITESPACE : charClass(source);
}

function tried(transform: Transform): Transform {
  transform(''); // so that a bad option fails now, with its path
  return transform;
}

/** Core's own entries, which every host has. */
export const corePlugin = {
  name: 'core',
  rules: {
    regex: {
      description: 'Matches a regular expression: "source", or { source, flags }.',
      options: { source: 'string', flags: 'string' },
      create: (spec: string | { source: string; flags?: string }) =>
        typeof spec === 'string' ? regex(spec) : regex(fields(spec).source, spec.flags),
    },
    literal: { description: 'Is exactly this text.', create: (text: string) => literal(text) },
    oneOf: { description: 'Is one of a list of texts.', create: (texts: readonly string[]) => oneOf(texts) },
    charClass: {
      description: 'Is one character of a class, such as "[a-z]".',
      create: (source: string) => sequence(charClass(source)),
    },
    only: { description: 'Holds only characters of a class.', create: (source: string) => only(charClass(source)) },
    length: {
      description: 'Has { min, max } characters.',
      options: { min: 'number', max: 'number' },
      create: (bounds: Bounds) => length(bounds),
    },
    atLeast: {
      description: 'Holds at least { count } characters { of } a class.',
      options: COUNT_OPTIONS,
      create: (spec: { count: number; of: string }) => atLeast(fields(spec).count, charClass(spec.of)),
    },
    atMost: {
      description: 'Holds at most { count } characters { of } a class.',
      options: COUNT_OPTIONS,
      create: (spec: { count: number; of: string }) => atMost(fields(spec).count, charClass(spec.of)),
    },
    startsWith: {
      description: 'Starts with a text or a rule.',
      create: (spec: string | NestedRule, host: Host) => startsWith(pattern(spec, host)),
    },
    endsWith: {
      description: 'Ends with a text or a rule.',
      create: (spec: string | NestedRule, host: Host) => endsWith(pattern(spec, host)),
    },
    contains: {
      description: 'Contains a text or a rule.',
      create: (spec: string | NestedRule, host: Host) => contains(pattern(spec, host)),
    },
    allOf: {
      description: 'Passes every rule in a list.',
      create: (specs: readonly NestedRule[], host: Host): Rule => allOf(...parts(specs, host)),
    },
    anyOf: {
      description: 'Passes at least one rule in a list.',
      create: (specs: readonly NestedRule[], host: Host): Rule => anyOf(...parts(specs, host)),
    },
    not: { description: 'Fails a rule.', create: (spec: NestedRule, host: Host): Rule => not(host.rule(spec) as Rule) },
    sequence: {
      description: 'Is a list of texts and rules, one after another.',
      create: (specs: readonly (string | NestedRule)[], host: Host) =>
        sequence(...expectParts(specs).map((spec) => pattern(spec, host))),
    },
    repeat: {
      description: 'Is { min, max } repeats { of } a rule.',
      options: { of: 'any', min: 'number', max: 'number' },
      create: (spec: Bounds & { of: NestedRule }, host: Host) =>
        repeat(asRule(host.rule(fields(spec).of), 'of'), { min: spec.min, max: spec.max }),
    },
    unique: {
      description: 'Repeats no character: { only, ignoreCase, fold }.',
      options: CHAR_OPTIONS,
      create: (spec: CharSpec | undefined, host: Host) => unique(charOptions(spec, host)),
    },
    near: {
      description: 'Is within { maxEdits } of a { word }.',
      options: { word: 'string', maxEdits: 'number' },
      create: (spec: { word: string; maxEdits: number }) => near(fields(spec).word, spec.maxEdits),
    },
    balanced: {
      description: 'Nests a list of pairs properly, such as [["(", ")"]].',
      create: (pairs: readonly (readonly string[])[]) => balanced(pairs),
    },
    withLimits: {
      description: 'Is a { rule } with other { maxStates, cacheBytes, maxSteps }.',
      options: { rule: 'any', maxStates: 'number', cacheBytes: 'number', maxSteps: 'number' },
      create: (spec: Limits & { rule: NestedRule }, host: Host) =>
        withLimits(asRule(host.rule(fields(spec).rule)), spec),
    },
  },
  transforms: {
    lowerCase: { description: 'Turns to lower case.', options: {}, create: () => (text: string) => text.toLowerCase() },
    upperCase: { description: 'Turns to upper case.', options: {}, create: () => (text: string) => text.toUpperCase() },
    trim: {
      description: 'Removes white space, or a class, from both ends.',
      create(source?: string): Transform {
        const set = setOrWhitespace(source);
        return (text) => set.trim(text);
      },
    },
    remove: {
      description: 'Removes the characters of a class.',
      create(source: string): Transform {
        const set = charClass(source);
        return (text) => set.remove(text);
      },
    },
    keep: {
      description: 'Keeps only the characters of a class.',
      create(source: string): Transform {
        const set = charClass(source);
        return (text) => set.keep(text);
      },
    },
    collapse: {
      description: 'Turns each run { of } white space, or a class, { to } one space or a text.',
      options: { of: 'string', to: 'string' },
      create(spec: { of?: string; to?: string } = {}): Transform {
        const { of, to = ' ' } = fields(spec);
        const set = setOrWhitespace(of);
        return (text) => set.collapse(text, to);
      },
    },
    replace: {
      description: 'Replaces each match { of } a rule { with } a text.',
      options: { of: 'any', with: 'string', wholeWord: 'boolean' },
      create(spec: { of: NestedRule; with: string; wholeWord?: boolean }, host: Host): Transform {
        const { of, with: replacement, wholeWord } = fields(spec);
        const search = finder(asRule(host.rule(of), 'of'), { wholeWord });
        return tried((text) => search.replace(text, replacement));
      },
    },
    squeeze: {
      description: 'Shortens runs of one character: { max, only, ignoreCase, fold }.',
      options: { only: 'string', ignoreCase: 'boolean', fold: 'any', max: 'number' },
      create(spec: (CharSpec & { max?: number }) | undefined, host: Host): Transform {
        const options = { ...charOptions(spec, host), max: spec?.max };
        return tried((text) => squeeze(text, options));
      },
    },
    distinct: {
      description: 'Keeps the first of each character: { only, ignoreCase, fold }.',
      options: CHAR_OPTIONS,
      create(spec: CharSpec | undefined, host: Host): Transform {
        const options = charOptions(spec, host);
        return (text) => distinct(text, options);
      },
    },
  },
} satisfies Plugin;
