// One check: the limits first; then a Standard Schema's own `validate`, or for a DTO `build` and then `verify`.
import { inspect } from 'node:util';
import type { MaybePromise } from '../support/maybe-async';
import { checkDto } from './check-dto';
import { checkStandard } from './check-standard';
import { failed } from './issues';
import { enforceLimits, LimitExceeded } from './limits';
import { isStandardSchema, type Checked, type Schema, type ValidationOptions } from './schema';

/**
 * Checks `input`, which it never changes, against one of `all` the operation's schemas.
 * Bad input gives issues; a mistake in the schema or the options throws.
 */
export function check(
  schema: Schema,
  input: unknown,
  options: ValidationOptions,
  all: readonly Schema[],
): MaybePromise<Checked> {
  assertOptions(options);
  try {
    enforceLimits(input, options);
    if (isStandardSchema(schema)) return checkStandard(schema, input, all.length > 1);
    const checked = checkDto(schema, input, options, all);
    return checked instanceof Promise ? checked.catch(reportLimit) : checked;
  } catch (thrown) {
    return reportLimit(thrown);
  }
}

function reportLimit(thrown: unknown): Checked {
  if (thrown instanceof LimitExceeded) return failed([thrown.issue]);
  throw thrown;
}

// A misspelt mode or a limit of NaN would otherwise switch a protection off.
function assertOptions({ unknown = 'strip', coerce = false, groups, maxDepth = 1, maxValues = 1 }: ValidationOptions) {
  if (unknown !== 'strip' && unknown !== 'reject' && unknown !== 'keep') {
    refuse('unknown', unknown, "'strip', 'reject' or 'keep'");
  }
  if (typeof coerce !== 'boolean') refuse('coerce', coerce, 'true or false');
  if (groups !== undefined && !Array.isArray(groups)) refuse('groups', groups, 'an array of names');
  if (!(maxDepth >= 1)) refuse('maxDepth', maxDepth, 'a number, 1 or more');
  if (!(maxValues >= 1)) refuse('maxValues', maxValues, 'a number, 1 or more');
}

function refuse(option: string, value: unknown, expected: string): never {
  throw new TypeError(`The validation option '${option}' must be ${expected}, but is ${inspect(value)}.`);
}
