import type { TransactionAdapter, TransactionOptions } from '../../core/src/index';

/** A transaction or a savepoint. It is also what `ctx.transaction` gives inside it. */
export interface RecordedTransaction {
  readonly options: TransactionOptions;
  readonly outcome: 'open' | 'committed' | 'released' | 'rolledBack';
  readonly savepoints: readonly RecordedTransaction[];
}

export type RecordedStatement = 'BEGIN' | 'COMMIT' | 'ROLLBACK' | 'SAVEPOINT' | 'RELEASE' | 'ROLLBACK TO SAVEPOINT';

export interface RecordingAdapter extends TransactionAdapter<RecordedTransaction> {
  /** What a database would have been told, in order. */
  readonly statements: readonly RecordedStatement[];
  /** The outermost transactions, in the order they began. */
  readonly transactions: readonly RecordedTransaction[];
  /** Makes one COMMIT throw this and roll back. Call it again for the COMMIT after that. */
  failNextCommit(error?: unknown): void;
}

/**
 * A transaction adapter with no database behind it, which records what it is asked to do.
 *
 * @example
 * const transaction = recordingAdapter();
 * await new OperationRunner({ transaction }).run(createProfile, body);
 * expect(transaction.statements).toEqual(['BEGIN', 'COMMIT']);
 */
export function recordingAdapter(): RecordingAdapter {
  const statements: RecordedStatement[] = [];
  const transactions: RecordedTransaction[] = [];
  const commitFaults: unknown[] = [];

  return {
    statements,
    transactions,

    failNextCommit(error = new Error('COMMIT failed, as failNextCommit asked.')) {
      commitFaults.push(error);
    },

    async transaction(work, options, parent) {
      const record = { options, outcome: 'open' as RecordedTransaction['outcome'], savepoints: [] };
      ((parent?.savepoints ?? transactions) as RecordedTransaction[]).push(record);
      statements.push(parent ? 'SAVEPOINT' : 'BEGIN');
      try {
        const value = await work(record);
        if (!parent && commitFaults.length > 0) throw commitFaults.shift();
        statements.push(parent ? 'RELEASE' : 'COMMIT');
        record.outcome = parent ? 'released' : 'committed';
        return value;
      } catch (thrown) {
        statements.push(parent ? 'ROLLBACK TO SAVEPOINT' : 'ROLLBACK');
        record.outcome = 'rolledBack';
        throw thrown;
      }
    },
  };
}
