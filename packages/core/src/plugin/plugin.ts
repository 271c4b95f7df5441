import { expectOptions, expectString, wrongType, type OptionType } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { Check } from '../rules/check.js';
import type { AnyCodec, Codec } from './codec.js';

/** A function from text to text. */
export type Transform = (text: string) => string;

/**
 * In the type of an entry's argument, marks a place for another rule spec. Each host reads it as "any spec I know".
 * Pass the value to `host.rule`.
 */
export interface NestedRule {
  /** Exists only in the types. */
  readonly '~nested': 'rule';
}

/** The same as `NestedRule`, for transform steps. Pass the value to `host.transform`. */
export interface NestedTransform {
  /** Exists only in the types. */
  readonly '~nested': 'transform';
}

/** What an entry's `create` may ask of the host that calls it. */
export interface Host {
  /** Builds a nested rule spec. */
  readonly rule: (spec: unknown) => Check;
  /** Builds nested transform steps. */
  readonly transform: (steps: unknown) => Transform;
  /** Builds a nested codec chain. */
  readonly codec: (steps: unknown) => Codec<unknown, unknown>;
  /** The key given to `createHeddle`, so that stored specs need not hold it. */
  readonly key: string | Uint8Array | undefined;
}

/** Something that a plugin offers by name. */
export interface Entry<Result> {
  /** One line, for listings. */
  readonly description: string;
  /** The keys that an object argument may have. The host refuses other keys and other types. */
  readonly options?: Readonly<Record<string, OptionType>>;
  /** Gives way to another plugin's entry of this name. Set it on an entry that you add later, so that no host breaks. */
  readonly overridable?: boolean;
  /** Builds it. The argument is the spec's value, or `undefined` for a bare name; its type becomes the spec's. */
  readonly create: (argument: never, host: Host) => Result;
}

/** The kinds of value that codecs pass along. Integers are safe numbers or bigints. */
export type ValueKind = 'text' | 'bytes' | 'integer' | 'integers';

/** A codec that a plugin offers by name. */
export interface CodecEntry extends Entry<AnyCodec> {
  /** What it encodes. The default is text. */
  readonly from?: ValueKind;
  /** What it encodes to. The default is text. */
  readonly to?: ValueKind;
}

/** Rules, transforms and codecs by name. */
export interface Plugin {
  /** Names the plugin in listings and errors. */
  readonly name: string;
  /** What `rule` can build. */
  readonly rules?: Readonly<Record<string, Entry<Check>>>;
  /** What `transform` can build. */
  readonly transforms?: Readonly<Record<string, Entry<Transform>>>;
  /** What `codec` can build. */
  readonly codecs?: Readonly<Record<string, CodecEntry>>;
}

/** The kinds of entry. A plugin lists each under its plural. */
export const ENTRY_KINDS = ['rule', 'transform', 'codec'] as const;

/**
 * Checks a plugin's shape and keeps its exact type, from which hosts learn its specs.
 *
 * @example
 * const shout = definePlugin({
 *   name: 'shout',
 *   transforms: { shout: { description: 'Adds emphasis.', create: () => (text) => `${text}!` } },
 * });
 * createHeddle().use(shout).transform(['shout'])('hey'); // => 'hey!'
 */
export function definePlugin<P extends Plugin>(plugin: P): P {
  expectOptions(plugin, 'plugin');
  expectString(plugin.name, "the plugin's name");
  for (const kind of ENTRY_KINDS) {
    for (const [name, entry] of Object.entries<Entry<unknown>>(plugin[`${kind}s`] ?? {})) {
      const path = `${plugin.name}.${kind}s.${name}`;
      expectOptions(entry, path);
      expectString(entry.description, `${path}.description`);
      if (typeof entry.create !== 'function') throw wrongType(`${path}.create`, 'a function', entry.create);
      if (name === 'label') throw new HeddleError('INVALID_OPTION', `Rename ${path}: specs use "label" for messages.`);
    }
  }
  return plugin;
}
