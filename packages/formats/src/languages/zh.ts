import { catalogue, opt, type BoundWords, type Noun } from './catalogue.js';

const CHARACTER: Noun = ['个字符'];
const DIGIT: Noun = ['位'];
const RANGE: BoundWords = {
  least: (min) => `不小于${min}的`,
  most: (max) => `不大于${max}的`,
  between: (min, max) => `${min}到${max}之间的`,
};
const PERIOD: BoundWords = {
  least: (min) => `不早于${min}的`,
  most: (max) => `不晚于${max}的`,
  between: (min, max) => `${min}到${max}之间的`,
};

/**
 * Every message in Simplified Chinese, for `withMessages`.
 *
 * @example
 * withMessages(fields({ name: length({ min: 2 }) }), zh).check({}).issues[0].message; // => '为必填项'
 */
export const zh = /* @__PURE__ */ catalogue({
  locale: 'zh',
  quotes: ['“', '”'],
  must: (demand) => `必须${demand}`,
  mustNot: (demand) => `不能${demand}`,
  gap: '',
  amounts: { least: (min) => `至少${min}`, most: (max) => `最多${max}`, between: (min, max) => `${min}到${max}` },
  sets: [['字符'], ['数字'], ['十六进制数字'], ['ASCII字符'], ['字母'], ['大写字母'], ['小写字母'], ['空白字符']],
  otherSet: (set) => [`${set}中的字符`],
  givenText: '指定格式的文本',
  givenForm: '是这种格式',
  demands: {
    literal: ({ text }, t) => `是${t.quote(text!)}`,
    oneOf: ({ choices, count }, t) => `是${t.or(choices.map(t.quote))}${count > choices.length ? '等' : ''}`,
    only: ({ set }, t) => `只包含${t.members(set!)}`,
    length: (p, t) => `包含${t.amount(p, CHARACTER)}`,
    atLeast: ({ count, set }, t) => `包含至少${t.count(count, ['个'])}${t.members(set!)}`,
    atMost: ({ count, set }, t) => `包含不超过${t.count(count, ['个'])}${t.members(set!)}`,
    startsWith: (p, t) => `以${t.piece(p)}开头`,
    endsWith: (p, t) => `以${t.piece(p)}结尾`,
    contains: (p, t) => `包含${t.piece(p)}`,
    near: ({ word, maxEdits }, t) => `与${t.quote(word)}相差不超过${t.count(maxEdits, ['处'])}`,
    unique: ({ found }, t) => `使${found === undefined ? '每个字符' : t.quote(found)}只出现一次`,
    balanced: () => '使括号成对',
    lookahead: ({ source }, t) => `符合模式${t.quote(source)}`,
    type: ({ type }) => `是${{ object: '对象', list: '列表', number: '数字' }[type] ?? '文本'}`,
    equals: ({ other }) => `与${other}一致`,
    order: ({ relation, other, isTime }) =>
      (isTime
        ? { atLeast: '不早于', atMost: '不晚于', above: '晚于', below: '早于' }
        : { atLeast: '大于或等于', atMost: '小于或等于', above: '大于', below: '小于' })[relation] + other,
    items: (p, t) => `包含${t.amount(p, ['项'])}`,
    script: ({ scripts }, t) => (scripts.length > 0 ? `使用${t.or(scripts)}文字` : '只包含符号和数字'),
    number: () => '是数字',
    integer: (p, t) =>
      `是${t.bounds(p, RANGE)}整数${opt(p.step, (step) => `，步长为${t.number(step)}`)}${opt(p.radix, (radix) => `，使用${radix}进制`)}${opt(p.width, (width) => `，补零至${t.count(width, DIGIT)}`)}`,
    decimal: (p, t) =>
      `是${t.bounds(p, RANGE)}数字${opt(p.maxFractionDigits, (most) => `，最多${t.count(most, DIGIT)}小数`)}${opt(p.found, () => `，小数点为${t.quote(p.point ?? '.')}`)}`,
    ipv4: ({ cidr }) => `是${opt(cidr, (block) => `${block}内的`)}IPv4地址`,
    email: () => '是电子邮件地址，例如 name@example.com',
    hostname: () => '是主机名，例如 example.com',
    uri: () => '是完整的地址，例如 https://example.com/',
    uuid: ({ version }) => `是${opt(version, (own) => `第${own}版的`)}UUID`,
    ipv6: () => '是IPv6地址',
    luhn: (p, t) => (p.found ? '只包含数字，不带空格或连字符' : `是有效的${opt(p.max, () => t.amount(p, DIGIT))}号码`),
    date: (p, t) => `是${t.bounds(p, PERIOD)}有效日期，格式为${p.format!}`,
    time: ({ format }) => (format ? `是时间，格式为${format}` : '是带时区的时间，例如 09:30:00Z'),
    dateTime: (p, t) =>
      p.format
        ? `是${t.bounds(p, PERIOD)}日期和时间，格式为${p.format}`
        : '是带时区的日期和时间，例如 2024-05-31T09:30:00Z',
    boolean: ({ must }) => (must === undefined ? '是“yes”或“no”' : must ? '同意' : '取消勾选'),
    url: ({ protocols }) => `是网址，例如 ${protocols.at(-1)!}://example.com`,
    iban: () => '是有效的IBAN',
    phone: () => '是带国家代码的电话号码，例如 +861012345678',
  },
  sentences: {
    unexpected: ({ found }, t) => `此处不能是${t.quote(found!)}`,
    incomplete: ({ isEmpty, missing }, t) =>
      `${isEmpty ? '为空' : '不完整'}${opt(missing, (char) => `：缺少${t.quote(char)}`)}`,
    impossible: () => '不可能有效，因为规则不允许任何文本',
    invalid: () => '无效',
    required: () => '为必填项',
    inexact: ({ type }) => (type === 'number' ? '位数过多，无法精确读取' : '无法读取为唯一的精确值'),
    duplicate: ({ first }, t) => `与第${t.number(first + 1)}项重复`,
    quote: () => '此行的引号缺失或位置有误',
    cells: ({ count, width }, t) => `此行应有${t.number(width!)}个单元格，实有${t.number(count)}个`,
    json: () => '此行不是有效的JSON对象',
    distinct: ({ text, line, file }, t) => `${t.quote(text!)}与${opt(file, (name) => `${name}的`)}第${line}行重复`,
    references: ({ text, file }, t) => `${t.quote(text!)}${opt(file, (name) => `在${name}中`)}不存在`,
  },
});
