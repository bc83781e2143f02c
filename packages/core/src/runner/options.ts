import type { Dispatcher } from '../background/dispatcher';
import type { Logger, LogOptions } from '../log/run-log';
import type { ErrorDetails } from '../result/failure';
import type { Instrumentation } from '../trace/instrumentation';
import type { TransactionAdapters } from '../transaction/adapter';
import type { ValidationOptions } from '../validation/schema';

export interface ReportInfo {
  readonly operation: string;
  readonly step: string;
  readonly runId: string;
}

/**
 * Gets each exception once, and the failures that no Result will show.
 *
 * @example
 * const reporter: Reporter = { error: (error, info) => Sentry.captureException(error, { extra: { ...info } }) };
 */
export interface Reporter {
  error(error: unknown, info: ReportInfo): unknown;
}

/** The error that `mapError` makes of an exception. */
export interface MappedError {
  /** Default: `base`. */
  key?: string;
  message: string;
  details?: ErrorDetails;
}

export interface RunnerOptions {
  /** Builds an operation, or gets it from a container. It may be async. Default: `new Class()`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `new Class(services)` compiles
  resolve?(Class: new (...args: any[]) => object): unknown;
  /** Read as `ctx.dependencies`. */
  dependencies?: object;
  transaction?: TransactionAdapters;
  reporter?: Reporter;
  /** Gets one record for each outermost run. */
  logger?: Logger;
  log?: LogOptions;
  instrumentation?: Instrumentation;
  /** Where `start` sends runs. Default: this process. */
  dispatcher?: Dispatcher;
  /** Turns an expected exception into an error. Return nothing to leave it an exception. */
  mapError?(thrown: unknown): MappedError | undefined | null | false;
  /** `false` turns off `result.trace` and the clock. */
  trace?: boolean;
  /** Defaults for every `@Validate`. */
  validation?: ValidationOptions;
}

export interface RunOptions {
  /** Merged over the runner's and the class's. */
  dependencies?: object;
  transaction?: TransactionAdapters;
  signal?: AbortSignal;
  /** Milliseconds for the whole run. Rollbacks and `@Always` run after it, however long they take. */
  timeout?: number;
  /** `false` skips after-commit hooks and `ctx.start`, in inner runs too. */
  afterCommit?: boolean;
  /** Goes into the log record. */
  correlationId?: string;
}
