import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { conform, enumerate, regex, sample } from '@heddle/core';
import { date, dateTime, email, iban, phone, time } from '@heddle/formats';
import { decimal, integer, parseNumber } from '@heddle/numeric';
import { ifLong } from '../../../test/long.js';
import { finiteRules } from './random-rules.js';
import { take, textOf } from '../../../test/arbitraries.js';
import { after, leave, play, visit } from './masked-field.js';

const contentOf = (text) => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
const withoutCaret = (shown) => shown.replace('|', '');

const runs = ['[12]', '[12]{2}', '[12]{3}', '[12]{1,2}', '[12]{2,3}', '[AB]', '[AB]{1,2}', '[1A]'];
const between = ['-', ' ', '\\.', ',', '\\) ', '/', '', '-?', '-X-'];
const layout = fc
  .tuple(
    fc.constantFrom('', '', '', '\\(', 'X-', '\\+7 ', '-?'),
    fc.array(fc.tuple(fc.constantFrom(...between), fc.constantFrom(...runs)), { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '', '', '%', '\\)'),
  )
  .map(([start, pieces, end]) => start + pieces.flat().slice(1).join('') + end);
const layouts = fc.array(layout, { minLength: 1, maxLength: 2 }).map((list) => list.join('|'));
const rules = fc.oneof(
  { weight: 3, arbitrary: layouts.map((source) => regex(source)) },
  finiteRules.map(({ rule }) => rule),
);
const KEYS = [...'111222ABabX7-. ,(+%'];
const stepsWith = (keys, pastes) =>
  fc.array(
    fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...keys).map((typed) => ({ typed })) },
      {
        weight: 3,
        arbitrary: fc
          .constantFrom('Backspace', 'Delete', 'ArrowLeft', 'ArrowLeft', 'Home', 'End')
          .map((pressed) => ({ pressed })),
      },
      pastes.filter((text) => text.length > 1).map((pasted) => ({ pasted })),
    ),
    { maxLength: 14, size: 'max' },
  );

/** Whether a text is another with only some characters put in. */
function addsOnly(before, result, added) {
  if (result === '') return before === '';
  return (
    (before[0] === result[0] && addsOnly(before.slice(1), result.slice(1), added)) ||
    (added.includes(result[0]) && addsOnly(before, result.slice(1), added))
  );
}

/** Plays some steps, and gives for each the field before, the text with the raw edit, and the field after. */
function* edits(rule, steps) {
  // Half of the runs keep track of the user's separators.
  let field = { text: '', caret: 0, pinned: steps.length % 2 ? [] : undefined };
  for (const step of steps) {
    const next = after(rule, field, step);
    const { text, caret } = field;
    const [from, to] = [Math.max(caret - +(step.pressed === 'Backspace'), 0), caret + +(step.pressed === 'Delete')];
    yield { step, before: field, raw: text.slice(0, from) + (step.typed ?? step.pasted ?? '') + text.slice(to), next };
    field = next;
  }
}

/** The content after an edit may be that of the raw text, or for a deleted separator that less its neighbour. */
function allowedContents({ step, before, raw }) {
  const contents = [contentOf(raw)];
  if (step.pressed && contentOf(raw) === contentOf(before.text)) {
    const [head, tail] = [contentOf(before.text.slice(0, before.caret)), contentOf(before.text.slice(before.caret))];
    contents.push(step.pressed === 'Delete' ? head + tail.slice(1) : head.slice(0, -1) + tail);
  }
  return contents;
}

describe('for any rule', () => {
  test('the letters and digits that come out are those that went in, apart from fixed parts', () => {
    fc.assert(
      fc.property(rules, stepsWith(KEYS, textOf(KEYS, 7)), (rule, steps) => {
        const matches = [...enumerate(rule)];
        const fixed = [...'12abx7'].filter((char) => matches.every((match) => contentOf(match).includes(char)));
        const hasNoLetter = !matches.some((match) => /[a-z]/i.test(match));
        for (const edit of edits(rule, steps)) {
          const { step, before, next } = edit;
          const isGoneOver = next.text === before.text && next.caret > before.caret;
          if (isGoneOver && fixed.includes(step.typed?.toLowerCase())) continue;
          // With nothing left but the fixed beginning, the field is emptied.
          const isFixed = matches.every((match) => contentOf(match).startsWith(contentOf(edit.raw)));
          if (step.pressed && next.text === '' && isFixed) continue;
          const contents = allowedContents(edit).flatMap((text) =>
            hasNoLetter && step.pasted ? [text, text.replace(/^[a-z]+(?=\d)/, '')] : text,
          );
          expect(
            contents.some((text) => addsOnly(text, contentOf(next.text), fixed)),
            JSON.stringify(edit),
          ).toBe(true);
          if (next.status === 'dead' && !step.pressed) expect([edit.raw, before.text]).toContain(next.text);
        }
      }),
      { numRuns: ifLong(1500) },
    );
  });

  test('a valid value that is typed key by key comes out as it is', () => {
    fc.assert(
      fc.property(rules, fc.nat(), (rule, index) => {
        const matches = [...enumerate(rule)];
        const value = matches[index % matches.length] ?? '';
        for (const pinned of [undefined, []]) expect(withoutCaret(play(rule, '', value, pinned))).toBe(value);
      }),
      { numRuns: ifLong(1500) },
    );
  });

  test('without its separators it does too, if there is one reading and they are decoration', () => {
    fc.assert(
      fc.property(layouts, fc.nat(), (source, index) => {
        const rule = regex(source);
        const matches = [...enumerate(rule)];
        const value = matches[index % matches.length];
        // A point may not be invented beside a run whose length varies, nor a sign that the rule need not have.
        fc.pre(
          new Set(matches.map(contentOf)).size === matches.length &&
            !/^[-+]/.test(source.includes('|') || source[0] === '-' ? value : ''),
        );
        fc.pre(!/[.,]/.test(value) || !/,\d\}|\?|\|/.test(source));
        // A fixed letter may be left out, which gives the digits before it another reading if their number varies.
        fc.pre(!source.includes('X') || !/,\d\}|\?|\|/.test(source));
        // A separator at the end is filled in only once no key could change it, so until then the value is open.
        const typed = withoutCaret(play(rule, '', contentOf(value)));
        if (/\w$/.test(value)) expect(typed).toBe(value);
        else expect(contentOf(typed)).toBe(contentOf(value));
        expect(conform(rule, contentOf(value)).text).toBe(value);
      }),
      { numRuns: ifLong(1500) },
    );
  });
});

const LOCALES = [undefined, 'en', 'de', 'fr', 'de-CH', 'en-IN'];
const numberRules = fc
  .tuple(fc.constantFrom(...LOCALES), fc.constantFrom({}, { max: 100 }, { min: 0 }), fc.constantFrom(0, 2, Infinity))
  .map(([locale, bounds, places]) => ({
    locale,
    rule: places ? decimal({ ...bounds, locale, maxFractionDigits: places }) : integer({ ...bounds, locale }),
  }));
const values = fc
  .tuple(fc.constantFrom('', '-'), fc.nat({ max: 99_999_999 }), fc.constantFrom('', '5', '50', '125'))
  .map(([sign, whole, fraction]) => Number(`${sign}${whole}.${fraction}`));
const written = (value, locale) => (locale ? value.toLocaleString(locale) : String(value));
const FORMATS = ['DD.MM.YYYY', 'YYYY-MM-DD', 'M/D/YYYY', 'YYYYMMDD'];

describe('a number', () => {
  test('that comes out as a match has the value that went in, from any locale, typed or pasted', () => {
    fc.assert(
      fc.property(numberRules, values, fc.constantFrom(...LOCALES), ({ rule, locale }, value, from) => {
        const text = written(value, from);
        // What is right in the rule's own locale means what it does there.
        const meant = parseNumber(text, { locale }) ?? value;
        // Without pins, once 1234 has been grouped, a group separator and three digits can only be one more group.
        const isOneMoreGroup = locale && /\d{4}[.,]\d{3}$/.test(text) && written(1e6, locale).includes(text.at(-4));
        const scripts = isOneMoreGroup ? [`[${text}]`] : [`[${text}]`, text];
        for (const result of [
          conform(rule, text).text,
          ...scripts.map((script) => withoutCaret(play(rule, '', script))),
          withoutCaret(play(rule, '', text, [])),
          visit(rule, text),
        ])
          if (rule.test(result))
            expect([value, meant], `${text} as ${result}`).toContain(parseNumber(result, { locale }) || value * 0);
        if (from === locale && rule.test(text))
          expect(parseNumber(withoutCaret(play(rule, '', text)), { locale })).toBe(value || 0);
      }),
      { numRuns: ifLong(2000) },
    );
  });

  test('never has a typed separator between other digits, whatever is typed and taken back', () => {
    const steps = fc.array(fc.constantFrom(...'123123.,', '{Backspace}'), { maxLength: 12, size: 'max' });
    const placesIn = (text) =>
      Array.from(text.matchAll(/[.,]/g), ({ index }) => contentOf(text.slice(0, index)).length);
    fc.assert(
      fc.property(numberRules, steps, ({ rule }, keys) => {
        const typed = keys.reduce((text, key) => (key.length > 1 ? text.slice(0, -1) : text + key), '1');
        fc.pre(keys.every((_, i) => keys.slice(0, i + 1).filter((key) => key.length > 1).length <= (i + 1) / 2));
        const shown = withoutCaret(play(rule, '', `1${keys.join('')}`, []));
        expect(contentOf(shown)).toBe(contentOf(typed));
        expect(placesIn(shown), `${typed} as ${shown}`).toEqual(expect.arrayContaining(placesIn(typed)));
      }),
      { numRuns: ifLong(1500) },
    );
  });

  test('keeps its digits and its sign through any edit, apart from leading zeros', () => {
    const keys = [...'0012345,.-'];
    const digitsOf = (text) => text.replace(/^0+/, '');
    fc.assert(
      fc.property(numberRules, stepsWith(keys, textOf(keys, 5)), ({ rule }, steps) => {
        for (const edit of edits(rule, steps)) {
          expect(allowedContents(edit).map(digitsOf), JSON.stringify(edit)).toContain(
            digitsOf(contentOf(edit.next.text)),
          );
          if (/\d/.test(edit.raw) && edit.next.text !== edit.before.text)
            expect(edit.next.text.split('-').length).toBe(edit.raw.split('-').length);
        }
      }),
      { numRuns: ifLong(1500) },
    );
  });
});

describe('a date', () => {
  test('that comes out as a match has the fields that went in, typed or pasted', () => {
    const field = (most) =>
      fc
        .tuple(fc.integer({ min: 0, max: most }), fc.boolean())
        .map(([n, pads]) => String(n).padStart(pads ? 2 : 1, '0'));
    fc.assert(
      fc.property(
        fc.constantFrom(...FORMATS.slice(0, 3)),
        field(32),
        field(13),
        fc.constantFrom('2020', '1999', '20'),
        fc.constantFrom(...'./- '),
        (format, D, M, Y, separator) => {
          const rule = date({ format });
          const parts = format.match(/Y+|M+|D+/g).map((token) => ({ D, M, Y })[token[0]]);
          const text = parts.join(separator);
          for (const result of [conform(rule, text).text, withoutCaret(play(rule, '', text))])
            if (rule.test(result)) expect(result.match(/\d+/g).map(Number)).toEqual(parts.map(Number));
        },
      ),
      { numRuns: ifLong(1500) },
    );
  });

  test.each(FORMATS)('as %s can be typed with or without its separators', (format) => {
    const rule = date({ format });
    for (const value of take(sample(rule, { seed: 1 }), 40)) {
      expect(withoutCaret(play(rule, '', value))).toBe(value);
      if (contentOf(value).length === 8) expect(withoutCaret(play(rule, '', contentOf(value)))).toBe(value);
    }
  });
});

describe('every letter and digit that is typed is still there, in order', () => {
  const patterns = fc.tuple(rules, fc.nat()).map(([rule, index]) => {
    const matches = [...enumerate(rule)];
    return [rule, matches[index % matches.length] ?? ''];
  });
  const numbers = fc
    .tuple(numberRules, values, fc.constantFrom(...LOCALES))
    .map(([{ rule }, value, locale]) => [rule, written(value, locale)]);
  const calendars = fc.constantFrom(
    ...FORMATS.flatMap((format) => ['07/04/2020', '2020-1-12', '12102012'].map((text) => [date({ format }), text])),
    [date({ format: 'YYYY年MM月DD日' }), '2020年1月07日'],
    [time(), '9:30:05'],
    [time({ format: 'HH:mm' }), '11:30 PM'],
    [time({ format: 'H:mm' }), '09:30'],
    [dateTime(), '2024-02-29 09:30:00Z'],
  );
  const formats = fc.constantFrom(
    [email(), 'ann@example.com'],
    [iban(), 'de89 3704 0044 0532 0130 00'],
    [phone(), '+1 (415) 555-0123'],
  );
  /** Random keys alone seldom get far, so they are added to a likely value, or typed in place of its keys. */
  const slips = fc.array(fc.tuple(fc.nat(), fc.nat(1), textOf([...'0129aXkP.,-/: ()+'], 4)), { maxLength: 4 });
  function keysFor(value, changes) {
    const keys = [...value];
    for (const [place, removed, added] of changes) keys.splice(place % (keys.length + 1), removed, ...added);
    return keys;
  }
  function holds(text, typed) {
    let at = 0;
    return [...contentOf(typed)].every((char) => (at = contentOf(text).indexOf(char, at) + 1) > 0);
  }

  test.each([
    ['a pattern', patterns],
    ['a number rule', numbers],
    ['a date or time rule', calendars],
    ['a ready-made format', formats],
  ])('under %s', (_, examples) => {
    const cases = fc.tuple(examples, slips, fc.boolean());
    fc.assert(
      // The quick suite runs few cases, so each is a batch.
      fc.property(fc.array(cases, { minLength: 5, maxLength: 5 }), (batch) => {
        for (const [[rule, value], changes, knowsPrevious] of batch) {
          let [field, typed] = [{ text: '', caret: 0 }, ''];
          for (const key of keysFor(value, changes)) {
            const { text, caret } = field;
            typed += key;
            field = knowsPrevious
              ? after(rule, field, { typed: key })
              : conform(rule, text.slice(0, caret) + key + text.slice(caret), { caret: caret + 1 });
            expect(holds(field.text, typed), `${typed} as ${field.text}`).toBe(true);
          }
          // A finished number or date may do without its leading zeros.
          const left = leave(rule, field.text);
          expect(holds(left, typed.replaceAll('0', '')), `${typed} left as ${left}`).toBe(true);
        }
      }),
    );
  });
});

test('conforming twice changes nothing', () => {
  const anyRule = fc.oneof(
    rules,
    numberRules.map(({ rule }) => rule),
    fc.constantFrom(...FORMATS).map((format) => date({ format })),
  );
  fc.assert(
    fc.property(anyRule, fc.oneof(textOf(KEYS, 8), textOf([...'00112.,-/'], 9)), fc.nat(), (rule, text, place) => {
      const pasted = conform(rule, text);
      expect(conform(rule, pasted.text).text).toBe(pasted.text);
      const typed = conform(rule, text, { caret: place % (text.length + 1) });
      expect(conform(rule, typed.text, { caret: typed.caret })).toEqual(typed);
    }),
    { numRuns: ifLong(3000) },
  );
});
