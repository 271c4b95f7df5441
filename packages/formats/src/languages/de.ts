import { catalogue, opt, type BoundWords, type Noun } from './catalogue.js';

const CHARACTER: Noun = ['Zeichen'];
const DIGIT: Noun = ['Ziffer', 'Ziffern'];
const RANGE: BoundWords = {
  least: (min) => ` ab ${min}`,
  most: (max) => ` bis ${max}`,
  between: (min, max) => ` von ${min} bis ${max}`,
};
const PERIOD: BoundWords = {
  least: (min) => ` ab dem ${min}`,
  most: (max) => ` bis zum ${max}`,
  between: (min, max) => ` vom ${min} bis zum ${max}`,
};

/**
 * Every message in German, for `withMessages`.
 *
 * @example
 * withMessages(fields({ name: length({ min: 2 }) }), de).check({}).issues[0].message; // => 'ist erforderlich'
 */
export const de = /* @__PURE__ */ catalogue({
  locale: 'de',
  quotes: ['„', '“'],
  must: (demand) => `muss ${demand}`,
  mustNot: (demand) => `darf nicht ${demand}`,
  gap: ' ',
  amounts: {
    least: (min) => `mindestens ${min}`,
    most: (max) => `höchstens ${max}`,
    between: (min, max) => `${min} bis ${max}`,
  },
  sets: [
    ['ein Zeichen', 'Zeichen'],
    ['eine Ziffer', 'Ziffern'],
    ['eine Hexadezimalziffer', 'Hexadezimalziffern'],
    ['ein ASCII-Zeichen', 'ASCII-Zeichen'],
    ['einen Buchstaben', 'Buchstaben'],
    ['einen Großbuchstaben', 'Großbuchstaben'],
    ['einen Kleinbuchstaben', 'Kleinbuchstaben'],
    ['ein Leerzeichen', 'Leerzeichen'],
  ],
  otherSet: (set) => [`ein Zeichen aus ${set}`, `Zeichen aus ${set}`],
  givenText: 'einen Text der vorgegebenen Form',
  givenForm: 'diese Form haben',
  demands: {
    literal: ({ text }, t) => `${t.quote(text!)} lauten`,
    oneOf: ({ choices, count }, t) =>
      `${t.or([...choices.map(t.quote), ...(count > choices.length ? ['ein anderer erlaubter Wert'] : [])])} sein`,
    only: ({ set }, t) => `ausschließlich ${t.members(set!)} enthalten`,
    length: (p, t) => `${t.amount(p, CHARACTER)} lang sein`,
    atLeast: ({ count, set }, t) =>
      `mindestens ${count === 1 ? t.member(set!) : t.count(count, [t.members(set!)])} enthalten`,
    atMost: ({ count, set }, t) =>
      `höchstens ${count === 1 ? t.member(set!) : t.count(count, [t.members(set!)])} enthalten`,
    startsWith: (p, t) => `am Anfang ${t.piece(p)} haben`,
    endsWith: (p, t) => `am Ende ${t.piece(p)} haben`,
    contains: (p, t) => `${t.piece(p)} enthalten`,
    near: ({ word, maxEdits }, t) =>
      `bis auf ${t.count(maxEdits, ['Änderung', 'Änderungen'])} ${t.quote(word)} entsprechen`,
    unique: ({ found }, t) =>
      `ohne Wiederholung ${found === undefined ? 'eines Zeichens' : `von ${t.quote(found)}`} auskommen`,
    balanced: () => 'paarweise geschlossene Klammern haben',
    lookahead: ({ source }, t) => `zum Muster ${t.quote(source)} passen`,
    type: ({ type }) => `${{ object: 'ein Objekt', list: 'eine Liste', number: 'eine Zahl' }[type] ?? 'ein Text'} sein`,
    equals: ({ other }) => `mit ${other} übereinstimmen`,
    order: ({ relation, other, isTime }) =>
      isTime
        ? `${{ atLeast: 'auf oder nach', atMost: 'auf oder vor', above: 'nach', below: 'vor' }[relation]} ${other} liegen`
        : `${{ atLeast: 'mindestens so groß wie', atMost: 'höchstens so groß wie', above: 'größer als', below: 'kleiner als' }[relation]} ${other} sein`,
    items: (p, t) => `${t.amount(p, ['Eintrag', 'Einträge'])} haben`,
    script: ({ scripts }, t) =>
      scripts.length > 0 ? `in der Schrift ${t.or(scripts)} geschrieben sein` : 'ohne Schriftzeichen auskommen',
    number: () => 'eine Zahl sein',
    integer: (p, t) =>
      `eine ganze Zahl${t.bounds(p, RANGE)}${opt(p.step, (step) => ` in Schritten von ${t.number(step)}`)}${opt(p.radix, (radix) => ` zur Basis ${radix}`)}${opt(p.width, (width) => ` mit mindestens ${t.count(width, DIGIT)}`)} sein`,
    decimal: (p, t) =>
      `eine Zahl${t.bounds(p, RANGE)}${opt(p.maxFractionDigits, (most) => ` mit höchstens ${t.count(most, ['Nachkommastelle', 'Nachkommastellen'])}`)} sein${opt(p.found, () => ` (Dezimalzeichen: ${t.quote(p.point ?? '.')})`)}`,
    ipv4: ({ cidr }) => `eine IPv4-Adresse${opt(cidr, (block) => ` in ${block}`)} sein`,
    email: () => 'eine E-Mail-Adresse wie name@example.com sein',
    hostname: () => 'ein Hostname wie example.com sein',
    uri: () => 'eine vollständige Adresse wie https://example.com/seite sein',
    uuid: ({ version }) => `eine UUID${opt(version, (own) => ` der Version ${own}`)} sein`,
    ipv6: () => 'eine IPv6-Adresse sein',
    luhn: (p, t) =>
      p.found
        ? 'aus Ziffern ohne Leerzeichen und Striche bestehen'
        : `eine gültige Nummer${opt(p.max, () => ` mit ${t.amount(p, DIGIT)}`)} sein`,
    date: (p, t) => `ein gültiges Datum im Format ${p.format!}${t.bounds(p, PERIOD)} sein`,
    time: ({ format }) => `eine Uhrzeit ${format ? `im Format ${format}` : 'mit Zeitzone wie 09:30:00Z'} sein`,
    dateTime: (p, t) =>
      `ein Datum mit Uhrzeit ${p.format ? `im Format ${p.format}${t.bounds(p, PERIOD)}` : 'und Zeitzone wie 2024-05-31T09:30:00Z'} sein`,
    boolean: ({ must }) =>
      must === undefined ? '„yes“ oder „no“ sein' : must ? 'bestätigt werden' : 'abgelehnt werden',
    url: ({ protocols }) => `eine Webadresse wie ${protocols.at(-1)!}://example.com sein`,
    iban: () => 'eine gültige IBAN sein',
    phone: () => 'eine Telefonnummer mit Ländervorwahl wie +4930123456 sein',
  },
  sentences: {
    unexpected: ({ found }, t) => `darf an dieser Stelle kein ${t.quote(found!)} enthalten`,
    incomplete: ({ isEmpty, missing }, t) =>
      `${isEmpty ? 'ist leer' : 'ist unvollständig'}${opt(missing, (char) => `: Es fehlt ${t.quote(char)}`)}`,
    impossible: () => 'kann nicht gültig sein, da die Regel keinen Text erlaubt',
    invalid: () => 'ist ungültig',
    required: () => 'ist erforderlich',
    inexact: ({ type }) =>
      type === 'number'
        ? 'hat zu viele Ziffern, um genau gelesen zu werden'
        : 'lässt sich nicht eindeutig und genau lesen',
    duplicate: ({ first }, t) => `wiederholt Eintrag ${t.number(first + 1)}`,
    quote: () => 'ein Anführungszeichen in dieser Zeile fehlt oder steht falsch',
    cells: ({ count, width }, t) => `Zellen in dieser Zeile: ${t.number(count)} statt ${t.number(width!)}`,
    json: () => 'die Zeile ist kein gültiges JSON-Objekt',
    distinct: ({ text, line, file }, t) =>
      `wiederholt ${t.quote(text!)} aus Zeile ${line}${opt(file, (name) => ` von ${name}`)}`,
    references: ({ text, file }, t) => `${t.quote(text!)} ist unbekannt${opt(file, (name) => ` in ${name}`)}`,
  },
});
