import type {
  ConnectionOptions,
  createPostgresBackend,
  DefaultJobOptions,
  PostgresConnectionOptions,
  WorkerOptions as BullWorkerOptions,
} from 'bullmq';
import type { OperationClass, OperationRunner } from '../../core/src/index';
import { guarded, messageOf, queueError, typeError, warn } from '../../core/src/internal/bullmq';
import { serverOf } from './store/address';

type Backend =
  | { /** BullMQ's Redis connection. */ connection: ConnectionOptions; backend?: undefined }
  | { connection: PostgresConnectionOptions; backend: typeof createPostgresBackend };

/**
 * Which queue to use. A dispatcher and its workers need the same options.
 *
 * @example
 * const onRedis: QueueOptions = { connection: { url: 'redis://localhost:6379' } };
 * const onPostgres: QueueOptions = { connection: { connectionString, migrate: true }, backend: createPostgresBackend };
 */
export type QueueOptions = Backend & {
  /** The queue's name. Keep other kinds of job off it. Default: `operations`. */
  queue?: string;
  /** BullMQ's prefix for Redis keys. */
  prefix?: string;
  /**
   * The size limit of a job's params, of its progress and of its Result. The progress holds the run's values and those
   * of inner runs that may have to be undone. Each `ctx.start` counts apart. Default: 1 MiB.
   */
  maxBytes?: number;
  /** Gets the queue's own errors, such as a lost connection. Default: a process warning. */
  onError?: (error: Error) => void;
};

/**
 * @example
 * const options: DispatcherOptions = { connection, defaultJobOptions: { attempts: 3 } };
 */
export type DispatcherOptions = QueueOptions & {
  /** BullMQ's, but for `keepLogs`. By default attempts back off from a second, and a completed job is kept for a day. */
  defaultJobOptions?: DefaultJobOptions;
  /** Milliseconds after which an unanswered start rejects. Its job may still arrive. Default: 10,000. */
  startTimeout?: number;
};

/**
 * A worker's options, apart from what it runs. The rest are BullMQ's, and `maxStalledCount` defaults to 10. A failed
 * checkpoint is tried again for one `lockDuration`, and for as long as Redis is down. After a worker has lost its job,
 * an open transaction that has the commit log gets one more `lockDuration` to commit.
 *
 * @example
 * const options: WorkerQueueOptions = { connection, concurrency: 20 };
 */
export type WorkerQueueOptions = QueueOptions & {
  /** Milliseconds for which a job of an unknown class, plan or format is put back for another worker. Default: 10 minutes. */
  putBackFor?: number;
} & Pick<
    BullWorkerOptions,
    | 'concurrency'
    | 'drainDelay'
    | 'limiter'
    | 'lockDuration'
    | 'maxStalledCount'
    | 'metrics'
    | 'name'
    | 'settings'
    | 'stalledInterval'
  >;

/**
 * @example
 * const options: WorkerOptions = { runner, operations: [PlaceOrder, ChargeCard], connection };
 */
export type WorkerOptions = WorkerQueueOptions & {
  /** Give it the dispatcher too, or `ctx.start` stays in the worker's process. */
  runner: OperationRunner;
  /**
   * The only classes that it runs; no two may have one name. Also list each inner operation or service that has a
   * rollback, a hook, steps after a transaction or its own adapter, and any whose `@Operation` settings those inherit.
   * Members of `organize` and `pipe` are added for you.
   */
  operations: readonly OperationClass[];
};

export interface QueueSettings {
  readonly name: string;
  /** Stands for the server and the database that hold the queue. */
  readonly server: string;
  /** `base` and `backend` are typed as for Redis, because BullMQ's constructors do not accept a union of backends. */
  readonly base: { connection: ConnectionOptions; prefix?: string };
  readonly backend: undefined;
  readonly maxBytes: number;
  readonly report: (error: unknown) => void;
}

export const DEFAULT_MAX_BYTES: number = 1024 * 1024;
const MIN_BYTES = 1024;

export function queueSettingsOf(options: QueueOptions): QueueSettings {
  const { connection, backend, prefix, onError, queue: name = 'operations', maxBytes = DEFAULT_MAX_BYTES } = options;
  if (!connection) throw typeError("The queue needs a `connection`, such as { url: 'redis://localhost:6379' }.");
  if (!backend && (typeof connection === 'string' || 'connectionString' in connection)) {
    throw typeError(
      "For Redis, pass `connection: { url }`. For PostgreSQL, also pass BullMQ's createPostgresBackend as `backend`.",
    );
  }
  if (!Number.isInteger(maxBytes) || maxBytes < MIN_BYTES) {
    throw typeError(`maxBytes must be a whole number, ${MIN_BYTES} or more, not ${String(maxBytes)}.`);
  }
  return {
    name,
    server: serverOf(connection, backend !== undefined),
    base: { connection: connection as ConnectionOptions, ...(prefix !== undefined && { prefix }) },
    backend: backend as undefined,
    maxBytes,
    report(error) {
      if (!onError) return warn('queue_error', `Queue '${name}': ${messageOf(error)}`);
      guarded('onError', () =>
        onError(error instanceof Error ? error : queueError(messageOf(error), { cause: error })),
      );
    },
  };
}
