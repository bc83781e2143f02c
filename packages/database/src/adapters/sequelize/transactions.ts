import { transactionError, typeError, usageError } from '../../../../core/src/internal/database';
import { derive } from '../../database-adapter';
import { refuseToEnd } from '../../guard/errors';
import { checkNestedOptions } from '../../guard/nested-options';
import { SqlTransaction } from '../../guard/sql-transaction';
import { UndoLog } from '../../undo/undo-log';
import type { Open, QueryOptions, Sequelize } from './types';

const JOINED = Symbol('joined');

/** What one of our `Transaction` objects stands for. */
interface Joined {
  readonly open: Open;
  /** The log that is current, if this is not a nested transaction with one of its own. */
  readonly log?: UndoLog | undefined;
  /** Present in an unmanaged transaction, whose queries do not come from inside a callback. */
  readonly manual?: SqlTransaction<unknown>;
}

export function joinedBy(transaction: unknown): Joined | undefined {
  return (transaction as { [JOINED]?: Joined } | null | undefined)?.[JOINED];
}

/** The `Transaction` that is `ctx.transaction`. Nested ones inherit from it. */
export function transactionFor(sequelize: Sequelize, open: Open, fields: object): object {
  return Object.assign(Object.create(sequelize.Sequelize.Transaction.prototype) as object, fields, {
    [JOINED]: { open },
    sequelize,
    options: {},
    commit: refuseToEnd,
    rollback: refuseToEnd,
    /** Sequelize would call the hook when a savepoint is released. It waits for the real COMMIT instead. */
    afterCommit(this: object, hook: (transaction: object) => unknown): void {
      if (typeof hook !== 'function') throw typeError('afterCommit takes a function.');
      const scope = open.session.assertCanQuery();
      if (!scope) throw usageError('afterCommit needs a @Transaction around it.');
      const log = joinedBy(this)?.log ?? UndoLog.current(scope.adapter) ?? UndoLog.of(scope);
      log.root.onEnd.push(() => log.isUndone || hook(this));
    },
  });
}

/** `sequelize.transaction(callback)` inside one of ours. Sequelize's own savepoints share names when they nest. */
export function nestManaged(
  open: Open,
  around: UndoLog | undefined,
  callback: (transaction: object) => unknown,
): Promise<unknown> {
  const { session } = open;
  const run = (log?: UndoLog): Promise<unknown> =>
    session.librarySavepoint(async () => callback(derive(open.client, { [JOINED]: { open, log } })));
  return session.runNested(() => around?.nest(run) ?? run());
}

/** `sequelize.transaction()` with no callback, inside one of ours. */
export async function nestUnmanaged(open: Open, around: UndoLog | undefined, options?: QueryOptions): Promise<object> {
  // `findOrCreate` opens one with its own options. It needs no savepoint, and does not always commit it.
  if (options?.where) return derive(open.client, { commit: () => Promise.resolve() });

  const manual = new SqlTransaction<unknown>(open.session, (sql) => open.query(sql));
  await manual.send('BEGIN', refuseToEnd);
  const log = around && new UndoLog(around.scope, around);
  const end = async (way: 'commit' | 'rollback'): Promise<void> => {
    if (transaction.finished)
      throw transactionError(`The transaction has been finished with state: ${transaction.finished}`);
    transaction.finished = way;
    const ended = manual.end(way === 'commit');
    await ended.then(
      () => log?.end(way === 'commit'),
      () => log?.end(false),
    );
    return ended;
  };
  const transaction = derive<{ finished?: string }>(open.client, {
    [JOINED]: { open, log, manual },
    commit: () => end('commit'),
    rollback: () => end('rollback'),
  });
  return transaction;
}

export function checkOptions({ session }: Open, options: QueryOptions | undefined): void {
  const { isolationLevel, readOnly, deferrable } = options ?? ({} as QueryOptions);
  checkNestedOptions(session, { isolationLevel, readOnly, deferrable });
}
