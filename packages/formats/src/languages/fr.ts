import { catalogue, opt, type BoundWords, type Noun } from './catalogue.js';

const CHARACTER: Noun = ['caractère', 'caractères'];
const DIGIT: Noun = ['chiffre', 'chiffres'];
const RANGE: BoundWords = {
  least: (min) => ` supérieur ou égal à ${min}`,
  most: (max) => ` inférieur ou égal à ${max}`,
  between: (min, max) => ` entre ${min} et ${max}`,
};
const PERIOD: BoundWords = {
  least: (min) => `, à partir du ${min}`,
  most: (max) => `, jusqu’au ${max}`,
  between: (min, max) => `, entre le ${min} et le ${max}`,
};

/**
 * Every message in French, for `withMessages`.
 *
 * @example
 * withMessages(fields({ name: length({ min: 2 }) }), fr).check({}).issues[0].message; // => 'est obligatoire'
 */
export const fr = /* @__PURE__ */ catalogue({
  locale: 'fr',
  quotes: ['«\u202f', '\u202f»'],
  must: (demand) => `doit ${demand}`,
  mustNot: (demand) => `ne doit pas ${demand}`,
  gap: ' ',
  amounts: {
    least: (min) => `au moins ${min}`,
    most: (max) => `au plus ${max}`,
    between: (min, max) => `entre ${min} et ${max}`,
  },
  sets: [
    ['un caractère', 'caractères'],
    ['un chiffre', 'chiffres'],
    ['un chiffre hexadécimal', 'chiffres hexadécimaux'],
    ['un caractère ASCII', 'caractères ASCII'],
    ['une lettre', 'lettres'],
    ['une majuscule', 'majuscules'],
    ['une minuscule', 'minuscules'],
    ['une espace', 'espaces'],
  ],
  otherSet: (set) => [`un caractère parmi ${set}`, `caractères parmi ${set}`],
  givenText: 'un texte de la forme indiquée',
  givenForm: 'avoir cette forme',
  demands: {
    literal: ({ text }, t) => `être ${t.quote(text!)}`,
    oneOf: ({ choices, count }, t) =>
      `être ${t.or([...choices.map(t.quote), ...(count > choices.length ? ['une autre valeur permise'] : [])])}`,
    only: ({ set }, t) => `contenir uniquement des ${t.members(set!)}`,
    length: (p, t) => `comporter ${t.amount(p, CHARACTER)}`,
    atLeast: ({ count, set }, t) =>
      `contenir au moins ${count === 1 ? t.member(set!) : t.count(count, [t.members(set!)])}`,
    atMost: ({ count, set }, t) =>
      `contenir au plus ${count === 1 ? t.member(set!) : t.count(count, [t.members(set!)])}`,
    startsWith: (p, t) => `commencer par ${t.piece(p)}`,
    endsWith: (p, t) => `se terminer par ${t.piece(p)}`,
    contains: (p, t) => `contenir ${t.piece(p)}`,
    near: ({ word, maxEdits }, t) =>
      `différer de ${t.quote(word)} d’au plus ${t.count(maxEdits, ['modification', 'modifications'])}`,
    unique: ({ found }, t) => `contenir ${found === undefined ? 'chaque caractère' : t.quote(found)} une seule fois`,
    balanced: () => 'avoir des parenthèses appariées',
    lookahead: ({ source }, t) => `correspondre au motif ${t.quote(source)}`,
    type: ({ type }) => `être ${{ object: 'un objet', list: 'une liste', number: 'un nombre' }[type] ?? 'un texte'}`,
    equals: ({ other }) => `être identique à ${other}`,
    order: ({ relation, other, isTime }) =>
      `être ${(isTime ? { atLeast: 'égal ou postérieur à', atMost: 'égal ou antérieur à', above: 'postérieur à', below: 'antérieur à' } : { atLeast: 'supérieur ou égal à', atMost: 'inférieur ou égal à', above: 'supérieur à', below: 'inférieur à' })[relation]} ${other}`,
    items: (p, t) => `comporter ${t.amount(p, ['élément', 'éléments'])}`,
    script: ({ scripts }, t) => (scripts.length > 0 ? `utiliser l’écriture ${t.or(scripts)}` : 'se passer de lettres'),
    number: () => 'être un nombre',
    integer: (p, t) =>
      `être un nombre entier${t.bounds(p, RANGE)}${opt(p.step, (step) => `, par pas de ${t.number(step)}`)}${opt(p.radix, (radix) => `, en base ${radix}`)}${opt(p.width, (width) => `, avec au moins ${t.count(width, DIGIT)}`)}`,
    decimal: (p, t) =>
      `être un nombre${t.bounds(p, RANGE)}${opt(p.maxFractionDigits, (most) => ` avec au plus ${t.count(most, ['décimale', 'décimales'])}`)}${opt(p.found, () => `, avec ${t.quote(p.point ?? '.')} comme séparateur décimal`)}`,
    ipv4: ({ cidr }) => `être une adresse IPv4${opt(cidr, (block) => ` dans ${block}`)}`,
    email: () => 'être une adresse e-mail, par exemple nom@example.com',
    hostname: () => 'être un nom d’hôte, par exemple example.com',
    uri: () => 'être une adresse complète, par exemple https://example.com/',
    uuid: ({ version }) => `être un UUID${opt(version, (own) => ` de version ${own}`)}`,
    ipv6: () => 'être une adresse IPv6',
    luhn: (p, t) =>
      p.found
        ? 'contenir uniquement des chiffres, sans espace ni tiret'
        : `être un numéro valide${opt(p.max, () => ` avec ${t.amount(p, DIGIT)}`)}`,
    date: (p, t) => `être une date valide au format ${p.format!}${t.bounds(p, PERIOD)}`,
    time: ({ format }) =>
      `être une heure ${format ? `au format ${format}` : 'avec son fuseau horaire, par exemple 09:30:00Z'}`,
    dateTime: (p, t) =>
      `être une date et une heure ${p.format ? `au format ${p.format}${t.bounds(p, PERIOD)}` : 'avec son fuseau horaire, par exemple 2024-05-31T09:30:00Z'}`,
    boolean: ({ must }, t) =>
      must === undefined ? `être ${t.or(['yes', 'no'].map(t.quote))}` : must ? 'être accepté' : 'être refusé',
    url: ({ protocols }) => `être une adresse web, par exemple ${protocols.at(-1)!}://example.com`,
    iban: () => 'être un IBAN valide',
    phone: () => 'être un numéro de téléphone avec l’indicatif du pays, par exemple +33123456789',
  },
  sentences: {
    unexpected: ({ found }, t) => `ne peut pas contenir ${t.quote(found!)} à cet endroit`,
    incomplete: ({ isEmpty, missing }, t) =>
      `${isEmpty ? 'est vide' : 'est incomplet'}${opt(missing, (char) => `\u00a0: il manque ${t.quote(char)}`)}`,
    impossible: () => 'ne peut pas être valide, car la règle n’admet aucun texte',
    invalid: () => 'n’est pas valide',
    required: () => 'est obligatoire',
    inexact: ({ type }) =>
      type === 'number'
        ? 'a trop de chiffres pour être lu exactement'
        : 'ne peut pas être lu comme une seule valeur exacte',
    duplicate: ({ first }, t) => `répète l’élément ${t.number(first + 1)}`,
    quote: () => 'un guillemet manque ou est mal placé dans cette ligne',
    cells: ({ count, width }, t) =>
      `cette ligne a ${t.count(count, ['cellule', 'cellules'])} au lieu de ${t.number(width!)}`,
    json: () => 'la ligne n’est pas un objet JSON valide',
    distinct: ({ text, line, file }, t) =>
      `répète ${t.quote(text!)} de la ligne ${line}${opt(file, (name) => ` de ${name}`)}`,
    references: ({ text, file }, t) => `${t.quote(text!)} est introuvable${opt(file, (name) => ` dans ${name}`)}`,
  },
});
