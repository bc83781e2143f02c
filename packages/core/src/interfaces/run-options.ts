import type { TransactionAdapters } from '../transaction/adapter';

/** The options of one run, for `runner.run` and `runner.call`. */
export interface RunOptions {
  /** Merged over the runner's and the class's. */
  dependencies?: object;
  /** Overrides the runner's and the class's, but not that of an inner operation which has its own. */
  transaction?: TransactionAdapters;
  /** Aborts the run and its inner runs. */
  signal?: AbortSignal;
  /** Milliseconds for the whole run. Rollbacks and `@Always` run after it, however long they take. */
  timeout?: number;
  /** `false` skips after-commit hooks and `ctx.start`, in inner runs too. */
  afterCommit?: boolean;
  /** Goes into the log record. */
  correlationId?: string;
  /** A repeat with the same key gets this run's Result, or goes on from where it stopped. Needs `commitLog`. */
  idempotencyKey?: string | undefined;
}

/**
 * The options of `ctx.run`.
 *
 * @example
 * for (const invoice of unpaid) (await run(PayInvoice, invoice, { key: invoice.id })).unwrap();
 */
export interface InnerRunOptions {
  /** Identifies this piece of work when the step is repeated. Default: the operation's `key`, or else its params. */
  key?: string | number;
}
