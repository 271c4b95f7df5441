import MagicString from 'magic-string';

/** A module with the import of a script before all else but a hashbang, as the hook `transform` of Rollup gives it. */
export function withImport(code: string, script: string): { code: string; map: string } {
  const start = code.startsWith('#!') ? code.indexOf('\n') + 1 : 0;
  const edited = new MagicString(code).appendLeft(start, `import ${JSON.stringify(script)};`);
  return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() };
}
