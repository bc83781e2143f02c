import type { TransactionOptions } from '../../../../core/src/index';
import { type Fault, ignore, messageOf, transactionError, warn } from '../../../../core/src/internal/database';
import { expectOptions } from '../../database-adapter';
import type { Connection } from '../../guard/connection';
import type { Connect } from '../../guard/driver';
import { dialectOf } from '../../guard/server-info';
import type { Session } from '../../guard/session';
import { mysqlSocket } from '../mysql';
import { pgCapabilities, type PgConnection } from '../pg/connection';
import { rowsOf } from '../rows';
import type { Manager, MysqlConnection, Runner, Source } from './types';
import { RunnerView, withOwn } from './runner-view';

export interface OpenRunner extends Connection<Manager> {
  readonly runner: Runner;
  readonly session: Session;
}

const EVERY_EVENT = /./;

/** One transaction on a query runner. TypeORM's own methods begin and end it, so that subscribers are notified. */
export class RunnerTransaction {
  readonly view: RunnerView;
  /** Above 0 when a test suite shares a runner that is already in a transaction. Ours is then a savepoint. */
  readonly #depth: number;

  constructor(
    private readonly source: Source,
    private readonly real: Runner,
    private readonly session: Session,
    /** Gives a runner to work that a method operation left running past its COMMIT. */
    private readonly lateRunner: () => Runner,
  ) {
    this.view = new RunnerView(source, real, session, lateRunner);
    this.#depth = real.transactionDepth;
    if (session.settings.purpose === 'probe') this.view.muted = EVERY_EVENT;
  }

  async run(
    body: (connect: Connect<OpenRunner>) => Promise<unknown>,
    { isolation, options }: TransactionOptions,
  ): Promise<void> {
    const { real, session, view } = this;
    const restore = this.#discardOnClose();
    let mustRollBack = false;
    try {
      expectOptions('typeormAdapter', options, ['isolationLevel']);
      const connection = await real.connect();
      // On SQLite, BEGIN fails inside someone else's transaction, and our ROLLBACK would then end theirs.
      mustRollBack = dialectOf(this.source.options.type) !== 'sqlite';
      const level = isolation?.toUpperCase() ?? (options?.isolationLevel as string | undefined);
      await session.unguarded(() => view.runner.startTransaction(level));
      mustRollBack = true;
      await body((own) => this.#opened(own, connection));
      await session.unguarded(() => this.#commit());
    } catch (thrown) {
      if (mustRollBack) await session.unguarded(() => this.#rollBack());
      throw thrown;
    } finally {
      restore();
      await real
        .release()
        .catch((thrown: unknown) => warn('cleanup_failed', `TypeORM could not release: ${messageOf(thrown)}`));
      view.release();
    }
  }

  #opened(session: Session, connection: unknown): OpenRunner {
    const { source, real } = this;
    const isOwn = session === this.session;
    const view = isOwn ? this.view : new RunnerView(source, real, session, this.lateRunner, this.view.runner);
    const { runner } = view;
    return {
      client: runner.manager,
      runner,
      session,
      defaultIsolation: source.options.isolationLevel,
      execute: (sql, values) => view.query(sql, values).then(rowsOf),
      beforeCommit: () =>
        isOwn && source.subscribers.length > 0
          ? session.unguarded(() => runner.broadcaster.broadcast('BeforeTransactionCommit'))
          : undefined,
      ...(dialectOf(source.options.type) === 'postgres'
        ? pgCapabilities(connection as PgConnection, source.driver.master?.options)
        : {
            socket: source.driver.mysql && mysqlSocket(connection),
            cancel: () => this.#killQuery(connection as MysqlConnection),
          }),
    };
  }

  /**
   * A closing DataSource releases its PostgreSQL runners, which would hand our open transaction to whoever waits for
   * the pool. This destroys the connection instead.
   */
  #discardOnClose(): () => void {
    const { real, session } = this;
    if (this.#depth > 0 || !(real.releasePostgresConnection ?? real.releaseConnection)) return ignore;
    const release = (): Promise<void> => {
      const cause = transactionError('The DataSource was closed while the transaction was open.');
      if (session.isOpen) session.queue.abort(cause);
      return this.#discard(cause);
    };
    // The property is never deleted, because that would slow every use of the runner in V8.
    const earlier = real.release;
    real.release = release;
    return () => void (real.release === release && (real.release = earlier));
  }

  /**
   * Commits or rolls back, and resolves to whether the statement succeeded and what was thrown. It uses its own
   * transaction depth: TypeORM still counts a nested transaction that was interrupted, and would end only that
   * savepoint.
   */
  async #end(how: 'Commit' | 'Rollback', muted?: RegExp): Promise<{ isDone: boolean; fault?: Fault }> {
    const { view } = this;
    let isDone = false;
    view.muted = muted;
    view.onEvent = (event) => {
      if (event !== `AfterTransaction${how}` || isDone) return;
      isDone = true;
      view.runner.transactionDepth = this.#depth;
      if (muted !== EVERY_EVENT) view.muted = undefined;
    };
    view.runner.isTransactionActive = true;
    const runner = withOwn(view.runner, { transactionDepth: this.#depth + 1 });
    const ending = how === 'Commit' ? runner.commitTransaction() : runner.rollbackTransaction();
    return ending.then(
      () => ({ isDone: true }),
      (cause: unknown) => ({ isDone, fault: { cause } }),
    );
  }

  async #commit(): Promise<void> {
    // Subscribers already got this event, before the final check of the transaction.
    const { isDone, fault } = await this.#end('Commit', /BeforeTransactionCommit/);
    if (!isDone) throw fault?.cause;
    if (fault) warn('cleanup_failed', `TypeORM failed after a successful COMMIT: ${messageOf(fault.cause)}`);
  }

  /** A connection whose transaction may still be open must not go back to the pool. */
  async #rollBack(): Promise<void> {
    const muted = this.session.settings.purpose === 'probe' ? EVERY_EVENT : undefined;
    if ((await this.#end('Rollback', muted)).isDone) return;
    // A subscriber may have thrown before ROLLBACK was sent, so try again without subscribers.
    const { isDone, fault } = await this.#end('Rollback', EVERY_EVENT);
    if (!isDone && this.#depth === 0) await this.#discard(fault?.cause);
  }

  async #discard(cause: unknown): Promise<void> {
    const { real } = this;
    await (real.releasePostgresConnection ?? real.releaseConnection)?.call(real, cause);
    if (this.source.driver.mysql) ((await real.connect()) as MysqlConnection).destroy();
  }

  async #killQuery({ threadId }: MysqlConnection): Promise<void> {
    const { driver, options } = this.source;
    const settings = driver.createConnectionOptions?.(options, options.replication?.master ?? options);
    // Open a new connection, because the pool may have none to spare.
    const connection = driver.mysql?.createConnection(settings);
    if (!connection) return;
    await new Promise<void>((resolve) => {
      connection.on('error', resolve);
      connection.query('KILL QUERY ?', [threadId], resolve);
    });
    connection.destroy();
  }
}
