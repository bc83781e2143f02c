import { ignore } from '../support/maybe-async';
import type { TransactionAdapter, TransactionOptions } from './adapter';
import type { Ambient } from './ambient';
import { isConflict, isLostConnection, isRefusedCommit } from './database-errors';
import { checkIsolation, endedError, isRollBackSignal, overlapError, ROLL_BACK } from './scope-errors';
import type { SqlChannel } from './sql';

export type ScopeOutcome = 'committed' | 'released' | 'rolledBack' | 'unknown';

/** Boxed, because `undefined` can be thrown too. */
export interface Fault {
  readonly cause: unknown;
}

/** What a scope asks of the statement guard of a bundled adapter. */
export interface ScopeSession extends SqlChannel {
  readonly hasWithheldCommit: boolean;
  cancelIfAborted(): void;
}

/** On an adapter's `options`: the scope that they are for. */
export const SCOPE: unique symbol = Symbol('scope');

/** On an adapter that wraps another: the one whose transactions it opens. */
export const OPENS: unique symbol = Symbol('opens');

/** One transaction or savepoint, from before BEGIN until the database has answered COMMIT or ROLLBACK. */
export class Scope {
  // One getter for all, so that every `options` object has the same shape.
  static readonly #SIGNAL: PropertyDescriptor = {
    get(this: { [SCOPE]: Scope }): AbortSignal {
      return this[SCOPE].#controller().signal;
    },
  };

  /** The scope that this one is a savepoint of. */
  readonly parent: Scope | undefined;
  /** The real transaction that this scope is, or is part of. */
  readonly root: Scope;
  /** The first transaction that was opened, on any adapter, of those around this one. */
  readonly outermost: Scope;
  readonly options: TransactionOptions;
  outcome: ScopeOutcome | undefined;
  /** Resolves once there is an `outcome`. */
  ended: Promise<void> | undefined;
  /** Why the scope did not commit, when no step is the reason. */
  fault: Fault | undefined;
  /** On a root: a serialization failure or deadlock was seen somewhere inside. */
  conflicted = false;
  /** On a root: it ended in the middle of its work, so any part of that may have been committed. */
  isPartial = false;
  /** The bundled adapter that opened it, which `adapter` may only be a wrapper of. */
  opener: TransactionAdapter | undefined;
  /** On a root that a bundled adapter opened. */
  session: ScopeSession | undefined;

  #phase: 'waiting' | 'open' | 'closing' | 'committing' = 'waiting';
  #client: unknown;
  #lastTurn: Promise<void> = Promise.resolve();
  #unsettledChildren = 0;
  #activeChild: Scope | undefined;
  #holdsOthersWrites = false;
  /** The methods that have taken a custom adapter's own client, and may use it unseen until they end. */
  #holders: Set<Ambient> | undefined;
  #interrupt: () => void = ignore;
  #stopWaiting: () => void = ignore;
  #madeController: AbortController | undefined;

  constructor(
    readonly adapter: TransactionAdapter,
    readonly enclosing: Scope | undefined,
    options: TransactionOptions,
    /** Whether a method is one of those that this scope was opened from, and so is waiting for it. */
    private readonly isCaller: (method: Ambient) => boolean,
  ) {
    this.options = Object.defineProperty({ ...options }, SCOPE, { value: this });
    Object.defineProperty(this.options, 'signal', Scope.#SIGNAL);
    this.parent = options.independent ? undefined : enclosing?.innermostOn(adapter);
    this.root = this.parent?.root ?? this;
    this.outermost = enclosing && !enclosing.outermost.outcome ? enclosing.outermost : this;
  }

  innermostOn(adapter: TransactionAdapter): Scope | undefined {
    const opener = (adapter as { [OPENS]?: TransactionAdapter })[OPENS] ?? adapter;
    return this.adapter === adapter || this.opener === opener ? this : this.enclosing?.innermostOn(adapter);
  }

  /** Absent on a custom adapter. */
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

  /** The client, for a query that may be about to be made, or for `holder` to keep. */
  use(holder?: Ambient): unknown {
    // A bundled adapter reports each query that it really sends.
    if (this.opener) return this.#client;
    if (holder) (this.#holders ??= new Set()).add(holder);
    this.noteQuery();
    return this.#client;
  }

  noteQuery(): void {
    // On one connection, the query lands inside whichever savepoints are open, and would be lost with them.
    for (let child = this.#activeChild; child; child = child.#activeChild) child.#holdsOthersWrites = true;
  }

  /** Makes sure that the real transaction does not commit, whatever the steps make of the error, if there is time. */
  doom(cause: unknown): void {
    if (this.root.#phase !== 'committing') this.root.fault ??= { cause };
  }

  /** The real transaction has ended behind the runner's back, and nobody can tell how. */
  lose(cause: unknown): void {
    this.root.isPartial = true;
    this.root.fault = { cause };
  }

  /** A conflict may have ended the whole transaction (MySQL), so no savepoint can contain it. */
  notice(thrown: unknown): void {
    if (this.root.outcome || !isConflict(thrown)) return;
    this.root.conflicted = true;
    this.doom(thrown);
  }

  /** Runs `work` inside the scope, and commits if it resolves to true. Never rejects: see `outcome` and `fault`. */
  run(work: () => Promise<boolean>): Promise<void> {
    return (this.ended = new Promise((resolve) => {
      this.#stopWaiting = resolve;
      void (this.parent ? this.parent.#inTurn(this, work) : this.#drive(work)).then(resolve);
    }));
  }

  /** Stops waiting for a connection, or asks the adapter to cancel the running query. A COMMIT is left alone. */
  abort(reason: unknown): void {
    this.root.session?.cancelIfAborted();
    if (this.outcome || this.#phase === 'committing') return;
    this.#controller().abort(reason);
    if (this.#phase !== 'waiting') return;
    this.outcome = 'rolledBack';
    this.#stopWaiting();
  }

  #controller(): AbortController {
    return (this.#madeController ??= new AbortController());
  }

  /** Savepoints on one connection form a stack, so siblings cannot overlap. */
  #inTurn(child: Scope, work: () => Promise<boolean>): Promise<void> {
    this.#unsettledChildren++;
    return (this.#lastTurn = this.#lastTurn.then(async () => {
      this.#activeChild = child;
      child.#holdsOthersWrites = this.#isHeldBeside(child);
      await child.#drive(work);
      this.#activeChild = undefined;
      this.#unsettledChildren--;
    }));
  }

  #isHeldBeside(savepoint: Scope): boolean {
    for (const holder of this.#holders ?? []) {
      if (!holder.open) this.#holders?.delete(holder);
      else if (!savepoint.isCaller(holder)) return true;
    }
    return this.parent !== undefined && this.parent.#isHeldBeside(savepoint);
  }

  async #drive(work: () => Promise<boolean>): Promise<void> {
    const { parent } = this;
    if (this.outcome) return;
    try {
      if (parent && !parent.isOpen) throw endedError();
      if (parent) checkIsolation(this.options.isolation, this.root.options.isolation);
      await this.adapter.transaction((client) => this.#inside(client, work), this.options, parent && parent.#client);
      if (this.#phase === 'committing') this.outcome = parent ? 'released' : 'committed';
      else if (this.#phase !== 'closing') throw new Error('The transaction adapter resolved without awaiting `work`.');
    } catch (thrown) {
      if (!isRollBackSignal(thrown)) this.#adapterFailed(thrown);
    }
    if (this.root.isPartial && this.#phase !== 'waiting' && !this.outcome)
      [this.outcome, this.fault] = ['unknown', this.root.fault];
    this.outcome ??= 'rolledBack';
    if (this.outcome === 'rolledBack' && this.#holdsOthersWrites) this.doom(overlapError());
  }

  async #inside(client: unknown, work: () => Promise<boolean>): Promise<void> {
    if (this.outcome) throw ROLL_BACK;
    if (this.#phase !== 'waiting') throw new Error('The transaction adapter called `work` twice. Use `retry` instead.');
    if (this.parent && !this.parent.isOpen) throw endedError();
    this.#client = client;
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

  /** No savepoint may outlive its parent: its RELEASE would reach a connection that is someone else's by then. */
  async #endChildren(wantedCommit: boolean): Promise<void> {
    if (wantedCommit) {
      this.doom(
        new Error(
          'The transaction reached its end while an inner one was running. Await every ctx.run(). Give a listener @AfterCommit.',
        ),
      );
    }
    const child = this.#activeChild;
    if (child && child.#phase === 'open') {
      child.fault ??= { cause: endedError() };
      child.#interrupt();
    }
    await this.#lastTurn;
  }

  #adapterFailed(thrown: unknown): void {
    // A custom adapter promises that a rejection is a rollback, so only a lost connection casts doubt on that.
    const isInDoubt = this.session
      ? !this.session.hasWithheldCommit && !isRefusedCommit(thrown)
      : isLostConnection(thrown);
    if (this.#phase === 'committing' && !this.parent && isInDoubt) this.outcome = 'unknown';
    this.notice(thrown);
    this.fault ??= { cause: thrown };
    // Nobody knows what a savepoint that could not be rolled back has left in the transaction.
    if (this.parent && (this.#phase === 'closing' || this.#phase === 'open')) this.doom(thrown);
  }
}
