import type { RuleOptions } from '../arguments/rules.js';

/** What to search for. */
export type Patterns =
  | { readonly kind: 'regexps'; readonly sources: readonly string[]; readonly areLiteral: boolean }
  | { readonly kind: 'keywords'; readonly paths: readonly string[]; readonly encoding: string | undefined }
  | { readonly kind: 'rule'; readonly parts: Omit<RuleOptions, 'ignoreCase'> };

/** A search, apart from where it looks and what it prints. */
export interface Query {
  readonly patterns: Patterns;
  /** `smart` ignores case unless a pattern has a capital. */
  readonly casing: 'exact' | 'any' | 'smart';
  /** What else makes no difference. */
  readonly fold: 'nothing' | 'accents' | 'lookalikes';
  /** What a match must fill. */
  readonly bounds: 'nothing' | 'word' | 'line';
  readonly crossesLines: boolean;
  /** What will stand for each match, and whether it goes into files, where a slip cannot be undone. */
  readonly replacement?: { readonly text: string; readonly isFinal: boolean } | undefined;
}
