import { allOf, anyOf, chars, not, only, repeat, sequence, type Pattern, type Rule } from '@heddle/core';
import { isOptional, ItemRules, joined } from './item-rules.js';
import { stopsAt, symbolAt, type Place, type Stop } from './syntax/braces.js';
import type { Syntax } from './syntax/items.js';
import { StepReader } from './syntax/steps.js';
import { charOf, tooComplex } from './syntax/symbols.js';

/** Each of these nests the rule for the rest of the pattern a little deeper. */
const MAX_DEPTH = 240;

const isSlash = (place: Place): boolean => charOf(symbolAt(place) ?? '') === '/';
const after = (stop: Stop): Place => stop?.next;

/**
 * Compiles a pattern's graph. Each method gives the rule for the whole rest of the pattern from a place, and gives it
 * once, so branches that join again share it.
 */
export class PathRules {
  readonly #items: ItemRules;
  readonly #steps: StepReader;
  readonly #inName = new Map<Place, Rule>();
  readonly #atName = new Map<Place, Rule>();
  #depth = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly dot: boolean,
  ) {
    this.#items = new ItemRules(syntax);
    this.#steps = new StepReader(syntax);
  }

  /** The rest from a place where wildcards take any character of a name. */
  inName(start: Place): Rule {
    return this.#once(this.#inName, start, () => {
      const parts: Pattern[] = [];
      for (let place = start; place;) {
        if ('branches' in place) {
          parts.push(
            joined(
              anyOf,
              stopsAt([place]).map((stop) => this.inName(stop)),
            ),
          );
          break;
        } else if ('choices' in place) {
          parts.push(this.#items.ofChoices(place.choices));
        } else if (this.syntax.separators && isSlash(place)) {
          parts.push('/');
          if (!isOrdinary(place.next)) {
            parts.push(this.atName(place.next));
            break;
          }
        } else {
          const steps = this.#steps.at(place);
          const { next } = steps[0]!;
          if (steps.some((step) => step.next !== next)) {
            parts.push(
              joined(
                anyOf,
                steps.map((step) => sequence(this.#items.of(step.item), this.inName(step.next))),
              ),
            );
            break;
          }
          const choices = steps.map(({ item }) => this.#items.of(item));
          const repeatsStar = steps[0]!.item.kind === 'star' && parts.at(-1) === choices[0];
          if (!repeatsStar) parts.push(choices.length === 1 ? choices[0]! : joined(anyOf, choices));
          place = next;
          continue;
        }
        place = place.next;
      }
      return joined(sequence, parts);
    });
  }

  /** The rest from the start of a segment, where dots and `**` are special. */
  atName(start: Place, isRoot = false): Rule {
    if (isOrdinary(start)) return this.inName(start);
    return this.#once(this.#atName, start, () => {
      const choices: Rule[] = [];
      // Names that no wildcard matches, and that a pattern therefore has to spell out.
      for (const name of ['', '.', '..']) {
        for (const end of segmentsSpelt(start, name)) choices.push(sequence(name, this.inName(end)));
      }
      // An empty branch, as in `a/{,b}/c`, leaves a doubled slash, which names the same file as a single one.
      for (const end of isRoot || isSlash(start) ? [] : segmentsSpelt(start, ''))
        if (end) choices.push(this.atName(end.next));
      const name = this.#wildcardName();
      const folders = repeat(sequence(name, '/'));
      for (const end of segmentsSpelt(start, '**')) {
        choices.push(sequence(folders, end ? this.atName(skipGlobstars(end.next)) : anyOf('', name)));
      }
      if (isGlobstar(start)) return joined(anyOf, choices);

      const anything = only(chars('').negate());
      const isSpecial = sequence(anyOf('', '.', '..'), anyOf('', sequence('/', anything)));
      if (this.dot) return joined(anyOf, [...choices, allOf(this.inName(start), not(isSpecial))]);
      const dotted = this.#dotted(start);
      if (dotted.length > 0) choices.push(allOf(joined(anyOf, dotted), not(isSpecial)));
      return joined(anyOf, [...choices, allOf(this.inName(start), sequence(chars('./').negate(), anything))]);
    });
  }

  /** A name that `*` matches. */
  #wildcardName(): Rule {
    const { nameChar } = this.#items;
    const plain = sequence(nameChar.minus(chars('.')), only(nameChar));
    return this.dot ? anyOf(plain, sequence('.', plain), sequence('..', repeat(nameChar, { min: 1 }))) : plain;
  }

  /** The ways for the rest to match a name that begins with a dot. */
  #dotted(start: Place): Rule[] {
    const choices: Rule[] = [];
    const stops = new Set(stopsAt([start]));
    for (const stop of stops) {
      if (!stop || !('symbol' in stop)) continue;
      for (const { item, next } of this.#steps.at(stop)) {
        for (const first of this.#items.dotted(item)) choices.push(sequence(first, this.inName(next)));
        if (isOptional(item)) for (const later of stopsAt([next])) stops.add(later);
      }
    }
    return choices;
  }

  #once(known: Map<Place, Rule>, place: Place, build: () => Rule): Rule {
    let rule = known.get(place);
    if (!rule) {
      if (++this.#depth > MAX_DEPTH)
        throw tooComplex('wildcard folders and braces with wildcards in a row', MAX_DEPTH / 2);
      known.set(place, (rule = build()));
      this.#depth--;
    }
    return rule;
  }
}

/** Whether a segment starts with something that can match neither nothing nor a dot. */
function isOrdinary(place: Place): boolean {
  if (!place || 'branches' in place) return false;
  return 'choices' in place || !'./*?[+@!'.includes(charOf(place.symbol));
}

/** Where the segments end that are exactly this text: at a slash, or at the end of the pattern. */
function segmentsSpelt(start: Place, text: string): Stop[] {
  let stops = stopsAt([start]);
  for (const char of text) {
    const spells = (symbol = ''): boolean => (char === '*' ? symbol : charOf(symbol)) === char;
    stops = stopsAt(stops.filter((stop) => spells(symbolAt(stop))).map(after));
  }
  return stops.filter((stop) => !stop || isSlash(stop));
}

/** The place after a `**` that is a whole segment, with no brace in the way. */
function afterGlobstar(place: Place): { end: Stop } | undefined {
  for (let stars = 0; stars < 2; stars++) {
    if (symbolAt(place) !== '*') return undefined;
    place = after(place as Stop);
  }
  return !place || isSlash(place) ? { end: place as Stop } : undefined;
}

function isGlobstar(place: Place): boolean {
  return afterGlobstar(place) !== undefined;
}

/** Two globstars in a row mean what one does. */
function skipGlobstars(place: Place): Place {
  for (let end = afterGlobstar(place)?.end; end; end = afterGlobstar(place)?.end) place = end.next;
  return place;
}
