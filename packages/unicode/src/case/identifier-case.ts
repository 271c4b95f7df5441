import { expectString } from '@heddle/core';
import { capitalizeIn } from './title-case.js';

/** Anything but letters, digits, and the marks and joiners that follow them. */
const SEPARATOR = /[^\p{L}\p{N}\p{M}\u200c\u200d][\p{M}\u200c\u200d]{0,32}/u;
/** Before a capital that follows a small letter or a digit (`getURL`), or that starts a word after capitals (`XMLHttp`). */
const HUMP = /(?=[\p{Lu}\p{Lt}])(?:(?<=[\p{Ll}\p{Lo}\p{Lm}\p{N}]\p{M}{0,32})|(?=.\p{M}{0,32}\p{Ll}))/u;

/** Format characters, which do not break a word (UAX 29). The joiners are part of the spelling, and stay. */
const FORMAT = /(?![\u200b-\u200d])\p{Cf}/gu;
/** The end of an acronym in the plural (`URLs`), unless that is more likely a word after one (`XMLIsValid`). */
const PLURAL = /(?<=\p{Lu})(?!(?<=\p{Lu}{3}|ID)[AI]s\p{Lu})\p{Lu}s(?![\p{Ll}\p{M}])/u;
const BREAK = /* @__PURE__ */ new RegExp(`(?!${PLURAL.source})${HUMP.source}`, 'u');

function partsOf(text: string): string[] {
  expectString(text);
  return text
    .replace(FORMAT, '')
    .replace(/(?<=\p{L})['’](?=\p{L})/gu, '')
    .split(SEPARATOR)
    .flatMap((part) => (part === '' ? [] : part.split(BREAK)))
    .map((part) => part.toLowerCase());
}

/**
 * The words of a name or phrase joined as `camelCase`.
 *
 * @example
 * camelCase('get_speed'); // => 'getSpeed'
 */
export function camelCase(text: string): string {
  return partsOf(text)
    .map((part, i) => (i === 0 ? part : capitalizeIn(part, 'en')))
    .join('');
}

/**
 * The words of a name or phrase joined as `PascalCase`.
 *
 * @example
 * pascalCase('über-cool name'); // => 'ÜberCoolName'
 */
export function pascalCase(text: string): string {
  return partsOf(text)
    .map((part) => capitalizeIn(part, 'en'))
    .join('');
}

/**
 * The words of a name or phrase joined as `snake_case`.
 *
 * @example
 * snakeCase('XMLHttp'); // => 'xml_http'
 */
export function snakeCase(text: string): string {
  return partsOf(text).join('_');
}

/**
 * The words of a name or phrase joined as `kebab-case`.
 *
 * @example
 * kebabCase("Don't panic!"); // => 'dont-panic'
 */
export function kebabCase(text: string): string {
  return partsOf(text).join('-');
}
