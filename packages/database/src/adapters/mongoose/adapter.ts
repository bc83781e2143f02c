import { outsideTransaction } from '../../../../core/src/index';
import { hasLabel, ignore, setupError, usageError } from '../../../../core/src/internal/database';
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
import { unsupported } from '../../guard/capabilities';
import type { Driver } from '../../guard/driver';
import { refuseToEnd } from '../../guard/errors';
import { TransactionManager } from '../../guard/transaction-manager';
import { patch } from '../patch';
import { trackDocuments } from './documents';
import { owners, redirectDriver } from './routing';
import { type Database, MongoTransaction } from './transaction';
import type { ClientSession, MongooseConnection } from './types';

/** A Mongoose `Connection`. */
export interface MongooseDatabase {
  startSession(): Promise<unknown>;
  useDb(name: string): unknown;
}

const COMMIT_ATTEMPTS = 3;
const PROBED_COLLECTION = 'opera_steps_probe';
const NO_REPLICA_SET =
  'This MongoDB server is no replica set, so it has no transactions. One node is enough: start it with ' +
  '`mongod --replSet rs0`, and run `rs.initiate()` once in mongosh.';
const NOT_SERIALIZABLE =
  "MongoDB has no 'serializable' isolation. Its transactions read from a snapshot, which is 'repeatable read'.";

/** A commit may be sent again safely: the server then answers with the outcome of the first. */
async function commit(session: ClientSession): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return void (await session.commitTransaction());
    } catch (thrown) {
      if (attempt === COMMIT_ATTEMPTS || !hasLabel(thrown, 'UnknownTransactionCommitResult')) throw thrown;
    }
  }
}

function driverFor(connection: MongooseConnection, database: () => Database): Driver<MongoTransaction> {
  return {
    library: 'Mongoose',
    expected: 'mongodb',
    hasOneConnection: () => false,
    viaClient: () => database().client.db.collection(PROBED_COLLECTION).find({}).toArray(),

    async probe({ queue }) {
      const { setName, msg } = await connection.db.admin().command({ hello: 1 });
      if (!setName && msg !== 'isdbgrid') throw setupError(NO_REPLICA_SET);
      // The user may have no right to read that collection. It is enough that the query was led into the transaction.
      await this.viaClient('').then(ignore, ignore);
      if (!queue.lastStatement) throw unsupported('Mongoose', 'a query does not land in the open transaction');
      return { dialect: 'mongodb', hasSavepoints: false };
    },

    async transaction(body, { isolation, options }) {
      expectOptions('mongooseAdapter', options, ['readConcern', 'writeConcern', 'maxCommitTimeMS']);
      if (isolation === 'serializable') throw usageError(NOT_SERIALIZABLE);
      const own = await connection.startSession();
      redirectDriver(connection.db.collection(PROBED_COLLECTION), own);
      const connect: Parameters<typeof body>[0] = (session) => {
        const open = new MongoTransaction(own, session, database());
        owners.set(own, open);
        return open;
      };
      try {
        const readConcern = isolation === 'repeatable read' ? { readConcern: 'snapshot' } : {};
        // An `independent` transaction starts inside another, which it must not join.
        outsideTransaction(() => own.startTransaction({ readPreference: 'primary', ...readConcern, ...options }));
        const restore = patch(own, {
          commitTransaction: refuseToEnd,
          abortTransaction: refuseToEnd,
          endSession: refuseToEnd,
        });
        await body(connect).finally(restore);
        await commit(own);
      } finally {
        // This aborts the transaction if it is still open.
        await own.endSession().catch(ignore);
      }
    },
  };
}

function connect(connection: MongooseConnection, isInPlace: boolean): AdapterParts {
  const transactions = new TransactionManager(driverFor(connection, () => database));
  // A second connection on the same pool has a driver object of its own, by which its queries are recognised.
  const client = isInPlace ? connection : connection.useDb(connection.name);
  const database: Database = { transactions, connection, client };
  trackDocuments(connection.base);

  const join = (): void => transactions.markInPlace(() => Promise.resolve());
  const inPlace = { adapterName: 'mongooseAdapter', isSource: (value: unknown) => value === connection, join };
  return { adapter: transactions.adapter, client, inPlace, isInPlaceByDefault: true };
}

/**
 * Runs transactions on a Mongoose connection to a replica set. Its models join the current one, unless `inPlace` is
 * false. `ctx.transaction` is the `ClientSession`.
 *
 * @example
 * const runner = new OperationRunner({ transaction: mongooseAdapter(mongoose.connection) });
 */
export function mongooseAdapter<Connection extends MongooseDatabase>(
  connection: Connection,
  options?: AdapterOptions,
): DatabaseAdapter<Connection, Awaited<ReturnType<Connection['startSession']>>> {
  if (isMock(connection, 'useDb')) return adapterForMock(connection);
  const usage = 'mongooseAdapter takes a connection: mongooseAdapter(mongoose.connection).';
  expectMethods(connection, ['startSession', 'useDb'], usage);
  const make = (): AdapterParts => connect(connection as unknown as MongooseConnection, options?.inPlace !== false);
  return adapterOf(connection, make, options);
}
