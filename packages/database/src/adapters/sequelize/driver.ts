import { randomUUID } from 'node:crypto';
import { copyWith, ignore, propertyOf, type Row, typeError } from '../../../../core/src/internal/database';
import { expectOptions } from '../../database-adapter';
import type { Driver } from '../../guard/driver';
import { dialectOf } from '../../guard/server-info';
import type { Session } from '../../guard/session';
import { numberPlaceholders } from '../../guard/sql-text';
import { pgCapabilities, type PgConnection } from '../pg/connection';
import { returnsRows } from '../rows';
import { transactionFor } from './transactions';
import type { Open, Query, QueryOptions, Sequelize } from './types';

const LEVELS = /^(READ (UN)?COMMITTED|REPEATABLE READ|SERIALIZABLE)$/i;

/**
 * Makes each statement pass through the session that its options name. This is below Sequelize's hooks, which may
 * query too, and below its `retry`, which would otherwise repeat a statement after MySQL had rolled back.
 */
function guardStatements({ dialect }: Sequelize): void {
  const Base = dialect.Query;
  dialect.Query = class extends Base {
    #isRunning = false;

    override run(sql: string, parameters?: unknown): Promise<unknown> {
      const session = propertyOf(this.options.transaction, 'session') as Session | undefined;
      // With `showWarnings`, a query runs a second statement before it ends.
      if (!session || this.#isRunning) return super.run(sql, parameters);
      return session.send(sql, () => {
        this.#isRunning = true;
        return super.run(sql, parameters);
      });
    }
  } as new () => Query;
}

function beginStatements(isPostgres: boolean, level: unknown, isReadOnly: unknown): string[] {
  if (level && (typeof level !== 'string' || !LEVELS.test(level))) {
    throw typeError("sequelizeAdapter's isolationLevel must be one of Transaction.ISOLATION_LEVELS.");
  }
  const isolation = typeof level === 'string' ? ` ISOLATION LEVEL ${level.toUpperCase()}` : '';
  const start = `START TRANSACTION${isReadOnly ? ' READ ONLY' : ''}`;
  return isPostgres || !isolation ? [start + isolation] : [`SET TRANSACTION${isolation}`, start];
}

/** `query` is the instance's own method, from before it was redirected. */
export function driverFor(sequelize: Sequelize, query: Sequelize['query'], client: () => Sequelize): Driver<Open> {
  const dialect = dialectOf(sequelize.getDialect());
  const { connectionManager: pool } = sequelize;
  const defaultIsolation = sequelize.options.isolationLevel ?? undefined;
  guardStatements(sequelize);

  return {
    library: 'Sequelize',
    expected: dialect,
    hasOneConnection: () => sequelize.options.pool?.max === 1,
    viaClient: (sql) => client().query(sql),
    autocommit: (sql, bind) =>
      client().query(sql, {
        bind,
        type: 'SELECT',
        useMaster: true,
        retry: { max: 1 },
        supportsSearchPath: false,
        plain: false,
      }),
    viaNested: (sql) => client().transaction((transaction: object) => client().query(sql, { transaction })),

    // Sequelize's own `Transaction` is not used for this. It calls its hooks after a failed COMMIT too, and it releases
    // its connection in the middle of the work after a deadlock.
    async transaction(body, { isolation, options }) {
      expectOptions('sequelizeAdapter', options, ['readOnly', 'isolationLevel']);
      const level = isolation ?? options?.isolationLevel ?? defaultIsolation;
      const begin = beginStatements(dialect === 'postgres', level, options?.readOnly);
      const connection = await pool.getConnection({ type: options?.readOnly ? 'SELECT' : 'write' });
      const id = randomUUID();
      const unguarded = { connection, id, rollback: ignore };
      const execute = async (sql: string, values?: readonly unknown[]): Promise<Row[]> => {
        const text = values?.length && dialect === 'mysql' ? numberPlaceholders(sql) : sql;
        const type = returnsRows(sql) ? 'SELECT' : 'RAW';
        const own = { transaction: unguarded, type, retry: { max: 1 }, supportsSearchPath: false, plain: false };
        const rows = await query(text, values?.length ? copyWith(own, { bind: values }) : own);
        return type === 'SELECT' ? (rows as Row[]) : [];
      };
      const connect = (session: Session): Open => {
        const transaction = copyWith(unguarded, { session });
        const send = (sql: unknown, given?: QueryOptions): PromiseLike<unknown> =>
          query(sql, { ...given, transaction });
        const open = { session, execute, query: send, client: {}, defaultIsolation, ...capabilities };
        open.client = transactionFor(sequelize, open, { id, connection });
        return open;
      };
      const capabilities =
        dialect === 'postgres' ? pgCapabilities(connection as PgConnection, sequelize.config.dialectOptions) : {};

      let isClean = true;
      // Sequelize's log shows this in each line.
      Reflect.set(connection, 'uuid', id);
      try {
        for (const sql of begin) await execute(sql);
        await body(connect);
        await execute('COMMIT');
      } catch (thrown) {
        await execute('ROLLBACK').catch(() => (isClean = false));
        throw thrown;
      } finally {
        Reflect.set(connection, 'uuid', undefined);
        if (isClean) pool.releaseConnection(connection);
        else pool.destroyConnection(connection).catch(ignore);
      }
    },
  };
}
