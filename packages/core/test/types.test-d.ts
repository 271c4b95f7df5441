// Checked by the compiler, not run.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'vitest';
import {
  allOf,
  anyOf,
  createHeddle,
  definePlugin,
  DIGIT,
  fields,
  finder,
  optional,
  withMessages,
  literal,
  not,
  regex,
  unique,
  type Check,
  type Rule,
} from '@heddle/core';

expectTypeOf(allOf(regex('a'), 'b', DIGIT)).toEqualTypeOf<Rule>();
expectTypeOf(anyOf(regex('a'), unique())).toEqualTypeOf<Check>();
expectTypeOf(not(regex('a').label('x'))).toEqualTypeOf<Rule>();
expectTypeOf(not(unique())).toEqualTypeOf<Check>();
expectTypeOf(regex('a')).toExtend<StandardSchemaV1<string>>();

const plugin = definePlugin({
  name: 'sku',
  rules: { sku: { description: '', create: (prefix: string) => literal(prefix) } },
});
const heddle = createHeddle().use(plugin);

expectTypeOf(heddle.rule({ allOf: [{ not: { sku: 'A' } }, { length: { min: 1 }, label: 'x' }] })).toEqualTypeOf<Rule>();
expectTypeOf(heddle.rule({ allOf: [{ not: 'unique' }] })).toEqualTypeOf<Check>();
heddle.transform(['trim', { squeeze: { max: 2, fold: ['lowerCase'] } }]);

// @ts-expect-error a misspelt name
heddle.rule({ allOf: [{ not: { skuu: 'A' } }] });
// @ts-expect-error a misspelt option
heddle.rule({ length: { min: 1, mx: 2 } });
// @ts-expect-error an argument of the wrong type
heddle.rule({ sku: 1 });
// @ts-expect-error a bare name that needs an argument
heddle.rule('sku');
// @ts-expect-error a plugin that this host does not use
createHeddle().rule({ sku: 'A' });
// @ts-expect-error a misspelt transform
heddle.transform(['trimm']);

expectTypeOf(finder(/a/).replaceStream('')).toExtend<TransformStream<string, string>>();
expectTypeOf(finder(/a/).replace('', ({ captures }) => captures[0] ?? '')).toBeString();

const form = fields({ name: regex('a'), nick: optional(unique()).label('x'), home: fields({ zip: regex('\\d+') }) });
expectTypeOf<StandardSchemaV1.InferOutput<typeof form>>().toEqualTypeOf<{
  name: string;
  nick?: string | null;
  home: { zip: string };
}>();
expectTypeOf(withMessages(form, { required: 'x' })).toEqualTypeOf<typeof form>();
expectTypeOf(withMessages(regex('a'), {})).toEqualTypeOf<Rule>();
export const stored = heddle.fields({ sku: { sku: 'A' }, nick: { optional: 'unique' } });
expectTypeOf<StandardSchemaV1.InferOutput<typeof stored>>().toEqualTypeOf<{ sku: string; nick?: string | null }>();
// @ts-expect-error a code that does not exist
withMessages(form, { requierd: 'x' });
