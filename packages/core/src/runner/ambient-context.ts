import { OperationContext } from '../context/context';
import { Call } from '../run/call';
import { queueCallback } from '../steps/after-commit';
import { transactionError, typeError } from '../support/errors';
import { guarded } from '../support/warn';
import { currentAmbient, outsideTransactions } from '../transaction/ambient';
import type { Scope } from '../transaction/scope';

function currentCall(): Call | undefined {
  const ambient = currentAmbient();
  return ambient instanceof Call ? ambient : undefined;
}

/** The call of a method operation, or of a step inside a transaction, that is running. */
function callWithContext(): Call | undefined {
  const call = currentCall();
  return call?.open && (call.scope || (call.run.compiled.method && !call.frame.isDeferred)) ? call : undefined;
}

/**
 * The context of the method operation, or of the step inside a transaction, that is running. Otherwise `undefined`.
 *
 * @example
 * await gateway.charge(amount, { idempotencyKey: currentContext()?.idempotencyKey });
 */
export function currentContext(): OperationContext | undefined {
  const call = callWithContext();
  return call && new OperationContext(call as never);
}

export function hasCommitted(scope: Scope): boolean {
  return scope.root.outcome === 'committed' && !scope.isUndone;
}

/** Queues the work as an after-commit hook if the calling code is in a transaction, and says whether it was. */
export function queueIfInTransaction(work: () => unknown, name?: string): boolean {
  const call = currentCall();
  if (!call?.scope || (hasCommitted(call.scope) && !call.abandoned)) return false;
  if (!call.scope.isUndone) queueCallback(call, work, name);
  else
    call.reportLateWork(
      transactionError(
        `${name ?? 'A function given to afterCommit'} was not run: it was called by work left over from a transaction that did not commit.`,
      ),
    );
  return true;
}

/**
 * `ctx.afterCommit` for code that has no context. Where `currentContext()` finds none, the function is called now. In a
 * method operation with no transaction, it waits for the run to succeed, unlike an `@AfterCommit` method.
 *
 * @example
 * afterCommit(() => cache.delete(`user:${user.id}`));
 */
export function afterCommit(callback: () => unknown): void {
  if (typeof callback !== 'function') throw typeError('afterCommit takes a function. Wrap the call: () => send().');
  const call = callWithContext();
  if (call) queueCallback(call, callback);
  else if (!queueIfInTransaction(callback))
    guarded('A function given to afterCommit', () => outsideTransactions(callback));
}
