import type { CommitLogOptions } from '../interfaces/commit-log-options';
import type { Dispatcher } from '../interfaces/dispatcher';
import type { LogOptions } from '../log/log-options';
import type { Logger } from '../log/logger';
import type { ErrorDetails } from '../result/failure';
import type { Reporter } from '../result/reporter';
import type { Instrumentation } from '../trace/instrumentation';
import type { TransactionAdapters } from '../transaction/adapter';
import type { ValidationOptions } from '../validation/schema';

/** The error that `mapError` makes of an exception. */
export interface MappedError {
  /** Default: `base`. */
  key?: string;
  message: string;
  details?: ErrorDetails;
}

/** The options of `new OperationRunner`. */
export interface RunnerOptions {
  /**
   * Builds an operation, or gets it from a container. It may be async. The default is `new Class()`, which is refused
   * if the constructor takes arguments.
   */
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
  /** Makes transactions on a worker happen once, finds out unknown outcomes, and never loses a start. Default: off. */
  commitLog?: CommitLogOptions;
  /**
   * Classes whose stored instances come back as instances: in a replay, after a resume and in a queued run's Result.
   * One is stored by its name and own fields, for all runners of the process. Its constructor is not called, and it
   * cannot have `#private` members.
   */
  classes?: readonly (abstract new (...args: never[]) => object)[];
  /**
   * Turns an expected exception of a step or a COMMIT into an error. Return nothing to leave it an exception. It is not
   * asked about what a rollback, an after-commit hook or `@Always` throws.
   */
  mapError?(thrown: unknown): MappedError | undefined | null | false;
  /** `false` turns off `result.trace` and the clock. */
  trace?: boolean;
  /** Defaults for every `@Validate`. */
  validation?: ValidationOptions;
}
