import { setupError, typeError } from '../../../../core/src/internal/database';
import { dialectOf } from '../../guard/server-info';
import { TransactionManager } from '../../guard/transaction-manager';
import {
  type AdapterOptions,
  type AdapterParts,
  adapterForMock,
  adapterOf,
  type DatabaseAdapter,
  derive,
  expectMethods,
  isMock,
} from '../../database-adapter';
import type { Manager, Runner, Source } from './types';
import { joinInPlace, watchRunners } from './in-place';
import { MANY_STATEMENTS, SqliteRunners } from './sqlite-runners';
import { type OpenRunner, RunnerTransaction } from './runner-transaction';

/** A TypeORM `DataSource`. */
export interface TypeormDataSource {
  readonly manager: object;
  createQueryRunner(): unknown;
}

/**
 * TypeORM asks its DataSource for a query runner whenever a query is about to run. So this proxy's manager, and every
 * repository and query builder made from it, follows the transaction that is current at that moment.
 */
function createProxy(source: Source, createQueryRunner: Source['createQueryRunner']): Source {
  // Take these from the class, because `inPlace` may have redirected the instance's methods to `client`.
  const { query, createQueryBuilder, transaction } = Object.getPrototypeOf(source) as Record<string, unknown>;
  const proxy = derive(source, { createQueryRunner, query, createQueryBuilder, transaction });
  proxy.manager = proxy.createEntityManager();
  proxy.relationLoader = new (source.relationLoader.constructor as new (source: Source) => Source['relationLoader'])(
    proxy,
  );
  return proxy;
}

function connect(source: Source): AdapterParts {
  const { type, poolSize } = source.options;
  if (type === 'mongodb') throw typeError('typeormAdapter needs a SQL database: TypeORM has no MongoDB transactions.');
  const dialect = dialectOf(type);

  const transactions: TransactionManager<OpenRunner> = new TransactionManager({
    library: 'TypeORM',
    expected: dialect,
    hasOneConnection: () => dialect === 'sqlite' || poolSize === 1,
    viaClient: (sql) => manager.query(sql),
    autocommit: (sql, values) => manager.query(sql, values),
    viaNested: (sql) => manager.transaction((nested: Manager) => nested.query(sql)),
    async transaction(body, options, session) {
      if (!source.isInitialized)
        throw setupError('The DataSource is not connected. Await dataSource.initialize() first.');
      const transaction = new RunnerTransaction(
        source,
        sqlite?.create() ?? source.createQueryRunner(),
        session,
        currentRunner,
      );
      const run = (): Promise<void> => transaction.run(body, options);
      await (sqlite
        ? sqlite.redirect(() => (session.isUnguarded ? transaction.view.runner : currentRunner()), run)
        : run());
    },
  });
  // An entity loads its lazy relations through the DataSource itself, whichever manager found it.
  const loader = source.relationLoader;
  const load = loader.load.bind(loader);
  loader.load = (relation, entities, runner, ...rest) =>
    load(relation, entities, runner?.isReleased === false ? runner : transactions.current()?.runner, ...rest);
  const { mutex } = transactions;
  const sqlite = mutex && dialect === 'sqlite' ? new SqliteRunners(source, mutex) : undefined;

  const currentRunner = (mode?: string): Runner =>
    transactions.current()?.runner ?? sqlite?.outside() ?? source.createQueryRunner(mode);
  const proxy = createProxy(source, currentRunner);
  const { manager } = proxy;
  sqlite?.lockDuringSaves(manager, () => transactions.current() !== undefined);
  const outside = manager.transaction.bind(manager);
  manager.transaction = (...args) => transactions.current()?.client.transaction(...args) ?? outside(...args);
  // COMMIT must not come between the statements of one such call that a method operation did not await.
  const methods = manager as unknown as Record<string, (...args: unknown[]) => PromiseLike<unknown>>;
  for (const name of MANY_STATEMENTS) {
    const method = methods[name]?.bind(manager) as (...args: unknown[]) => PromiseLike<unknown>;
    // TypeORM makes a save atomic only outside a transaction. On PostgreSQL a SQL error fails ours as a whole.
    const needsSavepoint = name !== 'transaction' && (dialect === 'mysql' || dialect === 'sqlite');
    methods[name] = (...args) =>
      transactions.route((open) => {
        const call = (): PromiseLike<unknown> => method(...args);
        const session = needsSavepoint ? open?.session : undefined;
        return session && !session.isUnguarded ? session.runNested(() => session.librarySavepoint(call)) : call();
      });
  }
  const join = (): void => {
    joinInPlace(source, proxy);
    if (!sqlite) watchRunners(source, transactions);
    transactions.markInPlace((sql) => source.manager.query(sql));
  };
  const isSource = (value: unknown): boolean => value === source;
  const inPlace = { adapterName: 'typeormAdapter', isSource, join, isDefaultUnderNest: true };
  return { adapter: transactions.adapter, client: manager, inPlace };
}

/**
 * Runs transactions on a TypeORM DataSource. `client` and `ctx.transaction` are EntityManagers.
 *
 * `inPlace` redirects `query` and `createQueryBuilder` on that DataSource, and six methods of `EntityManager`, which
 * behave as before for any other DataSource. On MySQL and SQLite, `save`, `remove`, `softRemove` and `recover` get a
 * savepoint (two more statements), except when you call them on `ctx.transaction`. Subscribers are told of the
 * outermost transaction and of `manager.transaction`, but not of an inner `@Transaction`. A subscriber that throws
 * after COMMIT causes only a process warning.
 *
 * @example
 * const transaction = typeormAdapter(dataSource);
 * const profiles = transaction.client.getRepository(Profile); // Keep it: it follows the current transaction.
 */
export function typeormAdapter<DataSource extends TypeormDataSource>(
  dataSource: DataSource,
  options?: AdapterOptions,
): DatabaseAdapter<DataSource['manager']> {
  if (isMock(dataSource, 'createEntityManager')) return adapterForMock(dataSource);
  expectMethods(dataSource, ['createQueryRunner'], 'typeormAdapter takes a DataSource, not a manager or a repository.');
  // Keyed by the manager, so that a proxy DataSource such as `client.connection` finds the same adapter.
  return adapterOf(dataSource.manager, () => connect(dataSource as unknown as Source), options);
}
