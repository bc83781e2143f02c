import type { JobDescription } from '../interfaces/dispatcher';
import type { PlanBlock } from '../plan/plan';
import type { Pending } from '../support/maybe-async';
import type { Scope } from '../transaction/scope';
import type { Call } from './call';
import type { Frame } from './frame';
import type { Deferred, Hook, Journal, Undo } from './journal';
import type { Method, Task } from './method';
import type { Run } from './run';

/** One attempt at a `@Transaction` block that is a real transaction, not a savepoint. */
export interface TransactionAttempt {
  readonly frame: Frame;
  readonly scope: Scope;
  readonly block: { readonly plan: PlanBlock; readonly tasks: readonly Task[] };
  /** Runs the block. `beforeCommit` is the last thing in the transaction, and rolls it back by rejecting or halting. */
  run(beforeCommit?: () => Promise<void>): Promise<void>;
}

/**
 * The one way in which the runner reaches durability and cancellation. A runner with a commit log has an interceptor
 * for all its runs, and a background run has one of its own in place of that. Other runs have none.
 */
export interface RunInterceptor {
  /** Another process may have taken the run over, so nothing more may run here. */
  readonly lost?: boolean;
  /** Called before the first step of a run or an inner run, to put it where an earlier attempt left it. */
  resume?(run: Run): Pending;
  /** Finds out whether the transactions that an earlier process began below this path have committed. */
  settleCommits?(path: string): Promise<void>;
  /** Called when an inner run has ended, before its caller hears of it. */
  afterInnerRun?(run: Run): void;
  /** A step has queued a background run or a callback, outside any transaction. */
  afterQueued?(call: Call, hook: Hook): void;
  /** Called when a rollback, a hook or `@Always` has returned in this frame, before the hooks that it queued run. */
  afterDeferred?(frame: Frame, method: Method): Pending;
  /** A failed run or attempt is about to be undone. Rollbacks that are taken out of the journal do not run. */
  beforeDiscard?(frame: Frame, journal: Journal): void;
  /** Starts a task, or skips it if it is done already. */
  aroundTask?(task: Task, frame: Frame): Call | Pending;
  /** Runs the block or replays it, and sets the final `outcome` and `fault` of its scope, itself or by `next`. Never rejects. */
  aroundTransaction?(attempt: TransactionAttempt, next?: (attempt: TransactionAttempt) => Promise<void>): Promise<void>;
  /** Called after the last step, and before any rollback or hook. It is the last chance to halt the run. */
  beforeEnding?(): Pending;
  /** These are about to run. `next` is the index from which a resumed run would go on, if `host` knows it. */
  markDue?(undo: readonly Undo[], hooks: readonly Hook[], host: Frame, next: number | undefined): Promise<void>;
  markDone?(entries: readonly Deferred[], undoFailed: boolean, host: Frame, next: number | undefined): Promise<void>;
  /** The dispatcher has accepted this job. */
  dispatched?(job: JobDescription): void;
}
