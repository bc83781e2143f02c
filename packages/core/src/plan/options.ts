import type { Reporter } from '../result/reporter';
import type { IsolationLevel, TransactionAdapter, TransactionAdapters } from '../transaction/adapter';
import type { Schema, ValidationOptions } from '../validation/schema';
import type { AnyContext } from './any-context';

type ErrorClass = abstract new (...args: never[]) => Error;

/** @example { attempts: 3, delay: 100, factor: 2, jitter: true, on: GatewayError } */
export interface RetryOptions {
  /** How many tries in all, the first included. */
  attempts: number;
  /** Milliseconds before the second try. Default: 0. */
  delay?: number;
  /** Each delay is the last one times this. Default: 1. */
  factor?: number;
  /** The share of each delay, from 0 to 1, that may be cut at random. `true` is 1. */
  jitter?: boolean | number;
  /** Which exceptions to retry. Default: all on a step; serialization failures and deadlocks on a transaction. */
  on?: ErrorClass | readonly ErrorClass[] | ((error: unknown) => boolean);
}

export interface AttemptOptions {
  retry?: RetryOptions;
  /** Milliseconds, for each attempt. The attempt then fails with an error whose `name` is `'TimeoutError'`. */
  timeout?: number;
}

/** @example `@Step({ if: (ctx: Ctx) => ctx.params.notify, retry: { attempts: 3 }, timeout: 2000 })` */
export interface StepOptions extends AttemptOptions {
  /** The step is skipped unless this returns a truthy value, or a promise of one. */
  if?(ctx: AnyContext): unknown;
  /** Places the step in front of this one. */
  before?: string;
  /** Places the step behind this one. */
  after?: string;
}

/** The options as a decorator takes them: `if` may also be the name of a method, which gets the context. */
export type WithNamedIf<Options> = Options | (Omit<Options, 'if'> & { if: string });

export interface ValidateOptions extends StepOptions, ValidationOptions {
  /** On a method operation: the argument to check, counted from 0. Write one `@Validate` for each. Default: 0. */
  argument?: number;
}

/** The options of `@Rollback`. */
export interface RollbackOptions extends AttemptOptions {
  /** `'database'` is skipped if a transaction has rolled the step back. `'external'`, the default, always runs. */
  undoes?: 'database' | 'external';
}

/** The options of `@Transaction`. */
export interface TransactionBlockOptions {
  /** Tells two neighbouring transactions apart, and names this one in the trace. */
  name?: string;
  /** Default: the database's, and SQLite is always serializable. An inner transaction cannot ask for a stricter one. */
  isolation?: IsolationLevel;
  /**
   * Repeats the whole block after a serialization failure or a deadlock. The failed attempt's rollbacks run first, and
   * its errors, step values, output, top-level `state` changes and queued hooks are dropped. After the last attempt,
   * the Result has the database's error. A savepoint's own `retry` is not used.
   */
  retry?: RetryOptions;
  /** Its own transaction, even inside another. Its hooks run once the outermost one has ended, however that ends. */
  independent?: boolean;
  /** An adapter, or the name of one in the runner's `transaction`. */
  adapter?: TransactionAdapter | string;
  /**
   * Passed to the driver. A savepoint ignores them, and an unknown one is an exception.
   *
   * - pg: `readOnly`, `deferrable`. TypeORM: `isolationLevel`. Prisma: `timeout`, `maxWait`, `isolationLevel`.
   * - Drizzle: its own, such as `accessMode`. Kysely: `accessMode`, `isolationLevel`.
   * - Knex, MikroORM and Sequelize: `readOnly`, `isolationLevel`.
   * - Mongoose: `readConcern`, `writeConcern`, `maxCommitTimeMS`.
   */
  options?: Readonly<Record<string, unknown>>;
}

/** The options of `@Parallel`. */
export interface ParallelOptions {
  /** Tells two neighbouring blocks apart, and names this one in the trace. */
  name?: string;
  /** How many branches may run at once. Default: all. */
  concurrency?: number;
}

/** The options of `@Operation`. */
export interface OperationOptions {
  /** A name that survives minifying. Subclasses do not inherit it. */
  name?: string;
  /**
   * Identifies an inner run when its step is repeated. It gets the params, or a method's arguments. A key need only be
   * unique among one step's calls of this operation, and `7` equals `'7'`. It has no effect on an outermost run.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a decorator's options cannot know the params' type
  key?: (...params: any[]) => string | number | undefined;
  /** Gives the run's idempotency key, or `undefined` for none. It gets the params before validation. Needs `commitLog`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for `key`
  idempotencyKey?: (...params: any[]) => string | undefined;
  /**
   * Up to 1,000 names, of 1 to 1,024 characters, that only one run may hold at a time in any process. It gets the
   * validated params, or a method's arguments. A class's lock also holds for its method operations. Needs `commitLog`.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for `key`
  lock?: string | ((...params: any[]) => string | readonly string[] | undefined);
  /** A schema that the output must meet, or the run crashes. The output is not changed. */
  output?: Schema;
  /** Overrides the runner's, for this operation and its inner runs. */
  transaction?: TransactionAdapters;
  /** Overrides the runner's, for this operation and its inner runs. */
  reporter?: Reporter;
  /** Merged over the runner's, and under the call's. */
  dependencies?: object;
}
