import { expectList, satisfies, type Entry, type Plugin, type Transform } from '@heddle/core';
import { foldCase } from './case/fold-case.js';
import { camelCase, kebabCase, pascalCase, snakeCase } from './case/identifier-case.js';
import { isBlank, isLowerCase, isUpperCase } from './case/predicates.js';
import { capitalize, titleCase } from './case/title-case.js';
import { removeAccents } from './cleaning/accents.js';
import { stripInvisible } from './cleaning/invisible.js';
import { limitMarks } from './cleaning/marks.js';
import { foldPunctuation } from './cleaning/punctuation.js';
import type { LocaleOptions } from './locale.js';
import { foldLookalikes } from './scripts/fold-lookalikes.js';
import { script } from './scripts/scripts.js';
import { skeleton } from './scripts/skeleton.js';
import { reverse, truncate } from './segments/graphemes.js';

function plain(description: string, transform: Transform) {
  return { description, options: {}, create: () => transform };
}

function withArgument<Argument>(
  description: string,
  apply: (text: string, argument: Argument) => string,
  options?: Entry<Transform>['options'],
) {
  const create = (argument: Argument): Transform => {
    apply('', argument); // so that a bad argument fails now, with its path
    return (text) => apply(text, argument);
  };
  return { description, options, create };
}

/**
 * This package's rules and transforms, by name.
 *
 * @example
 * createHeddle().use(unicodePlugin).transform(['removeAccents', 'foldCase'])('Größe'); // => 'grosse'
 */
export const unicodePlugin = {
  name: 'unicode',
  rules: {
    script: {
      description: 'Is written in a script, or a list of them, such as "Latin".',
      create: (names: string | readonly string[]) =>
        script(...new Set(typeof names === 'string' ? [names] : expectList(names, 'the argument'))),
    },
    isBlank: { description: 'Is only white space.', options: {}, create: () => satisfies(isBlank, 'must be blank') },
    isUpperCase: {
      description: 'Has no lower case.',
      options: {},
      create: () => satisfies(isUpperCase, 'must be in upper case'),
    },
    isLowerCase: {
      description: 'Has no upper case.',
      options: {},
      create: () => satisfies(isLowerCase, 'must be in lower case'),
    },
  },
  transforms: {
    foldCase: plain('Folds case fully, for comparing.', foldCase),
    removeAccents: plain('Removes the accents of Latin and Greek letters.', removeAccents),
    foldPunctuation: plain('Turns dashes, quotes and spaces to ASCII.', foldPunctuation),
    foldLookalikes: plain('Folds width, case, accents, invisibles and look-alikes, for filters.', foldLookalikes),
    stripInvisible: plain('Removes controls and characters that show nothing.', stripInvisible),
    limitMarks: withArgument<number | undefined>('Cuts stacks of marks down to a number, by default 2.', limitMarks),
    skeleton: plain('Gives the key that look-alike texts share.', skeleton),
    capitalize: withArgument<LocaleOptions | undefined>('Capitalizes the first letter: { locale }.', capitalize, {
      locale: 'string',
    }),
    titleCase: withArgument<LocaleOptions | undefined>('Capitalizes each word: { locale }.', titleCase, {
      locale: 'string',
    }),
    camelCase: plain('Joins words as camelCase.', camelCase),
    pascalCase: plain('Joins words as PascalCase.', pascalCase),
    snakeCase: plain('Joins words as snake_case.', snakeCase),
    kebabCase: plain('Joins words as kebab-case.', kebabCase),
    reverse: plain('Reverses the graphemes.', reverse),
    truncate: withArgument(
      'Cuts to a number of graphemes, or to { max } with an { ellipsis }.',
      (text, spec: number | { max: number; ellipsis?: string }) =>
        typeof spec === 'number' ? truncate(text, spec) : truncate(text, spec.max, spec),
      { max: 'number', ellipsis: 'string' },
    ),
  },
} satisfies Plugin;
