// The ISO values of texts in a format.
import type { Conversion } from '@heddle/core';
import { FIELDS } from './format.js';

/** Where each field lies in `YYYY-MM-DDTHH:mm:ss`. */
const PLACES = [0, 5, 8, 11, 14, 17];
const EPOCH = '1970-01-01T00:00:00.000Z';

/** For each scale, the part of an ISO text that a value is. */
const PARTS = { day: [0, 10], 'time of day': [11, 19], 'local date and time': [0, 19] } as const;

/** One way to cut a text into the fields: for each, where it starts and ends. */
interface Cut {
  readonly length: number;
  readonly fields: readonly (readonly [start: number, end: number] | undefined)[];
}

function cutsOf(tokens: readonly string[], isLenient: boolean): Cut[] {
  let cuts: Cut[] = [{ length: 0, fields: [] }];
  for (const token of tokens) {
    const field = FIELDS.indexOf(token[0]!);
    const widths = field > 0 && (isLenient || token.length === 1) ? [1, 2] : [token.length];
    cuts = cuts.flatMap(({ length, fields }) =>
      widths.map((width) => ({
        length: length + width,
        fields: field < 0 ? fields : Object.assign([...fields], { [field]: [length, length + width] }),
      })),
    );
  }
  return cuts;
}

/** The conversion for the texts of a format. A `Date` is read in UTC, and must hold no more than the format does. */
export function calendarValues(
  tokens: readonly string[],
  scale: keyof typeof PARTS,
  isLenient = false,
): Conversion<string> {
  const cuts = cutsOf(tokens, isLenient);
  const [from, to] = PARTS[scale];
  const isIso = tokens.join('') === 'YYYY-MM-DD';

  function valueOf(text: string, { fields }: Cut): string {
    const part = (field: number): string => (fields[field] ? text.slice(...fields[field]).padStart(2, '0') : '00');
    const day = from === 0 ? `${part(0)}-${part(1)}-${part(2)}` : '';
    return to === 10 ? day : `${day && `${day}T`}${part(3)}:${part(4)}:${part(5)}`;
  }

  /** A value as the format writes it. Given a cut, each field has the width that it has there. */
  function spelt(value: string, cut?: Cut): string {
    const iso = EPOCH.slice(0, from) + value;
    const spell = (token: string): string => {
      const field = FIELDS.indexOf(token[0]!);
      if (field < 0) return token;
      const digits = iso.slice(PLACES[field], PLACES[field]! + (field === 0 ? 4 : 2));
      const [start, end] = (isLenient ? cut?.fields[field] : undefined) ?? [0, token.length];
      return end - start === 1 ? String(Number(digits)) : digits;
    };
    return tokens.map(spell).join('');
  }

  return {
    scale,
    read(text) {
      if (cuts.length === 1) return isIso ? text : valueOf(text, cuts[0]!);
      const values = cuts.flatMap((cut) => {
        const value = cut.length === text.length ? valueOf(text, cut) : '';
        return isReal(EPOCH.slice(0, from) + value + EPOCH.slice(to)) && spelt(value, cut) === text ? value : [];
      });
      return new Set(values).size === 1 ? values[0] : undefined;
    },
    fromDate(date) {
      const iso = date.toISOString();
      const isHeld =
        iso === EPOCH.slice(0, from) + iso.slice(from, to) + EPOCH.slice(to) &&
        (to === 10 || tokens.includes('ss') || iso.includes(':00.'));
      return isHeld ? spelt(iso.slice(from, to)) : undefined;
    },
  };
}

const isReal = (iso: string): boolean => new Date(iso).toJSON() === iso;
