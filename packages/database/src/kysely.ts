import type { Dialect } from './guard/dialect';
import { Transactions } from './guard/driver-adapter';
import type { Connection, Session } from './guard/session';
import { adapterOf, type DatabaseAdapter, expectMethods, expectOptions } from './database-adapter';
import { rowsOf } from './rows';

/** A `Kysely` instance. */
export interface KyselyDatabase {
  readonly isTransaction: boolean;
  transaction(): unknown;
  withoutPlugins(): unknown;
}

interface KyselyConnection {
  executeQuery(query: { sql: string; parameters: unknown[]; query: object }, ...rest: unknown[]): Promise<unknown>;
  streamQuery(query: { sql: string }, ...rest: unknown[]): unknown;
}

type Provide = <T>(use: (connection: KyselyConnection) => Promise<T>, ...rest: unknown[]) => PromiseLike<T>;

interface Executor {
  readonly adapter: { readonly supportsTransactionalDdl: boolean; readonly supportsReturning: boolean };
  provideConnection: Provide;
  withConnectionProvider(provider: { provideConnection: Provide }): Executor;
  withoutPlugins(): Executor;
}

interface Builder {
  setIsolationLevel(level: unknown): Builder;
  setAccessMode(mode: unknown): Builder;
  execute(work: (transaction: Kysely) => Promise<void>): Promise<void>;
}

interface Kysely {
  getExecutor(): Executor;
  withoutPlugins(): Kysely;
  transaction(): Builder;
}

interface Open extends Connection<Kysely> {
  readonly connection: KyselyConnection;
}

/** By what it can do, since a minifier renames its class. */
function dialectBehind({ adapter }: Executor): Dialect {
  if (adapter.supportsTransactionalDdl) return adapter.supportsReturning ? 'postgres' : 'other';
  return adapter.supportsReturning ? 'sqlite' : 'mysql';
}

/** Kysely keeps its driver private, so the only way to a copy with another executor is through one of its own copies. */
function withExecutor(db: Kysely, executor: Executor): Kysely {
  const spare = db.withoutPlugins();
  spare.getExecutor().withoutPlugins = () => executor;
  const copy = spare.withoutPlugins();
  if (copy.getExecutor() !== executor) throw new Error('kyselyAdapter does not support this version of Kysely.');
  return copy;
}

function guarded(connection: KyselyConnection, session: Session): KyselyConnection {
  return {
    executeQuery: (query, ...rest) => session.send(query.sql, () => connection.executeQuery(query, ...rest)),
    streamQuery(query, ...rest) {
      session.admit(query.sql);
      return connection.streamQuery(query, ...rest);
    },
  };
}

function connect(db: Kysely): { adapter: object; client: object } {
  const executor = db.getExecutor();
  const dialect = dialectBehind(executor);
  const providing = (base: Kysely, provideConnection: Provide): Kysely =>
    withExecutor(base, executor.withConnectionProvider({ provideConnection }));

  const transactions = new Transactions<Open>({
    dialect,
    hasOneConnection: dialect === 'sqlite',
    transaction(body, { isolation, options }, session) {
      expectOptions('kyselyAdapter', options, ['accessMode', 'isolationLevel']);
      const level = isolation ?? options?.isolationLevel;
      let builder = db.transaction();
      if (level) builder = builder.setIsolationLevel(level);
      if (options?.accessMode) builder = builder.setAccessMode(options.accessMode);

      return builder.execute(async (transaction) => {
        const raw = await transaction.getExecutor().provideConnection(async (connection) => connection);
        const connection = guarded(raw, session);
        await body({
          client: providing(transaction, (use) => use(connection)),
          connection,
          execute: (sql, values = []) =>
            raw
              .executeQuery({
                sql,
                parameters: [...values],
                query: { kind: 'RawNode', sqlFragments: [sql], parameters: [] },
              })
              .then(rowsOf),
        });
      });
    },
  });

  const client = providing(db, (use, ...rest) => {
    const open = transactions.current();
    return open ? use(open.connection) : transactions.outside(() => executor.provideConnection(use, ...rest));
  });
  return { adapter: transactions.adapter, client };
}

/**
 * Runs transactions on a Kysely instance. `client` and `ctx.transaction` have its type.
 *
 * @example
 * const transaction = kyselyAdapter(db);
 * await transaction.client.insertInto('profiles').values({ email }).execute();
 */
export function kyselyAdapter<Database extends KyselyDatabase>(db: Database): DatabaseAdapter<Database> {
  expectMethods(db, ['getExecutor', 'withoutPlugins'], 'kyselyAdapter takes a Kysely instance.');
  if (db.isTransaction) throw new TypeError('kyselyAdapter takes the Kysely instance, not one of its transactions.');
  return adapterOf(db, () => connect(db as unknown as Kysely));
}
