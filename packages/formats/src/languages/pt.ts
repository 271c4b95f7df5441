import { catalogue, opt, type BoundWords, type Noun } from './catalogue.js';

const CHARACTER: Noun = ['caractere', 'caracteres'];
const DIGIT: Noun = ['dígito', 'dígitos'];
const RANGE: BoundWords = {
  least: (min) => ` maior ou igual a ${min}`,
  most: (max) => ` menor ou igual a ${max}`,
  between: (min, max) => ` entre ${min} e ${max}`,
};
const PERIOD: BoundWords = {
  least: (min) => `, a partir de ${min}`,
  most: (max) => `, até ${max}`,
  between: (min, max) => `, entre ${min} e ${max}`,
};

/**
 * Every message in Portuguese, for `withMessages`.
 *
 * @example
 * withMessages(fields({ name: length({ min: 2 }) }), pt).check({}).issues[0].message; // => 'é obrigatório'
 */
export const pt = /* @__PURE__ */ catalogue({
  locale: 'pt',
  quotes: ['“', '”'],
  must: (demand) => `deve ${demand}`,
  mustNot: (demand) => `não deve ${demand}`,
  gap: ' ',
  amounts: {
    least: (min) => `pelo menos ${min}`,
    most: (max) => `no máximo ${max}`,
    between: (min, max) => `entre ${min} e ${max}`,
  },
  sets: [
    ['um caractere', 'caracteres'],
    ['um dígito', 'dígitos'],
    ['um dígito hexadecimal', 'dígitos hexadecimais'],
    ['um caractere ASCII', 'caracteres ASCII'],
    ['uma letra', 'letras'],
    ['uma letra maiúscula', 'letras maiúsculas'],
    ['uma letra minúscula', 'letras minúsculas'],
    ['um espaço', 'espaços'],
  ],
  otherSet: (set) => [`um caractere de ${set}`, `caracteres de ${set}`],
  givenText: 'um texto no formato indicado',
  givenForm: 'ter este formato',
  demands: {
    literal: ({ text }, t) => `ser ${t.quote(text!)}`,
    oneOf: ({ choices, count }, t) =>
      `ser ${t.or([...choices.map(t.quote), ...(count > choices.length ? ['outro valor permitido'] : [])])}`,
    only: ({ set }, t) => `conter apenas ${t.members(set!)}`,
    length: (p, t) => `ter ${t.amount(p, CHARACTER)}`,
    atLeast: ({ count, set }, t) =>
      `conter pelo menos ${count === 1 ? t.member(set!) : t.count(count, [t.members(set!)])}`,
    atMost: ({ count, set }, t) =>
      `conter no máximo ${count === 1 ? t.member(set!) : t.count(count, [t.members(set!)])}`,
    startsWith: (p, t) => `começar com ${t.piece(p)}`,
    endsWith: (p, t) => `terminar com ${t.piece(p)}`,
    contains: (p, t) => `conter ${t.piece(p)}`,
    near: ({ word, maxEdits }, t) =>
      `diferir de ${t.quote(word)} em no máximo ${t.count(maxEdits, ['alteração', 'alterações'])}`,
    unique: ({ found }, t) => `ter ${found === undefined ? 'cada caractere' : t.quote(found)} uma única vez`,
    balanced: () => 'ter os parênteses emparelhados',
    lookahead: ({ source }, t) => `corresponder ao padrão ${t.quote(source)}`,
    type: ({ type }) => `ser ${{ object: 'um objeto', list: 'uma lista', number: 'um número' }[type] ?? 'um texto'}`,
    equals: ({ other }) => `ser igual a ${other}`,
    order: ({ relation, other, isTime }) =>
      `ser ${(isTime ? { atLeast: 'igual ou posterior a', atMost: 'igual ou anterior a', above: 'posterior a', below: 'anterior a' } : { atLeast: 'maior ou igual a', atMost: 'menor ou igual a', above: 'maior que', below: 'menor que' })[relation]} ${other}`,
    items: (p, t) => `ter ${t.amount(p, ['item', 'itens'])}`,
    script: ({ scripts }, t) => (scripts.length > 0 ? `usar a escrita ${t.or(scripts)}` : 'dispensar letras'),
    number: () => 'ser um número',
    integer: (p, t) =>
      `ser um número inteiro${t.bounds(p, RANGE)}${opt(p.step, (step) => `, em passos de ${t.number(step)}`)}${opt(p.radix, (radix) => `, na base ${radix}`)}${opt(p.width, (width) => `, com pelo menos ${t.count(width, DIGIT)}`)}`,
    decimal: (p, t) =>
      `ser um número${t.bounds(p, RANGE)}${opt(p.maxFractionDigits, (most) => ` com no máximo ${t.count(most, ['casa decimal', 'casas decimais'])}`)}${opt(p.found, () => `, com ${t.quote(p.point ?? '.')} como separador decimal`)}`,
    ipv4: ({ cidr }) => `ser um endereço IPv4${opt(cidr, (block) => ` em ${block}`)}`,
    email: () => 'ser um endereço de e-mail, como nome@example.com',
    hostname: () => 'ser um nome de host, como example.com',
    uri: () => 'ser um endereço completo, como https://example.com/',
    uuid: ({ version }) => `ser um UUID${opt(version, (own) => ` da versão ${own}`)}`,
    ipv6: () => 'ser um endereço IPv6',
    luhn: (p, t) =>
      p.found
        ? 'conter apenas dígitos, sem espaços nem hifens'
        : `ser um número válido${opt(p.max, () => ` com ${t.amount(p, DIGIT)}`)}`,
    date: (p, t) => `ser uma data válida no formato ${p.format!}${t.bounds(p, PERIOD)}`,
    time: ({ format }) => `ser um horário ${format ? `no formato ${format}` : 'com fuso horário, como 09:30:00Z'}`,
    dateTime: (p, t) =>
      `ser uma data e hora ${p.format ? `no formato ${p.format}${t.bounds(p, PERIOD)}` : 'com fuso horário, como 2024-05-31T09:30:00Z'}`,
    boolean: ({ must }, t) =>
      must === undefined ? `ser ${t.or(['yes', 'no'].map(t.quote))}` : must ? 'ser aceito' : 'ser recusado',
    url: ({ protocols }) => `ser um endereço da web, como ${protocols.at(-1)!}://example.com`,
    iban: () => 'ser um IBAN válido',
    phone: () => 'ser um número de telefone com o código do país, como +5511912345678',
  },
  sentences: {
    unexpected: ({ found }, t) => `não aceita ${t.quote(found!)} nesta posição`,
    incomplete: ({ isEmpty, missing }, t) =>
      `${isEmpty ? 'está vazio' : 'está incompleto'}${opt(missing, (char) => `: falta ${t.quote(char)}`)}`,
    impossible: () => 'não pode ser válido, pois a regra não aceita nenhum texto',
    invalid: () => 'não é válido',
    required: () => 'é obrigatório',
    inexact: ({ type }) =>
      type === 'number'
        ? 'tem dígitos demais para ser lido com exatidão'
        : 'não pode ser lido como um único valor exato',
    duplicate: ({ first }, t) => `repete o item ${t.number(first + 1)}`,
    quote: () => 'nesta linha há aspas a mais ou a menos',
    cells: ({ count, width }, t) => `células nesta linha: ${t.number(count)} em vez de ${t.number(width!)}`,
    json: () => 'a linha não é um objeto JSON válido',
    distinct: ({ text, line, file }, t) =>
      `repete ${t.quote(text!)} da linha ${line}${opt(file, (name) => ` de ${name}`)}`,
    references: ({ text, file }, t) => `${t.quote(text!)} não existe${opt(file, (name) => ` em ${name}`)}`,
  },
});
