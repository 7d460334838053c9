// @ts-check

import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const GRAMMAR_DSL = [
  'alias',
  'blank',
  'choice',
  'field',
  'grammar',
  'optional',
  'prec',
  'repeat',
  'repeat1',
  'RustRegex',
  'seq',
  'token',
];

export default typescript.config(
  { ignores: ['**/build/', '**/dist/', '**/target/', '**/generated/', '**/.venv/'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['grammar.js', 'grammar/**'],
    languageOptions: { globals: Object.fromEntries(GRAMMAR_DSL.map((name) => [name, 'readonly'])) },
  },
);
