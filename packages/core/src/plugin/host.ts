import { expectOptions } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { Check } from '../rules/check.js';
import type { Rule } from '../rules/rule.js';
import type { Codec } from './codec.js';
import { corePlugin } from './core-plugin.js';
import { formOf } from './form-specs.js';
import type { FormFrom, FormSpec, ShapeSpec } from './form-spec-types.js';
import {
  definePlugin,
  ENTRY_KINDS,
  type CodecEntry,
  type Entry,
  type Plugin,
  type Transform,
  type ValueKind,
} from './plugin.js';
import { SpecBuilder, type EntryKind, type Registry } from './spec-builder.js';
import type { CodecSpec, FieldsSpec, RegularSpec, RuleSpec, TransformSpec } from './spec-types.js';

/** One line of a host's listing. */
export interface ListedEntry {
  /** Which of the host's methods builds it. */
  readonly kind: 'rule' | 'transform' | 'codec';
  /** The key of its specs. */
  readonly name: string;
  /** What it does, in one line. */
  readonly description: string;
  /** The plugin that offers it. */
  readonly plugin: string;
  /** For a codec, what it encodes. */
  readonly from?: ValueKind;
  /** For a codec, what it encodes to. */
  readonly to?: ValueKind;
}

/** How to set up a host. */
export interface HeddleOptions {
  /** The key for keyed codecs whose specs hold none. */
  readonly key?: string | Uint8Array;
}

/** Builds rules, transforms and codecs from JSON. Its type knows the specs of the plugins `P`. */
export interface Heddle<P extends Plugin = typeof corePlugin> {
  /**
   * A new host that also knows this plugin. A name that another plugin has taken throws `INVALID_OPTION`, unless
   * either entry is `overridable`.
   *
   * @example
   * createHeddle().use(globPlugin).rule({ glob: '*.ts' }).test('a.ts'); // => true
   */
  use<Added extends Plugin>(plugin: Added): Heddle<P | Added>;

  /**
   * Builds a rule. A bad spec throws a `HeddleError` with its JSON path.
   *
   * @example
   * createHeddle().rule({ not: { endsWith: '.snap' } }).status('a'); // => 'match'
   */
  rule(spec: RegularSpec<P>): Rule;
  /**
   * Builds a check from a spec that holds a part such as `unique`.
   *
   * @example
   * createHeddle().rule({ allOf: ['unique', { length: { min: 3 } }] }).test('foo'); // => false
   */
  rule(spec: RuleSpec<P>): Check;

  /**
   * Builds `fields` with its options. Inside, a field may be such a form again, or `{ list: { of, min, max, distinct } }`.
   *
   * @example
   * const spec = { fields: { sizes: { list: { of: 'integer', min: 1 } } }, convert: true };
   * createHeddle().use(numericPlugin).fields(spec).parse({ sizes: ['7'] }).value; // => { sizes: [7] }
   */
  fields<const S extends FormSpec<P>>(spec: S): FormFrom<S, P>;
  /**
   * Builds `fields` from a spec for each key. One that is wrapped in `{ optional: … }` may be missing.
   *
   * @example
   * createHeddle().fields({ zip: { regex: '\\d{5}' }, nick: { optional: 'unique' } }).test({ zip: '12345' }); // => true
   */
  fields<const S extends FieldsSpec<P> | ShapeSpec<P>>(spec: S): FormFrom<{ fields: S }, P>;

  /**
   * Builds a function that applies the steps in order.
   *
   * @example
   * createHeddle().transform(['trim', { squeeze: { max: 2 } }])(' helllo '); // => 'hello'
   */
  transform(steps: TransformSpec<P> | readonly TransformSpec<P>[]): Transform;

  /**
   * Builds a chain of codecs. Decoding runs it backwards.
   *
   * @example
   * createHeddle().use(codecPlugin).codec(['utf8', 'base16']).decode('6869'); // => 'hi'
   */
  codec(steps: CodecSpec<P> | readonly CodecSpec<P>[]): Codec<unknown, unknown>;

  /**
   * Everything on offer: rules, then transforms, then codecs.
   *
   * @example
   * createHeddle().list()[0].name; // => 'regex'
   */
  list(): ListedEntry[];
}

function extended(registry: Registry, plugin: Plugin): Registry {
  const add = (kind: EntryKind): Registry[EntryKind] => {
    const entries = new Map(registry[kind]);
    for (const [name, entry] of Object.entries<Entry<unknown>>(plugin[`${kind}s`] ?? {})) {
      const taken = entries.get(name);
      if (taken && entry.overridable) continue;
      if (taken && taken.entry !== entry && !taken.entry.overridable) {
        const rivals = `The plugins "${taken.plugin}" and "${plugin.name}"`;
        throw new HeddleError('INVALID_OPTION', `${rivals} both offer the ${kind} "${name}". Rename one.`);
      }
      entries.set(name, { entry, plugin: plugin.name });
    }
    return entries;
  };
  return { rule: add('rule'), transform: add('transform'), codec: add('codec') };
}

function hostOf<P extends Plugin>(registry: Registry, key: HeddleOptions['key']): Heddle<P> {
  const builder = (spec: unknown): SpecBuilder => new SpecBuilder(registry, key, spec);
  return {
    use: (plugin) => hostOf(extended(registry, definePlugin(plugin)), key),
    rule: (spec: unknown) => builder(spec).rule(spec) as Rule,
    fields: (spec: unknown) =>
      formOf(spec, {
        has: (name) => registry.rule.has(name),
        build: (rule, path) => new SpecBuilder(registry, key, rule, () => path).rule(rule),
      }) as never,
    transform: (steps: unknown) => builder(steps).transform(steps),
    codec: (steps: unknown) => builder(steps).codec(steps),
    list: () =>
      ENTRY_KINDS.flatMap((kind) =>
        Array.from(registry[kind], ([name, { entry, plugin }]) => {
          const { description, from = 'text', to = 'text' } = entry as CodecEntry;
          return { kind, name, description, plugin, ...(kind === 'codec' && { from, to }) };
        }),
      ),
  };
}

/**
 * A host with core's own rules and transforms.
 *
 * @example
 * const spec = { atLeast: { count: 1, of: '[0-9]' }, label: 'needs a digit' };
 * createHeddle().rule(spec).check('abc').issues[0].message; // => 'needs a digit'
 */
export function createHeddle(options: HeddleOptions = {}): Heddle {
  expectOptions(options);
  return hostOf(extended({ rule: new Map(), transform: new Map(), codec: new Map() }, corePlugin), options.key);
}
