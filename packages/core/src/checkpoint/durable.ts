import type { Call } from '../runner/call';
import type { Task } from '../runner/compile';
import type { Frame } from '../runner/frame';
import type { Deferred, Hook, Undo } from '../runner/journal';
import type { Run } from '../runner/run';
import { waitFor } from '../runner/sequence';
import { settle } from '../runner/settle';
import { ignore, type Pending } from '../support/maybe-async';
import { messageOf } from '../support/thrown';
import type { Checkpoints, Position } from './checkpoints';
import { restoreLedger, storeLedger } from './ledger';
import { openPosition, positionOf } from './position';

/** The code of the exception for saved progress that cannot be used. Nothing has run, and nothing was saved over it. */
export const CANNOT_RESUME = 'cannot_resume';

/** Saves an outermost run's progress as it goes, and picks it up again. A run with no checkpoints has none. */
export class Durable {
  readonly #run: Run;
  readonly #checkpoints: Checkpoints;
  readonly #owed = new Set<Undo | Hook>();
  #next = 0;
  #undoFailed = false;
  #unusable = false;

  constructor(run: Run, checkpoints: Checkpoints) {
    this.#run = run;
    this.#checkpoints = checkpoints;
  }

  /** The saved progress is not this process's to act on. */
  get lost(): boolean {
    return this.#unusable || this.#checkpoints.lost;
  }

  async resume(): Promise<void> {
    const run = this.#run;
    const { position, debts } = this.#checkpoints.saved;
    // A run that could not even be prepared must leave the progress as it is, for the next attempt.
    this.#unusable = run.frame.halted;
    if (this.#unusable) return;
    try {
      const apply = position && (await openPosition(position, run, this.#checkpoints));
      const owed = debts && (await restoreLedger(debts.ledger, run, this.#checkpoints));
      apply?.();
      this.#next = position?.next ?? 0;
      this.#undoFailed = debts?.undoFailed ?? false;
      run.shared.generations = new Map(debts?.generations);
      if (owed && debts.ledger.entries.length > 0) await settle(run.frame, owed, position?.next);
    } catch (thrown) {
      this.#unusable = true;
      run.frame.crash('resume', thrown, CANNOT_RESUME);
    }
  }

  /** Starts a task of the outermost run, unless it was done before a resume, and saves the progress after it. */
  start(task: Task, frame: Frame): Call | Pending {
    const { first, last } = task;
    if (frame.scope || frame.concurrent) return task.start(frame);
    if (last.index >= this.#next) return this.#runAndSave(task, frame);
    const name = first.index === last.index ? first.name : `${first.name} to ${last.name}`;
    frame.span?.open(first.kind.name, name).close('skipped', 'done before the run was resumed');
    return (frame.lastSpan = undefined);
  }

  async #runAndSave(task: Task, frame: Frame): Promise<void> {
    const { name, index } = task.last;
    if (!this.lost) await waitFor(task.start(frame));
    if (frame.isHalted) return;
    try {
      if (this.#next <= index) await this.#save(frame, index + 1);
    } catch (thrown) {
      const message = `The progress after '${name}' cannot be saved: ${messageOf(thrown)}`;
      frame.crash(name, new Error(message, { cause: thrown }), 'cannot_save');
    }
    if (this.lost) {
      const error = new Error('This worker no longer holds the job, so it has stopped.');
      frame.raise(this.#run.exception(name, error, 'aborted'), 'aborted', true);
    }
    frame.lastSpan = undefined;
  }

  /** Saved before any of it runs, so that a crash half way leaves the rest on record. */
  owe(undo: readonly Undo[], hooks: readonly Hook[], host: Frame, next: number | undefined): Promise<void> {
    for (const entry of [...undo, ...hooks]) if (!entry.done) this.#owed.add(entry);
    return this.#saveIfPossible(host, next);
  }

  paid(entry: Deferred, host: Frame, next: number | undefined): Promise<void> {
    this.#owed.delete(entry);
    return this.#saveIfPossible(host, next);
  }

  undoFailed(): void {
    this.#undoFailed = true;
  }

  /** Rollbacks and hooks must run even when they cannot be put on record. */
  #saveIfPossible(host: Frame, next: number | undefined): Promise<void> {
    const isTopLevel = host.run === this.#run && !host.concurrent;
    return this.#save(host, isTopLevel ? next : undefined).catch(ignore);
  }

  async #save(frame: Frame, next: number | undefined): Promise<void> {
    if (this.lost) return;
    const run = this.#run;
    const position: Position | undefined = next === undefined ? undefined : positionOf(frame, next, this.#checkpoints);
    const ledger = storeLedger(this.#owed, run, this.#checkpoints);
    const generations = [...(run.shared.generations ?? [])];
    await this.#checkpoints.save({ position, debts: { ledger, generations, undoFailed: this.#undoFailed } });
    this.#next = next ?? this.#next;
  }
}
