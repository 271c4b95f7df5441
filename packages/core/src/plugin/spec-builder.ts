import { closest } from '../distance/edit-distance.js';
import { expectKnownOptions, expectList, expectString, wrongType } from '../errors/arguments.js';
import { isBuiltIn } from '../errors/built-ins.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { asCheck, type Check } from '../rules/check.js';
import { chain, type Codec } from './codec.js';
import type { CodecEntry, ENTRY_KINDS, Entry, Host, Transform, ValueKind } from './plugin.js';
import { at, invalid, isRecord, MAX_DEPTH } from './spec-errors.js';

/** The parts of a list become the arguments of one call, and the stack bounds those. */
const MAX_PARTS = 20_000;

/** A kind of entry. */
export type EntryKind = (typeof ENTRY_KINDS)[number];

/** A host's entries by kind and name, each with the name of its plugin. */
export type Registry = Record<EntryKind, ReadonlyMap<string, { entry: Entry<unknown>; plugin: string }>>;

/** A list of specs, within the limit. */
export function expectParts<T>(specs: readonly T[]): T[] {
  const list = expectList(specs, 'the argument');
  if (list.length <= MAX_PARTS) return list;
  throw new HeddleError(
    'LIMIT',
    `A list in a spec has ${list.length} parts, and the limit is ${MAX_PARTS}. Nest them.`,
  );
}

function unknownName(what: string, name: string, known: string[], advice = ''): HeddleError {
  const max = Math.min(Math.max(name.length / 3, 2), 30) | 0;
  const near = closest(name.slice(0, 100), known, { ignoreCase: true, transpositions: true, max });
  const hint = near
    ? ` Did you mean "${near.text}"?`
    : what === 'option'
      ? ` Use ${known.join(', ') || 'none'}.`
      : ' It may need a plugin.';
  return invalid(`Unknown ${what} ${excerpt(name)}.${hint}${advice}`);
}

/** A plugin's function, which throws where it would have given a promise to be taken for the result. */
function promptly<In, Out>(step: (value: In) => Out, name: string): (value: In) => Out {
  return (value) => {
    const result = step(value);
    if (typeof result !== 'object' || !isBuiltIn(result, 'Promise')) return result;
    (result as Promise<unknown>).catch(() => undefined);
    throw new TypeError(`${name} gave a promise. It has to give its result at once, so it cannot be async.`);
  };
}

/** The path from `root` to the nearest place that holds `target`. */
function pathTo(root: unknown, target: unknown): string {
  const paths = new Map<unknown, string>([[root, '']]);
  for (const [value, path] of paths) {
    if (value === target) return path;
    if (typeof value !== 'object' || value === null) continue;
    for (const [key, child] of Object.entries(value)) {
      if (!paths.has(child)) paths.set(child, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`);
    }
  }
  return '';
}

function checkOptions(argument: unknown, { options }: Entry<unknown>): void {
  if (!options || !isRecord(argument)) return;
  const stray = Object.keys(argument).find((key) => !Object.hasOwn(options, key));
  if (stray !== undefined) throw unknownName('option', stray, Object.keys(options));
  expectKnownOptions(argument, options);
}

/** Builds the specs that lie in one argument: at first the whole spec, then that of each entry on the way down. */
export class SpecBuilder implements Host {
  constructor(
    private readonly registry: Registry,
    readonly key: Host['key'],
    private readonly root: unknown,
    private readonly rootPath = () => '$',
    private readonly depth = 0,
  ) {}

  readonly rule = (spec: unknown): Check =>
    this.#build('rule', spec, ({ result, label }) => {
      const check = asCheck(result as Check, 'what the entry created');
      if (label === undefined) return check;
      expectString(label, 'label');
      return check.label(label);
    });

  readonly transform = (steps: unknown): Transform => {
    const transforms = [steps]
      .flat()
      .map((step) => this.#build('transform', step, ({ result, name }) => promptly(result as Transform, name)));
    return (text) => {
      expectString(text);
      return transforms.reduce((next, transform) => transform(next), text);
    };
  };

  readonly codec = (steps: unknown): Codec<unknown, unknown> => {
    let given: ValueKind | undefined;
    const codecs = expectParts([steps].flat()).map((step) =>
      this.#build('codec', step, ({ result, entry, name }) => {
        const { from = 'text', to = 'text' } = entry as CodecEntry;
        if (given && given !== from) throw invalid(`This step takes ${from}, but the one before it gives ${given}.`);
        given = to;
        const codec = result as Codec<unknown, unknown>;
        return {
          encode: promptly((value) => codec.encode(value), name),
          decode: promptly((value) => codec.decode(value), name),
        };
      }),
    );
    return chain(...codecs);
  };

  #build<T>(
    kind: EntryKind,
    spec: unknown,
    finish: (built: { result: unknown; entry: Entry<unknown>; label: unknown; name: string }) => T,
  ): T {
    const path = (): string => this.rootPath() + pathTo(this.root, spec);
    return at(path, () => {
      if (this.depth >= MAX_DEPTH) throw new HeddleError('LIMIT', `The spec nests more than ${MAX_DEPTH} deep.`);
      const entries = typeof spec === 'string' ? { [spec]: undefined } : spec;
      if (!isRecord(entries)) throw wrongType(`a ${kind} spec`, 'a name or an object with one key', spec);
      const names = Object.keys(entries).filter((key) => kind !== 'rule' || key !== 'label');
      if (names.length !== 1) {
        const found = names.slice(0, 4).map(excerpt).join(', ') || 'none';
        throw invalid(`A spec has one key, the name of a ${kind}, but this one has ${found}.`);
      }
      const name = names[0]!;
      const { entry, plugin = '' } = this.registry[kind].get(name) ?? {};
      if (!entry) {
        const other =
          kind === 'rule' && typeof spec === 'string' && !closest(name, this.registry.rule.keys(), { max: 2 })
            ? ' For a text, write { "literal": … }.'
            : '';
        throw unknownName(kind, name, [...this.registry[kind].keys()], other);
      }
      const argument = entries[name];
      const argumentPath = (): string => (typeof spec === 'string' ? path() : `${path()}.${name}`);
      const result = at(argumentPath, () => {
        checkOptions(argument, entry);
        return entry.create(
          argument as never,
          new SpecBuilder(this.registry, this.key, argument, argumentPath, this.depth + 1),
        );
      });
      return finish({
        result,
        entry,
        label: entries.label,
        name: `The ${kind} ${excerpt(name)} of the plugin ${excerpt(plugin)}`,
      });
    });
  }
}
