import { runOwed } from '../recovery/deferred';
import type { Call } from '../run/call';
import type { Frame } from '../run/frame';
import type { Deferred, Hook, Journal, Undo } from '../run/journal';
import type { Keeper } from '../run/keeper';
import type { Task } from '../run/method';
import type { Run } from '../run/run';
import { waitFor } from '../steps/sequence';
import type { Pending } from '../support/maybe-async';
import { messageOf } from '../support/thrown';
import type { Attempt, Checkpoints, Progress } from './checkpoints';
import { restoreLedger } from './ledger';
import { applyPosition, checkPlan } from './position';
import { Recorder } from './recorder';

/** The code of the exception for saved progress that cannot be used. Nothing has run, and nothing was saved over it. */
export const CANNOT_RESUME = 'cannot_resume';
/** The code of the exception for a value that cannot be stored. */
export const CANNOT_SAVE = 'cannot_save';

/** Saves an outermost run's progress as it goes, and picks it up again. A run with no checkpoints has none. */
class Durable implements Keeper, Attempt {
  readonly #run: Run;
  readonly #checkpoints: Checkpoints;
  readonly #recorder: Recorder;
  #unusable = false;

  constructor(run: Run, checkpoints: Checkpoints) {
    this.#run = run;
    this.#checkpoints = checkpoints;
    this.#recorder = new Recorder(run, checkpoints);
  }

  /** The saved progress is not this process's to act on. */
  get lost(): boolean {
    return this.#unusable || this.#checkpoints.lost;
  }

  /** A step that was given up may yet complete and be undone, under the key that a new attempt would use. */
  get canRestart(): boolean {
    return this.#recorder.failedUndos === 0 && !this.#run.shared.abandoned;
  }

  async resume(): Promise<void> {
    const { frame, compiled } = this.#run;
    const recorder = this.#recorder;
    // A run that could not even be prepared must leave the progress as it is, for the next attempt.
    this.#unusable = frame.halted;
    if (this.#unusable) return;

    const saved = this.#checkpoints.open(this);
    const owed = await this.#restore(saved).catch((thrown: unknown) => {
      this.#unusable = true;
      frame.crash('resume', thrown, CANNOT_RESUME);
    });
    if (!owed) return;
    if (recorder.finished && compiled.tasks.every(({ last }) => last.index < recorder.next)) frame.finished = true;

    // These may belong to the step that was in flight, so no position is saved until it is known whether they failed.
    const isHalted = frame.halted;
    if (owed.undo.length > 0) await runOwed(frame, owed, isHalted ? saved.position?.next : undefined);
    else if (owed.hooks.length > 0) await runOwed(frame, owed, saved.position?.next);
    if (!isHalted && recorder.failedUndos > (saved.position?.failedUndos ?? 0)) {
      frame.crash(
        'resume',
        new Error('A rollback has failed, so running the interrupted step again could repeat work.'),
      );
    }
  }

  /** Applies nothing until all that was saved has proved usable. Returns what is due. */
  async #restore(saved: Progress): Promise<Journal> {
    const run = this.#run;
    const { position, debts } = saved;
    if (debts?.unsaved !== undefined) {
      throw new Error(`A worker died among rollbacks or hooks that could not be saved: ${debts.unsaved}`);
    }
    if (position) checkPlan(position, run);
    const waiting = await restoreLedger(position?.ledger, run, this.#checkpoints);
    const owed = await restoreLedger(debts?.ledger, run, this.#checkpoints);
    if (position) applyPosition(position, waiting, run);
    this.#recorder.continueFrom(saved);
    return owed;
  }

  /** Starts a task of the outermost run, unless it was done before a resume, and saves the progress after it. */
  aroundTask(task: Task, frame: Frame): Call | Pending {
    const { first, last } = task;
    const { next, finished } = this.#recorder;
    if (frame.scope || frame.concurrent) return task.start(frame);
    if (last.index >= next) return this.#runAndSave(task, frame);

    const name = first.index === last.index ? first.name : `${first.name} to ${last.name}`;
    frame.span?.open(first.kind.name, name).close('skipped', 'done before the run was resumed');
    if (finished && last.index + 1 === next) frame.finished = true;
    return (frame.lastSpan = undefined);
  }

  async #runAndSave(task: Task, frame: Frame): Promise<void> {
    const { name, index } = task.last;
    if (!this.lost) await waitFor(task.start(frame));
    if (frame.isHalted) return;
    try {
      if (!this.lost && this.#recorder.next <= index) await this.#recorder.save(frame, index + 1);
    } catch (thrown) {
      const message = `The progress after '${name}' cannot be saved: ${messageOf(thrown)}`;
      frame.crash(name, new Error(message, { cause: thrown }), CANNOT_SAVE);
    }
    if (this.lost) {
      const error = new Error('This worker no longer holds the job, so it has stopped.');
      frame.raise(this.#run.exception(name, error, 'aborted'), 'aborted', true);
    }
    frame.lastSpan = undefined;
  }

  /** Saved before any of it runs, so that a crash half way leaves the rest on record. */
  owe(undo: readonly Undo[], hooks: readonly Hook[], host: Frame, next: number | undefined): Promise<void> {
    this.#recorder.owe(undo, hooks);
    return this.#saveDebts(host, next);
  }

  paid(entry: Deferred, undoFailed: boolean, host: Frame, next: number | undefined): Promise<void> {
    if (undoFailed) this.#recorder.failedUndos++;
    this.#recorder.paid(entry);
    return this.#saveDebts(host, next);
  }

  async #saveDebts(host: Frame, next: number | undefined): Promise<void> {
    const isTopLevel = host.run === this.#run && !host.concurrent && !host.scope;
    if (!this.lost) await this.#recorder.saveOrFlag(host, isTopLevel ? next : undefined);
  }
}

/** The run's internals for keeping its progress in these checkpoints. */
export function keptIn(checkpoints: Checkpoints): { keeperFor(run: Run): Keeper } {
  return { keeperFor: (run) => new Durable(run, checkpoints) };
}
