import type { Pending } from '../support/maybe-async';
import type { Call } from './call';
import type { Frame } from './frame';
import type { Deferred, Hook, Undo } from './journal';
import type { Task } from './method';

/** Keeps an outermost run's progress beyond its process. A worker gives the run one; other runs have none. */
export interface Keeper {
  /** The progress is not this process's to act on, so nothing more may run. */
  readonly lost: boolean;
  /** Before the first step: puts the run where an earlier process left it. */
  resume(): Promise<void>;
  /** Starts a task of the outermost run, or skips it if it is done already. */
  aroundTask(task: Task, frame: Frame): Call | Pending;
  /** These are about to run. `next` is the index from which a resumed run would go on, if `host` knows it. */
  owe(undo: readonly Undo[], hooks: readonly Hook[], host: Frame, next: number | undefined): Promise<void>;
  paid(entry: Deferred, undoFailed: boolean, host: Frame, next: number | undefined): Promise<void>;
}
