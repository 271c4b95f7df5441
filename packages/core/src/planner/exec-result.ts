import type { RegExpPlan } from './regexp-plan.js';

/** The match in a program's registers, as `exec` gives it. */
export function resultOf(
  { syntax, hasIndices, hasNames }: RegExpPlan,
  text: string,
  registers: Int32Array,
): RegExpExecArray {
  const { names } = syntax;
  const captures = Array<string | undefined>(names.length + 1);
  for (let i = 0; i < captures.length; i++)
    captures[i] = registers[2 * i]! < 0 ? undefined : text.slice(registers[2 * i], registers[2 * i + 1]);
  const result = captures as RegExpExecArray;
  result.index = registers[0]!;
  result.input = text;
  result.groups = hasNames ? byName(names, result) : undefined;
  if (hasIndices) {
    const spans = captures.map((_, i) =>
      registers[2 * i]! < 0 ? undefined : [registers[2 * i], registers[2 * i + 1]],
    );
    result.indices = Object.assign(spans, { groups: byName(names, spans) }) as RegExpIndicesArray;
  }
  return result;
}

/** Of groups that share a name, the one that took part counts. */
function byName<T>(names: readonly (string | undefined)[], values: readonly T[]): Record<string, T> | undefined {
  let groups: Record<string, T> | undefined;
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    if (name !== undefined) (groups ??= Object.create(null) as Record<string, T>)[name] ??= values[i + 1]!;
  }
  return groups;
}
