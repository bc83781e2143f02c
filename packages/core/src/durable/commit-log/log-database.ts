import type { CommitLogOptions } from '../../interfaces/commit-log-options';
import { transactionError, withCode } from '../../support/errors';
import { messageOf, propertyOf } from '../../support/thrown';
import { warn } from '../../support/warn';
import type { TransactionAdapter } from '../../transaction/adapter';
import { outsideTransactions } from '../../transaction/ambient';
import { someCause } from '../../transaction/database-errors';
import { Scope } from '../../transaction/scope';
import { AUTOCOMMIT, type Autocommitting, type Dialect, type SqlChannel } from '../../transaction/sql';
import { commitLogSql, type LogDialect } from './schema';
import { SessionSettings } from './session-settings';
import { HAS_WRITTEN, Table } from './table';

const PRUNE_BATCH = 500;
const PRUNE_INTERVAL = 60_000;
const MISSING = /^(42P01|ER_NO_SUCH_TABLE)$|no such table|(relation|table) \S+ (does not|doesn't) exist/i;

/** Trying again will not help: the table must be created. */
export class MissingTableError extends Error {
  constructor(message: string, options: ErrorOptions) {
    super(message, options);
    withCode('wrong_setup', this);
  }
}

export function isMissingTable(thrown: unknown): boolean {
  return someCause(thrown, (error) => ['code', 'message'].some((key) => MISSING.test(String(propertyOf(error, key)))));
}

/** The commit log in one adapter's database. */
export class LogDatabase {
  /** The server can say whether a transaction has written. Some that speak PostgreSQL's protocol cannot. */
  showsWrites = false;
  dialect: Dialect = 'other';
  readonly #adapter: TransactionAdapter;
  readonly #settings = new SessionSettings();
  #prepared: Promise<boolean> | undefined;
  #wasThere = false;
  #prunedAt = Date.now();

  constructor(
    adapter: TransactionAdapter,
    readonly options: Required<CommitLogOptions>,
  ) {
    this.#adapter = adapter;
  }

  /** Finds or creates the table, once. Resolves to false for an adapter that cannot keep the log. */
  prepare(): Promise<boolean> {
    return (this.#prepared ??= this.#prepare().catch((thrown: unknown) => {
      this.#prepared = undefined;
      throw thrown;
    }));
  }

  /** Uses the table in a transaction that is open. */
  async within<T>(sql: SqlChannel, work: (table: Table) => Promise<T>): Promise<T> {
    try {
      return await this.#settings.withOriginal(sql, () => work(new Table(sql, this.options.table)));
    } catch (thrown) {
      if (!isMissingTable(thrown) || messageOf(thrown).includes(`${this.options.table}_leases`)) throw thrown;
      if (this.#wasThere) [this.#prepared, this.#wasThere] = [undefined, false];
      const statements = commitLogSql(sql.dialect as LogDialect, this.options.table).join(';\n');
      const fix = 'Set `commitLog: { migrate: true }`, or run this, which `commitLogSql` also gives';
      throw new MissingTableError(`The commit log's table ${this.options.table} is missing. ${fix}:\n${statements};`, {
        cause: thrown,
      });
    }
  }

  /** Uses the table in a transaction of its own. */
  inNewTransaction<T>(work: (table: Table) => Promise<T>): Promise<T> {
    return this.#transact((sql) => this.within(sql as SqlChannel, work));
  }

  /** Sends statements outside any run's transaction. On PostgreSQL, `work` must not need one around its statements. */
  alone<T>(work: (sql: Pick<SqlChannel, 'dialect' | 'query'>) => Promise<T>): Promise<T> {
    const query = (this.#adapter as Autocommitting)[AUTOCOMMIT]?.();
    if (query) return outsideTransactions(() => work({ dialect: 'postgres', query }));
    return this.#transact((sql) => work(sql as SqlChannel));
  }

  /** Removes old rows in the background, at most once a minute. */
  pruneIfDue(): void {
    if (Date.now() - this.#prunedAt < Math.min(this.options.keepFor, PRUNE_INTERVAL)) return;
    this.#prunedAt = Infinity;
    void this.#pruneAll()
      .catch((thrown: unknown) =>
        warn('cleanup_failed', `The commit log could not remove its old rows: ${messageOf(thrown)}`),
      )
      .finally(() => (this.#prunedAt = Date.now()));
  }

  async #pruneAll(): Promise<void> {
    for (let removed = PRUNE_BATCH; removed === PRUNE_BATCH;)
      removed = await this.inNewTransaction((table) => this.#prune(table));
  }

  #prune(table: Table): Promise<number> {
    return table.prune(Date.now() - this.options.keepFor, PRUNE_BATCH);
  }

  async #prepare(): Promise<boolean> {
    const look = (): Promise<boolean> =>
      this.#transact(async (sql) => {
        if (!sql || sql.dialect === 'other') return false;
        this.dialect = sql.dialect;
        await this.within(sql, (table) => table.find(''));
        return true;
      });
    const isUsable = await look().catch(async (thrown: unknown) => {
      if (!(thrown instanceof MissingTableError && this.options.migrate)) throw thrown;
      // Of two processes that create it at once, PostgreSQL may refuse one.
      return this.create(commitLogSql(this.dialect as LogDialect, this.options.table)).then(look, (refusal: unknown) =>
        look().catch(() => Promise.reject(refusal as Error)),
      );
    });
    this.#wasThere = isUsable;
    const askForWrites = async (sql?: SqlChannel): Promise<boolean> =>
      sql?.dialect === 'postgres' && (await sql.query(`SELECT 1 AS one WHERE ${HAS_WRITTEN}`)).length === 0;
    this.showsWrites = isUsable && (await this.#transact(askForWrites).catch(() => false));
    // Pruned now as well, for processes that live for one request. A failure is reported by `pruneIfDue`.
    if (isUsable) await this.inNewTransaction((table) => this.#prune(table)).catch(() => 0);
    else {
      warn(
        'no_commit_log',
        'The commit log needs a bundled adapter on PostgreSQL, MySQL or SQLite. Transactions on this adapter are not ' +
          'in it, and on a worker they may commit twice.',
      );
    }
    return isUsable;
  }

  create(statements: readonly string[]): Promise<void> {
    return this.#transact(async (sql) => {
      for (const statement of statements) await sql?.query(statement);
    });
  }

  async #transact<T>(work: (sql: SqlChannel | undefined) => Promise<T>): Promise<T> {
    const scope = new Scope(this.#adapter, undefined, { name: 'commit log', independent: true }, () => false);
    let working: Promise<T> | undefined;
    const succeeds = (): Promise<boolean> =>
      (working = work(scope.sql)).then(
        () => true,
        () => false,
      );
    await outsideTransactions(() => scope.run(succeeds));
    const value = await working;
    if (scope.outcome !== 'committed')
      throw scope.fault?.cause ?? transactionError('The transaction adapter rolled back.');
    return value as T;
  }
}
