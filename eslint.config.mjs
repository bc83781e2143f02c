import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', '**/generated'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    rules: {
      // Node's and jest's globals are checked by the compiler and by running.
      'no-undef': 'off',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['**/*.spec.ts', '**/*.test-d.ts', 'packages/benchmarks/**'],
    languageOptions: { parserOptions: { project: 'packages/tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    // These read what a scenario recorded after it has ended, when every time and Result is set.
    files: ['packages/core/test/random-plans/*.ts'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
