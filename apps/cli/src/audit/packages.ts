import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** An installed package. */
export interface Package {
  readonly name: string;
  /** Missing if its manifest cannot be read here. */
  readonly version: string | undefined;
  readonly folder: string;
  readonly main: string;
  /** Whether the project names it among its own `dependencies`. */
  readonly isDirect: boolean;
}

const NOT_SHIPPED_TO_RUN =
  /(?:^|\/)(?:(?:__)?(?:tests?|fixtures?|mocks?)(?:__)?|examples?|bench|benchmarks?|coverage|perf)(?:\/|\.[cm]?[jt]sx?$)|\.(?:test|spec|bench)\.[cm]?[jt]sx?$/;

const known = new Map<string, Package>();

function manifestIn(folder: string): { version?: unknown; main?: unknown; dependencies?: unknown } {
  try {
    return Object(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))) as object;
  } catch {
    return {};
  }
}

function readPackage(folder: string, name: string): Package {
  const { version, main } = manifestIn(folder);
  const { dependencies } = manifestIn(folder.slice(0, folder.indexOf('node_modules')));
  const isDirect = Object.hasOwn(Object(dependencies) as object, name);
  return {
    name,
    version: typeof version === 'string' ? version : undefined,
    folder,
    isDirect,
    main: typeof main === 'string' ? main : '',
  };
}

/** The package that a file belongs to, if it is installed. Its name is that of its folder, by which it is imported. */
export function packageOf(path: string): Package | undefined {
  const parts = path.split(/[\\/]/);
  const start = parts.lastIndexOf('node_modules') + 1;
  if (start === 0) return undefined;
  const end = start + (parts[start]?.startsWith('@') ? 2 : 1);
  const folder = parts.slice(0, end).join('/');
  if (!known.has(folder)) known.set(folder, readPackage(folder, parts.slice(start, end).join('/')));
  return known.get(folder);
}

/** A package's name, with its version if that is known. */
export const titleOf = ({ name, version }: Package): string => [name, version].join(' ').trim();

/** The path of a file inside its package. */
export const pathIn = ({ folder }: Package, path: string): string =>
  path.slice(folder.length + 1).replaceAll('\\', '/');

/** Whether a file is among the tests, examples or benchmarks of its package. If its entry looks like one, none is. */
export const isInTests = (owner: Package, path: string): boolean =>
  NOT_SHIPPED_TO_RUN.test(pathIn(owner, path)) && !NOT_SHIPPED_TO_RUN.test(owner.main);
