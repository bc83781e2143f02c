import { createRunLog } from '../log/run-log';
import { checkValidationOptions } from '../plan/check-options';
import { reportStray } from '../recovery/reporting';
import { rollBackResult } from '../recovery/rollback';
import type { RunnerOptions } from '../run/options';
import type { Settings } from '../run/settings';
import { queueCallback } from '../steps/after-commit';
import { typeError } from '../support/errors';
import { suggestion } from '../support/nearest';
import { frozenCopy, isPlainObject } from '../support/objects';
import { propertyOf } from '../support/thrown';
import { warn } from '../support/warn';
import { isAdapter } from '../transaction/adapter';
import { queueStart } from './background';
import { construct } from './construct';
import { runInner } from './entries';
import { InProcessDispatcher } from './in-process-dispatcher';

const KNOWN = Object.keys({
  resolve: true,
  dependencies: true,
  transaction: true,
  reporter: true,
  logger: true,
  log: true,
  instrumentation: true,
  dispatcher: true,
  commitLog: true,
  classes: true,
  mapError: true,
  trace: true,
  validation: true,
} satisfies Record<keyof RunnerOptions, true>);

const METHODS = { reporter: 'error', instrumentation: 'around', dispatcher: 'dispatch' } as const;

function refuse(problem: string): never {
  throw typeError(`OperationRunner: ${problem}`);
}

/** A mistake here would otherwise show at the first failure in production, or never. */
function checkRunnerOptions(options: RunnerOptions): void {
  for (const key of Object.keys(options)) {
    if (!KNOWN.includes(key))
      warn('ignored_option', `OperationRunner has no option '${key}'. ${suggestion(key, KNOWN)}`);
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

export function settingsOf(options: RunnerOptions, interceptor?: Settings['interceptor']): Settings {
  checkRunnerOptions(options);
  return {
    engine: {
      hasMethodOperations: false,
      run: runInner,
      start: queueStart,
      afterCommit: queueCallback,
      rollback: rollBackResult,
      reportStray,
    },
    resolve: (options.resolve?.bind(options) as Settings['resolve'] | undefined) ?? construct,
    dependencies: frozenCopy(options.dependencies ?? {}),
    callDependencies: undefined,
    transaction: options.transaction,
    reporter: options.reporter,
    log: options.logger ? createRunLog(options.logger, options.log) : undefined,
    instrumentation: options.instrumentation,
    dispatcher: options.dispatcher ?? new InProcessDispatcher(),
    interceptor,
    mapError: options.mapError?.bind(options),
    trace: options.trace ?? true,
    validation: options.validation,
    afterCommit: true,
    correlationId: undefined,
    findCorrelationId: options.log?.correlationId,
  };
}

/** On an `OperationRunner`. Not a #private field, which a container's proxy around the runner could not read. */
export const SETTINGS: unique symbol = Symbol('settings');

export function settingsBehind(runner: object): Settings {
  return (runner as { [SETTINGS]: Settings })[SETTINGS];
}
