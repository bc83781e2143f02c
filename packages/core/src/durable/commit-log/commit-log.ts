/*
 * The commit log has a row for each transaction that wrote something. The row is inserted as the transaction's last
 * statement, so it exists only if the transaction has committed. Any run uses it to learn what became of a COMMIT that
 * got no answer, and to keep its starts until they are queued. For a durable run, `transactions/exactly-once.ts` chooses
 * the keys and stores what each block produced.
 */
import type { CommitLogOptions } from '../../interfaces/commit-log-options';
import type { JobDescription } from '../../interfaces/dispatcher';
import { LONGEST_TIMER } from '../../plan/check-options';
import { untilAborted } from '../../run/cancellation';
import type { RunInterceptor, TransactionAttempt } from '../../run/interceptor';
import type { Settings } from '../../run/settings';
import { randomUUID } from '../../support/crypto';
import { typeError } from '../../support/errors';
import { ignore } from '../../support/maybe-async';
import { suggestion } from '../../support/nearest';
import { isPlainObject } from '../../support/objects';
import type { TransactionAdapter } from '../../transaction/adapter';
import type { Scope, ScopeOutcome } from '../../transaction/scope';
import type { SqlChannel } from '../../transaction/sql';
import { fenceInTime } from './fence';
import { LogDatabase } from './log-database';
import { Outbox } from './outbox';
import { checkTable, DEFAULT_TABLE } from './schema';
import type { CommitRow } from './table';

const DEFAULTS: Required<CommitLogOptions> = {
  migrate: false,
  table: DEFAULT_TABLE,
  keepFor: 30 * 24 * 3_600_000,
  lease: 15_000,
  wait: 30_000,
};

function checked(options: CommitLogOptions): Required<CommitLogOptions> {
  if (!isPlainObject(options as unknown)) throw typeError('`commitLog` must be an object, such as { migrate: true }.');
  const known = Object.keys(DEFAULTS);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown) throw typeError(`\`commitLog\` has no option '${unknown}'. ${suggestion(unknown, known)}`);
  const { migrate = DEFAULTS.migrate, table = DEFAULTS.table, keepFor = DEFAULTS.keepFor } = options;
  checkTable(table);
  if (!(typeof keepFor === 'number' && keepFor > 0)) {
    throw typeError(`\`commitLog.keepFor\` must be milliseconds, not ${String(keepFor)}.`);
  }
  const { lease = DEFAULTS.lease, wait = DEFAULTS.wait } = options;
  if (!(Number.isInteger(lease) && lease > 0 && lease <= LONGEST_TIMER)) {
    throw typeError(`\`commitLog.lease\` must be 1 to ${LONGEST_TIMER} milliseconds, not ${String(lease)}.`);
  }
  if (!(typeof wait === 'number' && wait >= 0)) {
    throw typeError(`\`commitLog.wait\` must be milliseconds, not ${String(wait)}.`);
  }
  return { migrate, table, lease, wait, keepFor: Math.min(keepFor, Number.MAX_SAFE_INTEGER) };
}

/** Sets a transaction's outcome, in place of the one that the adapter reported. `cause` is why it did not commit. */
export function decide(scope: Scope, outcome: ScopeOutcome, cause?: unknown): void {
  scope.outcome = outcome;
  if (outcome === 'committed') scope.fault = undefined;
  else if (cause !== undefined) scope.fault = { cause };
}

export function decideBy({ outcome }: CommitRow, scope: Scope): void {
  decide(scope, outcome === 'committed' ? 'committed' : 'rolledBack');
}

/** If `isOptional` is set, the row is not inserted when the transaction is known to have written nothing. */
type NewRow = Pick<CommitRow, 'id' | 'writer' | 'produced'> & { readonly isOptional?: boolean };

export class CommitLog implements RunInterceptor {
  readonly outbox: Outbox = new Outbox();
  readonly #options: Required<CommitLogOptions>;
  readonly #databases = new WeakMap<TransactionAdapter, LogDatabase>();

  constructor(options: CommitLogOptions) {
    this.#options = checked(options);
  }

  /** The log in this adapter's database, with its table in place; or nothing if the adapter cannot keep one. */
  async in(adapter: TransactionAdapter): Promise<LogDatabase | undefined> {
    const database = this.#databases.get(adapter) ?? new LogDatabase(adapter, this.#options);
    this.#databases.set(adapter, database);
    return (await database.prepare()) ? database : undefined;
  }

  /**
   * Calls `work` with the commit log in the transaction's database, or with undefined if the adapter cannot keep one.
   * If the log cannot be prepared, the transaction fails and `work` is not called.
   */
  async open(
    { frame, scope }: TransactionAttempt,
    work: (database: LogDatabase | undefined) => Promise<void>,
  ): Promise<void> {
    const database = await untilAborted(frame.cancellation, this.in(scope.adapter)).catch((cause: unknown) => {
      decide(scope, 'rolledBack', cause);
      return undefined;
    });
    if (!scope.outcome) await work(database);
    if (scope.outcome === 'committed') database?.pruneIfDue();
  }

  /**
   * Runs the block, with the insert of its row as the last statement. `describe` gives the row, or nothing once it has
   * halted the frame. Resolves to whether a row was inserted. A read-only transaction gets none, because nothing is
   * lost if it did not commit.
   */
  async commit(
    attempt: TransactionAttempt,
    database: LogDatabase,
    describe: () => NewRow | undefined,
  ): Promise<boolean> {
    const { scope } = attempt;
    const guard = attempt.frame.run.sharedIfAny?.leases?.guard();
    let hasRow = false;
    await attempt.run(async () => {
      const sql = scope.sql as SqlChannel;
      if (sql.isReadOnly) return;
      await database.within(sql, async (table) => {
        // `within` may have found that a step set the transaction to read only.
        const row = sql.isReadOnly ? undefined : describe();
        if (!row || (row.isOptional && !sql.mayHaveWritten)) return;
        const whole = { ...row, ...this.outbox.columnsFor(attempt, database, row.id), outcome: 'committed' } as const;
        const insert = (returning?: string): Promise<string | undefined> =>
          table.insertOwn(whole, row.isOptional === true && database.showsWrites, returning);
        hasRow = guard ? await guard(database, sql, insert) : (await insert()) !== undefined;
      });
    });
    if (scope.outcome === 'unknown' && scope.sql?.isReadOnly && !scope.isPartial) decide(scope, 'rolledBack');
    return hasRow;
  }

  aroundTransaction(attempt: TransactionAttempt): Promise<void> {
    const { scope } = attempt;
    return this.open(attempt, async (database) => {
      const guard = database ? undefined : attempt.frame.run.sharedIfAny?.leases?.guard();
      if (!database) return attempt.run(guard && (() => guard().then(ignore)));
      const id = randomUUID();
      await this.commit(attempt, database, () => ({ id, writer: id }));
      if (scope.outcome !== 'unknown' || scope.isPartial) return;
      await fenceInTime(database, id, id).then((row) => decideBy(row, scope), ignore);
    });
  }

  dispatched(job: JobDescription): void {
    this.outbox.dispatched(job);
  }
}

/** The runner's commit log, if it has one. */
export function commitLogOf({ interceptor }: Settings): CommitLog | undefined {
  return interceptor instanceof CommitLog ? interceptor : undefined;
}
