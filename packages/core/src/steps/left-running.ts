// The runner's side of transaction/method-transaction.ts, which has the rules for work that a method leaves running.
import type { Call } from '../run/call';
import type { Frame } from '../run/frame';
import { after, type Pending } from '../support/maybe-async';
import { MethodTransaction, scopeToJoin } from '../transaction/method-transaction';
import type { Scope } from '../transaction/scope';
import { warnOfMistake } from './mistakes';

function encloses(outer: Scope, scope: Scope | undefined): boolean {
  return scope !== undefined && (scope === outer || encloses(outer, scope.enclosing));
}

/** Calls a method operation's body. If it has a transaction of its own, also waits for the work in progress there. */
export function callAndSettle({ run, scope }: Call, body: () => unknown): unknown {
  const inherited = run.frame.scope;
  if (!scope || encloses(scope, inherited)) return body();

  const method = new MethodTransaction(run.operation, (...warning) => warnOfMistake(run.compiled, ...warning));
  for (let own: Scope | undefined = scope; own && !encloses(own, inherited); own = own.enclosing) own.method = method;
  return Promise.resolve(body()).then((value) => after(method.close(scope), () => value));
}

/**
 * Calls `start`, which opens a transaction or a savepoint in the frame. If the frame's run was left running by a
 * method whose transaction has ended since, the frame first leaves that transaction.
 */
export function inScopeToJoin(frame: Frame, start: () => Pending, isIndependent = false): Pending {
  const scope = frame.scope && scopeToJoin(frame.scope);
  if (scope instanceof Promise) return scope.then(() => inScopeToJoin(frame, start, isIndependent));
  const nested = isIndependent ? undefined : scope?.method?.waitForSavepoints(scope, true);
  if (nested) return nested.then(() => inScopeToJoin(frame, start));
  frame.scope = scope;
  // COMMIT does not wait for an independent transaction, which may itself be waiting for the outer one's locks.
  const release = isIndependent ? undefined : scope?.method?.delayCommit();
  return release ? Promise.resolve(start()).finally(release) : start();
}
