import type { Codec } from '@heddle/core';
import { decodeHTMLStrict } from 'entities/decode';
import { escapeCodec } from './escape-codec.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/**
 * Text for an HTML element or a quoted attribute; not for scripts, styles or URLs. Decoding knows every character
 * reference that ends in a semicolon, and leaves other ampersands alone.
 *
 * @example
 * html.encode('<a & b>'); // => '&lt;a &amp; b&gt;'
 * html.decode('caf&eacute;'); // => 'café'
 */
export const html: Codec<string> = /* @__PURE__ */ escapeCodec(
  (text) => text.replace(/[&<>"']/g, (char) => ENTITIES[char]!),
  (text) => decodeHTMLStrict(text),
);
