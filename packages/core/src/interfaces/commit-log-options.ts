/**
 * Keeps a row for each transaction in your own database, written inside that transaction.
 *
 * @example
 * new OperationRunner({ transaction, dispatcher, commitLog: { migrate: true } });
 */
export interface CommitLogOptions {
  /** Creates the table if it is missing. Otherwise put `commitLogSql` in a migration. */
  migrate?: boolean;
  /** It may name a schema too. Default: `opera_steps_commits`. */
  table?: string;
  /** Milliseconds for which a row is kept, and so for which a job can be resumed or retried safely. Default: 30 days. */
  keepFor?: number;
}
