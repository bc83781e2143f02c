import { createRequire } from 'node:module';
import type * as Transformer from 'class-transformer';
import type * as Validator from 'class-validator';
import { isThenable, type MaybePromise } from '../support/maybe-async';
import { isPlainObject } from '../support/objects';
import { isStandardSchema, type Checked, type Schema, type ValidationOptions } from './schema';
import { issuesOfReturned } from './validation-errors';

interface Outcome {
  value?: unknown;
  issues?: { message: string; path?: (PropertyKey | { key: PropertyKey })[] }[];
}

const load = createRequire(__filename);

/** Checks `input` against one of the operation's schemas. */
export function check(
  schema: Schema,
  input: unknown,
  options: ValidationOptions,
  _all: readonly Schema[],
): MaybePromise<Checked> {
  if (isStandardSchema(schema)) {
    const outcome = schema['~standard'].validate(input) as MaybePromise<Outcome>;
    return isThenable(outcome) ? outcome.then(fromOutcome) : fromOutcome(outcome);
  }
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    return { issues: [{ key: 'base', message: 'must be an object', details: { code: 'isObject' } }] };
  }
  const value = (load('class-transformer') as typeof Transformer).plainToInstance(schema as new () => object, input);
  const settings = { whitelist: options.unknown !== 'keep', forbidNonWhitelisted: options.unknown === 'reject' };
  return (load('class-validator') as typeof Validator).validate(value, settings).then((errors) => {
    const issues = issuesOfReturned(errors);
    return issues ? { issues } : { value };
  });
}

function fromOutcome({ value, issues }: Outcome): Checked {
  if (!issues) return { value: isPlainObject(value) ? { ...value } : value };
  return {
    issues: issues.map(({ message, path = [] }) => ({
      key: path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.') || 'base',
      message,
    })),
  };
}
