import { type Dialect, setupError, typeError } from '../../../../core/src/internal/database';
import {
  type AdapterOptions,
  type AdapterParts,
  adapterForMock,
  adapterOf,
  type DatabaseAdapter,
  expectMethods,
  expectOptions,
  isMock,
} from '../../database-adapter';
import { AsyncMarker } from '../../guard/async-marker';
import { type Connection, withLazyClient } from '../../guard/connection';
import { TransactionManager } from '../../guard/transaction-manager';
import { isClientTimeout } from '../../guard/errors';
import type { Session } from '../../guard/session';
import { guardedRows } from '../../guard/streams';
import { rowsOf } from '../rows';
import { canCheckCommit, checkNextCommit } from './checked-commit';
import { joinInPlace, poolOf, withNesting } from './in-place';
import { compiled, type Executor, type Kysely, type KyselyConnection, type Provide } from './types';

/** A `Kysely` instance. */
export interface KyselyDatabase {
  readonly isTransaction: boolean;
  transaction(): unknown;
  withoutPlugins(): unknown;
}

interface Open extends Connection<Kysely> {
  readonly connection: KyselyConnection;
  readonly session: Session;
}

/** Detects the dialect by its features, because a minifier renames its class. */
function detectDialect(db: Kysely): Dialect {
  const { adapter } = db.getExecutor();
  if (adapter.supportsTransactionalDdl) return adapter.supportsReturning ? 'postgres' : 'other';
  return db.withoutPlugins().selectFrom('t').selectAll().compile().sql.includes('`') ? 'mysql' : 'sqlite';
}

/** Copies `db` with another executor. Kysely keeps its driver private, so one of its own copying methods must do it. */
function withExecutor(db: Kysely, executor: Executor): Kysely {
  const spare = db.withoutPlugins();
  spare.getExecutor().withoutPlugins = () => executor;
  const copy = spare.withoutPlugins();
  if (copy.getExecutor() !== executor) throw setupError('kyselyAdapter does not support this version of Kysely.');
  return copy;
}

function guarded(connection: KyselyConnection, session: Session): KyselyConnection {
  return {
    executeQuery: (query, ...rest) => session.send(query.sql, () => connection.executeQuery(query, ...rest)),
    streamQuery: (query, ...rest) => guardedRows(session, query.sql, connection.streamQuery(query, ...rest)),
  };
}

function connect(db: Kysely): AdapterParts {
  const executor = db.getExecutor();
  const pool = poolOf(executor);
  const providing = (base: Kysely, provideConnection: Provide): Kysely =>
    withExecutor(base, executor.withConnectionProvider({ provideConnection }));

  /** A copy of `db` for each of the pool's connections. */
  const bound = new WeakMap<KyselyConnection, Kysely>();

  const transactions: TransactionManager<Open> = new TransactionManager<Open>({
    library: 'Kysely',
    expected: detectDialect(db),
    hasOneConnection: (dialect) => dialect === 'sqlite',
    viaClient: (sql) => client.withoutPlugins().executeQuery(compiled(sql)),
    autocommit: (sql, values) => client.withoutPlugins().executeQuery(compiled(sql, values)),
    transaction(body, { isolation, options }, session) {
      expectOptions('kyselyAdapter', options, ['accessMode', 'isolationLevel']);
      const level = isolation ?? options?.isolationLevel;

      return pool.provideConnection(async (raw) => {
        if (!bound.has(raw))
          bound.set(
            raw,
            providing(db, (use) => use(raw)),
          );
        let builder = (bound.get(raw) as Kysely).transaction();
        if (level) builder = builder.setIsolationLevel(level);
        if (options?.accessMode) builder = builder.setAccessMode(options.accessMode);
        const execute: Open['execute'] = async (sql, values) => rowsOf(await raw.executeQuery(compiled(sql, values)));
        const checksCommit = canCheckCommit(raw, session);
        const opened = (transaction: Kysely, own: Session): Open => {
          const connection = guarded(raw, own);
          return withLazyClient(() => providing(transaction, (use) => use(connection)), {
            connection,
            session: own,
            execute,
            checksCommit,
          });
        };
        try {
          await builder.execute(async (transaction) => {
            await body((own) => opened(transaction, own));
            if (checksCommit) checkNextCommit(raw, session);
          });
        } catch (thrown) {
          // Older Kysely versions return a connection to the pool even if its ROLLBACK was not answered.
          const mayBeOpen = isClientTimeout(thrown) || (session.connection && session.queue.hasTimedOut);
          if (mayBeOpen) await session.resendUntilAnswered(() => execute('ROLLBACK'), thrown);
          throw thrown;
        }
      });
    },
  });

  const provide: Provide = <T>(use: (connection: KyselyConnection) => Promise<T>, ...rest: unknown[]) => {
    let used!: PromiseLike<T>;
    const routed = transactions.route<unknown>((open) => {
      const marked: typeof use = (connection) => transactions.libraryTransaction.call(() => use(connection));
      if (!open) return (used = transactions.outside(() => pool.provideConnection(marked, ...rest)));
      const callback = transactions.isInPlace ? new AsyncMarker() : undefined;
      const connection = callback ? withNesting(open.connection, open.session, callback) : open.connection;
      // COMMIT does not wait for a stream, which its reader may have abandoned.
      return new Promise((stopWaiting, reject) => {
        const streamQuery: KyselyConnection['streamQuery'] = (...args) => (
          stopWaiting(true),
          connection.streamQuery(...args)
        );
        const lend = (): Promise<T> => use({ ...connection, streamQuery });
        (used = callback?.run(lend) ?? lend()).then(stopWaiting, reject);
      });
    });
    return routed.then(() => used);
  };
  const client = providing(db, provide);
  const join = (): void => {
    joinInPlace(executor, provide);
    transactions.markInPlace((sql) => db.withoutPlugins().executeQuery(compiled(sql)));
  };
  const inPlace = { adapterName: 'kyselyAdapter', isSource: (value: unknown) => value === db, join };
  return { adapter: transactions.adapter, client, inPlace };
}

/**
 * Runs transactions on a Kysely instance. `client` and `ctx.transaction` have its type.
 *
 * @example
 * const transaction = kyselyAdapter(db);
 * await transaction.client.insertInto('profiles').values({ email }).execute();
 */
export function kyselyAdapter<Database extends KyselyDatabase>(
  db: Database,
  options?: AdapterOptions,
): DatabaseAdapter<Database> {
  if (isMock(db, 'getExecutor')) return adapterForMock(db);
  expectMethods(db, ['getExecutor', 'withoutPlugins'], 'kyselyAdapter takes a Kysely instance.');
  if (db.isTransaction) throw typeError('kyselyAdapter takes the Kysely instance, not one of its transactions.');
  return adapterOf(db, () => connect(db as unknown as Kysely), options);
}
