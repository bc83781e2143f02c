import type { TransactionAdapters } from '../transaction/adapter';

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
