/** What one of Heddle's own values is. */
export type Kind = 'set' | 'rule' | 'check' | 'fields';

/** The key of the brand that each carries. `instanceof` would not do, since a plugin may bring its own copy of core. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('heddle.kind');

/** The kind of a value from any copy of this package, or `undefined` if it is not Heddle's own. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (KIND in value) return value[KIND] as Kind;
  // Copies older than 0.3.0 have no brand. They also know our values by these names, which must therefore stay.
  if ('hasCode' in value) return 'set';
  if (!('wording' in value)) return undefined;
  return 'expr' in value ? 'rule' : 'shape' in value ? 'fields' : 'check';
}
