import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const BUILT_IN_ERROR = '[callee.name=/^(Type|Range|Syntax|Aggregate)?Error$/]';
const RECORDS = 'CallExpression[callee.property.name=/^(crash|exception|addException)$/]';
const GIVES_CODE = 'CallExpression[callee.name="withCode"]';
const UNCODED_ERRORS = [
  `${BUILT_IN_ERROR}:not(${GIVES_CODE} > *, ${RECORDS}[arguments.length=3] > *)`,
  `${RECORDS}[arguments.length<3] > :matches(Literal, TemplateLiteral).arguments:last-child`,
  `:matches(ClassDeclaration, ClassExpression)[superClass.name=/Error$/]:not(:has(${GIVES_CODE}), :has([key.name="code"]))`,
];

export default defineConfig(
  { ignores: ['dist', 'reference', '**/generated'] },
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
    files: ['packages/{core,database,bullmq,nestjs}/src/**/*.ts'],
    ignores: ['**/*.spec.ts', '**/*.test-d.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...UNCODED_ERRORS.map((selector) => ({ selector, message: 'Give it a code: see core/src/support/errors.ts.' })),
      ],
    },
  },
  {
    // These read what a scenario recorded after it has ended, when every time and Result is set.
    files: ['packages/core/test/random-plans/*.ts'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
