import MagicString from 'magic-string';

/** The statement that imports a script. */
export const importOf = (script: string): string => `import ${JSON.stringify(script)};`;

/** Some code with a statement before all else but a hashbang, as the hook `transform` of Rollup gives it. */
export function prepended(code: string, statement: string): { code: string; map: string } {
  const start = code.startsWith('#!') ? code.indexOf('\n') + 1 : 0;
  const edited = new MagicString(code).appendLeft(start, statement);
  return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() };
}
