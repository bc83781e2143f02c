import { copyWith, ignore, propertyOf, typeError, usageError } from '../../../../core/src/internal/database';
import {
  type AdapterOptions,
  type AdapterParts,
  adapterForMock,
  adapterOf,
  type DatabaseAdapter,
  derive,
  expectMethods,
  expectOptions,
  isMock,
} from '../../database-adapter';
import { type Capabilities, withLazyClient } from '../../guard/connection';
import type { Driver } from '../../guard/driver';
import { TransactionManager } from '../../guard/transaction-manager';
import { dialectOf } from '../../guard/server-info';
import { guarded, type Knex, type Open, withClient } from './guard';
import { mysqlSocket } from '../mysql';
import { pgCapabilities, type PgConnection } from '../pg/connection';
import { routedMethods } from './routing';
import { rowsOf } from '../rows';

/** A Knex instance. */
export interface KnexDatabase {
  readonly client: unknown;
  readonly isTransaction?: boolean;
  transaction(...args: never[]): unknown;
}

function refuseToEnd(): never {
  throw usageError('A @Transaction commits and rolls back by itself. To roll back, throw or fail.');
}

const CONFIRMATION = /^(COMMIT|ROLLBACK);?$/;

function driverFor(knex: Knex, proxy: () => Knex): Driver<Open> {
  const { client } = knex;
  const dialect = dialectOf(client.dialect);
  /** Knex before 2.5 ignores the `readOnly` option. The first-use probe detects that, and we then set it ourselves. */
  let knowsReadOnly = true;

  function capabilitiesOf(connection: object): Capabilities {
    if (dialect === 'postgres') return pgCapabilities(connection as PgConnection, client.connectionSettings);
    return dialect === 'mysql' ? { socket: mysqlSocket(connection), cancel: () => client.cancelQuery(connection) } : {};
  }

  /**
   * Rolls back a transaction whose end was not confirmed, or else destroys its connection. Knex sends no ROLLBACK after
   * a failed COMMIT, which leaves SQLite's transaction open, and it waits only 5 seconds for its own ROLLBACK.
   */
  async function clean(connection: object, isUnanswered: boolean): Promise<void> {
    const isClean =
      !isUnanswered &&
      (await client.query(connection, 'ROLLBACK').then(
        () => true,
        () => false,
      ));
    if (isClean || dialect === 'sqlite') return;
    Object.assign(connection, { __knex__disposed: 'Its transaction may still be open.' });
    // The pool would keep the connection, and its locks, until someone next asks for one.
    client.destroyRawConnection(connection).catch(ignore);
  }

  return {
    library: 'Knex',
    expected: dialect,
    hasOneConnection: () => client.pool?.max === 1,
    viaClient: (sql) => proxy().raw(sql),
    autocommit: (sql, values) => proxy().raw(sql.replace(/\$\d+/g, '?'), values),
    viaNested: (sql) => proxy().transaction((nested) => nested.raw(sql)),

    async transaction(body, { isolation, options }, session) {
      expectOptions('knexAdapter', options, ['readOnly', 'isolationLevel', 'enforceForeignCheck']);
      const setReadOnly = options?.readOnly && !knowsReadOnly ? 'SET TRANSACTION READ ONLY' : undefined;
      const connection = await client.acquireConnection();
      let end: 'sent' | 'answered' | undefined;

      const work = async (transaction: Knex): Promise<void> => {
        // Knex calls this even when BEGIN has failed.
        if (transaction.isCompleted()) return;
        const query = transaction.client.query.bind(transaction.client);
        transaction.client.query = (own, statement) => {
          if (typeof statement !== 'string' || !CONFIRMATION.test(statement)) return query(own, statement);
          end = 'sent';
          const answer = query(own, statement);
          answer.then(
            () => (end = 'answered'),
            () => (end = undefined),
          );
          return answer;
        };
        if (setReadOnly && dialect === 'postgres') await query(connection, setReadOnly);
        const execute: Open['execute'] = async (sql, bindings) =>
          rowsOf(propertyOf(await query(connection, { sql, bindings }), 'response'), dialect);
        await body((own) => {
          const guardedClient = guarded(transaction, own, () => open.client);
          const build = (): Knex =>
            withClient(transaction, guardedClient, { commit: refuseToEnd, rollback: refuseToEnd });
          const open: Open = withLazyClient(build, { guardedClient, execute, ...capabilitiesOf(connection) });
          return open;
        });
      };
      try {
        if (setReadOnly && dialect === 'mysql') await client.query(connection, setReadOnly);
        const config = copyWith(options, isolation ? { isolationLevel: isolation, connection } : { connection });
        const running = knex.transaction(work, config);
        if (session.settings.purpose === 'probe') knowsReadOnly = 'readOnly' in running;
        await running;
      } catch (thrown) {
        if (end !== 'answered') await clean(connection, end === 'sent');
        throw thrown;
      } finally {
        await client.releaseConnection(connection);
      }
    },
  };
}

function connect(knex: Knex): AdapterParts {
  const transactions = new TransactionManager(driverFor(knex, () => client));
  const overrides = routedMethods(knex, transactions);
  const routed = derive(knex.client, {
    ...overrides,
    get transacting() {
      return transactions.current() !== undefined;
    },
  });
  const client: Knex = withClient(knex, routed);
  const join = (): void => {
    Object.assign(knex.client, overrides);
    transactions.markInPlace((sql) => knex.raw(sql));
  };
  const inPlace = { adapterName: 'knexAdapter', isSource: (value: unknown) => value === knex, join };
  return { adapter: transactions.adapter, client, inPlace };
}

/**
 * Runs transactions on a Knex instance. `client` and `ctx.transaction` have its type.
 *
 * @example
 * const transaction = knexAdapter(knex);
 * await transaction.client('profiles').insert({ email });
 */
export function knexAdapter<Database extends KnexDatabase>(
  knex: Database,
  options?: AdapterOptions,
): DatabaseAdapter<Database> {
  if (isMock(knex, 'queryBuilder')) return adapterForMock(knex);
  expectMethods(knex, ['transaction', 'queryBuilder'], 'knexAdapter takes an instance: knexAdapter(knex(config)).');
  if (knex.isTransaction) throw typeError('knexAdapter takes the Knex instance, not one of its transactions.');
  return adapterOf(knex, () => connect(knex as unknown as Knex), options);
}
