import { setupError } from '../support/errors';
import { ignore, type Pending } from '../support/maybe-async';
import { copyWith } from '../support/objects';
import type { TransactionAdapter, TransactionOptions } from './adapter';
import type { Ambient } from './ambient';
import { isConflict, isLostConnection, isRefusedCommit } from './database-errors';
import type { MethodTransaction } from './method-transaction';
import {
  checkIsolation,
  endedError,
  isRollBackSignal,
  overlapError,
  ROLL_BACK,
  unfinishedSavepointError,
} from './scope-errors';
import type { SqlChannel } from './sql';

export type ScopeOutcome = 'committed' | 'released' | 'rolledBack' | 'unknown';

/** A thrown value. It is boxed because `undefined` can be thrown too. */
export interface Fault {
  readonly cause: unknown;
}

/** What a scope asks of the statement guard of a bundled adapter. */
export interface ScopeSession extends SqlChannel {
  readonly hasWithheldCommit: boolean;
  readonly connection: { readonly client: unknown } | undefined;
  cancelIfAborted(): void;
  /** Closes the streams that the steps of `scope` have left open. */
  closeStreams(scope: Scope): Promise<void> | undefined;
  /** If the library has a transaction of its own in `scope`, and the calling code is not in it, resolves at its end. */
  librarySavepointEnded(scope: Scope): Promise<void> | undefined;
}

/** The objects that an ORM keeps in memory for one scope. They must end up in the same state as the database. */
export interface ScopeParticipant {
  /** Writes the changes that are pending. It is called inside the scope, once the steps have succeeded. */
  flush?: () => Promise<unknown>;
  /** Called once the scope has an outcome, and again when the commit log may have resolved an unknown one. */
  settle(): Pending;
}

/** The key under which the `options` given to an adapter hold their scope. */
export const SCOPE: unique symbol = Symbol('scope');

/** The key under which an adapter that wraps another holds the wrapped one. */
export const OPENS: unique symbol = Symbol('opens');

/** One transaction or savepoint, from before BEGIN until the database has answered COMMIT or ROLLBACK. */
export class Scope {
  // All `options` objects share one getter, so that V8 gives them the same shape.
  static readonly #SIGNAL: PropertyDescriptor = {
    get(this: { [SCOPE]: Scope }): AbortSignal {
      return this[SCOPE].#controller().signal;
    },
  };

  /** The scope that this one is a savepoint of. */
  readonly parent: Scope | undefined;
  /** The real transaction that this scope is, or is part of. */
  readonly root: Scope;
  /** The outermost open transaction around this one, on any adapter. It may be this scope itself. */
  readonly outermost: Scope;
  readonly options: TransactionOptions;
  outcome: ScopeOutcome | undefined;
  /** Resolves once there is an `outcome`. */
  ended: Promise<void> | undefined;
  /** Why the scope did not commit, when no step is the reason. */
  fault: Fault | undefined;
  /** Set on a root scope when a serialization failure or a deadlock was seen anywhere inside it. */
  conflicted = false;
  /** Set on a root scope that ended in the middle of its work, so that any part of the work may be committed. */
  isPartial = false;
  /** The `retryCount` at the start of the retry that this scope is in, or 0 if it is in none. */
  retriedAt = 0;
  /** The bundled adapter that opened this scope. `adapter` may be a user's wrapper around it. */
  opener: TransactionAdapter | undefined;
  /** Set on a root scope that a bundled adapter opened. */
  session: ScopeSession | undefined;
  participant: ScopeParticipant | undefined;
  /** Set on a scope that a method operation opened, once the method has been called. */
  method: MethodTransaction | undefined;

  #phase: 'waiting' | 'open' | 'closing' | 'committing' = 'waiting';
  #givenClient: unknown;
  #savepointQueue: Promise<void> = Promise.resolve();
  #unsettledChildren = 0;
  #activeChild: Scope | undefined;
  #containsOuterWrites = false;
  /**
   * The methods that have taken a custom adapter's client. Until they end, they may send queries that we cannot see.
   */
  #holders: Set<Ambient> | undefined;
  #interrupt: () => void = ignore;
  #stopWaiting: () => void = ignore;
  #lazyController: AbortController | undefined;

  constructor(
    readonly adapter: TransactionAdapter,
    readonly enclosing: Scope | undefined,
    options: TransactionOptions,
    /** Whether this scope was opened from inside the method, which is then waiting for it. */
    private readonly isCaller: (method: Ambient) => boolean,
  ) {
    this.options = Object.defineProperty(copyWith(options, {}), SCOPE, { value: this });
    Object.defineProperty(this.options, 'signal', Scope.#SIGNAL);
    this.parent = options.independent ? undefined : enclosing?.innermostOn(adapter);
    this.root = this.parent?.root ?? this;
    this.outermost = enclosing && !enclosing.outermost.outcome ? enclosing.outermost : this;
  }

  innermostOn(adapter: TransactionAdapter): Scope | undefined {
    const opener = (adapter as { [OPENS]?: TransactionAdapter })[OPENS] ?? adapter;
    return this.adapter === adapter || this.opener === opener ? this : this.enclosing?.innermostOn(adapter);
  }

  /** A way to send the core's own SQL. Undefined on a custom adapter. */
  get sql(): SqlChannel | undefined {
    return this.root.session;
  }

  get isOpen(): boolean {
    return this.#phase === 'open' && !this.outcome && (this.parent?.isOpen ?? true);
  }

  /** True when what was written here is gone from the database, or may be. */
  get isUndone(): boolean {
    return this.outcome === 'rolledBack' || this.outcome === 'unknown' || (this.parent?.isUndone ?? false);
  }

  get activeSavepoint(): Scope | undefined {
    return this.#activeChild;
  }

  /** If any savepoints are open or waiting for their turn, resolves when those have ended. */
  get savepointsEnded(): Promise<void> | undefined {
    return this.#unsettledChildren > 0 ? this.#savepointQueue : undefined;
  }

  /** Returns the transaction's client. On a custom adapter, assume that a query follows, or that `holder` keeps it. */
  use(holder?: Ambient): unknown {
    // A bundled adapter reports each query that it really sends.
    if (this.opener) return this.#client;
    if (holder) (this.#holders ??= new Set()).add(holder);
    this.noteQuery();
    return this.#client;
  }

  noteQuery(): void {
    // On one connection, the query lands inside whichever savepoints are open, and would be lost with them.
    for (let child = this.#activeChild; child; child = child.#activeChild) child.#containsOuterWrites = true;
  }

  /**
   * Makes the real transaction roll back even if a step catches the error. It has no effect once COMMIT is on its way.
   */
  setRollbackOnly(cause: unknown): void {
    if (this.root.#phase !== 'committing') this.root.fault ??= { cause };
  }

  /** Records that something other than the runner ended the real transaction, which may have committed or not. */
  setOutcomeUnknown(cause: unknown): void {
    this.root.isPartial = true;
    this.root.fault = { cause };
  }

  /**
   * If this is a deadlock or a serialization failure, the whole transaction must roll back: MySQL has ended it already.
   */
  noteIfConflict(thrown: unknown): void {
    if (this.root.outcome || !isConflict(thrown)) return;
    this.root.conflicted = true;
    this.setRollbackOnly(thrown);
  }

  /** Runs `work` inside the scope, and commits if it resolves to true. Never rejects: see `outcome` and `fault`. */
  run(work: () => Promise<boolean>): Promise<void> {
    return (this.ended = new Promise((resolve) => {
      this.#stopWaiting = resolve;
      void (this.parent ? this.parent.#enqueueSavepoint(this, work) : this.#runInAdapter(work)).then(resolve);
    }));
  }

  /** Stops waiting for a connection, or asks the adapter to cancel the running query. A COMMIT is never interrupted. */
  abort(reason: unknown): void {
    this.root.session?.cancelIfAborted();
    if (this.outcome || this.#phase === 'committing') return;
    this.#controller().abort(reason);
    if (this.#phase !== 'waiting') return;
    this.outcome = 'rolledBack';
    this.#stopWaiting();
  }

  /** A bundled adapter gives none to `work`, and builds it only if it is asked for. */
  get #client(): unknown {
    return this.#givenClient ?? this.root.session?.connection?.client;
  }

  #controller(): AbortController {
    return (this.#lazyController ??= new AbortController());
  }

  /** Savepoints on one connection form a stack, so siblings run one after another. */
  #enqueueSavepoint(child: Scope, work: () => Promise<boolean>): Promise<void> {
    this.#unsettledChildren++;
    return (this.#savepointQueue = this.#savepointQueue.then(async () => {
      this.#activeChild = child;
      child.#containsOuterWrites = this.#isClientHeldOutside(child);
      await child.#runInAdapter(work);
      this.#activeChild = undefined;
      this.#unsettledChildren--;
    }));
  }

  #isClientHeldOutside(savepoint: Scope): boolean {
    for (const holder of this.#holders ?? []) {
      if (!holder.open) this.#holders?.delete(holder);
      else if (!savepoint.isCaller(holder)) return true;
    }
    return this.parent !== undefined && this.parent.#isClientHeldOutside(savepoint);
  }

  async #runInAdapter(work: () => Promise<boolean>): Promise<void> {
    const { parent } = this;
    if (this.outcome) return;
    try {
      if (parent && !parent.isOpen) throw endedError(undefined, parent);
      if (parent) checkIsolation(this.options.isolation, this.root.options.isolation);
      await this.adapter.transaction((client) => this.#runWork(client, work), this.options, parent && parent.#client);
      if (this.#phase === 'committing') this.outcome = parent ? 'released' : 'committed';
      else if (this.#phase !== 'closing') throw setupError('The transaction adapter resolved without awaiting `work`.');
    } catch (thrown) {
      if (!isRollBackSignal(thrown)) this.#adapterFailed(thrown);
    }
    if (this.root.isPartial && this.#phase !== 'waiting' && !this.outcome)
      [this.outcome, this.fault] = ['unknown', this.root.fault];
    this.outcome ??= 'rolledBack';
    if (this.outcome === 'rolledBack' && this.#containsOuterWrites) this.setRollbackOnly(overlapError());
    void this.participant?.settle();
  }

  async #runWork(client: unknown, work: () => Promise<boolean>): Promise<void> {
    if (this.outcome) throw ROLL_BACK;
    if (this.#phase !== 'waiting')
      throw setupError('The transaction adapter called `work` twice. Use `retry` instead.');
    if (this.parent && !this.parent.isOpen) throw endedError(undefined, this.parent);
    this.#givenClient = client;
    this.#phase = 'open';
    const wanted = await new Promise<boolean>((resolve) => {
      this.#interrupt = () => resolve(false);
      void work().then(resolve);
    });
    this.#phase = 'closing';
    if (this.#unsettledChildren > 0) await this.#endChildren(wanted);
    if (!wanted || this.fault || this.outcome) throw ROLL_BACK;
    this.#phase = 'committing';
  }

  /** Ends the savepoints that are still open. A later RELEASE would reach a connection that is back in the pool. */
  async #endChildren(wantedCommit: boolean): Promise<void> {
    if (wantedCommit) this.setRollbackOnly(unfinishedSavepointError());
    const child = this.#activeChild;
    if (child && child.#phase === 'open') {
      child.fault ??= { cause: endedError(undefined, this) };
      child.#interrupt();
    }
    await this.#savepointQueue;
  }

  #adapterFailed(thrown: unknown): void {
    // A custom adapter promises that a rejection is a rollback, so only a lost connection casts doubt on that.
    const isInDoubt = this.session
      ? !this.session.hasWithheldCommit && !isRefusedCommit(thrown)
      : isLostConnection(thrown);
    if (this.#phase === 'committing' && !this.parent && isInDoubt) this.outcome = 'unknown';
    this.noteIfConflict(thrown);
    this.fault ??= { cause: thrown };
    this.parent?.method?.noteFailure(this.parent, thrown);
    // A savepoint that could not be rolled back may have left writes in the transaction, so that must not commit.
    if (this.parent && (this.#phase === 'closing' || this.#phase === 'open')) this.setRollbackOnly(thrown);
  }
}
