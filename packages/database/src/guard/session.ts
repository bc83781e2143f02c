import {
  type Ambient,
  currentAmbient,
  endedError,
  lateQueryError,
  type Fault,
  ignore,
  isConflict,
  overlapError,
  type Row,
  type Scope,
  type SqlValue,
} from '../../../core/src/internal/database';
import { checkStatement, type Dialect, hasEndedTransaction } from './dialect';
import { givenUpError, halfDoneError, isInFailedTransaction, swallowedError } from './errors';
import { LibrarySavepoints } from './library-savepoints';
import { Statement } from './statement';
import { Streams } from './streams';
import { Turns } from './turns';
import { Within } from './within';

/** What a driver offers between BEGIN and COMMIT. */
export interface Connection<Client = unknown> {
  /** `ctx.transaction`. It must make every query through `Session.send`. */
  readonly client: Client;
  /** Sends a statement straight to the database, with the dialect's own placeholders. */
  execute(sql: string, values?: readonly SqlValue[]): PromiseLike<Row[]>;
  /** Cancels the running statement. Settles only when the request can no longer hit a later one. */
  cancel?(): Promise<unknown>;
  /** The driver finds out by itself whether PostgreSQL has given the transaction up. */
  readonly checksCommit?: boolean;
}

/**
 * The statements of one real transaction, its savepoints included. They are sent one at a time, so none can slip in
 * after an error that ended the transaction, after a cancel request, or after COMMIT.
 */
export class Session {
  connection!: Connection;
  hasWithheldCommit = false;
  /** Why `run` rejected. */
  failure: Fault | undefined;

  readonly librarySavepoints: LibrarySavepoints = new LibrarySavepoints();
  readonly #turns = new Turns();
  #streams: Streams | undefined;
  readonly #driverCode = new Within();
  #isOpen = false;
  #isDeserted = false;
  #latest: Statement | undefined;
  #savepoints = 0;
  /** The first failure since the transaction was last known to be sound. */
  #failedQuery: Fault | undefined;
  /** Why nothing more may be sent. */
  #fatal: Fault | undefined;

  /** There is no scope when the adapter is called by something other than a runner. */
  constructor(
    readonly dialect: Dialect,
    readonly isReadOnly: boolean,
    private readonly scope: Scope | undefined,
  ) {}

  /** Something inside has been aborted. If it is what made the running query, that is cancelled. */
  cancelIfAborted(): void {
    void this.#latest?.cancelIfAborted(async () => this.connection.cancel?.());
    this.librarySavepoints.passAborted();
    this.#streams?.closeLeftOver();
  }

  /** Runs `work`, and waits for the statements that it left behind. Rejects if COMMIT must not follow. */
  async run<T>(connection: Connection, work: () => Promise<T>): Promise<T> {
    this.connection = connection;
    this.#isOpen = true;
    let value: T | undefined;
    try {
      value = await work();
    } catch (cause) {
      this.failure = { cause };
    }
    this.#isOpen = false;
    this.#streams?.closeLeftOver(true);
    const turn = this.#turns.take();
    if (turn) await turn;
    this.#turns.end();

    this.failure ??= this.#fatal;
    if (this.librarySavepoints.isHalfDone) this.failure ??= { cause: halfDoneError() };
    if (!this.failure && !connection.checksCommit) {
      await this.checkCommit().catch((cause: unknown) => (this.failure = { cause }));
    }
    // postgres.js rejects as soon as its connection is lost, and would then send COMMIT or ROLLBACK on the next one.
    if (this.#isDeserted) await new Promise(ignore);
    if (this.failure) throw this.commitNotSent(this.failure.cause);
    return value as T;
  }

  /** The driver has rejected, perhaps without waiting for `run`. */
  desert(cause: unknown): void {
    this.#isDeserted = true;
    this.#fatal ??= { cause };
  }

  /** Whether this is the error that `run` rejected with, and so not one from BEGIN, COMMIT or ROLLBACK. */
  hasThrown(thrown: unknown): boolean {
    return this.failure !== undefined && this.failure.cause === thrown;
  }

  /** After a failed statement PostgreSQL answers COMMIT with a rollback, which most libraries take for a success. */
  async checkCommit(): Promise<void> {
    if (this.dialect !== 'postgres') return;
    try {
      await this.connection.execute('SELECT 1');
    } catch (thrown) {
      throw this.commitNotSent(this.#explained(thrown));
    }
  }

  /** The error for a COMMIT that PostgreSQL answered with a rollback. */
  swallowed(): Error {
    return swallowedError(this.#failedQuery?.cause);
  }

  /** Vouches that the outcome is a rollback, whatever the error looks like. Returns the error, to throw. */
  commitNotSent(thrown: unknown): unknown {
    this.hasWithheldCommit = true;
    return thrown;
  }

  /** Sends nothing more, and fails the transaction unless it is past the last check before COMMIT. */
  giveUp(cause: unknown): void {
    this.#fatal ??= { cause };
    this.scope?.notice(cause);
    this.scope?.doom(cause);
  }

  /** Runs a library's own nested transaction: after its siblings, or else at once. */
  async nest<T>(work: () => PromiseLike<T>, inTurn = true): Promise<T> {
    return this.librarySavepoints.watch(work, this.admit(), inTurn, () => this.giveUp(overlapError()));
  }

  /** Admits a stream or a cursor, which cannot wait for a turn. */
  stream(sql: string | undefined, stream: unknown): void {
    (this.#streams ??= new Streams()).add(stream, this.admit(sql));
  }

  /** Throws unless the calling code may make a query now. Returns the scope that it would belong to. */
  admit(sql?: string, sender: Ambient | undefined = currentAmbient()): Scope | undefined {
    if (sender?.abandoned) throw endedError(sender.cancellation?.reason);
    // The query belongs to the savepoint that its sender is in, whichever step the client came from.
    let scope = sender?.scope;
    while (scope && scope.root !== this.scope) scope = scope.enclosing;
    scope ??= this.scope;
    if (!this.#isOpen || scope?.isOpen === false) throw lateQueryError(sender);
    if (sql !== undefined) checkStatement(this.dialect, sql);
    scope?.noteQuery();
    return scope;
  }

  async send<T>(sql: string | undefined, query: () => PromiseLike<T>): Promise<T> {
    if (this.#driverCode.isInside) return query();
    const statement = new Statement();
    this.admit(sql, statement.sender);

    const turn = this.#turns.take();
    if (turn) await turn;
    try {
      this.#start(statement);
      return await query();
    } catch (thrown) {
      if (statement.isRunning) await this.#failed(statement, thrown);
      statement.throwIfAborted();
      throw thrown;
    } finally {
      statement.isRunning = false;
      if (statement.cancelling) await statement.cancelling;
      this.#turns.end();
    }
  }

  async query(sql: string, values?: readonly SqlValue[]): Promise<Row[]> {
    if (!this.#isOpen) throw endedError();
    let count = 0;
    return this.#control(this.dialect === 'postgres' ? sql.replaceAll('?', () => `$${++count}`) : sql, values);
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
      this.#streams?.closeLeftOver();
      await this.#control(`RELEASE ${name}`);
      return value;
    } catch (thrown) {
      this.#streams?.closeLeftOver();
      await this.#rollBackTo(name);
      throw thrown;
    }
  }

  #control(sql: string, values?: readonly SqlValue[]): Promise<Row[]> {
    return this.#turns.run(async () => {
      if (this.#fatal) throw this.#fatal.cause;
      try {
        return await this.connection.execute(sql, values);
      } catch (thrown) {
        throw this.#explained(thrown);
      }
    });
  }

  #rollBackTo(name: string): Promise<void> {
    return this.#turns.run(async () => {
      if (this.#fatal) return;
      try {
        await this.connection.execute(`ROLLBACK TO ${name}`);
        // Or else each failed savepoint would leave the next one nested a level deeper.
        await this.connection.execute(`RELEASE ${name}`);
        this.#failedQuery = undefined;
      } catch (thrown) {
        this.giveUp(this.#failedQuery?.cause ?? thrown);
      }
    });
  }

  #start(statement: Statement): void {
    if (this.#fatal) throw givenUpError(this.#fatal.cause);
    statement.throwIfAborted();
    this.librarySavepoints.noteQuery();
    this.#latest = statement;
    statement.isRunning = true;
  }

  async #failed(statement: Statement, thrown: unknown): Promise<void> {
    statement.isRunning = false;
    this.#failedQuery ??= { cause: thrown };
    await statement.cancelling;
    const execute = (sql: string): PromiseLike<unknown> => this.connection.execute(sql);
    if (isConflict(thrown) || (await hasEndedTransaction(this.dialect, thrown, execute))) this.giveUp(thrown);
  }

  #explained(thrown: unknown): unknown {
    return isInFailedTransaction(thrown) ? this.swallowed() : thrown;
  }
}
