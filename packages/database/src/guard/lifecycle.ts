import type { TransactionOptions } from '../../../core/src/index';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Dialect,
  endedError,
  type Fault,
  ignore,
  type Row,
  type Scope,
  type SqlValue,
  usageError,
} from '../../../core/src/internal/database';
import type { Connection } from './connection';
import { halfDoneError, isClientTimeout, swallowedError } from './errors';
import { LibrarySavepoints } from './library-savepoints';
import type { ServerInfo } from './server-info';
import { numberPlaceholders } from './sql-text';
import { StatementQueue } from './statement-queue';
import { TransactionProbe } from './transaction-probe';

export interface SessionSettings {
  readonly server: ServerInfo;
  readonly purpose: 'work' | 'probe' | 'test';
  /** Absent when the adapter is called by something other than a runner. */
  readonly scope?: Scope | undefined;
  readonly isReadOnly?: boolean;
  /** What the transaction was opened with, including any defaults of a wrapper around the adapter. */
  readonly options?: TransactionOptions;
  /** The prefix of its savepoints' names, when it shares its connection with another session. */
  readonly prefix?: string;
}

/** One transaction from BEGIN to the final check before COMMIT, with the runner's own savepoints and statements. */
export class TransactionLifecycle {
  readonly dialect: Dialect;
  isReadOnly: boolean;
  mayHaveChangedSettings = false;
  mayHaveWritten = false;
  hasWithheldCommit = false;
  /** Why `run` rejected. */
  failure: Fault | undefined;
  /** Called when cleaning the connection takes long, so that the failure can be reported without waiting for that. */
  onStuck: (thrown: unknown) => void = ignore;

  readonly librarySavepoints: LibrarySavepoints = new LibrarySavepoints();
  protected interruption: Fault | undefined;
  #queue: StatementQueue | undefined;
  #isOpen = false;
  #hasDriverRejected = false;
  #savepoints = 0;

  constructor(readonly settings: SessionSettings) {
    this.dialect = settings.server.dialect;
    this.isReadOnly = settings.isReadOnly ?? false;
  }

  get queue(): StatementQueue {
    if (!this.#queue) throw usageError('The transaction has not begun.');
    return this.#queue;
  }

  get connection(): Connection | undefined {
    return this.#queue?.connection;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Called when a step is aborted. Cancels the running query and closes the streams that belong to that step. */
  cancelIfAborted(): void {
    void this.#queue?.lastStatement?.cancelIfAborted(async () => this.connection?.cancel?.());
    this.librarySavepoints.releaseAborted();
    this.#queue?.streams?.closeAbandoned();
  }

  closeStreams(scope: Scope): Promise<void> | undefined {
    const streams = this.#queue?.streams;
    streams?.closeAbandoned(!scope.parent, scope);
    return scope.parent ? undefined : streams?.waitUntilFree(true);
  }

  librarySavepointEnded(scope: Scope): Promise<void> | undefined {
    return this.#queue?.isHeldByCaller ? undefined : this.librarySavepoints.othersEnded(scope);
  }

  /** Runs `work`, and waits for the statements that it left running. Rejects if COMMIT must not follow. */
  async run<T>(connection: Connection, work: () => Promise<T>): Promise<T> {
    const { server, scope, prefix = 'opera_steps' } = this.settings;
    const probe = new TransactionProbe(server, connection, `${prefix}_begin`);
    const queue = (this.#queue = new StatementQueue(connection, probe, scope, () =>
      this.librarySavepoints.noteQuery(),
    ));
    const fail = (cause: unknown): void => void (this.failure ??= { cause });
    let value: T | undefined;
    this.#isOpen = true;
    try {
      const begun = probe.begin();
      if (begun) await begun;
      value = await work();
    } catch (cause) {
      fail(cause);
    }
    this.#isOpen = false;
    queue.streams?.closeAbandoned(true);
    const busy = queue.idle();
    if (busy) await busy;

    this.failure ??= queue.fatal;
    if (this.librarySavepoints.isHalfDone) fail(halfDoneError());
    const preparing = this.failure ? undefined : connection.beforeCommit?.();
    if (preparing) await preparing.catch(fail);
    if (!this.#hasDriverRejected) await queue.close(!this.failure).catch(fail);
    this.failure = queue.unknownOutcome ?? this.failure ?? queue.fatal;
    // Never settle. postgres.js rejects as soon as its connection is lost, and would send our COMMIT or ROLLBACK on its
    // next connection.
    if (this.#hasDriverRejected) await new Promise(ignore);
    if (this.failure) throw this.commitNotSent(this.failure.cause);
    return value as T;
  }

  /** Called when the driver has rejected, perhaps without waiting for `run`. */
  onDriverRejected(cause: unknown): void {
    this.#hasDriverRejected = true;
    if (this.#queue) this.#queue.fatal ??= { cause };
  }

  /** Prepares for a ROLLBACK while the steps are still running. Resolves to false if they had ended already. */
  async interrupt(cause: unknown): Promise<boolean> {
    const wasOpen = this.#isOpen;
    if (wasOpen) this.queue.abort((this.interruption = { cause }).cause);
    await this.queue.idle();
    if (wasOpen) await this.queue.close(false);
    return wasOpen;
  }

  /** Whether this is the error that `run` rejected with, and so not one from BEGIN, COMMIT or ROLLBACK. */
  hasThrown(thrown: unknown): boolean {
    return this.failure !== undefined && this.failure.cause === thrown;
  }

  /** The error for a COMMIT that PostgreSQL answered with a rollback. */
  commitRolledBackError(): Error {
    return swallowedError(this.queue.failedQuery?.cause);
  }

  /** Records that COMMIT was never sent, so the outcome is a rollback whatever the error says. Returns the error. */
  commitNotSent(thrown: unknown): unknown {
    this.hasWithheldCommit = true;
    return thrown;
  }

  /**
   * Repeats a statement until the server answers it, to clean a connection that cannot be destroyed. One try is not
   * enough: pg drops a statement unsent if it times out while it waits behind a slow one.
   */
  async resendUntilAnswered(send: () => PromiseLike<unknown>, failure: unknown): Promise<void> {
    while (await send().then(() => false, isClientTimeout)) {
      this.onStuck(failure);
      await Promise.all([this.connection?.cancel?.().catch(ignore), sleep(10)]);
    }
  }

  async query(sql: string, values: readonly SqlValue[] = []): Promise<Row[]> {
    if (!this.#isOpen) throw endedError();
    // MySQL commits on CREATE. That is harmless here, because the commit log creates its table in a transaction that
    // holds nothing else. But it would commit a test's transaction.
    if (this.dialect === 'mysql' && /^\s*create\b/i.test(sql)) {
      if (this.settings.prefix)
        throw usageError("A table cannot be made in a test's transaction. Give testTransaction the runner.");
      this.queue.probe.skipFinalCheck();
    }
    return this.queue.sendInternal(this.dialect === 'postgres' ? numberPlaceholders(sql) : sql, values);
  }

  nextSavepointName(): string {
    return `${this.settings.prefix ?? 'opera_steps'}_${++this.#savepoints}`;
  }

  async savepoint<T>(work: (name: string) => PromiseLike<T>): Promise<T> {
    if (!this.#isOpen) throw endedError(undefined, this.settings.scope);
    const { queue } = this;
    const name = this.nextSavepointName();
    if (queue.connection.join) return queue.connection.join(() => work(name));
    await queue.sendInternal(`SAVEPOINT ${name}`);
    try {
      const value = await work(name);
      queue.streams?.closeAbandoned();
      await queue.sendInternal(`RELEASE SAVEPOINT ${name}`);
      return value;
    } catch (thrown) {
      queue.streams?.closeAbandoned();
      await queue.rollBackTo(`SAVEPOINT ${name}`);
      throw thrown;
    }
  }
}
