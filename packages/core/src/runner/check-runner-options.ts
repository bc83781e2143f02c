import { checkValidationOptions } from '../plan/check-options';
import { suggestion } from '../support/nearest';
import { isPlainObject } from '../support/objects';
import { propertyOf } from '../support/thrown';
import { warn } from '../support/warn';
import { isAdapter } from '../transaction/adapter';
import type { RunnerOptions } from './options';

const KNOWN = Object.keys({
  resolve: true,
  dependencies: true,
  transaction: true,
  reporter: true,
  logger: true,
  log: true,
  instrumentation: true,
  dispatcher: true,
  mapError: true,
  trace: true,
  validation: true,
} satisfies Record<keyof RunnerOptions, true>);

const METHODS = { reporter: 'error', instrumentation: 'around', dispatcher: 'dispatch' } as const;

function refuse(problem: string): never {
  throw new TypeError(`OperationRunner: ${problem}`);
}

/** A mistake here would otherwise show at the first failure in production, or never. */
export function checkRunnerOptions(options: RunnerOptions): void {
  for (const key of Object.keys(options)) {
    if (!KNOWN.includes(key)) warn(`OperationRunner has no option '${key}'. ${suggestion(key, KNOWN)}`);
  }
  for (const [option, method] of Object.entries(METHODS)) {
    const value = propertyOf(options, option);
    if (value && typeof propertyOf(value, method) !== 'function')
      refuse(`\`${option}\` must be an object with a method named ${method}.`);
  }
  const { transaction, validation } = options;
  if (
    transaction &&
    !isAdapter(transaction) &&
    !(isPlainObject(transaction) && Object.values(transaction).every(isAdapter))
  ) {
    refuse(
      "`transaction` is no adapter. Wrap your database with one from 'opera-steps/database', as in pgAdapter(pool).",
    );
  }
  checkValidationOptions(validation, refuse);
}
