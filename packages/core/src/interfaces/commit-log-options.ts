/**
 * Keeps a row for each transaction in your own database, written inside that transaction.
 *
 * @example
 * new OperationRunner({ transaction, dispatcher, commitLog: { migrate: true } });
 */
export interface CommitLogOptions {
  /** Creates the table if it is missing. Otherwise put `commitLogSql` in a migration. */
  migrate?: boolean;
  /** It may name a schema too. The leases' table has `_leases` added. Default: `opera_steps_commits`. */
  table?: string;
  /** Milliseconds for which a row is kept, and so for which a job can be resumed or retried safely. Default: 30 days. */
  keepFor?: number;
  /** Milliseconds for which a dead process keeps a lock or an idempotency key. Default: 15 seconds. */
  lease?: number;
  /** Milliseconds that a run waits for a lock or an idempotency key, before it fails with `busy`. Default: 30 seconds. */
  wait?: number;
}
