import type { TransactionOptions } from '../../../../core/src/index';
import { typeError } from '../../../../core/src/internal/database';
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
import type { Connection } from '../../guard/connection';
import { TransactionManager } from '../../guard/transaction-manager';
import { guarded, type Open, overriding, routedMethods, type Source } from './client';
import { isPgClient, isPgPool, pgCapabilities, rollBack, withPgConnection } from './connection';
import { rowsOf } from '../rows';

/** A `Pool` of `pg`, or a connected `Client`. */
export interface PgPool {
  query(...args: never[]): unknown;
  connect(...args: never[]): unknown;
}

const ISOLATION = /^(read (un)?committed|repeatable read|serializable)$/;

function beginStatement({ isolation, options }: TransactionOptions): string {
  expectOptions('pgAdapter', options, ['readOnly', 'deferrable']);
  if (isolation && !ISOLATION.test(isolation)) throw typeError(`'${isolation}' is no isolation level.`);
  const modes = [
    isolation && `ISOLATION LEVEL ${isolation}`,
    options?.readOnly && 'READ ONLY',
    options?.deferrable && 'DEFERRABLE',
  ];
  return ['BEGIN', ...modes].filter(Boolean).join(' ');
}

function transactionsOn(source: () => Source, viaClient: (sql: string) => Promise<unknown>): TransactionManager<Open> {
  const pool: object = source();
  const settings = isPgPool(pool) ? pool.options : undefined;
  return new TransactionManager<Open>({
    library: 'pg',
    expected: 'postgres',
    hasOneConnection: () => !isPgPool(source()) || settings?.max === 1,
    viaClient,
    autocommit: async (sql, values) => source().query(sql, values),

    transaction(body, options, session) {
      const begin = beginStatement(options);
      return withPgConnection(source(), async (checkout) => {
        const { connection } = checkout;
        const execute: Connection['execute'] = (sql, values) => connection.query(sql, values).then(rowsOf);
        const capabilities = pgCapabilities(connection, settings);
        try {
          await connection.query(begin);
          await body((own) => ({
            client: guarded(connection, own),
            session: own,
            execute,
            checksCommit: true,
            ...capabilities,
          }));
          if (checkout.broken) throw session.commitNotSent(checkout.broken);
          if ((await connection.query('COMMIT')).command !== 'COMMIT') throw session.commitRolledBackError();
        } catch (thrown) {
          await rollBack(checkout, session, thrown);
          throw thrown;
        }
      });
    },
  });
}

function connect(pool: Source): AdapterParts {
  let source = pool;
  const transactions = transactionsOn(
    () => source,
    async (sql) => methods.query(sql),
  );
  const methods = routedMethods(() => source, transactions);
  const join = (): void => {
    source = overriding(pool, { query: pool.query.bind(pool), connect: pool.connect.bind(pool) });
    // On a lone client, `connect` opens the socket.
    Object.assign(pool, isPgClient(pool) ? { query: methods.query } : methods);
    transactions.markInPlace((sql) => pool.query(sql));
  };
  const inPlace = { adapterName: 'pgAdapter', isSource: (value: unknown) => value === pool, join };
  return { adapter: transactions.adapter, client: overriding(pool, methods), inPlace };
}

/**
 * Runs transactions on a `pg` pool. `client` is a proxy for the pool; `ctx.transaction` is the checked-out client.
 *
 * @example
 * const transaction = pgAdapter(new Pool());
 * await transaction.client.query('INSERT INTO profiles (email) VALUES ($1)', [email]);
 */
export function pgAdapter<Pool extends PgPool>(
  pool: Pool,
  options?: AdapterOptions,
): DatabaseAdapter<Pool, Pick<Pool, 'query'>> {
  if (isMock(pool, 'connect')) return adapterForMock(pool);
  expectMethods(pool, ['query', 'connect'], 'pgAdapter takes a Pool of pg: pgAdapter(new Pool()).');
  return adapterOf(pool, () => connect(pool as unknown as Source), options);
}
