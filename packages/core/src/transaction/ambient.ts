import { AsyncLocalStorage } from 'node:async_hooks';
import { typeError } from '../support/errors';
import { isThenable } from '../support/maybe-async';
import { warn } from '../support/warn';
import type { TransactionAdapter } from './adapter';
import { LONG_WAIT_MS, scopeToJoin, warnOfQueryAfterCommit } from './method-transaction';
import type { Scope } from './scope';
import { endedError, lateQueryError } from './scope-errors';

/**
 * The method call that is running, as AsyncLocalStorage carries it. It is set inside a transaction, and for every step
 * of a runner that has method operations.
 */
export interface Ambient {
  readonly scope: Scope | undefined;
  /** False once the method has returned or thrown. */
  readonly open: boolean;
  /** True once the run has stopped waiting for the method, after an abort or a timeout. */
  readonly abandoned: boolean;
  readonly cancellation: { readonly aborted: boolean; readonly reason: unknown } | undefined;
  reportLateWork(error: Error): void;
}

// On Node 20, each AsyncLocalStorage that has been entered slows every promise in the process. So only code that needs
// this one enters it, and the database adapters keep their own marks in it too.
const storage = new AsyncLocalStorage<{ readonly ambient: Ambient | undefined; readonly mark: unknown }>();

export function currentAmbient(): Ambient | undefined {
  return storage.getStore()?.ambient;
}

export function currentMark(): unknown {
  return storage.getStore()?.mark;
}

export function withMark<T>(mark: unknown, work: () => T): T {
  return storage.run({ ambient: currentAmbient(), mark }, work);
}

export function withAmbient<T>(ambient: Ambient | undefined, work: () => T): T {
  return storage.run({ ambient, mark: currentMark() }, work);
}

export function outsideTransactions<T>(work: () => T): T {
  return currentAmbient() ? withAmbient(undefined, work) : work();
}

/**
 * Runs `work` with no current transaction or run. Its queries use the pool and commit by themselves, and operations
 * that it calls are outermost runs. A lazy query that it returns, such as Prisma's, is started there too.
 *
 * @example
 * await outsideTransaction(() => this.prisma.audit.create({ data: { action: 'attempted' } }));
 */
export function outsideTransaction<T>(work: () => T): T extends PromiseLike<unknown> ? Promise<Awaited<T>> : T;
export function outsideTransaction(work: () => unknown): unknown {
  if (typeof work !== 'function') {
    throw typeError('outsideTransaction takes a function. Wrap the call: outsideTransaction(() => record()).');
  }
  const scope = currentAmbient()?.scope;
  return outsideTransactions(() => {
    const returned = work();
    if (!isThenable(returned)) return returned;
    const timer = scope && setTimeout(() => scope.isOpen && warnOfSlowOutsideWork(scope), LONG_WAIT_MS).unref();
    return new Promise((resolve, reject) => returned.then(resolve, reject)).finally(() => clearTimeout(timer));
  });
}

function warnOfSlowOutsideWork({ method }: Scope): void {
  const text =
    `is still in its transaction ${LONG_WAIT_MS / 1000} seconds after calling outsideTransaction(). If that work needs ` +
    "the transaction's locks, or the database's only connection, awaiting it will hang.";
  if (method) method.warn('outside', text, 'long_wait');
  else warn('long_wait', `A step ${text}`);
}

/** The scope for a query on `adapter`. There is none for work that a method left running past its COMMIT. */
export function currentScopeOn(adapter: TransactionAdapter, ambient: Ambient | undefined): Scope | undefined {
  const own = ambient?.scope?.innermostOn(adapter);
  const scope = own && scopeToJoin(own, ambient);
  if (own && !scope) warnOfQueryAfterCommit(own);
  return scope instanceof Promise ? own : scope;
}

/** The client of the ambient's transaction on `adapter`, or on any adapter. Throws when that transaction has ended. */
export function clientOf(ambient: Ambient | undefined, adapter?: TransactionAdapter): unknown {
  const scope = adapter ? currentScopeOn(adapter, ambient) : ambient?.scope;
  if (scope && ambient?.abandoned) throw endedError(ambient.cancellation?.reason, scope);
  if (scope && !scope.isOpen) throw lateQueryError(ambient);
  return scope?.use(adapter ? undefined : ambient);
}

/** The client of the transaction that the calling code is in, if it is in one on this adapter. */
export function currentClient<Client>(adapter: TransactionAdapter<Client>): Client | undefined {
  return clientOf(currentAmbient(), adapter) as Client | undefined;
}
