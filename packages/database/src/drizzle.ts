import { dialectOf } from './guard/dialect';
import { type Driver, Transactions } from './guard/driver-adapter';
import type { Connection, Session } from './guard/session';
import { adapterOf, type DatabaseAdapter, derive, expectMethods, expectOptions } from './database-adapter';
import { batchOn, type Drizzle, type Route, standInFor } from './drizzle-stand-in';
import { cancelPgQuery, isPgPool, rollBack, withPgConnection } from './pg-connection';
import { returnsRows, rowsOf } from './rows';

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

/** postgres.js rolls back after any failed query, even one that a savepoint has undone. The session checks for itself. */
function ignoreFailedQueries(sql: unknown): void {
  if (typeof sql !== 'function' || !('unsafe' in sql)) return;
  const unsafe = sql.unsafe as (...args: unknown[]) => object;
  sql.unsafe = (...args: unknown[]) => Object.assign(unsafe(...args), { catch: () => undefined });
}

/** postgres.js ends a savepoint past the guard. Once its step is over, that statement would undo other work. */
function nestWhileAdmitted(
  db: Drizzle,
  session: Session,
  work: (nested: Drizzle) => Promise<unknown>,
): Promise<unknown> {
  session.admit();
  return new Promise((resolve, reject) => {
    const hold = (refusal: Error): Promise<never> => new Promise(() => reject(refusal));
    const admitEnd = async (): Promise<unknown> => session.admit();
    const body = async (nested: Drizzle): Promise<unknown> => {
      try {
        return await work(nested);
      } finally {
        await admitEnd().catch(hold);
      }
    };
    db.transaction(body).then(resolve, reject);
  });
}

function opened(transaction: Drizzle, session: Session, isSqlite: boolean): Open {
  ignoreFailedQueries(transaction.session.client);
  const route: Route = {
    send: (sql, query) => session.send(sql, () => query(transaction.session)),
    stream(sql) {
      session.admit(sql);
      return transaction.session;
    },
    transaction: (work) =>
      session.nest(() => nestWhileAdmitted(guarded, session, (nested) => work(guardNested(nested)))),
    batch: () => Promise.reject(new Error('A batch cannot join a @Transaction. Await its queries one by one.')),
  };
  const guarded = standInFor(transaction, route);

  function guardNested(nested: Drizzle): Drizzle {
    // postgres.js sends its SAVEPOINT past the guard, and has a new session. The others reuse the guarded one.
    session.librarySavepoints.noteBegin();
    const unguarded = nested.session === guarded.session ? derive(nested, { session: transaction.session }) : nested;
    return opened(unguarded, session, isSqlite).client;
  }
  return {
    client: derive(guarded, { transaction: route.transaction }),
    route,
    async execute(sql, params = []) {
      const query = { getSQL: () => query, toQuery: () => ({ sql, params }) };
      const method = !isSqlite ? 'execute' : returnsRows(sql) ? 'all' : 'run';
      return rowsOf(await transaction[method](query), session.dialect);
    },
  };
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
        const work = (transaction: Drizzle): Promise<unknown> =>
          body({ ...opened(transaction, session, false), cancel });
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
