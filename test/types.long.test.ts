// What users copy must compile as they would compile it: under `strict`, against the built packages.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const APP = 'examples/checkout';
const { options } = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync(`${APP}/tsconfig.json`, 'utf8')),
  ts.sys,
  APP,
);

const errorsIn = (files) =>
  ts
    .getPreEmitDiagnostics(ts.createProgram(files, options))
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);

test('the checkout compiles with no cast', () => {
  const files = readdirSync(`${APP}/src`)
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `${APP}/src/${name}`);
  expect(errorsIn(files)).toEqual([]);
  expect(files.filter((file) => /\bas\b [A-Za-z]+[;)>,]|\bany\b[;)>,]|@ts-/.test(readFileSync(file, 'utf8')))).toEqual(
    [],
  );
});

test('every TypeScript example in the manual compiles', () => {
  // From here the libraries of the checkout can be imported, and those of the repository.
  const folder = `${APP}/node_modules/.manual`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const pages = [
    'README.md',
    ...readdirSync('docs').map((name) => `docs/${name}`),
    ...readdirSync('packages').map((name) => `packages/${name}/README.md`),
  ];
  const examples = pages.flatMap((page) => [...readFileSync(page, 'utf8').matchAll(/```(tsx?)\n([^]*?)```/g)]);
  const files = [...examples, ['', 'ts', '// wrong.js\nexport const wrong: number = "";']].map(([, kind, code], i) => {
    const file = `${folder}/${/^\/\/ (\w+)\.js/.exec(code)?.[1] ?? i}.${kind}`;
    writeFileSync(file, code);
    return file;
  });
  expect(examples.length).toBeGreaterThan(3);
  expect(errorsIn(files)).toEqual([expect.stringContaining('wrong.ts')]);
});
