import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layering } from './scripts/layering.js';

export default defineConfig(
  { ignores: ['**/dist/', '**/.turbo/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['apps/docs/{test,public}/**', 'examples/checkout/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    plugins: { heddle: { rules: { layering } } },
    rules: {
      'heddle/layering': 'error',
      // Indexing is checked by the compiler; `!` marks the places where bounds are known.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Core tells its own rules by a brand, since a plugin may bring another copy of the class.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      // Spreading a string into code points is exactly what this library means by characters.
      '@typescript-eslint/no-misused-spread': ['error', { allow: ['string'] }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
);
