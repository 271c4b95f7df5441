import { decodeText } from '@heddle/unicode';
import { chardet } from 'jschardet';

const WESTERN = 'windows-1252';
/** The detector's names for encodings that the WHATWG knows by others. */
const LABELS: Record<string, string | undefined> = { cp932: 'shift_jis', cp949: 'euc-kr', cp874: 'windows-874' };
/** The detector's scores are low on short texts, even when it is right. */
const SCORES = { plausible: 0.025, sure: 0.1 };

/** What a sample that is not UTF-8 is taken for. */
export interface Guess {
  /** Missing if no encoding is likely enough to go on with. */
  readonly encoding?: string;
  /** Where the guess is unsure: what else it may be, or failing a guess what it is most likely to be. */
  readonly other?: string;
  readonly isSure: boolean;
}

interface Reading {
  readonly encoding: string;
  readonly text: string;
  readonly score: number;
}

/** Guesses from whole lines. Statistics are shaky on a few accented letters, so Western text gets the benefit of doubt. */
export function guessLegacy(sample: Uint8Array): Guess {
  const readings = chardet
    .detectAll(sample, { ignoreThreshold: true, encodingEra: chardet.EncodingEra.MODERN_WEB, preferSuperset: true })
    .flatMap(({ encoding, confidence }) => readAs(sample, encoding?.toLowerCase() ?? '', confidence) ?? []);
  const western = readings.find(({ encoding }) => encoding === WESTERN) ?? readAs(sample, WESTERN, 0);
  const [best] = readings;
  // Western text has its accents among plain letters, and hardly ever three in a row.
  const looksWestern = western !== undefined && !/[^\0-\x7f]{3}/.test(western.text);
  if (western && (!best || best.text === western.text)) return { encoding: WESTERN, isSure: looksWestern };
  if (!best) return { isSure: false };
  if (western && !outweighs(best, western)) {
    const isRival = best.score > 1.5 * western.score && !hasOtherScript(best.text);
    return {
      encoding: WESTERN,
      isSure: looksWestern && !isRival,
      other: isRival || !looksWestern ? best.encoding : undefined,
    };
  }
  const next = readings.find(({ text }) => text !== best.text);
  const isSure = best.score >= SCORES.sure && best.score >= 1.5 * (next?.score ?? 0);
  if (!western && !isSure && best.score < SCORES.plausible) return { isSure, other: best.encoding };
  return { encoding: best.encoding, isSure, other: isSure ? undefined : next?.encoding };
}

function readAs(sample: Uint8Array, name: string, score: number): Reading | undefined {
  try {
    const { text, encoding } = decodeText(sample, { encoding: LABELS[name] ?? name });
    // The bytes that a code page leaves undefined come out as these controls.
    return encoding.startsWith('utf-') || /[\x80-\x9f]/.test(text) ? undefined : { encoding, text, score };
  } catch {
    return undefined;
  }
}

const hasOtherScript = (text: string): boolean => /(?!\p{sc=Latin}|\p{sc=Common})\p{L}/u.test(text);

function outweighs(best: Reading, western: Reading): boolean {
  if (best.score < SCORES.plausible || best.score < 2 * western.score) return false;
  if (!hasOtherScript(best.text)) return true;
  // Western text in another script's encoding has stray letters among its own, and hardly any words of that script.
  const words = best.text.match(/\p{L}+/gu)!.filter(hasOtherScript);
  const share = (pattern: RegExp): number => words.filter((word) => pattern.test(word)).length / words.length;
  return share(/[^a-z]{2}/i) > 0.5 && share(/[a-z][^a-z]{1,2}[a-z]/i) < 0.2 && /(?![a-zµªº])\p{L}/iu.test(western.text);
}
