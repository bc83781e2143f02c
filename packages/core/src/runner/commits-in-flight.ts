import { flatten, isBlock } from '../plan/plan';
import type { TransactionAttempt } from '../run/interceptor';
import { backoff } from '../support/backoff';
import { transactionError } from '../support/errors';

/** The pauses of a cancel that has met a COMMIT in flight. When they run out, the cancel is refused. */
export function cancelPauses(): Generator<number, undefined> {
  return backoff(5, 20, 1000);
}

/** Whether the outermost run has no step after this block, and none beside it. */
function isLastBlock({ frame, block }: TransactionAttempt): boolean {
  const { caller, compiled } = frame.run;
  if (caller || frame.concurrent || frame.scope?.enclosing) return false;
  const last = flatten(compiled.plan?.steps ?? []).findLast((node) => !isBlock(node) && node.kind !== 'afterCommit');
  return frame.finished || flatten(block.plan.steps).some((node) => node === last);
}

/**
 * Tracks a background run's COMMITs. A COMMIT cannot be interrupted, so a cancel must either come before it and prevent
 * it, or wait until its outcome is known.
 */
export class CommitsInFlight {
  /** The run's last block has committed. A cancel could now only undo the steps before it, and leave the block. */
  hasCommittedLast = false;
  #count = 0;

  /** `begin` is called just before each COMMIT. It holds off cancels, or resolves to false if one came first. */
  constructor(private readonly begin: () => Promise<boolean>) {}

  /** A COMMIT whose outcome is unknown stays in flight, because the database may not have received it yet. */
  get isEmpty(): boolean {
    return this.#count === 0;
  }

  async around(attempt: TransactionAttempt, transact: (attempt: TransactionAttempt) => Promise<void>): Promise<void> {
    const { frame, scope } = attempt;
    // Rollbacks, hooks and `@Always` run in a cancelled run too.
    if (frame.isInDeferred) return transact(attempt);
    let isCounted = false;
    const beforeCommit = async (lastStatement?: () => Promise<void>): Promise<void> => {
      if (scope.sql?.isReadOnly) return lastStatement?.();
      isCounted = true;
      this.#count++;
      // In parallel, so that asking a queue adds no round trip to the transaction.
      const beginning = this.begin();
      await lastStatement?.().finally(() => beginning);
      if ((await beginning) || frame.haltIfAborted('transaction')) return;
      throw transactionError('The transaction was rolled back, because its run may have been cancelled.');
    };
    await transact({ ...attempt, run: (lastStatement) => attempt.run(() => beforeCommit(lastStatement)) });
    if (scope.outcome === 'committed' && isLastBlock(attempt)) this.hasCommittedLast = true;
    if (isCounted && scope.outcome !== 'unknown') this.#count--;
  }
}
