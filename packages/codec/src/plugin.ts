import {
  excerpt,
  expectOptions,
  expectString,
  HeddleError,
  type AnyCodec,
  type Host,
  type NestedRule,
  type Plugin,
  type Rule,
  type ValueKind,
} from '@heddle/core';
import { base16, base32, base32crockford, base58, base64, base64url, hex } from './bytes/bases.js';
import { lenient } from './bytes/lenient.js';
import { utf8 } from './bytes/utf8.js';
import { csvField, shellWord, spreadsheetField } from './escapes/fields.js';
import { html } from './escapes/html.js';
import { javaString, jsonString, regexLiteral } from './escapes/source-code.js';
import { COUPON_OPTIONS, couponCodec } from './keyed/coupon-codec.js';
import { CIPHER_OPTIONS, formatCipher } from './keyed/format-cipher.js';
import { ID_OPTIONS, idCodec, type IdOptions } from './keyed/id-codec.js';
import type { Key, KeyOptions } from './keyed/key.js';
import { radix, type RadixOptions } from './numbers/radix.js';
import { varint, zigzag } from './numbers/varint.js';

function fixed(description: string, codec: AnyCodec, from: ValueKind = 'text', to: ValueKind = 'text') {
  return { description, from, to, options: {}, create: () => codec };
}

const BASES = { base16, base32, base32crockford, base58, base64, base64url, hex };

function lenientBase(name: keyof typeof BASES) {
  expectString(name, 'the argument');
  if (Object.hasOwn(BASES, name)) return lenient(BASES[name]);
  throw new HeddleError('INVALID_OPTION', `Unknown base ${excerpt(name)}. Use ${Object.keys(BASES).join(', ')}.`);
}

function keyOf(spec: { key?: Key }, host: Host): Key {
  expectOptions(spec, 'the argument');
  const key = spec.key ?? host.key;
  if (key === undefined)
    throw new HeddleError('INVALID_OPTION', 'This codec needs a key. Give it with createHeddle({ key }).');
  return key;
}

/**
 * This package's codecs, by name. Keyed ones take the host's key unless their spec has its own.
 *
 * @example
 * createHeddle({ key: 'a long random secret' }).use(codecPlugin).codec(['idCodec']).encode(1).length; // => 4
 */
export const codecPlugin = {
  name: 'codec',
  codecs: {
    base16: fixed('Bytes as upper-case hexadecimal.', base16, 'bytes'),
    base32: fixed('Bytes as base 32, padded.', base32, 'bytes'),
    base32crockford: fixed("Bytes as Crockford's base 32.", base32crockford, 'bytes'),
    base58: fixed('Bytes as base 58.', base58, 'bytes'),
    base64: fixed('Bytes as base 64, padded.', base64, 'bytes'),
    base64url: fixed('Bytes as URL-safe base 64, unpadded.', base64url, 'bytes'),
    hex: fixed('Bytes as lower-case hexadecimal; reads either case.', hex, 'bytes'),
    lenient: {
      description: 'A base, such as "base64", that forgives case, white space and padding.',
      from: 'bytes',
      create: lenientBase,
    },
    utf8: fixed('Text as UTF-8 bytes.', utf8, 'text', 'bytes'),
    varint: fixed('A whole number as LEB128 bytes.', varint, 'integer', 'bytes'),
    zigzag: fixed('A signed number as an unsigned one.', zigzag, 'integer', 'integer'),
    jsonString: fixed('Text as a JSON string.', jsonString),
    javaString: fixed('Text as a Java string literal.', javaString),
    html: fixed('Text escaped for HTML.', html),
    regexLiteral: fixed('Text escaped for a regex.', regexLiteral),
    shellWord: fixed('Text as one shell word.', shellWord),
    csvField: fixed('Text as one CSV field.', csvField),
    spreadsheetField: fixed('Text as one CSV field that no spreadsheet runs as a formula.', spreadsheetField),
    radix: {
      description: 'A whole number in an alphabet, or in { alphabet, width }.',
      from: 'integer',
      options: { alphabet: 'string', width: 'number' },
      create(spec: string | (RadixOptions & { alphabet: string })) {
        if (typeof spec === 'string') return radix(spec);
        expectOptions(spec, 'the argument');
        return radix(spec.alphabet, { width: spec.width });
      },
    },
    idCodec: {
      description: 'A whole number as a short scrambled ID: { alphabet, minLength, bigint }. Needs a key.',
      from: 'integer',
      options: ID_OPTIONS,
      create: (spec: (Partial<IdOptions> & { bigint?: boolean }) | undefined, host: Host) =>
        idCodec({ ...spec, bigint: spec?.bigint ?? false, key: keyOf(spec ?? {}, host) }),
    },
    couponCodec: {
      description: 'A number below { count } as a code of a { format }. Needs a key.',
      from: 'integer',
      options: COUPON_OPTIONS,
      create: (spec: Partial<KeyOptions> & { format: NestedRule; count: number }, host: Host) =>
        couponCodec({ ...spec, key: keyOf(spec, host), format: host.rule(spec.format) as Rule }),
    },
    formatCipher: {
      description: 'Text of a { format } enciphered as other text of it. Needs a key.',
      options: CIPHER_OPTIONS,
      create: (spec: Partial<KeyOptions> & { format: NestedRule }, host: Host) =>
        formatCipher({ ...spec, key: keyOf(spec, host), format: host.rule(spec.format) as Rule }),
    },
  },
} satisfies Plugin;
