const described = (match) =>
  match && [[...match], match.index, match.groups && { ...match.groups }, match.indices, { ...match.indices?.groups }];

/** All that a program can see of a kind of regexp on a text, as JSON. */
export function observe(Kind, source, flags, text, from = 0) {
  const own = new Kind(source, flags);
  const global = new Kind(source, [...new Set(`${flags}dg`)].join(''));
  const at = (regexp, use) => ((regexp.lastIndex = from), [use(regexp), regexp.lastIndex]);
  const calls = [];
  // V8 disagrees with itself in three ways, all in Unicode mode. On text beyond Latin-1, it may give a replacing function
  // '' for a group that its `exec` leaves undefined.
  const blur = /[uv]/.test(flags) && /[^\0-\xff]/.test(text);
  const record = (...args) =>
    calls.push(blur ? args.filter((arg) => typeof arg !== 'object').map((arg) => arg ?? '') : args);
  // Its `split` has two paths, and only one cuts a pair in two.
  const isInsidePair = ({ index }) => text.codePointAt(index - 1) > 0xffff;
  const splitsPair =
    blur && [...text.matchAll(new RegExp(source, `${flags.replace(/[gy]/g, '')}g`))].some(isInsidePair);
  // From a `lastIndex` inside a pair it steps back, except for a plain literal.
  if (blur && !/[*+?|]/.test(source) && isInsidePair({ index: from })) from = 0;
  return JSON.stringify({
    names: [own.source, own.flags, String(own)],
    exec: [own, global].map((regexp) => at(regexp, () => described(regexp.exec(text)))),
    test: at(own, () => own.test(text)),
    search: at(own, () => text.search(own)),
    match: at(global, () => text.match(global)),
    matchAll: at(global, () => Array.from(text.matchAll(global), described)),
    replace: at(own, () => text.replace(own, "[$&|$1|$2$10$01$0|$<x>$<y|$$$`$']$")),
    replaceAll: at(global, () => [text.replaceAll(global, record), calls]),
    split: splitsPair ? [] : [text.split(own), text.split(own, 2)],
  });
}
