import { excerpt, expectOptions, expectString, HeddleError } from '@heddle/core';

/** The language of a text. */
export interface LocaleOptions {
  /** A BCP 47 tag, such as `tr` or `sv-SE`. The default is language-neutral, never the host's locale. */
  readonly locale?: string;
}

/** The locales to hand to `Intl`. English follows the root rules, and keeps `Intl` from falling back on the host. */
export function localesOf(options: LocaleOptions): [string, string] {
  expectOptions(options);
  const { locale = 'en' } = options;
  expectString(locale, 'locale');
  try {
    return [locale === 'en' ? locale : Intl.getCanonicalLocales(locale)[0]!, 'en'];
  } catch {
    throw new HeddleError('INVALID_OPTION', `${excerpt(locale)} is not a locale. Use a tag such as "de" or "pt-BR".`);
  }
}
