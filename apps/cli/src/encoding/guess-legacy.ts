import { HeddleError } from '@heddle/core';
import { decodeText } from '@heddle/unicode';
import { chardet } from 'jschardet';
import { misfitOf } from './misfit.js';

const WESTERN = 'windows-1252';
/** The detector's names for encodings that the WHATWG knows by others. */
const LABELS: Record<string, string | undefined> = {
  cp932: 'shift_jis',
  cp949: 'euc-kr',
  cp874: 'windows-874',
  maccyrillic: 'x-mac-cyrillic',
  macroman: 'macintosh',
  'iso8859-16': 'iso-8859-16',
};
/** Hardly in use. They would make every other reading look doubtful. */
const RARE = /^iso-8859-(?:3|10|14)$/;
/** These are a rival only to a reading that fits no better. */
const UNCOMMON = /^(?:macintosh|iso-8859-(?:4|16)|windows-1258)$/;
/** The detector's scores are low on short texts, even when it is right. */
const SCORES = { plausible: 0.025, sure: 0.1 };
/** A reading stays plausible with this much more misfit than the least, and with this share of the chosen one's score.
 * The detector tells other scripts apart better than it does Latin alphabets. */
const SLACK = { misfit: 0.005, oddities: 0.6, score: 0.2, otherScript: 0.35 };
/** No reading is certain on fewer bytes beyond ASCII than this, unless it is Western. */
const ENOUGH = 8;

/** What a sample that is not UTF-8 is taken for. */
export interface Guess {
  /** Missing if no encoding is likely enough to go on with. */
  readonly encoding?: string;
  /** Where the guess is unsure: what else it may be, or failing a guess what it is most likely to be. */
  readonly other?: string | undefined;
  /** Whether every plausible encoding gives the same text. */
  readonly isSure: boolean;
  /** The other plausible encodings, even those that read the sample alike. Missing if they could be any. */
  readonly rivals?: readonly string[] | undefined;
}

interface Reading {
  readonly encoding: string;
  readonly text: string;
  readonly score: number;
  readonly misfit: number;
}

/** Every way to read the sample, the detector's favourite first. */
function readingsOf(sample: Uint8Array): Reading[] {
  const found = chardet.detectAll(sample, { ignoreThreshold: true, encodingEra: chardet.EncodingEra.ALL });
  const readings = new Map<string, Reading>();
  for (const { encoding: name, confidence: score } of [...found, { encoding: WESTERN, confidence: 0 }]) {
    const decoded = decodedAs(sample, name?.toLowerCase() ?? '');
    if (decoded && !readings.has(decoded.encoding))
      readings.set(decoded.encoding, { ...decoded, score, misfit: misfitOf(decoded.text) });
  }
  return [...readings.values()];
}

function decodedAs(sample: Uint8Array, name: string): { encoding: string; text: string } | undefined {
  try {
    const decoded = decodeText(sample, { encoding: LABELS[name] ?? name });
    // The bytes that a code page leaves undefined come out as these controls.
    return decoded.encoding.startsWith('utf-') || RARE.test(decoded.encoding) || /[\x80-\x9f]/.test(decoded.text)
      ? undefined
      : decoded;
  } catch (error) {
    // The WHATWG has no such encoding, or the bytes are not valid in it.
    if (error instanceof HeddleError) return undefined;
    throw error;
  }
}

/** Guesses from whole lines. Statistics are shaky on a few accented letters, so Western text gets the benefit of doubt. */
export function guessLegacy(sample: Uint8Array): Guess {
  const all = readingsOf(sample);
  const high = sample.filter((byte) => byte > 0x7f).length;
  const likely = all.filter(
    ({ encoding, score }) => encoding === WESTERN || score >= (SLACK.score / 2) * all[0]!.score,
  );
  const least = Math.min(...likely.map(({ misfit }) => misfit));
  const readings = all.filter(({ misfit }) => misfit <= 1.5 * least + SLACK.misfit + SLACK.oddities / high);
  const western = all.find(({ encoding }) => encoding === WESTERN);
  const best = readings.find(({ misfit }) => misfit <= least + SLACK.misfit) ?? readings[0];
  if (!best) return { isSure: false };
  // Of encodings that read the sample alike, those of Windows are the commonest.
  const twin = readings.find(({ encoding, text }) => text === best.text && encoding.startsWith('windows-')) ?? best;
  const chosen = western && (western.text === best.text || !outweighs(best, western, high)) ? western : twin;
  if (!western && best.score < SCORES.plausible && (least > 0 || high < 4))
    return { isSure: false, other: best.encoding };
  const score = Math.max(chosen.score, twin === chosen ? best.score : 0);
  const share = hasOtherScript(chosen.text) ? SLACK.otherScript : SLACK.score;
  const rivals = readings.filter(
    (one) =>
      one !== chosen &&
      (one.text === chosen.text || one === western || (one.score >= share * score && isRival(one, chosen))) &&
      !(UNCOMMON.test(one.encoding) && one.misfit > chosen.misfit),
  );
  const other = rivals.find(({ text }) => text !== chosen.text)?.encoding;
  const isSound =
    chosen.misfit <= 0.2 &&
    readings.includes(chosen) &&
    (!hasOtherScript(chosen.text) || (score >= SCORES.sure && high >= ENOUGH));
  return {
    encoding: chosen.encoding,
    other,
    isSure: isSound && !other,
    rivals: isSound ? rivals.map(({ encoding }) => encoding) : undefined,
  };
}

const hasOtherScript = (text: string): boolean => /(?!\p{sc=Latin}|\p{sc=Common})\p{L}/u.test(text);

/** A Western text's lone letters and signs, such as `à` and `£`, are letters in another script too, but make no words there. */
function isRival(reading: Reading, chosen: Reading): boolean {
  if (hasOtherScript(chosen.text) || !hasOtherScript(reading.text)) return true;
  const words = reading.text.match(/\p{L}+/gu)!.filter(hasOtherScript);
  return 2 * words.filter((word) => /[^a-z]{2}/i.test(word)).length > words.length;
}

function outweighs(best: Reading, western: Reading, high: number): boolean {
  if (!isRival(best, western)) return false;
  // Oddities decide where there are several, or where the statistics agree with them.
  const gap = (western.misfit - best.misfit) * high;
  if (gap >= 3 || (gap > 0 && best.score > 1.2 * western.score && !hasOtherScript(best.text))) return true;
  return best.score >= SCORES.plausible && best.score >= 2 * western.score && /(?![a-zµªº])\p{L}/iu.test(western.text);
}
