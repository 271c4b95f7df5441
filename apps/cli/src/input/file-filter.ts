import { relative, sep } from 'node:path';
import type { FileOptions } from './files.js';
import { anyGlob, forPaths, isNegated, isPlain, located, overridesOf, realPathOf, withContents } from './path-globs.js';

type Test = (path: string) => boolean;

const hasFolder = (glob: string): boolean => glob.replace(/\/$/, '').includes('/');
const withoutDots = (path: string): string => path.replace(/^(?:\.{0,2}\/)+/, '');
/** A plain name may be a folder's, but `*.js` must not take in all of `highlight.js/`. */
const asIncluded = (glob: string): string[] =>
  glob.endsWith('/') || isPlain(glob.replace(/^.*\//, '')) ? withContents(glob) : [glob];

/** Chooses files by `--include`, `--exclude` and `-g`. A path is tried from its directory, as it is printed, and as it really is. */
export class FileFilter {
  readonly #inclusions: string[];
  readonly #exclusions: string[];
  readonly #included: Test;
  readonly #includedAsPrinted: Test;
  /** The included ones that ask for a hidden file by its dot. */
  readonly #dotted: Test;
  readonly #excluded: Test;
  readonly #excludedAsPrinted: Test;
  readonly #overrides: ((path: string) => boolean | undefined) | undefined;

  constructor({ include = [], exclude = [], fileGlob }: FileOptions) {
    this.#inclusions = include.filter((glob) => !isNegated(glob));
    this.#exclusions = [...exclude, ...include.filter(isNegated).map((glob) => glob.slice(1))];
    const wanted = this.#inclusions.map((glob) => forPaths(glob).replace(/\/$/, '/**'));
    this.#included = anyGlob(wanted.flatMap(asIncluded));
    this.#includedAsPrinted = anyGlob(wanted);
    this.#dotted = anyGlob(
      this.#inclusions.filter((glob) => /(?:^|\/)\.[^/]*$/.test(glob)).map((glob) => `**/${glob.replace(/^.*\//, '')}`),
      false,
    );
    const unwanted = this.#exclusions.map(forPaths).flatMap(withContents);
    this.#excluded = anyGlob(unwanted);
    this.#excludedAsPrinted = anyGlob(unwanted.filter((glob) => !glob.startsWith('**/')));
    this.#overrides = fileGlob && overridesOf(fileGlob);
  }

  /** Whether the globs would leave out a path that is named on the command line. */
  excludes(path: string, isFolder: boolean): boolean {
    const real = realPathOf(path);
    const own = this.#fromHere(real) + (isFolder ? '/' : '');
    if (own === '/') return false;
    const folders = Array.from(own.matchAll(/\//g), ({ index }) => own.slice(0, index + 1));
    // Above the working directory, only its own name counts.
    const name = own.startsWith('../') ? own.slice(own.lastIndexOf('/', own.length - 2) + 1) : own;
    return (
      this.#excluded(name) ||
      this.#excludedAsPrinted(withoutDots(path)) ||
      this.#placesFor(real).some((holds) => holds(real)) ||
      [name, ...(name === own ? folders : [])].some(
        (part) => this.#overrides?.(part) === false && this.#overrides(`${part}/`.replace('//', '/')) === false,
      )
    );
  }

  /** The first word on each path inside a directory, for `walk`. `isHidden` tells the paths that need to be asked for. */
  inside(lead: string, isHidden: Test): (path: string) => boolean | undefined {
    const root = realPathOf(lead).replace(/\/?$/, '/');
    const fromHere = this.#fromHere(root).replace(/(?<=.)$/, '/');
    const overridden = fromHere.startsWith('../') ? lead.replace(/^\.\//, '') : fromHere;
    const excluded = this.#placesFor(root);
    const included = this.#inclusions
      .filter((glob) => hasFolder(glob) || isPlain(glob))
      .map((glob) => located(glob, asIncluded));
    return (path) => {
      const printed = withoutDots(lead + path);
      if (this.#excluded(path) || this.#excludedAsPrinted(printed) || excluded.some((holds) => holds(root + path)))
        return false;
      const isFile = !path.endsWith('/');
      const isIncluded = (): boolean =>
        this.#included(path) || this.#includedAsPrinted(printed) || included.some((holds) => holds(root + path));
      if (isFile && this.#inclusions.length > 0 && !isIncluded()) return false;
      return (
        this.#overrides?.(overridden + path) ?? (isHidden(path) && !(isFile && this.#dotted(path)) ? false : undefined)
      );
    };
  }

  #fromHere(realPath: string): string {
    return relative(realPathOf('.'), realPath).replaceAll(sep, '/');
  }

  /** The exclusions as places on the disk. `/tmp` has always meant that folder of the directory, so it excludes nothing above. */
  #placesFor(root: string): Test[] {
    const isAnchor = (glob: string): boolean => /^\/[^/]+\/?$/.test(glob) && root.startsWith(`${realPathOf(glob)}/`);
    return this.#exclusions
      .filter((glob) => hasFolder(glob) && !isAnchor(glob))
      .map((glob) => located(glob, withContents));
  }
}
