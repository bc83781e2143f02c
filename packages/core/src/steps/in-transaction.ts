import type { Call } from '../run/call';
import type { Frame } from '../run/frame';
import type { TransactionAttempt } from '../run/interceptor';
import { transactionError } from '../support/errors';
import { ignore, type Pending } from '../support/maybe-async';
import { messageOf } from '../support/thrown';
import type { TransactionAdapter, TransactionOptions } from '../transaction/adapter';
import { withAmbient } from '../transaction/ambient';
import { COMMIT_UNKNOWN } from '../transaction/database-errors';
import { Scope, type ScopeOutcome } from '../transaction/scope';
import { retriedAt } from './attempts';
import { mappedError } from './thrown';

function recordFault(frame: Frame, { outcome, fault, root }: Scope): void {
  if (!fault) return;
  const { run } = frame;
  const { cause } = fault;

  if (outcome === 'unknown') {
    const message =
      (root.isPartial ? '' : 'COMMIT got no clear answer, so the outcome is unknown: ') + messageOf(cause);
    return frame.raise({ ...run.exception('transaction', cause, COMMIT_UNKNOWN), message }, 'crashed', true);
  }
  if (frame.recorded?.some(({ failure }) => failure.cause === cause)) return;

  const mapped = mappedError(run, cause);
  if (!mapped) {
    // An inner run that the step tolerated has queued it for the reporter already.
    const isQueued = frame.journal?.reports.some(({ failure }) => failure.cause === cause);
    if (isQueued) frame.record({ failure: run.exception('transaction', cause), status: 'crashed', halts: true });
    else frame.crash('transaction', cause);
    return;
  }
  const code = mapped.details?.code;
  const failure = { kind: 'error', operation: run.operation, step: 'transaction', ...mapped, code, cause } as const;
  frame.raise(failure, 'failed', true);
}

function failTransaction(scope: Scope, cause: unknown): void {
  scope.noteIfConflict(cause);
  scope.setRollbackOnly(cause);
}

function probeCommit({ run }: Frame, scope: Scope, name: string): void {
  try {
    run.sharedIfAny?.probe?.({ kind: 'commit', operation: run.operation, name, path: `${run.position}/${name}` });
  } catch (fault) {
    failTransaction(scope, fault);
  }
}

/** Lets an ORM write its pending changes, before the commit log records the steps' values. */
async function flush({ cancellation }: Frame, scope: Scope, write: () => Promise<unknown>): Promise<void> {
  if (scope.root.fault || !scope.isOpen) return;
  const { method } = scope;
  // A method's transaction has closed by now. The ORM's queries, and those of its hooks, must still join it.
  if (method) method.isClosed = false;
  try {
    await withAmbient({ scope, open: true, abandoned: false, cancellation, reportLateWork: ignore }, write);
    await method?.close(scope);
  } catch (cause) {
    scope.noteIfConflict(cause);
    scope.fault ??= { cause };
  }
}

/** Through inner runs too. */
function isWithin(frame: Frame | undefined, outer: Frame): boolean {
  return frame !== undefined && (frame === outer || isWithin(frame.parent ?? frame.run.caller?.frame, outer));
}

/** Runs `body` in a transaction or savepoint of `frame`'s own, which commits only if nothing in the frame failed. */
export async function runInTransaction(
  frame: Frame,
  adapter: TransactionAdapter,
  options: TransactionOptions,
  body: () => Pending,
  block?: TransactionAttempt['block'],
): Promise<ScopeOutcome> {
  const { cancellation, run } = frame;
  const scope = (frame.scope = new Scope(adapter, frame.scope, options, (method) =>
    isWithin(frame, (method as Call).frame),
  ));
  scope.retriedAt = retriedAt(frame);
  let running: Promise<boolean> | undefined;
  const mayCommit = (): boolean => !frame.haltIfAborted('transaction') && !frame.recorded && !frame.isHalted;

  const work = async (beforeCommit?: () => Promise<void>): Promise<boolean> => {
    if (!frame.haltIfAborted('transaction')) await body();
    // A flush or the commit log's row would wait for ever behind a stream that nobody reads.
    const closing =
      (beforeCommit ?? scope.participant?.flush) && mayCommit() && scope.root.session?.closeStreams(scope);
    if (closing) await closing;
    if (scope.participant?.flush && mayCommit()) await flush(frame, scope, scope.participant.flush);
    if (!mayCommit()) return false;
    if (!scope.parent) probeCommit(frame, scope, block?.plan.name ?? options.name ?? 'transaction');
    if (!beforeCommit || scope.fault || !scope.isOpen) return true;
    await beforeCommit().catch((cause: unknown) => failTransaction(scope, cause));
    return mayCommit();
  };
  const transact = async (beforeCommit?: () => Promise<void>): Promise<void> => {
    const ended = scope.run(() => (running = work(beforeCommit)));
    const stopListening = cancellation?.onAbort(() => scope.abort(cancellation.reason));
    await ended;
    stopListening?.();
    // At once, as a step may still be running, and no other may follow it.
    if (scope.outcome === 'rolledBack') recordFault(frame, scope);
  };

  const intercepted =
    block && !scope.parent && run.interceptor?.aroundTransaction?.({ frame, scope, block, run: transact });
  await (intercepted || transact());
  if (scope.participant) await scope.participant.settle();

  const outcome = scope.outcome ?? 'rolledBack';
  recordFault(frame, scope);
  if (outcome === 'rolledBack' && !frame.haltIfAborted('transaction') && !frame.recorded && !frame.isHalted) {
    frame.crash('transaction', transactionError('The transaction adapter rolled back work that had succeeded.'));
  }
  // The adapter may have given up first, as on its own timeout. The frame is halted, so only one step is left to end.
  await running;
  return outcome;
}
