import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Dialect,
  endedError,
  type Fault,
  ignore,
  type Row,
  type Scope,
  type SqlValue,
} from '../../../core/src/internal/database';
import type { Connection } from './connection';
import { halfDoneError, isClientTimeout, swallowedError } from './errors';
import { LibrarySavepoints } from './library-savepoints';
import type { Server } from './server';
import { Wire } from './wire';
import { Witness } from './witness';

export interface Terms {
  readonly server: Server;
  readonly purpose: 'work' | 'rehearsal' | 'test';
  /** There is none when the adapter is called by something other than a runner. */
  readonly scope?: Scope | undefined;
  readonly isReadOnly?: boolean;
  /** What its savepoints' names begin with, when it shares its connection with another session. */
  readonly prefix?: string;
}

/** One transaction from BEGIN to its last check, with the runner's own savepoints and statements. */
export class Lifecycle {
  readonly dialect: Dialect;
  readonly isReadOnly: boolean;
  hasWithheldCommit = false;
  /** Why `run` rejected. */
  failure: Fault | undefined;
  /** Set by whoever would rather hear of the failure than wait while the connection is cleaned. */
  onStuck: (thrown: unknown) => void = ignore;

  readonly librarySavepoints: LibrarySavepoints = new LibrarySavepoints();
  protected interruption: Fault | undefined;
  #wire: Wire | undefined;
  #isOpen = false;
  #isDeserted = false;
  #savepoints = 0;

  constructor(readonly terms: Terms) {
    this.dialect = terms.server.dialect;
    this.isReadOnly = terms.isReadOnly ?? false;
  }

  get wire(): Wire {
    if (!this.#wire) throw new Error('The transaction has not begun.');
    return this.#wire;
  }

  get connection(): Connection | undefined {
    return this.#wire?.connection;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Something inside has been aborted. If it is what made the running query, that is cancelled. */
  cancelIfAborted(): void {
    void this.#wire?.latest?.cancelIfAborted(async () => this.connection?.cancel?.());
    this.librarySavepoints.passAborted();
    this.#wire?.streams?.closeLeftOver();
  }

  /** Runs `work`, and waits for the statements that it left behind. Rejects if COMMIT must not follow. */
  async run<T>(connection: Connection, work: () => Promise<T>): Promise<T> {
    const { server, scope, prefix = 'opera_steps' } = this.terms;
    const witness = new Witness(server, connection, `${prefix}_witness`);
    const wire = (this.#wire = new Wire(connection, witness, scope, () => this.librarySavepoints.noteQuery()));
    const fail = (cause: unknown): void => void (this.failure ??= { cause });
    let value: T | undefined;
    this.#isOpen = true;
    try {
      const begun = witness.begin();
      if (begun) await begun;
      value = await work();
    } catch (cause) {
      fail(cause);
    }
    this.#isOpen = false;
    wire.streams?.closeLeftOver(true);
    const busy = wire.idle();
    if (busy) await busy;

    this.failure ??= wire.fatal;
    if (this.librarySavepoints.isHalfDone) fail(halfDoneError());
    if (!this.failure && connection.beforeCommit) await connection.beforeCommit().catch(fail);
    if (!this.#isDeserted) await wire.close(!this.failure).catch(fail);
    this.failure = wire.loss ?? this.failure ?? wire.fatal;
    // postgres.js rejects as soon as its connection is lost, and would then send COMMIT or ROLLBACK on the next one.
    if (this.#isDeserted) await new Promise(ignore);
    if (this.failure) throw this.commitNotSent(this.failure.cause);
    return value as T;
  }

  /** The driver has rejected, perhaps without waiting for `run`. */
  desert(cause: unknown): void {
    this.#isDeserted = true;
    if (this.#wire) this.#wire.fatal ??= { cause };
  }

  /** Readies the transaction for a ROLLBACK while its work goes on. Resolves to false if that had ended already. */
  async interrupt(cause: unknown): Promise<boolean> {
    const wasOpen = this.#isOpen;
    if (wasOpen) this.wire.giveUp((this.interruption = { cause }).cause);
    await this.wire.idle();
    if (wasOpen) await this.wire.close(false);
    return wasOpen;
  }

  /** Whether this is the error that `run` rejected with, and so not one from BEGIN, COMMIT or ROLLBACK. */
  hasThrown(thrown: unknown): boolean {
    return this.failure !== undefined && this.failure.cause === thrown;
  }

  /** The error for a COMMIT that PostgreSQL answered with a rollback. */
  swallowed(): Error {
    return swallowedError(this.wire.failedQuery?.cause);
  }

  /** Vouches that the outcome is a rollback, whatever the error looks like. Returns the error, to throw. */
  commitNotSent(thrown: unknown): unknown {
    this.hasWithheldCommit = true;
    return thrown;
  }

  /** For a connection that cannot be destroyed. pg drops a statement unsent if it times out behind a slow one. */
  async untilAnswered(send: () => PromiseLike<unknown>, failure: unknown): Promise<void> {
    while (await send().then(() => false, isClientTimeout)) {
      this.onStuck(failure);
      await Promise.all([this.connection?.cancel?.().catch(ignore), sleep(10)]);
    }
  }

  async query(sql: string, values: readonly SqlValue[] = []): Promise<Row[]> {
    if (!this.#isOpen) throw endedError();
    // MySQL commits on that. The runner makes its table in a transaction that holds nothing else, unless it is a test's.
    if (this.dialect === 'mysql' && /^\s*create\b/i.test(sql)) {
      if (this.terms.prefix)
        throw new Error("A table cannot be made in a test's transaction. Give testTransaction the runner.");
      this.wire.witness.dismiss();
    }
    let count = 0;
    return this.wire.control(this.dialect === 'postgres' ? sql.replaceAll('?', () => `$${++count}`) : sql, values);
  }

  nameSavepoint(): string {
    return `${this.terms.prefix ?? 'opera_steps'}_${++this.#savepoints}`;
  }

  async savepoint<T>(work: (name: string) => PromiseLike<T>): Promise<T> {
    if (!this.#isOpen) throw endedError();
    const { wire } = this;
    const name = this.nameSavepoint();
    await wire.control(`SAVEPOINT ${name}`);
    try {
      const value = await work(name);
      wire.streams?.closeLeftOver();
      await wire.control(`RELEASE SAVEPOINT ${name}`);
      return value;
    } catch (thrown) {
      wire.streams?.closeLeftOver();
      await wire.rollBackTo(`SAVEPOINT ${name}`);
      throw thrown;
    }
  }
}
