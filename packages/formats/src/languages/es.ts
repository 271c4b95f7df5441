import { catalogue, opt, type BoundWords, type Noun } from './catalogue.js';

const CHARACTER: Noun = ['carácter', 'caracteres'];
const DIGIT: Noun = ['dígito', 'dígitos'];
const RANGE: BoundWords = {
  least: (min) => ` de ${min} o más`,
  most: (max) => ` de ${max} o menos`,
  between: (min, max) => ` entre ${min} y ${max}`,
};
const PERIOD: BoundWords = {
  least: (min) => `, a partir del ${min}`,
  most: (max) => `, hasta el ${max}`,
  between: (min, max) => `, entre el ${min} y el ${max}`,
};

/**
 * Every message in Spanish, for `withMessages`.
 *
 * @example
 * withMessages(fields({ name: length({ min: 2 }) }), es).check({}).issues[0].message; // => 'es obligatorio'
 */
export const es = /* @__PURE__ */ catalogue({
  locale: 'es',
  quotes: ['«', '»'],
  must: (demand) => `debe ${demand}`,
  mustNot: (demand) => `no debe ${demand}`,
  gap: ' ',
  amounts: {
    least: (min) => `al menos ${min}`,
    most: (max) => `como máximo ${max}`,
    between: (min, max) => `entre ${min} y ${max}`,
  },
  sets: [
    ['un carácter', 'caracteres'],
    ['un dígito', 'dígitos'],
    ['un dígito hexadecimal', 'dígitos hexadecimales'],
    ['un carácter ASCII', 'caracteres ASCII'],
    ['una letra', 'letras'],
    ['una mayúscula', 'mayúsculas'],
    ['una minúscula', 'minúsculas'],
    ['un espacio', 'espacios'],
  ],
  otherSet: (set) => [`un carácter de ${set}`, `caracteres de ${set}`],
  givenText: 'un texto con la forma indicada',
  givenForm: 'tener esta forma',
  demands: {
    literal: ({ text }, t) => `ser ${t.quote(text!)}`,
    oneOf: ({ choices, count }, t) =>
      `ser ${t.or([...choices.map(t.quote), ...(count > choices.length ? ['otro valor permitido'] : [])])}`,
    only: ({ set }, t) => `contener solo ${t.members(set!)}`,
    length: (p, t) => `tener ${t.amount(p, CHARACTER)}`,
    atLeast: ({ count, set }, t) =>
      `contener al menos ${count === 1 ? t.member(set!) : t.count(count, [t.members(set!)])}`,
    atMost: ({ count, set }, t) =>
      `contener como máximo ${count === 1 ? t.member(set!) : t.count(count, [t.members(set!)])}`,
    startsWith: (p, t) => `empezar por ${t.piece(p)}`,
    endsWith: (p, t) => `terminar en ${t.piece(p)}`,
    contains: (p, t) => `contener ${t.piece(p)}`,
    near: ({ word, maxEdits }, t) =>
      `diferir de ${t.quote(word)} en ${t.count(maxEdits, ['cambio', 'cambios'])} como máximo`,
    unique: ({ found }, t) => `tener ${found === undefined ? 'cada carácter' : t.quote(found)} una sola vez`,
    balanced: () => 'tener los paréntesis emparejados',
    lookahead: ({ source }, t) => `ajustarse al patrón ${t.quote(source)}`,
    type: ({ type }) => `ser ${{ object: 'un objeto', list: 'una lista', number: 'un número' }[type] ?? 'un texto'}`,
    equals: ({ other }) => `coincidir con ${other}`,
    order: ({ relation, other, isTime }) =>
      `ser ${(isTime ? { atLeast: 'igual o posterior a', atMost: 'igual o anterior a', above: 'posterior a', below: 'anterior a' } : { atLeast: 'mayor o igual que', atMost: 'menor o igual que', above: 'mayor que', below: 'menor que' })[relation]} ${other}`,
    items: (p, t) => `tener ${t.amount(p, ['elemento', 'elementos'])}`,
    script: ({ scripts }, t) => (scripts.length > 0 ? `usar la escritura ${t.or(scripts)}` : 'prescindir de letras'),
    number: () => 'ser un número',
    integer: (p, t) =>
      `ser un número entero${t.bounds(p, RANGE)}${opt(p.step, (step) => `, en pasos de ${t.number(step)}`)}${opt(p.radix, (radix) => `, en base ${radix}`)}${opt(p.width, (width) => `, con al menos ${t.count(width, DIGIT)}`)}`,
    decimal: (p, t) =>
      `ser un número${t.bounds(p, RANGE)}${opt(p.maxFractionDigits, (most) => ` con como máximo ${t.count(most, ['decimal', 'decimales'])}`)}${opt(p.found, () => `, con ${t.quote(p.point ?? '.')} como separador decimal`)}`,
    ipv4: ({ cidr }) => `ser una dirección IPv4${opt(cidr, (block) => ` de ${block}`)}`,
    email: () => 'ser una dirección de correo electrónico, como nombre@example.com',
    hostname: () => 'ser un nombre de host, como example.com',
    uri: () => 'ser una dirección completa, como https://example.com/',
    uuid: ({ version }) => `ser un UUID${opt(version, (own) => ` de la versión ${own}`)}`,
    ipv6: () => 'ser una dirección IPv6',
    luhn: (p, t) =>
      p.found
        ? 'contener solo dígitos, sin espacios ni guiones'
        : `ser un número válido${opt(p.max, () => ` con ${t.amount(p, DIGIT)}`)}`,
    date: (p, t) => `ser una fecha válida con el formato ${p.format!}${t.bounds(p, PERIOD)}`,
    time: ({ format }) => `ser una hora ${format ? `con el formato ${format}` : 'con zona horaria, como 09:30:00Z'}`,
    dateTime: (p, t) =>
      `ser una fecha y hora ${p.format ? `con el formato ${p.format}${t.bounds(p, PERIOD)}` : 'con zona horaria, como 2024-05-31T09:30:00Z'}`,
    boolean: ({ must }, t) =>
      must === undefined ? `ser ${t.or(['yes', 'no'].map(t.quote))}` : must ? 'aceptarse' : 'rechazarse',
    url: ({ protocols }) => `ser una dirección web, como ${protocols.at(-1)!}://example.com`,
    iban: () => 'ser un IBAN válido',
    phone: () => 'ser un número de teléfono con prefijo internacional, como +34912345678',
  },
  sentences: {
    unexpected: ({ found }, t) => `no admite ${t.quote(found!)} en esta posición`,
    incomplete: ({ isEmpty, missing }, t) =>
      `${isEmpty ? 'está vacío' : 'está incompleto'}${opt(missing, (char) => `: falta ${t.quote(char)}`)}`,
    impossible: () => 'no puede ser válido, porque la regla no admite ningún texto',
    invalid: () => 'no es válido',
    required: () => 'es obligatorio',
    inexact: ({ type }) =>
      type === 'number'
        ? 'tiene demasiados dígitos para leerse con exactitud'
        : 'no se puede leer como un único valor exacto',
    duplicate: ({ first }, t) => `repite el elemento ${t.number(first + 1)}`,
    quote: () => 'en esta fila falta o sobra una comilla',
    cells: ({ count, width }, t) => `celdas en esta fila: ${t.number(count)} en lugar de ${t.number(width!)}`,
    json: () => 'la línea no es un objeto JSON válido',
    distinct: ({ text, line, file }, t) =>
      `repite ${t.quote(text!)} de la línea ${line}${opt(file, (name) => ` de ${name}`)}`,
    references: ({ text, file }, t) => `${t.quote(text!)} no existe${opt(file, (name) => ` en ${name}`)}`,
  },
});
