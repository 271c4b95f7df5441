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
  list,
  literal,
  oneOf,
  withLimits,
  withValue,
  conform,
  type Fields,
  type InputOf,
  type OutputOf,
  not,
  regex,
  unique,
  type Check,
  type Rule,
} from '@heddle/core';
import { boolean, date, formatsPlugin } from '@heddle/formats';
import { decimal, integer, numericPlugin } from '@heddle/numeric';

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

// A form that has no list keeps paths of texts, and any rule may stand where one with a value did.
export const plain: Fields<{ name: string }> = fields({ name: regex('a') });
expectTypeOf(form.check({}).issues[0]!.path).toEqualTypeOf<readonly string[]>();
export const rules = [oneOf(['a'])].concat(oneOf(['b']), integer(), regex('a'));
conform(form.shape.nick, '');

export const order = fields(
  {
    count: withLimits(allOf(regex('.+'), integer()), {}).label('x'),
    tip: optional(withMessages(decimal(), {})),
    day: date(),
    size: oneOf(['S', 'M']),
    terms: boolean(),
    tags: withValue(integer(), (text) => [text]),
    items: list(fields({ each: integer(), note: optional(unique()) })),
    home: optional(fields({ floor: integer() }, { convert: false })),
  },
  { convert: true, where: [{ field: 'tip', test: ({ count, tip = 0 }) => tip < count }] },
);
expectTypeOf<OutputOf<typeof order>>().branded.toEqualTypeOf<{
  count: number;
  tip?: number;
  day: string;
  size: 'S' | 'M';
  terms: boolean;
  tags: string[];
  items: { each: number; note?: string }[];
  home?: { floor: string };
}>();
expectTypeOf<InputOf<typeof order>>().branded.toEqualTypeOf<{
  count: string | number;
  tip?: string | number | null;
  day: string | Date;
  size: string;
  terms: string | boolean;
  tags: string;
  items: { each: string | number; note?: string | null }[];
  home?: { floor: string } | null;
}>();
expectTypeOf(order.check({}).issues[0]!.path).toEqualTypeOf<readonly (string | number)[]>();
expectTypeOf(fields({ n: integer() }, { trim: true }).parse({}).value).toEqualTypeOf<{ n: string } | undefined>();
fields({ a: regex('a') }, { where: [{ field: 'a', test: ({ a }) => a.startsWith('a') }] });
// @ts-expect-error a field that does not exist
fields({ a: regex('a') }, { where: [{ field: 'a', equals: 'b' }] });
// @ts-expect-error a field that does not exist
fields({ a: regex('a') }, { convert: true, trim: { except: ['b'] } });

export const fromSpec = heddle
  .use(numericPlugin)
  .use(formatsPlugin)
  .fields({
    fields: {
      count: { allOf: [{ regex: '.+' }, { integer: { min: 1 } }] },
      size: { oneOf: ['S', 'M'], label: 'x' },
      news: { optional: 'boolean' },
      items: { list: { of: { fields: { price: 'decimal', name: { sku: 'A' } } } } },
    },
    convert: true,
  });
expectTypeOf<OutputOf<typeof fromSpec>>().branded.toEqualTypeOf<{
  count: number;
  size: 'S' | 'M';
  news?: boolean;
  items: { price: number; name: string }[];
}>();
