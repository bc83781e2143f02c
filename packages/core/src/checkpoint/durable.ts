import type { CommitLog } from '../commit-log/commit-log';
import { runOwed } from '../recovery/deferred';
import { hasUnknownCommit } from '../recovery/rollback';
import type { Call } from '../run/call';
import type { Frame } from '../run/frame';
import type { Deferred, Hook, Journal, Undo } from '../run/journal';
import type { Keeper, Transacting } from '../run/keeper';
import type { Task } from '../run/method';
import type { Run } from '../run/run';
import { waitFor } from '../steps/sequence';
import type { Pending } from '../support/maybe-async';
import { messageOf } from '../support/thrown';
import { type Attempt, type Checkpoints, type Hold, Unrecognized } from './checkpoints';
import { CANNOT_RESUME, CANNOT_SAVE } from './codes';
import { settleInherited, type Surroundings } from './found-rows';
import { resumeInner } from './inner-runs';
import { restoreLedger } from './ledger';
import { Once } from './once';
import { applyPosition, checkPlan } from './position';
import { Recorder } from './recorder';
import type { Progress } from './stored';

const LOST = 'This worker no longer holds the job, so it has stopped.';
const HANDED_OVER = 'This worker is closing, and has handed the run over to another.';

/** Saves an outermost run's progress as it goes, and picks it up again. A run with no checkpoints has none. */
class Durable implements Keeper, Attempt {
  canFindOut: boolean;
  readonly #run: Run;
  readonly #checkpoints: Checkpoints;
  readonly #hold: Hold;
  readonly #recorder: Recorder;
  /** Present with a commit log. */
  readonly #logged: Surroundings | undefined;
  readonly #innerRuns = new Set<string>();
  #unusable = false;

  constructor(run: Run, checkpoints: Checkpoints) {
    const log = run.settings.commitLog as CommitLog | undefined;
    const recorder = (this.#recorder = new Recorder(run, checkpoints));
    this.#run = run;
    this.#checkpoints = checkpoints;
    this.#hold = checkpoints.hold;
    this.#logged = log && { log, checkpoints, recorder, refuse: (problem) => this.#refuse(problem) };
    this.canFindOut = log !== undefined;
  }

  /** The saved progress is not this process's to act on. */
  get lost(): boolean {
    return this.#unusable || this.#hold.lost;
  }

  /** A step that was given up may yet complete and be undone, under the key that a new attempt would use. */
  get canRestart(): boolean {
    return this.#recorder.failedUndos === 0 && !this.#run.shared.abandoned;
  }

  resume(run: Run): Pending {
    if (run === this.#run) return this.#resume();
    return this.#logged && resumeInner(run, this.#innerRuns, this.#logged);
  }

  async #resume(): Promise<void> {
    const { frame, compiled } = this.#run;
    const recorder = this.#recorder;
    // A run that could not even be prepared must leave the progress as it is, for the next attempt.
    this.#unusable = frame.halted;
    if (this.#unusable) return;

    const saved = this.#checkpoints.open(this);
    const owed = await this.#restore(saved).catch((thrown: unknown) => this.#refuse(thrown));
    this.#hold.begin();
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
    if (debts?.begun?.length && !this.#logged) {
      throw new Unrecognized('The run was in a transaction that only a worker with the `commitLog` option can resume.');
    }
    if (position) checkPlan(position, run);
    const waiting = await restoreLedger(position?.ledger, run, this.#checkpoints);
    const owed = await restoreLedger(debts?.ledger, run, this.#checkpoints);
    if (position) applyPosition(position, waiting, run);
    this.#recorder.continueFrom(saved);
    return owed;
  }

  #refuse(problem: unknown): undefined {
    this.#unusable = true;
    if (problem instanceof Unrecognized) this.#checkpoints.putBack(problem);
    this.#run.frame.crash('resume', problem, CANNOT_RESUME);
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
    const run = this.#run;
    if (!this.lost) await waitFor(task.start(frame));
    if (frame.isHalted) return;
    const isLast = frame === run.frame && (frame.finished || task === run.compiled.tasks.at(-1));
    try {
      if (!this.lost && this.#recorder.next <= index) await this.#recorder.save(frame, index + 1, isLast);
    } catch (thrown) {
      const message = `The progress after '${name}' cannot be saved: ${messageOf(thrown)}`;
      frame.crash(name, new Error(message, { cause: thrown }), CANNOT_SAVE);
    }
    if (this.#hold.isHandingOver && !isLast && !frame.isHalted) this.#hold.release(HANDED_OVER, false);
    if (this.lost) frame.raise(run.exception(name, new Error(this.#hold.released ?? LOST), 'aborted'), 'aborted', true);
    frame.lastSpan = undefined;
  }

  async aroundTransaction(transacting: Transacting): Promise<void> {
    const logged = this.#logged;
    if (!logged) {
      this.#checkpoints.noteNoLog();
      return this.#unlogged(transacting);
    }
    await logged.log.open(transacting, (database) =>
      database ? new Once(transacting, database, logged).transact() : this.#unlogged(transacting),
    );
    if (transacting.scope.isPartial) this.canFindOut = false;
  }

  /** Only a death or a pause between this check and the checkpoint can now make the block commit twice. */
  async #unlogged(transacting: Transacting): Promise<void> {
    await transacting.run(async () => {
      await this.#hold.confirm();
      if (this.lost && !transacting.frame.haltIfAborted('transaction')) throw new Error(LOST);
    });
    if (transacting.scope.outcome === 'unknown') this.canFindOut = false;
  }

  async beforeEnding(): Promise<void> {
    const { frame } = this.#run;
    if (this.#logged && !this.lost && !hasUnknownCommit(frame)) await settleInherited(this.#run, this.#logged);
    if (!this.lost && !frame.halted) await this.#hold.decide();
    if (this.#hold.isCancelled || this.lost) frame.haltIfAborted('run');
    // The run is not over, and the worker that ends it will report what there is to report.
    if (this.#hold.released !== undefined) frame.journal?.reports.splice(0);
  }

  /** Saved before any of it runs, so that a crash half way leaves the rest on record. */
  owe(undo: readonly Undo[], hooks: readonly Hook[], host: Frame, next: number | undefined): Promise<void> {
    this.#recorder.owe(undo, hooks);
    return this.#saveDebts(host, next);
  }

  paid(entries: readonly Deferred[], undoFailed: boolean, host: Frame, next: number | undefined): Promise<void> {
    if (undoFailed) this.#recorder.failedUndos++;
    for (const entry of entries) this.#recorder.paid(entry);
    return this.#saveDebts(host, next);
  }

  async #saveDebts(host: Frame, next: number | undefined): Promise<void> {
    const isTopLevel = host.run === this.#run && !host.concurrent && !host.scope;
    // A run that can find out about a COMMIT must be resumed from before it.
    const staysPut = this.canFindOut && hasUnknownCommit(host);
    if (!this.lost) await this.#recorder.saveOrFlag(host, isTopLevel && !staysPut ? next : undefined);
  }
}

/** The run's internals for keeping its progress in these checkpoints. */
export function keptIn(checkpoints: Checkpoints): { keeperFor(run: Run): Keeper } {
  return { keeperFor: (run) => new Durable(run, checkpoints) };
}
