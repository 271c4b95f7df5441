import { globSet, type GlobSet } from '@heddle/glob';
import { walkSync } from '@heddle/glob/node';
import type { FileOptions } from './files.js';

/** A glob with no slash is for a name, at any depth. Any other is for the path, from the directory or as it is printed. */
function forPaths(glob: string): string {
  const pattern = glob.replace(/^\.?\//, '');
  return glob.replace(/\/$/, '').includes('/') ? pattern : `**/${pattern}`;
}

const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);

/** Chooses files by `--include`, `--exclude`, `--hidden` and `--no-ignore`. */
export class FileFilter {
  readonly #included: GlobSet | undefined;
  /** The included ones that ask for a hidden file by its dot. */
  readonly #dotted: GlobSet;
  readonly #exclusions: string[];
  readonly #excluded: GlobSet;
  readonly #excludedAsPrinted: GlobSet;

  constructor(private readonly options: FileOptions) {
    const { include = [], exclude = [] } = options;
    const wanted = include.filter((glob) => !isNegated(glob)).map((glob) => forPaths(glob).replace(/\/$/, '/**'));
    this.#included = wanted.length > 0 ? globSet(wanted, { dot: true }) : undefined;
    this.#dotted = globSet(wanted.filter((glob) => /(?:^|\/)\.[^/]*$/.test(glob)));
    this.#exclusions = [...exclude, ...include.filter(isNegated).map((glob) => glob.slice(1))].map(forPaths);
    const withContents = this.#exclusions.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
    this.#excluded = globSet(withContents, { dot: true });
    this.#excludedAsPrinted = globSet(
      withContents.filter((glob) => !glob.startsWith('**/')),
      { dot: true },
    );
  }

  /** Whether the globs let a file by. `lead` is the directory in which it was found, whose own name excludes nothing. */
  #admits(path: string, lead: string): boolean {
    const [own, printed] = [path, lead + path].map((spelling) => spelling.replace(/^(?:\.{0,2}\/)+/, '')) as [
      string,
      string,
    ];
    if (this.#included && !this.#included.test(own) && !this.#included.test(printed)) return false;
    return !this.#excluded.test(own) && !this.#excludedAsPrinted.test(printed);
  }

  /** The paths of the chosen files in a directory, each beginning with it. */
  *walk(directory: string, onError: (error: Error, path: string) => void): Generator<string> {
    const { hidden, ignore: obeysGit = true } = this.options;
    const lead = directory.endsWith('/') ? directory : `${directory}/`;
    const ignore = [...this.#exclusions, ...(hidden ? [] : ['**/.*/'])];
    const paths = walkSync(directory, {
      gitignore: obeysGit && 'inside',
      ignore: ignore.length > 0 ? ignore : undefined,
      onError: (error, path) => {
        onError(error, `${path}/` === lead ? path : lead + path);
      },
    });
    const hasGlobs = this.#included !== undefined || this.#exclusions.length > 0;
    for (const path of paths) {
      if (!hidden && path[path.lastIndexOf('/') + 1] === '.' && !this.#dotted.test(path)) continue;
      if (!hasGlobs || this.#admits(path, lead)) yield lead + path;
    }
  }
}
