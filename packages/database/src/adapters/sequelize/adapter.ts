import { propertyOf, typeError } from '../../../../core/src/internal/database';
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
import { dialectOf } from '../../guard/server-info';
import { TransactionManager } from '../../guard/transaction-manager';
import { UndoLog } from '../../undo/undo-log';
import { driverFor } from './driver';
import { trackInstances } from './instances';
import { checkOptions, joinedBy, nestManaged, nestUnmanaged } from './transactions';
import type { Open, QueryOptions, Sequelize } from './types';

/** A Sequelize instance. */
export interface SequelizeDatabase {
  getDialect(): string;
  transaction(): Promise<unknown>;
}

function connect(sequelize: Sequelize): AdapterParts {
  const real = { query: sequelize.query.bind(sequelize), transaction: sequelize.transaction.bind(sequelize) };
  const transactions = new TransactionManager(driverFor(sequelize, real.query, () => client));
  const currentLog = (): UndoLog | undefined => UndoLog.current(transactions.adapter);

  /** Whether the caller has named no transaction. One that `useCLS` filled in is from outside ours, and does not count. */
  const namesNone = (given: unknown): boolean => !given || given === sequelize.Sequelize._cls?.get('transaction');

  /** Makes a call in the transaction that it names if that is ours, or else in the current one if it `joins`. */
  function route<T>(
    options: QueryOptions | undefined,
    joins: boolean,
    inside: (open: Open) => PromiseLike<T>,
    outside: (options?: QueryOptions) => PromiseLike<T>,
  ): PromiseLike<T> {
    const open = joinedBy(options?.transaction)?.open;
    if (open) {
      return open.session.route(
        () => inside(open),
        () => outside({ ...options, transaction: null }),
      );
    }
    if (!joins || !namesNone(options?.transaction)) return outside(options);
    return transactions.route((current) => (current ? inside(current) : outside(options)));
  }

  const methods = (joins: () => boolean): Pick<Sequelize, 'query' | 'transaction'> => ({
    query(sql, options) {
      const manual = joinedBy(options?.transaction)?.manual;
      const inside = (open: Open): PromiseLike<unknown> =>
        manual?.send(undefined, () => open.query(sql, options)) ?? open.query(sql, options);
      const isFinished = manual && propertyOf(options?.transaction, 'finished');
      // Sequelize has its own error for a transaction that was finished.
      return isFinished ? real.query(sql, options) : route(options, joins(), inside, (own) => real.query(sql, own));
    },
    async transaction(...args) {
      const [options, callback] = (typeof args[0] === 'function' ? [undefined, args[0]] : args) as [
        QueryOptions?,
        ((transaction: object) => unknown)?,
      ];
      const inside = (open: Open): Promise<unknown> => {
        checkOptions(open, options);
        return callback ? nestManaged(open, currentLog(), callback) : nestUnmanaged(open, currentLog(), options);
      };
      const marked = callback && ((own: object) => transactions.libraryTransaction.call(() => callback(own)));
      return route(options, joins(), inside, (own) => real.transaction(own, marked));
    },
  });

  const client: Sequelize = derive(
    sequelize,
    methods(() => true),
  );
  // Even when it is not in place, the instance must know a query that is given `ctx.transaction`.
  Object.assign(
    sequelize,
    methods(() => transactions.isInPlace),
  );
  trackInstances(sequelize, (options) => {
    const joined = joinedBy(options?.transaction);
    if (joined) return (joined.manual && joined.log) ?? currentLog();
    return !options || (transactions.isInPlace && namesNone(options.transaction)) ? currentLog() : undefined;
  });

  const join = (): void => transactions.markInPlace((sql) => sequelize.query(sql));
  const inPlace = { adapterName: 'sequelizeAdapter', isSource: (value: unknown) => value === sequelize, join };
  return { adapter: transactions.adapter, client, inPlace, isInPlaceByDefault: true };
}

/**
 * Runs transactions on a Sequelize 6 instance. Its models join the current one, unless `inPlace` is false.
 * `ctx.transaction` is a Sequelize `Transaction`.
 *
 * @example
 * const runner = new OperationRunner({ transaction: sequelizeAdapter(sequelize) });
 */
export function sequelizeAdapter<Database extends SequelizeDatabase>(
  sequelize: Database,
  options?: AdapterOptions,
): DatabaseAdapter<Database, Awaited<ReturnType<Database['transaction']>>> {
  if (isMock(sequelize, 'getDialect')) return adapterForMock(sequelize);
  const usage = 'sequelizeAdapter takes an instance: sequelizeAdapter(new Sequelize(url)).';
  expectMethods(sequelize, ['transaction', 'getDialect', 'query'], usage);
  if (!['postgres', 'mysql'].includes(dialectOf(sequelize.getDialect()))) {
    throw typeError(`sequelizeAdapter works on PostgreSQL, MySQL and MariaDB, not on ${sequelize.getDialect()}.`);
  }
  return adapterOf(sequelize, () => connect(sequelize as unknown as Sequelize), options);
}
