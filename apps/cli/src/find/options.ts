import type { RuleOptions } from '../arguments/rules.js';
import type { FileOptions } from '../input/files.js';

/** The flags of `heddle find`, as they were typed. Only `planOf` reads them. */
export interface FindOptions extends RuleOptions, FileOptions {
  readonly regexp?: readonly string[];
  readonly keywords?: readonly string[];
  readonly fixedStrings?: boolean;
  readonly smartCase?: boolean;
  readonly wholeWord?: boolean;
  readonly lineRegexp?: boolean;
  readonly multiline?: boolean;
  readonly ignoreAccents?: boolean;
  readonly lookalikes?: boolean;
  readonly maxCount?: number;
  readonly files?: boolean;
  readonly count?: boolean;
  readonly lines?: boolean;
  readonly lineNumber?: boolean;
  readonly onlyMatching?: boolean;
  readonly invertMatch?: boolean;
  readonly afterContext?: number;
  readonly beforeContext?: number;
  readonly context?: number;
  readonly filesWithMatches?: boolean;
  readonly quiet?: boolean;
  readonly replace?: string;
  readonly inPlace?: boolean;
  readonly diff?: boolean;
}
