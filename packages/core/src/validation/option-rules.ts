import type { ValidationOptions } from './schema';

type OptionRule = readonly [expected: string, test: (value: unknown) => boolean];

const FLAG: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
const LIMIT: OptionRule = [
  'a whole number, 1 or more',
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 1),
];

/** What each option must be. A misspelt mode or a limit of NaN would otherwise switch a protection off. */
export const VALIDATION_OPTIONS: Readonly<Record<keyof ValidationOptions, OptionRule>> = {
  unknown: ["one of 'strip', 'reject', 'keep'", (value) => value === 'strip' || value === 'reject' || value === 'keep'],
  coerce: FLAG,
  groups: [
    'an array of names',
    (value) => Array.isArray(value) && value.every((name) => typeof name === 'string' && name !== ''),
  ],
  always: FLAG,
  stopAtFirstError: FLAG,
  skipMissingProperties: FLAG,
  excludeExtraneousValues: FLAG,
  translate: ['a function', (value) => typeof value === 'function'],
  maxDepth: LIMIT,
  maxValues: LIMIT,
};
