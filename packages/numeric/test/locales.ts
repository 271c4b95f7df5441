import { allTexts } from '../../../test/arbitraries.js';

/** Every locale of the runtime: each language in each region and script that has data, and each numbering system. */
export function allLocales() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const languages = Intl.NumberFormat.supportedLocalesOf(allTexts(letters, 3).filter((tag) => tag.length > 1));
  const regions = allTexts(letters, 2).filter((tag) => tag.length === 2);
  const scripts = [
    'Adlm',
    'Arab',
    'Beng',
    'Cyrl',
    'Deva',
    'Guru',
    'Hans',
    'Hant',
    'Latn',
    'Olck',
    'Orya',
    'Telu',
    'Tfng',
    'Vaii',
  ];
  const resolved = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale;
  const widespread =
    'ar ca de en es fa ff-Adlm ff-Latn fr it ko ms ne nl pa-Arab pt qu ro ru se so sq sv sw ta tr ur uz-Arab zh zh-Hant';
  const regional = widespread
    .split(' ')
    .flatMap((language) => regions.map((region) => resolved(`${language}-${region}`)));
  const written = languages
    .filter((tag) => !tag.includes('-'))
    .flatMap((language) => scripts.map((script) => resolved(`${language}-${script}`)));
  const systems = ['en', 'de', 'ar', 'fa', 'hi'].flatMap((language) =>
    Intl.supportedValuesOf('numberingSystem').map((system) => `${language}-u-nu-${system}`),
  );
  return new Set([...languages, ...regional, ...written, ...systems]);
}
