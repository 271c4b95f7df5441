import type { Dirent } from 'node:fs';
import { HeddleError, type Rule } from '@heddle/core';
import { ignoresEntry } from '../gitignore/gitignore.js';
import { canMatchInside } from '../glob.js';
import type { Plan } from './options.js';
import { repositoryRules, rulesAbove, type Ignoring } from './repository.js';
import { disk, orNothing, type Task } from './requests.js';

/** Something that could not be read. */
export class Failure {
  constructor(
    readonly error: Error,
    readonly path: string,
  ) {}
}

/** What a walk meets in a folder, in order: paths to give, folders to enter, and failures to report. */
export type Item = string | Folder | Failure;

const byName = (a: Dirent, b: Dirent): number => (a.name < b.name ? -1 : 1);

/** A folder that a walk is to enter. */
export class Folder {
  /** Known once it has been read. */
  items: Item[] | undefined;
  /** Set while, and after, it is read without blocking. */
  reading: Promise<void> | undefined;
  readonly #depth: number;
  /** Known only when links are followed. */
  #realPath: string | undefined;

  /** @param prefix - Relative to the root: empty, or with a final slash. */
  constructor(
    private readonly plan: Plan,
    private readonly prefix = '',
    private readonly parent?: Folder,
    private ignoring?: Ignoring,
  ) {
    this.#depth = parent ? parent.#depth + 1 : 0;
  }

  /** Reads it. What fails becomes an item. */
  *read(): Task<Item[]> {
    const { plan, prefix } = this;
    const items: Item[] = [];
    let entries: Dirent[];
    try {
      entries = yield* disk.list(plan.root + prefix);
      if (plan.followLinks) this.#realPath = yield* disk.realPath(plan.root + prefix);
    } catch (error) {
      return [new Failure(error as Error, prefix.slice(0, -1))];
    }
    if (this.#isLoop() || plan.maxDepth === 0) return items;
    if (this.#obeysGit && !(yield* this.#readIgnoreFiles(entries, items))) return items;
    // Most names are ruled out here, before they cost a sort.
    for (const entry of entries.filter((one) => this.#mayMatter(one)).sort(byName)) {
      const path = prefix + entry.name;
      // A broken link is listed like any other file.
      const target = entry.isSymbolicLink() ? ((yield* orNothing(disk.stat(plan.root + path))) ?? entry) : entry;
      const isFolder = target.isDirectory();
      if (!(isFolder || target.isFile() || target.isSymbolicLink()) || this.#leavesOut(entry.name, isFolder)) continue;
      const isGiven = isFolder
        ? plan.directories && this.#wants(path, `${path}/`)
        : entry.isFile() || this.#wants(path);
      const isEntered = isFolder && (plan.followLinks === true || target === entry) && this.#mayHoldMatches(path);
      if (!isGiven && !isEntered) continue;
      if (entry.name.includes('\ufffd') && !(yield* orNothing(disk.lstat(plan.root + path)))) {
        items.push(new Failure(new Error('its name is not valid UTF-8'), path));
        continue;
      }
      if (isGiven) items.push(isFolder ? `${plan.lead}${path}/` : plan.lead + path);
      if (isEntered) items.push(this.#child(entry.name));
    }
    return items;
  }

  get #obeysGit(): boolean {
    return this.plan.gitignore === true || this.plan.gitignore === 'inside';
  }

  #mayMatter(entry: Dirent): boolean {
    const { followLinks, directories, wanted } = this.plan;
    if (!wanted || entry.isDirectory()) return true;
    return (
      (entry.isSymbolicLink() && (followLinks === true || directories === true)) ||
      wanted.test(this.prefix + entry.name)
    );
  }

  #isLoop(): boolean {
    for (let above = this.parent; above && this.#realPath; above = above.parent)
      if (above.#realPath === this.#realPath) return true;
    return false;
  }

  /** Tells whether there is anything to walk. */
  *#readIgnoreFiles(entries: readonly Dirent[], items: Item[]): Task<boolean> {
    const folder = this.plan.root + this.prefix;
    // A repository inside another has rules of its own.
    const own = this.parent && entries.some(({ name }) => name === '.git') && (yield* repositoryRules(folder));
    const { rules, prefix } = (this.ignoring = own
      ? { rules: own, prefix: '' }
      : (this.ignoring ?? (yield* rulesAbove(folder))));
    if (!this.parent && this.plan.gitignore === true && rules.ignores(prefix)) return false;
    if (!entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) return true;
    try {
      this.ignoring = { rules: rules.add(yield* disk.read(`${folder}.gitignore`), prefix), prefix };
    } catch (error) {
      items.push(new Failure(error as Error, `${this.prefix}.gitignore`));
    }
    return true;
  }

  #leavesOut(name: string, isFolder: boolean): boolean {
    const { unwanted, gitignore, override } = this.plan;
    const { ignoring } = this;
    if (ignoring && name === '.git') return true;
    const isKept = override?.(isFolder ? `${this.prefix}${name}/` : this.prefix + name);
    if (isKept !== undefined) return !isKept;
    if (ignoring && ignoresEntry(ignoring.rules, ignoring.prefix + name, isFolder)) return true;
    if (!unwanted && typeof gitignore !== 'object') return false;
    const path = this.prefix + name;
    if (typeof gitignore === 'object' && gitignore.ignores(isFolder ? `${path}/` : path)) return true;
    return unwanted !== undefined && (unwanted.test(path) || (isFolder && unwanted.test(`${path}/`)));
  }

  #wants(...spellings: string[]): boolean {
    return spellings.some((path) => this.plan.wanted?.test(path) !== false);
  }

  #mayHoldMatches(path: string): boolean {
    const { wanted, maxDepth } = this.plan;
    return this.#depth + 1 < maxDepth && (!wanted || mayMatchInside(wanted, path));
  }

  #child(name: string): Folder {
    const { ignoring } = this;
    const inside = ignoring && { rules: ignoring.rules, prefix: `${ignoring.prefix}${name}/` };
    return new Folder(this.plan, `${this.prefix}${name}/`, this, inside);
  }
}

function mayMatchInside(rule: Rule, directory: string): boolean {
  try {
    return canMatchInside(rule, directory);
  } catch (error) {
    if (error instanceof HeddleError && error.code === 'LIMIT') return true; // too costly to know, so look
    throw error;
  }
}
