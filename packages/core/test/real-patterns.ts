import { readdirSync, readFileSync } from 'node:fs';
import { tokenizer } from 'acorn';
import { parse } from 'yaml';

const read = (path) => readFileSync(`node_modules/${path}`, 'utf8');
const scriptsIn = (folder) =>
  readdirSync(`node_modules/${folder}`).flatMap((name) => (/(?<!\.min)\.js$/.test(name) ? `${folder}/${name}` : []));

/** The regexes of uap-core, as `[source, flags]`. */
export const agentPatterns = () =>
  Object.values(parse(read('uap-core/regexes.yaml'))).flatMap((list) =>
    list.map((one) => [one.regex, one.regex_flag ?? '']),
  );

/** The regex literals of validator, marked and some of Prism's languages, and those of uap-core. */
export function realPatterns() {
  const files = [
    ...scriptsIn('validator/lib'),
    'marked/lib/marked.esm.js',
    ...scriptsIn('prismjs/components').filter((_, i) => i % 6 === 0),
  ];
  const literals = files.flatMap((file) =>
    Array.from(tokenizer(read(file), { ecmaVersion: 'latest', sourceType: 'module' }))
      .filter(({ type }) => type.label === 'regexp')
      .map(({ value }) => [value.pattern, value.flags]),
  );
  return [...new Map([...literals, ...agentPatterns()].map((pair) => [pair.join('/'), pair])).values()];
}
