import { setTimeout as sleep } from 'node:timers/promises';
import { ignore } from '../support/maybe-async';
import { type Ambient, currentAmbient } from './ambient';
import { isConflict, isInFailedTransaction } from './database-errors';
import { checkStatement, type Dialect, hasEndedTransaction } from './dialect';
import type { Fault, Scope } from './scope';
import { endedError, swallowedError } from './scope-errors';
import { Turns, Within } from './turns';

/** What a driver offers between BEGIN and COMMIT. */
export interface Connection<Client = unknown> {
  /** `ctx.transaction`. It must make every query through `Session.send`. */
  readonly client: Client;
  /** Sends a statement straight to the database. */
  execute(sql: string): PromiseLike<unknown>;
  /** Cancels the running statement. Settles only when the request can no longer hit a later one. */
  cancel?(): Promise<unknown>;
  /** The driver finds out by itself whether PostgreSQL has given the transaction up. */
  readonly checksCommit?: boolean;
}

interface Statement {
  readonly sender: Ambient | undefined;
  cancelling?: Promise<unknown>;
}

const CANCEL_AGAIN_MS = 100;

/**
 * The statements of one real transaction, its savepoints included. They are sent one at a time, so none can slip in
 * after an error that ended the transaction, after a cancel request, or after COMMIT.
 */
export class Session {
  /** Why `run` rejected. */
  failure: Fault | undefined;

  readonly #turns = new Turns();
  readonly #driverCode = new Within();
  #connection!: Connection;
  #isOpen = false;
  #running: Statement | undefined;
  #savepoints = 0;
  /** The first failure since the transaction was last known to be sound. */
  #failedQuery: Fault | undefined;
  /** Why nothing more may be sent. */
  #fatal: Fault | undefined;

  /** There is no scope when the adapter is called by something other than a runner. */
  constructor(
    private readonly dialect: Dialect,
    private readonly scope: Scope | undefined,
  ) {
    if (scope) scope.onAbort = () => void this.#cancelIfAborted();
  }

  /** Runs `work`, and waits for the statements that it left behind. Rejects if COMMIT must not follow. */
  async run<T>(connection: Connection, work: () => Promise<T>): Promise<T> {
    this.#connection = connection;
    this.#isOpen = true;
    try {
      const value = await work().finally(() => this.#close());
      if (this.#fatal) throw this.#fatal.cause;
      if (!connection.checksCommit) await this.checkCommit();
      return value;
    } catch (cause) {
      this.failure = { cause };
      throw cause;
    }
  }

  /** Whether this is the error that `run` rejected with, and so not one from BEGIN, COMMIT or ROLLBACK. */
  hasThrown(thrown: unknown): boolean {
    return this.failure !== undefined && this.failure.cause === thrown;
  }

  /** After a failed statement PostgreSQL answers COMMIT with a rollback, which most libraries take for a success. */
  async checkCommit(): Promise<void> {
    if (this.dialect !== 'postgres') return;
    try {
      await this.#connection.execute('SELECT 1');
    } catch (thrown) {
      throw this.failWith(this.#explained(thrown));
    }
  }

  /** The error for a COMMIT that PostgreSQL answered with a rollback. */
  swallowed(): Error {
    return swallowedError(this.#failedQuery?.cause);
  }

  /** Before COMMIT is sent: makes sure that it will not be, and that the Result says so. Returns the error, to throw. */
  failWith(thrown: unknown): unknown {
    this.scope?.doom(thrown);
    return thrown;
  }

  /** Throws unless the calling code may make a query now. Enough for a stream, which cannot wait for a turn. */
  admit(sql?: string, sender: Ambient | undefined = currentAmbient()): void {
    if (sender?.abandoned) throw endedError(sender.cancellation?.reason);
    // The query belongs to the savepoint that its sender is in, whichever step the client came from.
    let scope = sender?.scope;
    while (scope && scope.root !== this.scope) scope = scope.enclosing;
    scope ??= this.scope;
    if (!this.#isOpen || scope?.isOpen === false) throw endedError();
    if (sql !== undefined) checkStatement(this.dialect, sql);
    scope?.noteQuery();
  }

  async send<T>(sql: string | undefined, query: () => PromiseLike<T>): Promise<T> {
    if (this.#driverCode.isInside) return query();
    const statement: Statement = { sender: currentAmbient() };
    this.admit(sql, statement.sender);

    const endTurn = await this.#turns.take();
    try {
      if (this.#fatal) throw endedError(this.#fatal.cause);
      throwIfAborted(statement);
      return await this.#perform(statement, query);
    } finally {
      if (statement.cancelling) await statement.cancelling;
      endTurn();
    }
  }

  /** For a library's own code that may call back with more queries, as a subscriber does. Those go straight through. */
  unguarded<T>(work: () => PromiseLike<T>): Promise<T> {
    return this.#driverCode.run(work);
  }

  get isUnguarded(): boolean {
    return this.#driverCode.isInside;
  }

  async savepoint<T>(work: () => Promise<T>): Promise<T> {
    if (!this.#isOpen) throw endedError();
    const name = `SAVEPOINT opera_steps_${++this.#savepoints}`;
    await this.#control(name);
    try {
      const value = await work();
      await this.#control(`RELEASE ${name}`);
      return value;
    } catch (thrown) {
      await this.#rollBackTo(name);
      throw thrown;
    }
  }

  async #close(): Promise<void> {
    this.#isOpen = false;
    const endTurn = await this.#turns.take();
    endTurn();
  }

  #control(sql: string): Promise<void> {
    return this.#turns.run(async () => {
      if (this.#fatal) throw this.#fatal.cause;
      try {
        await this.#connection.execute(sql);
      } catch (thrown) {
        throw this.#explained(thrown);
      }
    });
  }

  #rollBackTo(name: string): Promise<void> {
    return this.#turns.run(async () => {
      if (this.#fatal) return;
      try {
        await this.#connection.execute(`ROLLBACK TO ${name}`);
        // Or else each failed savepoint would leave the next one nested a level deeper.
        await this.#connection.execute(`RELEASE ${name}`);
        this.#failedQuery = undefined;
      } catch (thrown) {
        this.#giveUp(this.#failedQuery?.cause ?? thrown);
      }
    });
  }

  async #perform<T>(statement: Statement, query: () => PromiseLike<T>): Promise<T> {
    this.#running = statement;
    try {
      return await query();
    } catch (thrown) {
      this.#running = undefined;
      this.#failedQuery ??= { cause: thrown };
      await statement.cancelling;
      const execute = (sql: string): PromiseLike<unknown> => this.#connection.execute(sql);
      if (isConflict(thrown) || (await hasEndedTransaction(this.dialect, thrown, execute))) this.#giveUp(thrown);
      throwIfAborted(statement);
      throw thrown;
    } finally {
      this.#running = undefined;
    }
  }

  #giveUp(cause: unknown): void {
    this.#fatal ??= { cause };
    this.scope?.notice(cause);
    this.scope?.doom(cause);
  }

  #explained(thrown: unknown): unknown {
    return isInFailedTransaction(thrown) ? this.swallowed() : thrown;
  }

  async #cancelIfAborted(): Promise<void> {
    const statement = this.#running;
    if (!statement?.sender?.cancellation?.aborted || statement.cancelling) return;
    // A request that overtakes its statement on the way to the server does nothing, so it is repeated.
    for (let wait = CANCEL_AGAIN_MS; this.#running === statement && this.#connection.cancel; wait *= 2) {
      await (statement.cancelling = this.#connection.cancel().catch(ignore));
      await sleep(wait, undefined, { ref: false });
    }
  }
}

function throwIfAborted({ sender }: Statement): void {
  if (sender?.cancellation?.aborted) throw new Error('The query was cancelled.', { cause: sender.cancellation.reason });
}
