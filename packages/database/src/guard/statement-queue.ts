import {
  type Fault,
  isConflict,
  type Row,
  type Scope,
  type SqlValue,
  transactionError,
} from '../../../core/src/internal/database';
import type { Connection } from './connection';
import { endedEarlyError, abortedError, isClientTimeout, isInFailedTransaction, swallowedError } from './errors';
import { ROLLBACK_STATEMENT } from './sql-text';
import type { Statement } from './statement';
import { OpenStreams } from './streams';
import { Mutex } from './mutex';
import { AsyncMarker } from './async-marker';
import type { TransactionProbe } from './transaction-probe';

/**
 * Sends a transaction's statements one at a time. That way none can slip in after an error that ended the transaction,
 * after a cancel request, or after COMMIT.
 */
export class StatementQueue {
  /** The error after which nothing more may be sent. */
  fatal: Fault | undefined;
  /** Set when something else has ended the transaction, and we cannot tell whether it committed. */
  unknownOutcome: Fault | undefined;
  /** The first failed query since the transaction was last known to be healthy. */
  failedQuery: Fault | undefined;
  hasTimedOut = false;
  lastStatement: Statement | undefined;
  streams: OpenStreams | undefined;
  readonly #mutex = new Mutex();
  #exclusiveSection: AsyncMarker<Mutex> | undefined;

  constructor(
    readonly connection: Connection,
    readonly probe: TransactionProbe,
    private readonly scope: Scope | undefined,
    private readonly onSend: () => void,
  ) {}

  /** Whether the calling code is inside `runExclusive`. */
  get isHeldByCaller(): boolean {
    return this.#exclusiveSection?.isInside ?? false;
  }

  /** Stops all further statements, and fails the transaction unless it is past the final check before COMMIT. */
  abort(cause: unknown): void {
    this.fatal ??= { cause };
    this.scope?.noteIfConflict(cause);
    this.scope?.setRollbackOnly(cause);
  }

  throwIfAborted(): void {
    if (!this.fatal && this.connection.status?.() === 'ended') this.markUnknown();
    if (this.fatal) throw abortedError(this.fatal.cause);
  }

  async send<T>(statement: Statement, query: () => PromiseLike<T>): Promise<T> {
    const mutex = this.#exclusiveSection?.value ?? this.#mutex;
    const acquired = mutex.acquire();
    if (acquired) await acquired;
    let isMarked = false;
    try {
      if (this.streams?.unverified.size) await this.#probeAfterStreams(this.streams);
      this.throwIfAborted();
      if (statement.mayEnd) isMarked = await this.probe.mark(statement.isStream);
      statement.throwIfAborted();
      this.onSend();
      this.lastStatement = statement;
      statement.isRunning = true;
      return await query();
    } catch (thrown) {
      if (statement.isRunning) await this.#handleFailure(statement, thrown);
      statement.throwIfAborted();
      throw thrown;
    } finally {
      statement.isRunning = false;
      if (statement.cancelling) await statement.cancelling;
      if (isMarked) await this.#checkMark(statement).finally(() => mutex.release());
      else mutex.release();
    }
  }

  /** Queues one of our own statements, such as a SAVEPOINT or a row of the commit log. */
  sendInternal(sql: string, values?: readonly SqlValue[]): Promise<Row[]> {
    return this.#enqueue(async () => {
      if (this.fatal) throw this.fatal.cause;
      try {
        return await this.connection.execute(sql, values);
      } catch (thrown) {
        // If the failure ended the transaction, the commit log's later rows would commit by themselves. Find out.
        if (values) await this.#probeAfterFailure(() => thrown);
        throw this.#translateError(thrown);
      }
    });
  }

  rollBackTo(savepoint: string): Promise<void> {
    return this.#enqueue(async () => {
      if (this.fatal) return;
      try {
        await this.connection.execute(`ROLLBACK TO ${savepoint}`);
        // Without a RELEASE, each failed savepoint would leave the next one nested a level deeper.
        await this.connection.execute(`RELEASE ${savepoint}`);
        this.failedQuery = undefined;
      } catch (thrown) {
        this.hasTimedOut ||= isClientTimeout(thrown);
        this.abort(this.failedQuery?.cause ?? thrown);
      }
    });
  }

  /** Runs `work` with the queue to itself, so that no other statement comes between its own. */
  runExclusive<T>(work: () => PromiseLike<T>): Promise<T> {
    const mutex = new Mutex();
    const group = (this.#exclusiveSection ??= new AsyncMarker());
    return this.#enqueue(() => group.run(work, mutex).finally(() => mutex.runExclusive(async () => undefined)));
  }

  addStream(stream: unknown, scope: Scope | undefined): void {
    this.streams ??= new OpenStreams(this.connection, this.#recordError.bind(this), this.abort.bind(this));
    this.streams.add(stream, scope);
  }

  /** Waits until every statement queued so far has ended. */
  idle(): Promise<void> | undefined {
    const acquired = this.#mutex.acquire();
    return acquired ? acquired.then(() => this.#mutex.release()) : void this.#mutex.release();
  }

  /** The final check, once nothing else can be sent. Rejects if it finds a reason not to commit. */
  async close(isCommitting: boolean): Promise<void> {
    if (this.streams) await this.streams.settle(isCommitting);
    if (this.streams?.unverified.size) await this.#probeAfterStreams(this.streams);
    try {
      if (!(await this.probe.end(isCommitting && !this.fatal))) this.markUnknown();
    } catch (thrown) {
      throw this.#translateError(thrown);
    }
  }

  #enqueue<T>(work: () => PromiseLike<T>): Promise<T> {
    return (this.#exclusiveSection?.value ?? this.#mutex).runExclusive(async () => {
      if (this.streams?.unverified.size) await this.#probeAfterStreams(this.streams);
      return work();
    });
  }

  #recordError(thrown: unknown): void {
    this.failedQuery ??= { cause: thrown };
    this.hasTimedOut ||= isClientTimeout(thrown);
    if (isConflict(thrown)) this.abort(thrown);
  }

  async #handleFailure(statement: Statement, thrown: unknown): Promise<void> {
    statement.isRunning = false;
    this.#recordError(thrown);
    // If ROLLBACK TO has failed, the savepoint's writes are still there, and must not be committed.
    if (statement.sql && ROLLBACK_STATEMENT.test(statement.sql)) this.abort(this.failedQuery?.cause);
    await statement.cancelling;
    await this.#probeAfterFailure(() => thrown, statement.sql);
  }

  /** The probe waits behind the stream on the connection, so its answer also covers a failure that is yet to come. */
  async #probeAfterStreams(streams: OpenStreams): Promise<void> {
    await this.#probeAfterFailure(() => streams.lastError);
    streams.unverified.clear();
  }

  async #probeAfterFailure(error: () => unknown, sql?: string): Promise<void> {
    const state = await this.probe.afterFailure(error);
    if (state === 'unknown') this.markUnknown(sql, error());
    if (state !== 'rolledBack') return;
    this.probe.skipFinalCheck();
    this.abort(error() ?? transactionError('The transaction was lost while a stream was open.'));
  }

  async #checkMark({ sql }: Statement): Promise<void> {
    if (!(await this.probe.isMarkThere())) throw this.markUnknown(sql, this.fatal?.cause);
  }

  /** Records that something else has ended the transaction, and returns the error for that. */
  markUnknown(sql?: string, cause?: unknown): unknown {
    this.probe.skipFinalCheck();
    this.fatal = this.unknownOutcome ??= { cause: endedEarlyError(sql, cause) };
    this.scope?.setOutcomeUnknown(this.unknownOutcome.cause);
    return this.unknownOutcome.cause;
  }

  #translateError(thrown: unknown): unknown {
    this.hasTimedOut ||= isClientTimeout(thrown);
    return isInFailedTransaction(thrown) ? swallowedError(this.failedQuery?.cause) : thrown;
  }
}
