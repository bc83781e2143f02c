import type { JobDescription } from '../interfaces/dispatcher';
import type { PlanBlock } from '../plan/plan';
import type { Pending } from '../support/maybe-async';
import type { Scope } from '../transaction/scope';
import type { Call } from './call';
import type { Frame } from './frame';
import type { Deferred, Hook, Undo } from './journal';
import type { Task } from './method';
import type { Run } from './run';

/** One attempt at a `@Transaction` block that is a real transaction, and no savepoint. */
export interface Transacting {
  readonly frame: Frame;
  readonly scope: Scope;
  readonly block: { readonly plan: PlanBlock; readonly tasks: readonly Task[] };
  /** Runs the block. `beforeCommit` is the last thing in the transaction, and rolls it back by rejecting or halting. */
  run(beforeCommit?: () => Promise<void>): Promise<void>;
}

export interface TransactionKeeper {
  /** Runs the block or stands in for it, and has the last word on the scope's `outcome` and `fault`. Never rejects. */
  aroundTransaction(transacting: Transacting): Promise<void>;
}

/** What the runner knows of the commit log. */
export interface CommitKeeper extends TransactionKeeper {
  /** The dispatcher has taken this job. */
  dispatched(job: JobDescription): void;
}

/** Watches over a background run, and on a worker keeps its progress beyond the process. Other runs have none. */
export interface Keeper extends Partial<TransactionKeeper> {
  /** The progress is not this process's to act on, so nothing more may run. */
  readonly lost: boolean;
  /** Before the first step of the run, or of an inner one: puts it where an earlier attempt left it. */
  resume?(run: Run): Pending;
  /** Starts a task of the outermost run, or skips it if it is done already. */
  aroundTask(task: Task, frame: Frame): Call | Pending;
  /** After the last step, and before anything is undone or announced: the last chance to halt the run. */
  beforeEnding(): Pending;
  /** These are about to run. `next` is the index from which a resumed run would go on, if `host` knows it. */
  owe?(undo: readonly Undo[], hooks: readonly Hook[], host: Frame, next: number | undefined): Promise<void>;
  paid?(entries: readonly Deferred[], undoFailed: boolean, host: Frame, next: number | undefined): Promise<void>;
}
