/** One match in a text. */
export interface Match {
  /** The offset of its first character. */
  readonly start: number;
  /** The offset just after its last character. */
  readonly end: number;
  /** The matched text, as it stands. */
  readonly text: string;
  /** The index in the list of the keyword, rule or regexp that matched; 0 where there is no list. */
  readonly pattern: number;
  /** For a regexp: what each group captured, from group 1. */
  readonly captures?: readonly (string | undefined)[];
  /** For a regexp with named groups: what each captured. */
  readonly groups?: Readonly<Record<string, string | undefined>>;
}
