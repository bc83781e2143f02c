import type { TransactionOptions } from '../../core/src/index';
import { messageOf, warn } from '../../core/src/internal/database';
import type { Dialect } from './guard/dialect';
import type { Connection, Session } from './guard/session';
import { expectOptions } from './database-adapter';
import { cancelPgQuery, type PgConnection } from './pg-connection';
import { rowsOf } from './rows';
import type { Manager, MysqlConnection, Runner, Source } from './typeorm-shapes';

export interface OpenRunner extends Connection<Manager> {
  readonly runner: Runner;
}

/** One transaction on a query runner of its own. TypeORM begins and ends it, so that subscribers hear of it. */
export class RunnerTransaction {
  #commit: 'not sent' | 'sent' | 'done' = 'not sent';
  #hasNested = false;
  readonly #query: Runner['query'];
  readonly #release: Runner['release'];

  constructor(
    private readonly source: Source,
    private readonly dialect: Dialect,
    private readonly runner: Runner,
    private readonly session: Session,
  ) {
    this.#query = runner.query.bind(runner);
    this.#release = runner.release.bind(runner);
    const stream = runner.stream.bind(runner);

    runner.query = (sql, ...rest) => {
      if (session.isUnguarded) return sql === 'COMMIT' ? this.#sendCommit() : this.#query(sql, ...rest);
      return session.send(sql, () => session.unguarded(() => this.#query(sql, ...rest)));
    };
    runner.stream = async (sql, ...rest) => {
      session.admit(sql);
      const rows = await stream(sql, ...rest);
      session.stream(sql, rows);
      return rows;
    };
    // TypeORM releases every runner that it asks for, and `client` hands it this one.
    runner.release = () => Promise.resolve();
    const nest = runner.manager.transaction.bind(runner.manager);
    runner.manager.transaction = (...args) => session.nest(() => nest(...args));
    runner.manager.query = (sql, parameters) => runner.query(sql, parameters);
  }

  async run(body: (open: OpenRunner) => Promise<unknown>, { isolation, options }: TransactionOptions): Promise<void> {
    const { runner, session } = this;
    // On SQLite a BEGIN fails inside someone else's transaction, which a ROLLBACK would end.
    let mustRollBack = this.dialect !== 'sqlite';
    try {
      expectOptions('typeormAdapter', options, ['isolationLevel']);
      const connection = await runner.connect().catch((thrown: unknown) => {
        mustRollBack = false;
        throw thrown;
      });
      const level = isolation?.toUpperCase() ?? (options?.isolationLevel as string | undefined);
      const start = runner.startTransaction.bind(runner);
      await session.unguarded(() => start(level));
      runner.startTransaction = (nestedLevel) => ((this.#hasNested = true), start(nestedLevel));
      mustRollBack = true;

      const execute: Connection['execute'] = (sql, values) =>
        session.unguarded(() => this.#query(sql, values)).then(rowsOf);
      await body({
        client: runner.manager,
        runner,
        execute,
        cancel: () => this.#cancel(connection),
        checksCommit: true,
      });
      await this.#commitTransaction();
    } catch (thrown) {
      if (mustRollBack) await session.unguarded(() => this.#rollBack());
      throw thrown;
    } finally {
      await this.#release().catch((thrown: unknown) => warn(`TypeORM could not release: ${messageOf(thrown)}`));
      runner.isReleased = true;
    }
  }

  /**
   * TypeORM goes on counting a nested transaction that was cut short, and would end only that savepoint in place of
   * the transaction. The count is pinned, because the nested one may still be running.
   */
  #leaveNested(): void {
    if (this.#hasNested)
      Object.defineProperty(this.runner, 'transactionDepth', { get: () => 1, set() {}, configurable: true });
  }

  async #commitTransaction(): Promise<void> {
    this.#leaveNested();
    try {
      await this.session.unguarded(() => this.runner.commitTransaction());
    } catch (thrown) {
      if (this.#commit === 'done') return warn(`TypeORM failed after a successful COMMIT: ${messageOf(thrown)}`);
      // Other drivers may commit without a statement.
      throw this.#commit === 'not sent' && this.dialect !== 'other' ? this.session.commitNotSent(thrown) : thrown;
    }
  }

  /** The check comes after the `beforeTransactionCommit` subscribers, which may have made queries. */
  async #sendCommit(): Promise<void> {
    await this.session.checkCommit();
    this.#commit = 'sent';
    await this.#query('COMMIT');
    this.#commit = 'done';
  }

  /** A connection whose transaction may still be open must not go back to the pool. */
  async #rollBack(): Promise<void> {
    const { runner } = this;
    this.#leaveNested();
    try {
      await runner.rollbackTransaction().catch(() => this.#query('ROLLBACK'));
    } catch (thrown) {
      await runner.releasePostgresConnection?.(thrown);
      if (this.dialect === 'mysql') ((await runner.connect()) as MysqlConnection).destroy();
    }
  }

  async #cancel(connection: unknown): Promise<void> {
    if (this.dialect === 'postgres') return cancelPgQuery(connection as PgConnection);
    const { driver, options } = this.source;
    const settings = driver.createConnectionOptions?.(options, options.replication?.master ?? options);
    // Not from the pool, which may have no connection to spare.
    const killer = driver.mysql?.createConnection(settings);
    if (!killer) return;
    await new Promise<void>((resolve) => {
      killer.on('error', resolve);
      killer.query('KILL QUERY ?', [(connection as MysqlConnection).threadId], resolve);
    });
    killer.destroy();
  }
}
