// Every query of Mongoose ends in a method of the driver's `Collection`. Those methods are given the session of the
// current transaction here, so that `Model.collection` and `connection.db` join as models do.
import { copyWith, ignore, propertyOf, transactionError, usageError } from '../../../../core/src/internal/database';
import { patch, wrapMethod } from '../patch';
import { MongoTransaction } from './transaction';
import type { ClientSession, Collection, Cursor, MongoClient } from './types';

/** Where each method has its options. */
const READS = { findOne: 1, countDocuments: 1, distinct: 2 };
const WRITES = {
  ...{ insertOne: 1, insertMany: 1, bulkWrite: 1, deleteOne: 1, deleteMany: 1, findOneAndDelete: 1 },
  ...{ updateOne: 2, updateMany: 2, replaceOne: 2, findOneAndUpdate: 2, findOneAndReplace: 2 },
};
/** A schema may set these for each operation, but inside a transaction the server takes only the transaction's. */
const IN_TRANSACTION = { readPreference: 'primary', readConcern: undefined, writeConcern: undefined };
const ABORTED = transactionError('The nested transaction was aborted.');

/** The transaction of each session that is a `ctx.transaction`. */
export const owners: WeakMap<object, MongoTransaction> = new WeakMap();
/** The application's sessions whose transaction is a part of one of ours. */
const joined = new WeakMap<object, MongoTransaction>();
const wrapped = new WeakSet<object>();

/** The transaction that an operation with this `session` option is to join. `db` is the driver's object that it uses. */
export function transactionFor(
  client: MongoClient | undefined,
  given: unknown,
  db?: object,
): MongoTransaction | undefined {
  const named = owners.get(given as object) ?? joined.get(given as object);
  if (named) return named;
  const open = MongoTransaction.around(client);
  if (!open) return undefined;
  const { transactions, connection, client: own } = open.database;
  if (!transactions.isInPlace && db !== own.db) return undefined;
  // A session that Mongoose filled in from its own async storage is from outside our transaction, and does not count.
  const isNamed = given && given !== connection.base.transactionAsyncLocalStorage?.getStore()?.session;
  return isNamed && (given as ClientSession).inTransaction() ? undefined : open;
}

function routeOperation(prototype: object, name: string, position: number, isWrite: boolean): void {
  wrapMethod<Partial<Collection> & MongoClient>(prototype, name, (self, call, args) => {
    const options = args[position] as { session?: unknown } | undefined;
    const open = transactionFor(self.client ?? self, options?.session, self.s?.db);
    if (!open || open.session.isUnguarded) return call();
    const sendWith = (own: object) => (): Promise<unknown> => {
      args[position] = copyWith(options, own);
      return call() as Promise<unknown>;
    };
    return open.session.route(
      () => open.send(isWrite, sendWith(copyWith(IN_TRANSACTION, { session: open.client }))),
      sendWith(options?.session === open.client ? { session: undefined } : {}),
    );
  });
}

/** A cursor sends nothing until it is read, and then one operation for each batch. */
function routeCursor(prototype: object, name: string): void {
  wrapMethod<Collection>(prototype, name, (self, call, args) => {
    const options = args[1] as { session?: ClientSession } | undefined;
    const open = transactionFor(self.client, options?.session, self.s.db);
    if (!open || open.session.isUnguarded) return call();
    args[1] = { ...options, ...IN_TRANSACTION, session: undefined };
    const cursor = call() as Cursor;
    wrapMethod(cursor, 'fetchBatch', (_, fetch) => {
      const send = fetch as () => Promise<unknown>;
      return open.session.route(() => open.send(false, () => ((cursor.cursorSession = open.client), send())), send);
    });
    return cursor;
  });
}

function refuseBulkBuilder(prototype: object, name: string): void {
  wrapMethod<Collection>(prototype, name, (self, call, [options]) => {
    const open = transactionFor(self.client, propertyOf(options, 'session'), self.s.db);
    if (!open || open.session.isUnguarded) return call();
    throw usageError(`${name} cannot join a @Transaction. Use bulkWrite, or wrap it in outsideTransaction().`);
  });
}

/** Makes a transaction that the application starts inside one of ours a part of that one. */
function joinSession(session: ClientSession, open: MongoTransaction, start: () => unknown): void {
  let finish: (isCommit: boolean) => void = ignore;
  const finished = new Promise<void>(
    (resolve, reject) => (finish = (isCommit) => (isCommit ? resolve() : reject(ABORTED))),
  );
  finished.catch(ignore);
  const leave = (): void => (joined.delete(session), unpatch());
  const end = (isCommit: boolean): Promise<unknown> => (finish(isCommit), ended);
  const unpatch = patch(session, {
    inTransaction: () => true,
    commitTransaction: () => end(true).then(() => (session.inTransaction() ? session.commitTransaction() : undefined)),
    abortTransaction: () => end(false).then(() => (session.inTransaction() ? session.abortTransaction() : undefined)),
    endSession: () => end(false).then(() => session.endSession()),
  });
  joined.set(session, open);
  const inside = async (): Promise<void> => {
    open.session.assertCanQuery();
    await open.join(() => finished.then(() => void open.session.assertCanQuery()));
  };
  // Work that a method left running past its COMMIT gets a real transaction.
  const outside = async (): Promise<void> => (leave(), void start());
  const ended = Promise.resolve(open.session.route(inside, outside))
    .catch((thrown: unknown) => finished.then(() => Promise.reject(thrown), ignore))
    .finally(leave);
  ended.catch(ignore);
}

export function redirectDriver(collection: Collection, session: ClientSession): void {
  const [collections, sessions, clients] = [collection, session, session.client].map(
    (each) => Object.getPrototypeOf(each) as object,
  ) as [object, object, object];
  if (wrapped.has(collections)) return;
  wrapped.add(collections);

  for (const [name, position] of Object.entries(READS)) routeOperation(collections, name, position, false);
  for (const [name, position] of Object.entries(WRITES)) routeOperation(collections, name, position, true);
  for (const name of ['find', 'aggregate']) routeCursor(collections, name);
  for (const name of ['initializeOrderedBulkOp', 'initializeUnorderedBulkOp']) refuseBulkBuilder(collections, name);
  if ('bulkWrite' in clients) routeOperation(clients, 'bulkWrite', 1, true);

  // `withTransaction` and `connection.transaction` call this too.
  wrapMethod<ClientSession>(sessions, 'startTransaction', (self, call) => {
    const open = owners.has(self) || self.inTransaction() ? undefined : transactionFor(self.client, undefined);
    return open ? joinSession(self, open, call) : call();
  });
  // The driver's own would repeat the callback after a conflict, for two minutes, in a transaction that has failed.
  wrapMethod<ClientSession>(sessions, 'withTransaction', (self, call, [callback]) => {
    const open = owners.has(self) ? undefined : transactionFor(self.client, undefined);
    const inside = async (): Promise<unknown> => {
      self.startTransaction();
      try {
        const value = await (callback as (session: ClientSession) => unknown)(self);
        if (self.inTransaction()) await self.commitTransaction();
        return value;
      } finally {
        if (self.inTransaction()) await self.abortTransaction();
      }
    };
    return open ? open.session.route(inside, call as () => Promise<unknown>) : call();
  });
}
