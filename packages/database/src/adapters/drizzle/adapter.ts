import { type Dialect, ignore, propertyOf, typeError, usageError } from '../../../../core/src/internal/database';
import {
  type AdapterOptions,
  type AdapterParts,
  adapterForMock,
  adapterOf,
  type DatabaseAdapter,
  derive,
  extend,
  expectMethods,
  expectOptions,
  isMock,
} from '../../database-adapter';
import { refuseClient, withConnection } from './connection';
import { batchOn, type Drizzle, type Route, createProxy, joinPreparedQueries } from './proxy';
import { type Capabilities, type Connection, withLazyClient } from '../../guard/connection';
import type { Driver } from '../../guard/driver';
import { TransactionManager } from '../../guard/transaction-manager';
import { checkNestedOptions } from '../../guard/nested-options';
import { dialectOf } from '../../guard/server-info';
import type { Session } from '../../guard/session';
import { guardedRows } from '../../guard/streams';
import { isPgPool } from '../pg/connection';
import { returnsRows, rowsOf } from '../rows';

/** What `drizzle()` returns. */
export interface DrizzleDatabase {
  transaction(...args: never[]): unknown;
  select(...args: never[]): unknown;
}

interface Open extends Connection<Drizzle> {
  readonly route: Route;
}

const OPTIONS = ['accessMode', 'deferrable', 'withConsistentSnapshot', 'behavior', 'isolationLevel'];

function kindOf(part: object): string {
  return String(Reflect.get(part.constructor, Symbol.for('drizzle:entityKind')));
}

function execute(db: Drizzle, sql: string, params: readonly unknown[] = []): PromiseLike<unknown> {
  // This imitates Drizzle's `sql` object, because the package must load without Drizzle.
  const query = { getSQL: () => query, toQuery: () => ({ sql, params }) };
  return db['execute' in db ? 'execute' : returnsRows(sql) ? 'all' : 'run'](query);
}

/**
 * postgres.js rolls back after any failed query, even one that a savepoint has undone. This turns that off, and the
 * session checks the transaction before COMMIT instead.
 */
function ignoreFailedQueries(sql: unknown): void {
  if (typeof sql !== 'function' || !('unsafe' in sql)) return;
  const unsafe = sql.unsafe as (...args: unknown[]) => object;
  // postgres.js listens for failures with `catch` in version 3, and `watch` in 4. This `sql` lasts for one transaction.
  sql.unsafe = (...args: unknown[]) => Object.assign(unsafe(...args), { catch: ignore, watch: ignore });
}

function opened(transaction: Drizzle, session: Session, dialect: Dialect, capabilities?: Capabilities): Open {
  const route: Route = {
    send: (sql, query) => session.send(sql, () => query(transaction.session)),
    stream: (sql, rows) => guardedRows(session, sql, rows(transaction.session)),
    driver: () => (session.assertCanQuery(), transaction.session.client),
    // Some drivers send Drizzle's own savepoints past the session, so ours replace them.
    async transaction(work, config) {
      checkNestedOptions(session, config as object | undefined);
      return session.runNested(() => session.librarySavepoint(() => work(open.client)));
    },
    batch: () => Promise.reject(usageError('A batch cannot join a @Transaction. Await its queries one by one.')),
  };
  const open: Open = withLazyClient(() => createProxy(transaction, route), {
    route,
    execute: async (sql: string, values?: readonly unknown[]) =>
      rowsOf(await execute(transaction, sql, values), dialect),
    ...capabilities,
  });
  return open;
}

function hasOneConnection(source: unknown, kind: string): boolean {
  // These drivers use HTTP, and give each transaction a session of its own.
  if (/planetscale|tidb|awsdataapi/i.test(kind)) return false;
  // postgres.js is a function, and mysql2's pool has getConnection.
  if (isPgPool(source) || typeof source === 'function')
    return (source as { options?: { max?: number } }).options?.max === 1;
  return !('getConnection' in Object(source));
}

function driverFor(db: Drizzle, proxy: () => Drizzle): Driver<Open> {
  const expected = dialectOf(kindOf(db.dialect));
  const kind = kindOf(db.session);
  const source = db.session.client;

  return {
    library: 'Drizzle',
    expected,
    hasOneConnection: () => expected === 'sqlite' || hasOneConnection(source, kind),
    viaClient: (sql) => execute(proxy(), sql),
    autocommit: (sql, values) => execute(proxy(), sql, values),
    viaNested: (sql) => proxy().transaction(async (nested) => execute(nested, sql)),

    transaction(body, { isolation, options }, session) {
      expectOptions('drizzleAdapter', options, OPTIONS);
      const config = isolation ? { ...options, isolationLevel: isolation } : options;
      return withConnection(source, kind, session, (client, capabilities) => {
        const work = (transaction: Drizzle): Promise<unknown> => {
          if (expected === 'postgres') ignoreFailedQueries(transaction.session.client);
          return body((own) => opened(transaction, own, expected, capabilities));
        };
        return (client === source ? db.session : extend(db.session, { client })).transaction(work, config);
      });
    },
  };
}

function connect(source: Drizzle): AdapterParts {
  if ('$primary' in source) throw typeError('drizzleAdapter cannot choose among replicas. Pass it `db.$primary`.');
  if (propertyOf(source, 'resultKind') === 'sync') {
    throw typeError(
      "Drizzle's synchronous SQLite drivers commit before an async step has ended. Use an async one, such as libsql.",
    );
  }
  // `inPlace` patches the source's session, so the adapter keeps a copy that still leads to the driver.
  const db = derive(source, { session: derive(Object.getPrototypeOf(source.session) as object, source.session) });
  const transactions = new TransactionManager(driverFor(db, () => client));
  const outside: Route = {
    send: (_, query) => transactions.outside(() => query(db.session)),
    stream: (_, rows) => rows(db.session),
    driver: () => db.session.client,
    transaction: (work, config) =>
      transactions.outside(() => transactions.libraryTransaction.run(() => db.session.transaction(work, config))),
    batch: (...args) => transactions.outside(() => batchOn(db, args)),
  };
  const route = (): Route => transactions.current()?.route ?? outside;
  const routed: Route = {
    send: (sql, query) => transactions.route((open) => (open?.route ?? outside).send(sql, query)),
    stream: (sql, rows) => route().stream(sql, rows),
    driver: () => route().driver(),
    transaction: (work, config) => transactions.route((open) => (open?.route ?? outside).transaction(work, config)),
    batch: (...args) => transactions.route((open) => (open?.route ?? outside).batch(...args)),
  };
  const client: Drizzle = createProxy(db, routed);
  const join = (): void => {
    if (!transactions.mutex) joinPreparedQueries(db.session, () => transactions.current() && routed);
    Object.defineProperties(source.session, Object.getOwnPropertyDescriptors(client.session));
    refuseClient(source, () => transactions.current());
    transactions.markInPlace((sql) => execute(source, sql));
  };
  const inPlace = { adapterName: 'drizzleAdapter', isSource: (value: unknown) => value === source, join };
  return { adapter: transactions.adapter, client, inPlace };
}

/**
 * Runs transactions on a Drizzle database. `client` has its type.
 *
 * @example
 * const transaction = drizzleAdapter(drizzle(pool, { schema }));
 * await transaction.client.insert(profiles).values({ email });
 */
export function drizzleAdapter<Database extends DrizzleDatabase>(
  db: Database,
  options?: AdapterOptions,
): DatabaseAdapter<Database, Omit<Database, '$client'>> {
  if (isMock(db, 'selectDistinct')) return adapterForMock(db);
  expectMethods(db, ['transaction', 'select'], 'drizzleAdapter takes what drizzle() returns.');
  return adapterOf(db, () => connect(db as unknown as Drizzle), options);
}
