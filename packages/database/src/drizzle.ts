import { type Connection, dialectOf, type Driver, type Session, Transactions } from '../../core/src/internal';
import { adapterOf, type DatabaseAdapter, derive, expectMethods, expectOptions } from './database-adapter';
import { batchOn, type Drizzle, type Route, standInFor } from './drizzle-stand-in';
import { cancelPgQuery, isPgPool, rollBack, withPgConnection } from './pg-connection';

/** What `drizzle()` returns. */
export interface DrizzleDatabase {
  transaction(...args: never[]): unknown;
  select(...args: never[]): unknown;
}

interface Open extends Connection<Drizzle> {
  readonly route: Route;
}

const OPTIONS = ['accessMode', 'deferrable', 'withConsistentSnapshot', 'behavior', 'isolationLevel'];

function kindOf(db: Drizzle): string {
  return String(Reflect.get(db.dialect.constructor, Symbol.for('drizzle:entityKind')));
}

function opened(transaction: Drizzle, session: Session, isSqlite: boolean): Open {
  const route: Route = {
    send: (sql, query) => session.send(sql, () => query(transaction.session)),
    stream: (sql) => (session.admit(sql), transaction.session),
    transaction: (work) => client.transaction(work),
    batch: () => Promise.reject(new Error('A batch cannot join a @Transaction. Await its queries one by one.')),
  };
  const client = standInFor(transaction, route);
  return { client, route, execute: (sql) => (isSqlite ? transaction.run(sql) : transaction.execute(sql)) };
}

function driverFor(db: Drizzle): Driver<Open> {
  const dialect = dialectOf(kindOf(db));
  const source = db.session.client;
  // postgres.js is a function, and mysql2's pool has getConnection.
  const isOtherPool = dialect !== 'sqlite' && (typeof source === 'function' || 'getConnection' in Object(source));

  return {
    dialect,
    hasOneConnection: isPgPool(source) ? source.options?.max === 1 : !isOtherPool,
    transaction(body, { isolation, options }, session) {
      expectOptions('drizzleAdapter', options, OPTIONS);
      const config = isolation ? { ...options, isolationLevel: isolation } : options;
      if (!isPgPool(source)) {
        return db.session.transaction(
          (transaction) => body(opened(transaction, session, dialect === 'sqlite')),
          config,
        );
      }
      // Drizzle itself never returns a connection whose BEGIN failed, and does not listen for a lost one.
      return withPgConnection(source, async (lease) => {
        const { connection } = lease;
        const cancel = (): Promise<void> => cancelPgQuery(connection);
        const work = (transaction: Drizzle): Promise<void> => body({ ...opened(transaction, session, false), cancel });
        try {
          await derive(db.session, { client: connection }).transaction(work, config);
        } catch (thrown) {
          if (!session.hasThrown(thrown)) await rollBack(lease);
          throw thrown;
        }
      });
    },
  };
}

function connect(db: Drizzle): { adapter: object; client: object } {
  if ('$primary' in db) throw new TypeError('drizzleAdapter cannot choose among replicas. Pass it `db.$primary`.');
  if (kindOf(db) === 'SQLiteSyncDialect') {
    throw new TypeError(
      "Drizzle's synchronous SQLite drivers commit before an async step has ended. Use an async one, such as libsql.",
    );
  }
  const transactions = new Transactions(driverFor(db));
  const outside: Route = {
    send: (_, query) => transactions.outside(() => query(db.session)),
    stream: () => db.session,
    transaction: (work, config) => transactions.outside(() => db.session.transaction(work, config)),
    batch: (...args) => transactions.outside(() => batchOn(db, args)),
  };
  const route = (): Route => transactions.current()?.route ?? outside;
  const client = standInFor(db, {
    send: (sql, query) => route().send(sql, query),
    stream: (sql) => route().stream(sql),
    transaction: (work, config) => route().transaction(work, config),
    batch: (...args) => route().batch(...args),
  });
  return { adapter: transactions.adapter, client };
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
): DatabaseAdapter<Database, Omit<Database, '$client'>> {
  expectMethods(db, ['transaction', 'select'], 'drizzleAdapter takes what drizzle() returns.');
  return adapterOf(db, () => connect(db as unknown as Drizzle));
}
