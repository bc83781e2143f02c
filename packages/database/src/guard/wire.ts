import { type Fault, isConflict, type Row, type Scope, type SqlValue } from '../../../core/src/internal/database';
import type { Connection } from './connection';
import { endedEarlyError, givenUpError, isClientTimeout, isInFailedTransaction, swallowedError } from './errors';
import { ROLLBACK_STATEMENT } from './sql-text';
import type { Statement } from './statement';
import { Streams } from './streams';
import { Turns } from './turns';
import { Within } from './within';
import type { Witness } from './witness';

/**
 * The connection of one transaction. Statements go out one at a time, so none can slip in after an error that ended
 * the transaction, after a cancel request, or after COMMIT.
 */
export class Wire {
  /** Why nothing more may be sent. */
  fatal: Fault | undefined;
  /** The transaction ended behind our back, and nobody can tell how. */
  loss: Fault | undefined;
  /** The first failure since the transaction was last known to be sound. */
  failedQuery: Fault | undefined;
  hasTimedOut = false;
  latest: Statement | undefined;
  streams: Streams | undefined;
  readonly #turns = new Turns();
  #group: Within<Turns> | undefined;

  constructor(
    readonly connection: Connection,
    readonly witness: Witness,
    private readonly scope: Scope | undefined,
    private readonly onSend: () => void,
  ) {}

  /** Sends nothing more, and fails the transaction unless it is past the last check before COMMIT. */
  giveUp(cause: unknown): void {
    this.fatal ??= { cause };
    this.scope?.notice(cause);
    this.scope?.doom(cause);
  }

  throwIfGivenUp(): void {
    if (!this.fatal && this.connection.status?.() === 'ended') this.#lose();
    if (this.fatal) throw givenUpError(this.fatal.cause);
  }

  async send<T>(statement: Statement, query: () => PromiseLike<T>): Promise<T> {
    const turns = this.#group?.value ?? this.#turns;
    const turn = turns.take();
    if (turn) await turn;
    let isMarked = false;
    try {
      if (this.streams?.doubted.size) await this.#askAfterStreams(this.streams);
      this.throwIfGivenUp();
      if (statement.mayEnd) isMarked = await this.witness.mark(statement.isStream);
      statement.throwIfAborted();
      this.onSend();
      this.latest = statement;
      statement.isRunning = true;
      return await query();
    } catch (thrown) {
      if (statement.isRunning) await this.#failed(statement, thrown);
      statement.throwIfAborted();
      throw thrown;
    } finally {
      statement.isRunning = false;
      if (statement.cancelling) await statement.cancelling;
      if (isMarked) await this.#checkMark(statement).finally(() => turns.end());
      else turns.end();
    }
  }

  /** Sends one of our own statements, in its turn. */
  control(sql: string, values?: readonly SqlValue[]): Promise<Row[]> {
    return this.#inTurn(async () => {
      if (this.fatal) throw this.fatal.cause;
      try {
        return await this.connection.execute(sql, values);
      } catch (thrown) {
        // The runner's own rows must not be written outside either.
        if (values) await this.#ask(() => thrown);
        throw this.#explained(thrown);
      }
    });
  }

  rollBackTo(savepoint: string): Promise<void> {
    return this.#inTurn(async () => {
      if (this.fatal) return;
      try {
        await this.connection.execute(`ROLLBACK TO ${savepoint}`);
        // Or else each failed savepoint would leave the next one nested a level deeper.
        await this.connection.execute(`RELEASE ${savepoint}`);
        this.failedQuery = undefined;
      } catch (thrown) {
        this.hasTimedOut ||= isClientTimeout(thrown);
        this.giveUp(this.failedQuery?.cause ?? thrown);
      }
    });
  }

  /** Lets no statement come between those that `work` sends. */
  together<T>(work: () => PromiseLike<T>): Promise<T> {
    const turns = new Turns();
    const group = (this.#group ??= new Within());
    return this.#inTurn(() => group.run(work, turns).finally(() => turns.run(async () => undefined)));
  }

  addStream(stream: unknown, scope: Scope | undefined): void {
    (this.streams ??= new Streams((thrown) => this.#note(thrown))).add(stream, scope);
  }

  /** Waits for every statement so far. */
  idle(): Promise<void> | undefined {
    const turn = this.#turns.take();
    return turn ? turn.then(() => this.#turns.end()) : void this.#turns.end();
  }

  /** The last check, once nothing else can be sent. Rejects if it finds a reason not to commit. */
  async close(isCommitting: boolean): Promise<void> {
    if (this.streams?.doubted.size) await this.#askAfterStreams(this.streams);
    try {
      if (!(await this.witness.end(isCommitting && !this.fatal))) this.#lose();
    } catch (thrown) {
      throw this.#explained(thrown);
    }
  }

  #inTurn<T>(work: () => PromiseLike<T>): Promise<T> {
    return (this.#group?.value ?? this.#turns).run(async () => {
      if (this.streams?.doubted.size) await this.#askAfterStreams(this.streams);
      return work();
    });
  }

  #note(thrown: unknown): void {
    this.failedQuery ??= { cause: thrown };
    this.hasTimedOut ||= isClientTimeout(thrown);
    if (isConflict(thrown)) this.giveUp(thrown);
  }

  async #failed(statement: Statement, thrown: unknown): Promise<void> {
    statement.isRunning = false;
    this.#note(thrown);
    // What a savepoint that could not be rolled back has written must not be committed.
    if (statement.sql && ROLLBACK_STATEMENT.test(statement.sql)) this.giveUp(this.failedQuery?.cause);
    await statement.cancelling;
    await this.#ask(() => thrown, statement.sql);
  }

  /** The question queues behind the stream on the connection, so its answer covers a failure that is yet to come. */
  async #askAfterStreams(streams: Streams): Promise<void> {
    await this.#ask(() => streams.lastError);
    streams.doubted.clear();
  }

  async #ask(error: () => unknown, sql?: string): Promise<void> {
    const state = await this.witness.afterFailure(error);
    if (state === 'unknown') this.#lose(sql, error());
    if (state !== 'rolledBack') return;
    this.witness.dismiss();
    this.giveUp(error() ?? new Error('The transaction was lost while a stream was open.'));
  }

  async #checkMark({ sql }: Statement): Promise<void> {
    if (!(await this.witness.isMarkThere())) throw this.#lose(sql, this.fatal?.cause);
  }

  #lose(sql?: string, cause?: unknown): unknown {
    this.witness.dismiss();
    this.fatal = this.loss ??= { cause: endedEarlyError(sql, cause) };
    this.scope?.lose(this.loss.cause);
    return this.loss.cause;
  }

  #explained(thrown: unknown): unknown {
    this.hasTimedOut ||= isClientTimeout(thrown);
    return isInFailedTransaction(thrown) ? swallowedError(this.failedQuery?.cause) : thrown;
  }
}
