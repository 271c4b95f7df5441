import {
  anyCase,
  anyOf,
  allOf,
  chars,
  not,
  only,
  repeat,
  sequence,
  type CharSet,
  type Pattern,
  type Rule,
} from '@heddle/core';
import type { Item, Syntax } from './syntax/items.js';
import type { Choices } from './syntax/sequences.js';

/** `anyOf` and `sequence` for lists that may be too long to spread into one call. */
export function joined(join: (...parts: Pattern[]) => Rule, parts: readonly Pattern[]): Rule {
  if (parts.length <= 4096) return join(...parts);
  const half = parts.length >> 1;
  return join(joined(join, parts.slice(0, half)), joined(join, parts.slice(half)));
}

/** What the items of a glob match inside one segment of a path. */
export class ItemRules {
  /** Any character of a name. */
  readonly nameChar: CharSet;
  readonly #anyName: Rule;

  constructor(private readonly syntax: Syntax) {
    this.nameChar = chars(syntax.separators ? '/' : '').negate();
    this.#anyName = only(this.nameChar);
  }

  /** What an item matches, with no regard for leading dots. */
  of(item: Item): Pattern {
    switch (item.kind) {
      case 'char':
        return item.char === '/' && this.syntax.separators ? anyOf() : this.#cased(item.char);
      case 'set':
        return item.set.intersect(this.nameChar);
      case 'one':
        return this.nameChar;
      case 'star':
        return this.#anyName;
      case 'group': {
        const once = joined(
          anyOf,
          item.alternatives.map((items) => this.ofAll(items)),
        );
        if (item.operator === '!') return allOf(this.#anyName, not(once));
        return repeat(once, {
          min: '?*'.includes(item.operator) ? 0 : 1,
          max: '?@'.includes(item.operator) ? 1 : Infinity,
        });
      }
    }
  }

  ofAll(items: readonly Item[]): Rule {
    return joined(
      sequence,
      items.map((item) => this.of(item)),
    );
  }

  ofChoices({ rule, texts }: Choices): Rule {
    if (rule) return rule;
    return joined(
      anyOf,
      Array.from(texts(), (text) =>
        joined(
          sequence,
          Array.from(text, (char) => this.#cased(char)),
        ),
      ),
    );
  }

  /**
   * The matches of an item that begin with a dot, at the start of a name. Only a literal dot can match there, though
   * it may stand inside a group.
   */
  dotted(item: Item): Pattern[] {
    if (item.kind === 'char') return item.char === '.' ? ['.'] : [];
    if (item.kind !== 'group' || item.operator === '!') return [];
    const firsts = item.alternatives.flatMap((items) => this.#dottedAll(items));
    if (firsts.length === 0) return [];
    const more = '*+'.includes(item.operator) ? this.of({ ...item, operator: '*' }) : '';
    return [sequence(joined(anyOf, firsts), more)];
  }

  #dottedAll(items: readonly Item[]): Rule[] {
    const firstNeeded = items.findIndex((item) => !isOptional(item));
    const leaders = firstNeeded < 0 ? items : items.slice(0, firstNeeded + 1);
    return leaders.flatMap((item, i) =>
      this.dotted(item).map((first) => sequence(first, this.ofAll(items.slice(i + 1)))),
    );
  }

  #cased(char: string): CharSet {
    return this.syntax.ignoreCase ? anyCase(chars(char)) : chars(char);
  }
}

/** Whether a leading dot may be matched by what follows the item. A star never lets it, even when it takes nothing. */
export function isOptional(item: Item): boolean {
  return item.kind === 'group' && '?*'.includes(item.operator);
}
