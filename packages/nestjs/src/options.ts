import type { FactoryProvider, ModuleMetadata, Type } from '@nestjs/common';
import type { Logger, OperationClass, OperationRunner, Result, RunnerOptions } from '../../core/src/index.js';
import { typeError } from '../../core/src/internal/nestjs.js';

export interface Closable {
  close(): unknown;
}

type Workers = Closable | readonly (Closable | Promise<Closable>)[];

/**
 * The runner's options, and what the module adds to them.
 *
 * @example
 * OperationsModule.forRoot({ statuses: { sold_out: 409 }, log: { sample: 0.1 } });
 */
export interface OperationsModuleOptions extends Omit<RunnerOptions, 'resolve' | 'logger'> {
  /** Default: Nest's logger, with the context `Operations`. `false` logs no runs. */
  logger?: Logger | false;
  /**
   * The HTTP status for each error code. The first error that has a status decides the response's status, `detail` and
   * `code`. Its status comes from here, or else from its `httpStatus` detail, or else from the 4xx `HttpException` that
   * a step threw. Such an exception becomes an error under `base`, unless `mapError` takes it first.
   */
  statuses?: Readonly<Record<string, number>>;
  /**
   * What becomes of a value that a step threw, when a handler returns the Result. `'rethrow'` throws it again, as
   * `runner.call` does, for the application's own filters and error tracker. Default: `'problem'`. With `'rethrow'`, a
   * crash in which nothing was thrown, such as a lost COMMIT, becomes an `OperationFailedError`.
   */
  thrown?: 'problem' | 'rethrow';
  /**
   * Replaces the mapping of a Result that a handler returns: return the body, or throw. `byDefault` does either in the
   * standard way. `false` switches the mapping off. It also gets the Result of an `OperationFailedError` that a handler
   * throws, but not those in an array.
   */
  respond?: false | ((result: Result, byDefault: () => unknown) => unknown);
  /**
   * Starts one queue worker or several, once every other module has started. To hand their jobs over at shutdown,
   * return `{ close: () => worker.close({ handOver: true }) }`. The application shuts down in this order:
   *
   * - Before any `onModuleDestroy`, workers finish their jobs and close, and in-process background runs are awaited,
   *   delayed ones too.
   * - The server answers its last requests. One that waits for a queued run now needs another process's worker.
   * - Before any `onApplicationShutdown`, where TypeORM disconnects, the runs that those requests started are awaited
   *   and the dispatcher is closed.
   */
  workers?(runner: OperationRunner, operations: OperationClass[]): Workers | Promise<Workers>;
}

/**
 * A provider that makes the module's options, for `useClass` and `useExisting`.
 *
 * @example
 * class OperationsConfig implements OperationsOptionsFactory {
 *   createOperationsOptions() { return { statuses: { sold_out: 409 } }; }
 * }
 */
export interface OperationsOptionsFactory {
  createOperationsOptions(): OperationsModuleOptions | Promise<OperationsModuleOptions>;
}

/**
 * What `forRootAsync` takes.
 *
 * @example
 * { inject: [DataSource], useFactory: (dataSource: DataSource) => ({ transaction: typeormAdapter(dataSource) }) }
 */
export type OperationsModuleAsyncOptions = Pick<ModuleMetadata, 'imports'> &
  (
    | Pick<FactoryProvider<OperationsModuleOptions>, 'useFactory' | 'inject'>
    | { useClass: Type<OperationsOptionsFactory> }
    | { useExisting: Type<OperationsOptionsFactory> }
  );

export const OPTIONS: symbol = Symbol.for('opera-steps:nestjs:options');

export function checkOptions(options: OperationsModuleOptions): OperationsModuleOptions {
  const refuse = (problem: string): never => {
    throw typeError(`OperationsModule: ${problem}`);
  };
  if (typeof options !== 'object' || options === null) {
    refuse(`the options are ${String(options)}. A factory must return an object: () => ({ ... }).`);
  }
  if (['useFactory', 'useClass', 'useExisting'].some((key) => key in options)) {
    refuse('forRoot takes the options themselves. Use forRootAsync for a factory.');
  }
  if ('resolve' in options) refuse("there is no `resolve` option: operations come from Nest's container.");
  for (const [code, status] of Object.entries(options.statuses ?? {})) {
    if (!isErrorStatus(status)) refuse(`statuses.${code} must be a number from 400 to 599, not ${String(status)}.`);
  }
  const { thrown = 'problem', respond, workers } = options;
  if (thrown !== 'problem' && thrown !== 'rethrow') {
    refuse(`\`thrown\` must be 'problem' or 'rethrow', not ${String(thrown)}.`);
  }
  if (respond && typeof respond !== 'function') refuse('`respond` must be a function, or false.');
  if (workers && typeof workers !== 'function') refuse('`workers` must be a function that starts the workers.');
  return options;
}

export function isErrorStatus(status: unknown): status is number {
  return typeof status === 'number' && Number.isInteger(status) && status >= 400 && status <= 599;
}
