import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import { excerpt, expectString, HeddleError } from '@heddle/core';
import { surveyUtf8, withoutCutEnd } from './utf8.js';

/** Decodes the next bytes, which start at `offset`. Those that it does not use come again with the next call. */
export type Step = (bytes: Uint8Array, offset: number, isLast: boolean) => [text: string, used: number];

/** The standard name for an encoding's label. */
export function encodingName(label: string): string {
  expectString(label, 'encoding');
  try {
    return new StandardDecoder(label.replace(/^utf-?16-?([lb]e)$/i, 'utf-16$1')).encoding;
  } catch {
    const advice = 'Use a WHATWG label, such as "utf-8", "windows-1251" or "shift_jis".';
    throw new HeddleError('INVALID_OPTION', `Unknown encoding ${excerpt(label)}. ${advice}`);
  }
}

/** Strict decoding: bad bytes throw, and never turn into U+FFFD. */
export function stepFor(encoding: string): Step {
  // Node's own tables depart from the standard for Windows-1252 and for thousands of East Asian characters.
  const Decoder = encoding.startsWith('utf-') ? TextDecoder : StandardDecoder;
  const decoder = new Decoder(encoding, { fatal: true, ignoreBOM: true });
  return (bytes, offset, isLast) => {
    // UTF-8 is cut between characters here, which lets the decoder take its fast path and gives faults a place.
    const whole = encoding === 'utf-8' && !isLast ? withoutCutEnd(bytes) : bytes;
    try {
      return [decoder.decode(whole, { stream: encoding !== 'utf-8' && !isLast }), whole.length];
    } catch (error) {
      if (error instanceof TypeError) throw badBytes(encoding, whole, offset);
      throw new HeddleError('LIMIT', 'The text is too long for one string. Decode it in chunks, with createDecoder.');
    }
  };
}

function badBytes(encoding: string, bytes: Uint8Array, offset: number): HeddleError {
  const advice = 'It may be cut short, mix encodings or be binary. Name the right encoding, or mend the text.';
  if (encoding !== 'utf-8') return new HeddleError('INVALID_INPUT', `The text is not valid ${encoding}. ${advice}`);
  const index = offset + surveyUtf8(bytes).firstInvalid;
  return new HeddleError('INVALID_INPUT', `The text is not valid UTF-8 at byte ${index}. ${advice}`, index);
}
