import type { Draft, State } from '../state.js';
import { checkOf, host } from './host.js';

/** A string literal. It is safe inside a script element too. */
const quoted = (value: unknown): string => JSON.stringify(value, null, 2).replace(/<(?=[/!])/g, '\\u003c');

const importOf = (name: string, from: string): string => `import { ${name} } from '@heddle/${from}';\n`;

/** The imports that a rule needs, and the expression that makes it. */
function ruleCode({ kind, source, ignoreCase }: Draft): [imports: string, expression: string] {
  if (kind === 'regex') return [importOf('regex', 'core'), `regex(${quoted(source)}${ignoreCase ? ', "i"' : ''})`];
  if (kind === 'glob')
    return [importOf('glob', 'glob'), `glob(${quoted(source)}${ignoreCase ? ', { ignoreCase: true }' : ''})`];
  return specCode('rule', source);
}

function specCode(method: string, source: string): [imports: string, expression: string] {
  const spec = quoted(JSON.parse(source));
  const used = host.list().filter(({ name, plugin }) => plugin !== 'core' && spec.includes(`"${name}"`));
  const plugins = [...new Set(used.map(({ plugin }) => plugin))];
  return [
    importOf('createHeddle', 'core') + plugins.map((name) => importOf(`${name}Plugin`, name)).join(''),
    `createHeddle()${plugins.map((name) => `.use(${name}Plugin)`).join('')}.${method}(${spec})`,
  ];
}

/** A TypeScript module that does what the page shows. */
export function codeOf({ mode, a, value, query, form }: State): string {
  if (mode === 'table') {
    host.fields(JSON.parse(form) as never); // so that a broken form gives its error
    const [imports, expression] = specCode('fields', form);
    const loop =
      '  for await (const row of readTable(file, form)) console.log(row.line, row.ok ? row.value : row.issues);';
    return `${imports}${importOf('readTable', 'tables')}\nconst form = ${expression};\n\nexport async function check(file: File) {\n${loop}\n}\n`;
  }
  if (mode === 'check') {
    checkOf(a); // so that a broken rule gives its error
    const [imports, expression] = ruleCode(a);
    return `${imports}\nconst rule = ${expression};\n\nconsole.log(rule.check(${quoted(value)}));\n`;
  }
  const { pattern, flags, text, replacement } = query;
  return [
    importOf('LinearRegExp', 'core'),
    `const pattern = new LinearRegExp(${quoted(pattern)}, ${quoted(flags)});`,
    `const text = ${quoted(text)};\n`,
    `console.log(${flags.includes('g') ? '[...text.matchAll(pattern)]' : 'text.match(pattern)'});`,
    ...(flags.includes('y') ? ['pattern.lastIndex = 0;'] : []),
    `console.log(text.replace(pattern, ${quoted(replacement)}));\n`,
  ].join('\n');
}
