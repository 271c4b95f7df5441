// The findings that a team has seen already. docs/stored-data.md has the format.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { WholeFile } from '../output/whole-file.js';
import { failureAt } from '../terminal/failure.js';
import { patternKey, type Finding } from './finding.js';

const VERSION = 1;

/** A finding, without its place in the file or the version of its package. It has one of `package` and `file`. */
interface Entry {
  readonly package?: string;
  readonly file?: string;
  readonly source: string;
  readonly flags: string;
}

const keyOf = (entry: Entry): string => JSON.stringify([entry.package ?? '', entry.file ?? '', patternKey(entry)]);

function isEntry(value: unknown): value is Entry {
  const entry = (value ?? {}) as Record<string, unknown>;
  return [entry.package ?? entry.file, entry.source, entry.flags].every((field) => typeof field === 'string');
}

function readEntries(path: string): Entry[] {
  const text = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  const { version, findings } = (JSON.parse(text) ?? {}) as Record<string, unknown>;
  if (typeof version !== 'number' || !Array.isArray(findings)) throw new Error('is not a baseline of heddle audit');
  if (version !== VERSION) throw new Error(`is a baseline of version ${version}, which needs a later heddle`);
  const bad = findings.findIndex((entry) => !isEntry(entry));
  if (bad >= 0) throw new Error(`finding ${bad + 1} lacks its package or file, its source or its flags`);
  return findings as Entry[];
}

/** A baseline in a file. */
export class Baseline {
  #keys: Set<string>;

  /** @param mayBeNew - Whether the file need not exist. If it does, it must be a baseline, so that no other is replaced. */
  constructor(
    readonly path: string,
    mayBeNew: boolean,
  ) {
    if (!mayBeNew && !existsSync(path)) throw failureAt(path, 'no such file. To make it, add --update-baseline.');
    try {
      this.#keys = new Set(existsSync(path) ? readEntries(path).map(keyOf) : []);
    } catch (error) {
      throw failureAt(path, error);
    }
  }

  has(finding: Finding): boolean {
    return this.#keys.has(keyOf(this.#entryOf(finding)));
  }

  /** How many of its entries are not among some findings. */
  countBeyond(findings: readonly Finding[]): number {
    const found = new Set(findings.map((finding) => keyOf(this.#entryOf(finding))));
    return [...this.#keys].filter((key) => !found.has(key)).length;
  }

  /** Replaces the file, and gives the number of its entries. They are sorted, one to a line, to keep diffs small. */
  async write(findings: readonly Finding[]): Promise<number> {
    const entries = new Map(findings.map((finding) => this.#entryOf(finding)).map((entry) => [keyOf(entry), entry]));
    this.#keys = new Set([...entries.keys()].sort());
    const lines = Array.from(this.#keys, (key) => `\n    ${JSON.stringify(entries.get(key))}`);
    let file: WholeFile | undefined;
    try {
      file = new WholeFile(this.path);
      await file.write(Buffer.from(`{\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`));
      await file.prepare();
      file.commit();
    } catch (error) {
      throw failureAt(this.path, error);
    } finally {
      file?.close();
    }
    return lines.length;
  }

  #entryOf({ owner, path, source, flags }: Finding): Entry {
    const where = owner ? { package: owner.name } : { file: relative(dirname(this.path), path).replaceAll(sep, '/') };
    return { ...where, source, flags };
  }
}
