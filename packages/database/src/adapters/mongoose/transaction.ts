import {
  currentAmbient,
  isConflict,
  messageOf,
  type Row,
  setupError,
  transactionError,
} from '../../../../core/src/internal/database';
import type { Connection } from '../../guard/connection';
import { halfDoneError } from '../../guard/errors';
import type { Session } from '../../guard/session';
import type { TransactionManager } from '../../guard/transaction-manager';
import type { ClientSession, MongoClient, MongooseConnection } from './types';

/** What an adapter's transactions share. */
export interface Database {
  readonly transactions: TransactionManager<MongoTransaction>;
  readonly connection: MongooseConnection;
  /** The adapter's `client`. */
  readonly client: MongooseConnection;
}

/** One open transaction on MongoDB. */
export class MongoTransaction implements Connection<ClientSession> {
  /** Why nothing more may be sent or committed. The Result shows it only if no step has failed for another reason. */
  #failure: Error | undefined;
  #writes = 0;
  #unfinished = 0;

  constructor(
    readonly client: ClientSession,
    readonly session: Session,
    readonly database: Database,
  ) {}

  /** The innermost transaction of the calling code that is on this client, even if it has ended. */
  static around(client: MongoClient | undefined): MongoTransaction | undefined {
    for (let scope = currentAmbient()?.scope; scope; scope = scope.enclosing) {
      const open = (scope.root.session as Session | undefined)?.connection;
      if (open instanceof MongoTransaction && open.client.client === client) return open;
    }
    return undefined;
  }

  get hasWritten(): boolean {
    return this.#writes > 0;
  }

  execute(): Promise<Row[]> {
    const message =
      'The commit log needs a SQL database, so a runner that has `commitLog` cannot open a transaction on MongoDB.';
    return Promise.reject(setupError(message));
  }

  /**
   * Sends one operation, after those before it: the server refuses a transaction's first operations if they overlap.
   * The driver's methods call each other, and those inner calls skip the queue.
   */
  send<T>(isWrite: boolean, operation: () => PromiseLike<T>): Promise<T> {
    return this.session.send(undefined, async () => {
      if (this.#failure) throw this.#failure;
      if (isWrite) this.#writes++;
      try {
        return await this.session.unguarded(operation);
      } catch (cause) {
        // The server would answer from now on with an error that passes for a conflict, and `retry` would repeat it.
        const message = `An operation failed and its error was caught, but MongoDB has then aborted the transaction: ${messageOf(cause)}`;
        if (!isConflict(cause)) this.#failure ??= transactionError(message, { cause });
        throw cause;
      }
    });
  }

  /** Runs an inner transaction as a part of this one. If it fails after a write, so must the whole. */
  async join<T>(work: () => PromiseLike<T>): Promise<T> {
    const writes = this.#writes;
    this.#unfinished++;
    try {
      return await work();
    } catch (thrown) {
      await this.session.queue.idle();
      if (this.#writes === writes) throw thrown;
      this.#failure ??= transactionError(
        'An inner transaction failed after it had written. MongoDB has no savepoints to undo only that part, so the ' +
          'whole transaction fails. Make the inner one `independent`, or let it check before it writes.',
      );
      throw thrown;
    } finally {
      this.#unfinished--;
    }
  }

  beforeCommit(): Promise<void> {
    const failure = this.#failure ?? (this.#unfinished > 0 ? halfDoneError() : undefined);
    return failure ? Promise.reject(failure) : Promise.resolve();
  }
}
