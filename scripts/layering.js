import { posix, sep } from 'node:path';

/** The siblings that each package may import, through their public entries only. */
const SIBLINGS = {
  core: [],
  unicode: ['core'],
  numeric: ['core'],
  glob: ['core', 'numeric'],
  formats: ['core', 'numeric'],
  tables: ['core', 'unicode'],
  guard: ['core'],
  codec: ['core'],
  compression: ['core', 'codec'],
};

/** A folder of core may import from itself and from lower layers. */
const CORE_LAYERS = {
  errors: 0,
  chars: 1,
  syntax: 2,
  distance: 2,
  messages: 2,
  engines: 3,
  planner: 4,
  graphs: 5,
  regexp: 5,
  diagnosis: 5,
  rules: 6,
  analysis: 7,
  search: 7,
  forms: 7,
  masks: 7,
  splitting: 8,
  plugin: 9,
  'index.js': 10,
  'index.ts': 10,
  node: 11,
};

/** The same for the command. What it reads and what it prints know nothing of each other. */
const COMMAND_LAYERS = {
  terminal: 0,
  encoding: 0,
  input: 1,
  output: 1,
  arguments: 2,
  match: 3,
  jobs: 4,
  find: 5,
  check: 5,
  audit: 5,
  commands: 6,
  'program.js': 7,
  'program.ts': 7,
  'heddle.ts': 8,
};

const LAYERS = { core: CORE_LAYERS, cli: COMMAND_LAYERS };

/** Why `file` may not import `specifier`, or undefined if it may. */
export function violation(file, specifier) {
  // heddle-accept: the text is the path of a source file
  const [, kind, name, path] = /^.*\b(packages|apps)\/([^/]+)\/src\/(.*)$/.exec(file);
  const [folder] = path.split('/');
  if (specifier === '#fast-paths')
    return CORE_LAYERS[folder] >= CORE_LAYERS.planner ? undefined : `In core, ${folder} may not depend on planner.`;
  if (specifier.startsWith('.')) {
    const [target] = posix.join(posix.dirname(path), specifier).split('/');
    if (kind === 'apps' && specifier.endsWith('/package.json')) return undefined;
    if (target === '..') return 'Reach another package through its public entry.';
    if (target === 'node' && folder !== 'node') return 'Only the /node entry may use node/.';
    if (LAYERS[name] && target !== folder && !(LAYERS[name][target] < LAYERS[name][folder])) {
      return `In ${name}, ${folder} may not depend on ${target}.`;
    }
  } else if (kind === 'packages') {
    if (specifier.startsWith('node:') && folder !== 'node') return 'Node modules belong under src/node/.';
    if (specifier.startsWith('@heddle/') && !SIBLINGS[name].includes(specifier.slice('@heddle/'.length))) {
      return `@heddle/${name} may not depend on ${specifier}.`;
    }
  }
  return undefined;
}

/** The ESLint rule that keeps dependencies flowing one way. */
export const layering = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'({ source }) {
      if (typeof source?.value !== 'string') return;
      const message = violation(context.filename.replaceAll(sep, '/'), source.value);
      if (message) context.report({ node: source, message });
    },
  }),
};
