// `1.500` and `1,500` each have two readings. A spreadsheet with decimal commas separates cells by semicolons, and one
// with decimal points by commas, so the delimiter suggests which reading was meant.
import { excerpt, innerRule, type Check } from '@heddle/core';
import type { TableForm } from '../types.js';

/** A number whose one mark may be decimal, or may group thousands. */
export const DOUBTFUL_NUMBER = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

/** The end of a number whose mark can only be decimal, as in `1.5` and `0.200`. */
const PLAINLY_DECIMAL = /[.,](?:\d{1,2}|\d{4,})$|(?:^-?0|\d{4})[.,]\d{3}$/;

/** Where spreadsheets write both semicolons and decimal points. */
const SWISS_REGIONS = /^(?:CH|LI)$/;

const DECIMAL_MARKS: Record<string, string | undefined> = { ';': ',', ',': '.' };

/** A field that may read such a number otherwise than the delimiter suggests. */
export interface Doubt {
  readonly name: string;
  /** The note on a text that the field has passed, if the text is such a number and its reading is open and matters. */
  readonly noteOn: (text: string) => string | undefined;
}

/** The decimal mark of a number rule, whose issues name its locale, if the delimiter suggests the other mark. */
function rivalMarkOf(field: Check, delimiter: string): string | undefined {
  const refusal = field.check('1x').issues.find(({ code }) => code === 'decimal' || code === 'integer');
  if (!refusal) return undefined;
  const locale = refusal.params.locale as string | undefined;
  if (locale && delimiter === ';' && SWISS_REGIONS.test(new Intl.Locale(locale).maximize().region ?? ''))
    return undefined;
  const mark = locale ? (1.5).toLocaleString(locale, { numberingSystem: 'latn' })[1] : '.';
  return mark === DECIMAL_MARKS[delimiter] ? undefined : mark;
}

/** The doubts about the fields of a form. Without `convert`, a reading matters only if the other one would fail. */
export function doubtsAbout({ shape, options = {} }: TableForm, delimiter = ''): Doubt[] {
  const suggested = DECIMAL_MARKS[delimiter];
  if (suggested === undefined) return [];
  const converts = 'convert' in options && options.convert === true;
  return Object.entries(shape as Record<string, Check>).flatMap(([name, field]) => {
    // A check with the user's own code in it is not probed until it has passed a doubtful number.
    if (innerRule(field) && !rivalMarkOf(field, delimiter)) return [];
    let isSettled = false;
    const noteOn = (text: string): string | undefined => {
      isSettled ||= PLAINLY_DECIMAL.test(text);
      const mark = !isSettled && DOUBTFUL_NUMBER.test(text) && rivalMarkOf(field, delimiter);
      if (!mark) return undefined;
      const [whole, fraction] = [Number(text.replace(/[.,]/, '')), Number(text.replace(',', '.'))];
      const [read, meant] = text.includes(mark) ? [fraction, whole] : [whole, fraction];
      const fails = !field.test(String(meant).replace('.', mark));
      if (!fails && !converts) return undefined;
      const advice = `give the rule a locale such as "${suggested === ',' ? 'de' : 'en'}"`;
      return `${name}: ${excerpt(text)} is read as ${read}. If it means ${meant}${fails ? ', which fails' : ''}, ${advice}.`;
    };
    return { name, noteOn };
  });
}
