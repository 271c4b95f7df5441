import { catalogue, opt, type BoundWords, type Noun } from './catalogue.js';

const CHARACTER: Noun = ['文字'];
const DIGIT: Noun = ['桁'];
const RANGE: BoundWords = {
  least: (min) => `${min}以上の`,
  most: (max) => `${max}以下の`,
  between: (min, max) => `${min}以上${max}以下の`,
};
const PERIOD: BoundWords = {
  least: (min) => `${min}以降の`,
  most: (max) => `${max}以前の`,
  between: (min, max) => `${min}から${max}までの`,
};

/**
 * Every message in Japanese, for `withMessages`.
 *
 * @example
 * withMessages(fields({ name: length({ min: 2 }) }), ja).check({}).issues[0].message; // => '必須です'
 */
export const ja = /* @__PURE__ */ catalogue({
  locale: 'ja',
  quotes: ['「', '」'],
  must: (demand) => `${demand}必要があります`,
  mustNot: (demand) => `${demand}ものは使えません`,
  gap: '',
  amounts: { least: (min) => `${min}以上`, most: (max) => `${max}以下`, between: (min, max) => `${min}〜${max}` },
  sets: [['文字'], ['数字'], ['16進数字'], ['ASCII文字'], ['文字（数字や記号以外）'], ['大文字'], ['小文字'], ['空白']],
  otherSet: (set) => [`${set}の文字`],
  givenText: '指定された形式の文字列',
  givenForm: 'この形式である',
  demands: {
    literal: ({ text }, t) => `${t.quote(text!)}である`,
    oneOf: ({ choices, count }, t) => `${t.or(choices.map(t.quote))}${count > choices.length ? 'など' : ''}である`,
    only: ({ set }, t) => `${t.members(set!)}のみである`,
    length: (p, t) => `${t.amount(p, CHARACTER)}である`,
    atLeast: ({ count, set }, t) => `${t.members(set!)}を${t.count(count, ['個'])}以上含む`,
    atMost: ({ count, set }, t) => `${t.members(set!)}が${t.count(count, ['個'])}以下である`,
    startsWith: (p, t) => `${t.piece(p)}で始まる`,
    endsWith: (p, t) => `${t.piece(p)}で終わる`,
    contains: (p, t) => `${t.piece(p)}を含む`,
    near: ({ word, maxEdits }, t) => `${t.quote(word)}との違いが${t.count(maxEdits, ['か所'])}以内である`,
    unique: ({ found }, t) => `${found === undefined ? 'どの文字も' : `${t.quote(found)}が`}1回だけ現れる`,
    balanced: () => '括弧が対応している',
    lookahead: ({ source }, t) => `パターン${t.quote(source)}に一致する`,
    type: ({ type }) => `${{ object: 'オブジェクト', list: 'リスト', number: '数値' }[type] ?? '文字列'}である`,
    equals: ({ other }) => `${other}と一致する`,
    order: ({ relation, other, isTime }) =>
      other +
      (isTime
        ? { atLeast: '以降である', atMost: '以前である', above: 'より後である', below: 'より前である' }
        : { atLeast: '以上である', atMost: '以下である', above: 'より大きい', below: 'より小さい' })[relation],
    items: (p, t) => `項目が${t.amount(p, ['件'])}である`,
    script: ({ scripts }, t) => (scripts.length > 0 ? `${t.or(scripts)}の文字で書かれている` : '記号や数字のみである'),
    number: () => '数値である',
    integer: (p, t) =>
      `${t.bounds(p, RANGE)}${opt(p.step, (step) => `${t.number(step)}刻みの`)}${opt(p.radix, (radix) => `${radix}進数の`)}${opt(p.width, (width) => `${t.count(width, DIGIT)}以上の`)}整数である`,
    decimal: (p, t) =>
      `${t.bounds(p, RANGE)}数値${opt(p.maxFractionDigits, (most) => `（小数点以下${t.count(most, DIGIT)}まで）`)}${opt(p.found, () => `（小数点は${t.quote(p.point ?? '.')}）`)}である`,
    ipv4: ({ cidr }) => `${opt(cidr, (block) => `${block}内の`)}IPv4アドレスである`,
    email: () => 'メールアドレス（例: name@example.com）である',
    hostname: () => 'ホスト名（例: example.com）である',
    uri: () => '完全なアドレス（例: https://example.com/）である',
    uuid: ({ version }) => `${opt(version, (own) => `バージョン${own}の`)}UUIDである`,
    ipv6: () => 'IPv6アドレスである',
    luhn: (p, t) =>
      p.found ? '空白やハイフンのない数字のみである' : `${opt(p.max, () => `${t.amount(p, DIGIT)}の`)}有効な番号である`,
    date: (p, t) => `${t.bounds(p, PERIOD)}有効な日付（${p.format!}）である`,
    time: ({ format }) => `${format ? `時刻（${format}）` : 'タイムゾーン付きの時刻（例: 09:30:00Z）'}である`,
    dateTime: (p, t) =>
      `${p.format ? `${t.bounds(p, PERIOD)}日時（${p.format}）` : 'タイムゾーン付きの日時（例: 2024-05-31T09:30:00Z）'}である`,
    boolean: ({ must }) => (must === undefined ? '「yes」または「no」である' : must ? '同意する' : '選択を外す'),
    url: ({ protocols }) => `ウェブアドレス（例: ${protocols.at(-1)!}://example.com）である`,
    iban: () => '有効なIBANである',
    phone: () => '国番号付きの電話番号（例: +81312345678）である',
  },
  sentences: {
    unexpected: ({ found }, t) => `この位置に${t.quote(found!)}は使えません`,
    incomplete: ({ isEmpty, missing }, t) =>
      `${isEmpty ? '入力されていません' : '入力が途中です'}${opt(missing, (char) => `（${t.quote(char)}が必要です）`)}`,
    impossible: () => 'この規則を満たす文字列はありません',
    invalid: () => '正しくありません',
    required: () => '必須です',
    inexact: ({ type }) =>
      type === 'number' ? '桁数が多すぎて正確に読み取れません' : '一つの正確な値として読み取れません',
    duplicate: ({ first }, t) => `${t.number(first + 1)}件目と重複しています`,
    quote: () => 'この行の引用符が正しくありません',
    cells: ({ count, width }, t) => `この行のセルは${t.number(width!)}個のはずですが、${t.number(count)}個あります`,
    json: () => 'この行は有効なJSONオブジェクトではありません',
    distinct: ({ text, line, file }, t) =>
      `${t.quote(text!)}は${opt(file, (name) => `${name}の`)}${line}行目と重複しています`,
    references: ({ text, file }, t) => `${t.quote(text!)}は${opt(file, (name) => `${name}に`)}存在しません`,
  },
});
