// Existing services leave work running: a call that is not awaited, a listener, a timer. Giving such a method a
// transaction must neither fail it nor lose those writes. So in a transaction that a method operation has opened:
//
// - COMMIT waits for the inner transactions and database calls that are in progress when the method returns;
// - work that starts later waits for the outcome, and then runs outside the transaction, or is refused after a rollback;
// - the method's own queries wait while an inner transaction is open, so that its rollback cannot take them with it.
import { ignore, type Pending } from '../support/maybe-async';
import { type WarningCode } from '../support/warn';
import type { Ambient } from './ambient';
import { hasCode } from './database-errors';
import type { Scope } from './scope';
import { surviveIfUnhandled } from './unhandled-refusals';

export const LONG_WAIT_MS = 2000;

/** Tracks the work in the transaction, or the savepoint, of one call of a method operation. */
export class MethodTransaction {
  /** Set once the method has returned and the work in progress has ended. Nothing joins the transaction afterwards. */
  isClosed = false;
  #inProgress = 0;
  #onIdle: (() => void) | undefined;
  #slowSavepoint: unknown;

  constructor(
    /** As in `Users.register`. */
    readonly name: string,
    /** Gives one warning for each method and topic. The text follows the method's name. */
    readonly warn: (topic: string, text: string, code: WarningCode) => void,
  ) {}

  /** Whether the method has returned, and COMMIT is waiting for work that it did not await. */
  get isWaiting(): boolean {
    return this.#onIdle !== undefined && !this.isClosed;
  }

  /** Makes COMMIT wait until the returned function is called. */
  delayCommit(): () => void {
    this.#inProgress++;
    return () => {
      if (--this.#inProgress === 0) this.#onIdle?.();
    };
  }

  /** Makes a database call that COMMIT waits for. */
  async track<T>(scope: Scope, call: () => PromiseLike<T>): Promise<T> {
    const release = this.delayCommit();
    try {
      return await call();
    } catch (thrown) {
      this.noteFailure(scope, thrown);
      throw thrown;
    } finally {
      release();
    }
  }

  /** Work that failed only because the transaction did, as any query does after a failed one on PostgreSQL. */
  noteFailure(scope: Scope, thrown: unknown): void {
    if (!scope.isOpen || scope.root.fault || hasCode(thrown, /^25P02$/)) surviveIfUnhandled(thrown);
  }

  /** Called when the method has returned. Waits for the work in progress. */
  close(scope: Scope): Pending {
    if (this.#inProgress === 0) return void (this.isClosed = true);
    const timer = setTimeout(() => scope.isOpen && this.#warnOfWait(scope), LONG_WAIT_MS).unref();
    return new Promise<void>((resolve) => {
      // The flag is set synchronously, or a loop that was left running would start its next query first, for ever.
      this.#onIdle = () => {
        this.isClosed = true;
        clearTimeout(timer);
        resolve();
      };
    });
  }

  /**
   * Waits until `scope` has no open savepoint, the library's or, unless `isLibraryOnly`, ours. Ask again afterwards.
   * The savepoint may itself be waiting for the caller, so the wait is limited. If the savepoint then rolls back over
   * the caller's query, the whole transaction fails.
   */
  waitForSavepoints(scope: Scope, isLibraryOnly = false): Promise<void> | undefined {
    const ours = isLibraryOnly ? undefined : scope.savepointsEnded;
    const current = (): unknown => (ours ? scope.activeSavepoint : scope.root.session?.librarySavepointEnded(scope));
    const first = current();
    const ended = ours ?? (first as Promise<void> | undefined);
    if (!ended || (first && first === this.#slowSavepoint)) return undefined;
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        if (current() === first) {
          this.#slowSavepoint = first;
          this.#warnOfWait(scope);
        }
        resolve();
      }, LONG_WAIT_MS);
      void ended.then(() => resolve(clearTimeout(timer)));
    });
  }

  #warnOfWait({ activeSavepoint }: Scope): void {
    const inner = activeSavepoint ? (activeSavepoint.method?.name ?? 'an inner transaction') : 'a database call';
    this.warn(
      'wait',
      `has kept its transaction open for ${LONG_WAIT_MS / 1000} seconds, waiting for ${inner}, which it did not await. ` +
        'To run that work separately, wrap the call: outsideTransaction(() => ...).',
      'long_wait',
    );
  }
}

/**
 * Where work that was started in `scope` belongs now: in the same scope, in the one around a savepoint that has been
 * released, or in none after a COMMIT. A scope that has rolled back is returned, and refuses the work. While the
 * outcome is not known yet, the result is a promise, after which the caller must ask again.
 */
export function scopeToJoin(scope: Scope, sender?: Ambient): Scope | Promise<void> | undefined {
  if (!scope.method || sender?.abandoned) return scope;
  for (let around: Scope | undefined = scope; around; around = around.parent) {
    if (around.isUndone || (around.isOpen && !around.method?.isClosed)) return around;
    if (!around.outcome) return around.ended?.then(ignore);
  }
  return undefined;
}

export function warnOfQueryAfterCommit({ method }: Scope): void {
  method?.warn(
    'late query',
    'left work running whose query came after the COMMIT, and so ran outside the transaction. After a rollback it ' +
      'would be refused. Await it, give its method @Operation() @AfterCommit(), or wrap it in outsideTransaction().',
    'outside_transaction',
  );
}
