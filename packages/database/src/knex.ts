import type { EventEmitter } from 'node:events';
import { propertyOf } from '../../core/src/internal/database';
import { dialectOf } from './guard/dialect';
import { type Driver, Transactions } from './guard/driver-adapter';
import type { Connection, Session } from './guard/session';
import { adapterOf, type DatabaseAdapter, derive, expectMethods, expectOptions } from './database-adapter';
import { cancelPgQuery, type PgConnection } from './pg-connection';
import { rowsOf } from './rows';

/** A Knex instance. */
export interface KnexDatabase {
  readonly client: unknown;
  readonly isTransaction?: boolean;
  transaction(...args: never[]): unknown;
}

type Work = (transaction: Knex) => unknown;
type Statement = string | { sql: string; bindings?: unknown };

interface Client {
  readonly dialect: string;
  readonly pool?: { readonly max?: number };
  acquireConnection(): Promise<object>;
  releaseConnection(connection: object): Promise<void>;
  cancelQuery(connection: object): Promise<unknown>;
  query(connection: object, statement: Statement): Promise<unknown>;
  stream(connection: object, statement: Statement, ...rest: unknown[]): Promise<unknown>;
  runner(builder: unknown): unknown;
  transaction(work: Work, ...rest: unknown[]): unknown;
}

interface Knex {
  readonly client: Client;
  readonly context: { queryBuilder(): { table(...args: unknown[]): unknown } };
  transaction(work: Work, config: unknown): PromiseLike<unknown>;
  isCompleted(): boolean;
}

const sqlOf = (statement: Statement): string => (typeof statement === 'string' ? statement : statement.sql);

/** The same instance, but every builder that it makes runs on this client. */
function withClient(knex: Knex, client: Client, overrides: Record<string, unknown> = {}): Knex {
  const context = derive(knex.context, { client });
  const own: Record<PropertyKey, unknown> = { ...overrides, context };
  return new Proxy(knex, {
    apply: (_, __, args: unknown[]) => (args[0] ? context.queryBuilder().table(...args) : context.queryBuilder()),
    get: (_, key, self): unknown => (Object.hasOwn(own, key) ? own[key] : Reflect.get(knex, key, self)),
  });
}

/** Knex ends a savepoint past the guard too. Once its step is over, that statement would undo other work. */
function admittingEnd(nested: Knex, session: Session): Knex {
  const query = nested.client.query.bind(nested.client);
  nested.client.query = async (connection, statement) => {
    if (typeof statement === 'string') session.admit();
    return query(connection, statement);
  };
  return nested;
}

function guarded(transaction: Knex, session: Session, overrides?: Record<string, unknown>): Knex {
  const { client } = transaction;
  const guards: Partial<Client> = {
    query: (connection, statement) => session.send(sqlOf(statement), () => client.query(connection, statement)),
    async stream(connection, statement, ...rest) {
      session.stream(sqlOf(statement), rest[0]);
      return client.stream(connection, statement, ...rest);
    },
    transaction(work, ...rest) {
      session.admit();
      let nested!: EventEmitter & PromiseLike<unknown>;
      const open = (): PromiseLike<unknown> => {
        nested = client.transaction(
          (inner) => work(guarded(admittingEnd(inner, session), session)),
          ...rest,
        ) as typeof nested;
        // Knex sends its SAVEPOINT past the guard.
        return nested.once('query', () => session.librarySavepoints.noteBegin());
      };
      // Knex makes siblings take turns itself. The caller gets the same rejection from `nested`.
      session.nest(open, false).catch(() => undefined);
      return nested;
    },
  };
  return withClient(transaction, derive(client, guards), overrides);
}

function refuseToEnd(): never {
  throw new Error('A @Transaction commits and rolls back by itself. To roll back, fail the step.');
}

function driverFor(knex: Knex): Driver<Connection<Knex>> {
  const { client } = knex;
  const dialect = dialectOf(client.dialect);
  const cancel = (connection: object): Promise<unknown> =>
    dialect === 'postgres' ? cancelPgQuery(connection as PgConnection) : client.cancelQuery(connection);

  return {
    dialect,
    hasOneConnection: client.pool?.max === 1,
    async transaction(body, { isolation, options }, session) {
      expectOptions('knexAdapter', options, ['readOnly', 'isolationLevel', 'enforceForeignCheck']);
      const connection = await client.acquireConnection();
      const work = async (transaction: Knex): Promise<void> => {
        // Knex calls this even when BEGIN has failed.
        if (transaction.isCompleted()) return;
        await body({
          client: guarded(transaction, session, { commit: refuseToEnd, rollback: refuseToEnd }),
          execute: async (sql, bindings) =>
            rowsOf(propertyOf(await transaction.client.query(connection, { sql, bindings }), 'response'), dialect),
          ...((dialect === 'postgres' || dialect === 'mysql') && { cancel: () => cancel(connection) }),
        });
      };
      try {
        await knex.transaction(work, { ...options, ...(isolation && { isolationLevel: isolation }), connection });
      } catch (thrown) {
        // Knex sends no ROLLBACK after a failed COMMIT, and SQLite keeps that transaction open.
        if (!session.hasThrown(thrown)) {
          await client.query(connection, 'ROLLBACK').catch((error: unknown) => {
            if (dialect !== 'sqlite') Object.assign(connection, { __knex__disposed: error });
          });
        }
        throw thrown;
      } finally {
        await client.releaseConnection(connection);
      }
    },
  };
}

function connect(knex: Knex): { adapter: object; client: object } {
  const transactions = new Transactions(driverFor(knex));
  const routed = derive(knex.client, {
    runner: (builder: unknown) => (transactions.current()?.client ?? knex).client.runner(builder),
    transaction: (work: Work, config: unknown) =>
      transactions.current()?.client.transaction(work, config) ?? knex.client.transaction(work, config),
    get transacting() {
      return transactions.current() !== undefined;
    },
  });
  return { adapter: transactions.adapter, client: withClient(knex, routed) };
}

/**
 * Runs transactions on a Knex instance. `client` and `ctx.transaction` have its type.
 *
 * @example
 * const transaction = knexAdapter(knex);
 * await transaction.client('profiles').insert({ email });
 */
export function knexAdapter<Database extends KnexDatabase>(knex: Database): DatabaseAdapter<Database> {
  expectMethods(knex, ['transaction', 'queryBuilder'], 'knexAdapter takes an instance: knexAdapter(knex(config)).');
  if (knex.isTransaction) throw new TypeError('knexAdapter takes the Knex instance, not one of its transactions.');
  return adapterOf(knex, () => connect(knex as unknown as Knex));
}
