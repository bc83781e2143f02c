/*
 * Start here to see how a run outlives its process. `DurableRun` is the interceptor of such a run:
 *
 *   resume             restores the last checkpoint, then runs the rollbacks and hooks that were due
 *   aroundTask         skips a top-level step that was saved, and saves a position after any other
 *   aroundTransaction  makes a block commit once (transactions/exactly-once.ts)
 *   markDue, markDone  save each rollback and hook before and after it runs
 *   beforeEnding       settles the transactions of earlier processes, and closes the run to cancels
 *
 * The step that was in flight runs again from its start. `repeats/` has what makes that safe.
 */
import { runDue } from '../recovery/deferred';
import { hasUnknownCommit } from '../recovery/rollback';
import type { Call } from '../run/call';
import { type Frame, statusOf } from '../run/frame';
import type { RunInterceptor, TransactionAttempt } from '../run/interceptor';
import type { Deferred, Hook, Journal, Undo } from '../run/journal';
import type { Method, Task } from '../run/method';
import type { Run } from '../run/run';
import { LOST } from '../runner/entries';
import { waitFor } from '../steps/sequence';
import { withCode } from '../support/errors';
import type { Pending } from '../support/maybe-async';
import { messageOf } from '../support/thrown';
import { CheckpointWriter } from './checkpoint/checkpoint-writer';
import type { Progress } from './checkpoint/format';
import { restoreProgress } from './checkpoint/restore';
import { CANNOT_RESUME, CANNOT_SAVE, IncompatibleCheckpointError } from './errors';
import { InnerRuns } from './inner-runs';
import { RepeatState } from './repeats/repeat-state';
import type { CheckpointStore, DurableContext, Lease, RunAttempt } from './store';
import { DurableTransactions } from './transactions/durable-transactions';

const HANDED_OVER = 'This worker is closing, and has handed the run over to another.';

export class DurableRun implements RunInterceptor, RunAttempt {
  keptWork: RunAttempt['keptWork'];
  readonly #run: Run;
  readonly #lease: Lease;
  readonly #repeats: RepeatState;
  readonly #writer: CheckpointWriter;
  readonly #context: DurableContext;
  readonly #transactions: DurableTransactions;
  readonly #innerRuns: InnerRuns;
  /** The run failed before it could restore its progress, which must be left as it is. */
  #isUnprepared = false;

  /** `outer` is the interceptor of a background run in this process, which can cancel it. */
  constructor(
    root: Run,
    readonly store: CheckpointStore,
    private readonly outer?: RunInterceptor | undefined,
  ) {
    const repeats = (this.#repeats = new RepeatState(root, store));
    const writer = (this.#writer = new CheckpointWriter(root, store, repeats));
    this.#run = root;
    this.#lease = store.lease;
    this.#context = { root, store, writer, repeats, refuse: (problem) => this.#refuse(problem) };
    this.#transactions = new DurableTransactions(this.#context);
    this.#innerRuns = new InnerRuns(this.#context, this.#transactions, HANDED_OVER);
  }

  get lost(): boolean {
    return this.#isUnprepared || this.#lease.lost || this.#run.shared.refusal !== undefined;
  }

  /**
   * False if a rollback has failed, or if a step was abandoned, as on a timeout. That step may yet complete and be
   * undone, under the same idempotency key that a new attempt would use.
   */
  get canRestart(): boolean {
    return this.#writer.failedUndos === 0 && !this.#run.shared.abandoned;
  }

  get canFindOut(): boolean {
    return this.#transactions.canFindOut;
  }

  resume(run: Run): Pending {
    return run === this.#run ? this.#resume() : this.#innerRuns.start(run);
  }

  async #resume(): Promise<void> {
    const { frame, compiled } = this.#run;
    const writer = this.#writer;
    // A run that could not even be prepared must leave the progress as it is, for the next attempt.
    this.#isUnprepared = frame.halted;
    if (this.#isUnprepared) return;

    let saved: Progress = {};
    const restore = async (): Promise<Journal> => {
      const journal = await restoreProgress((saved = this.store.open(this)), this.#context);
      return this.#transactions.resume().then(() => journal);
    };
    const due = await restore().catch((thrown: unknown) => this.#refuse(thrown));
    this.#lease.begin();
    if (!due) return;
    if (writer.finished && compiled.tasks.every(({ last }) => last.index < writer.next)) frame.finished = true;

    // These may belong to the step that was in flight. A position would say that the step is over, so none is saved.
    const isHalted = frame.halted;
    if (due.undo.length + due.hooks.length > 0) await runDue(frame, due, isHalted ? saved.position?.next : undefined);
    if (isHalted || this.#lease.isCancelled) return;
    if (writer.failedUndos > (saved.position?.failedUndos ?? 0)) {
      const message = 'A rollback has failed, so running the interrupted step again could repeat work.';
      return frame.crash('resume', withCode('rollback_failed', new Error(message)));
    }
    this.#repeats.starting(this.#run);
    if (this.store.mustSaveFirst && !this.lost) await writer.saveOrFlag(frame, undefined);
  }

  #refuse(problem: unknown): undefined {
    const { frame, shared } = this.#run;
    if (shared.refusal) return;
    if (problem instanceof IncompatibleCheckpointError) this.store.putBack(problem);
    shared.refusal = this.#run.exception('resume', problem, CANNOT_RESUME);
    frame.raise(shared.refusal, 'crashed', true);
  }

  aroundTask(task: Task, frame: Frame): Call | Pending {
    const { first, last } = task;
    const { next, finished } = this.#writer;
    if (frame.scope || frame.concurrent) return task.start(frame);
    if (frame.run !== this.#run) return this.#innerRuns.runTask(task, frame);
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
    if (!frame.isHalted && !this.lost) await this.#innerRuns.endTopLevelTask(task, frame);
    if (frame.isHalted) return;
    const isLast = frame === run.frame && (frame.finished || task === run.compiled.tasks.at(-1));
    // A transaction saves a checkpoint before it begins, and its row is as good as one after it.
    const isCovered = task.isTransaction && this.#repeats.hasCommitted;
    const mayWait = isLast || isCovered || (frame === run.frame && run.compiled.tasks[frame.cursor]?.isTransaction);
    try {
      this.store.checkValues?.(run);
      if (!this.lost) this.#repeats.endStep(frame);
      if (!this.lost && this.#writer.next <= index) await this.#writer.save(frame, index + 1, isLast, mayWait);
    } catch (thrown) {
      const message = `The progress after '${name}' cannot be saved: ${messageOf(thrown)}`;
      frame.crash(name, new Error(message, { cause: thrown }), CANNOT_SAVE);
    }
    if (this.#lease.isHandingOver && !isLast && !frame.isHalted) this.#lease.release(HANDED_OVER, false);
    if (this.lost) {
      frame.raise(run.exception(name, new Error(this.#lease.released ?? LOST), 'aborted'), 'aborted', true);
    }
    frame.lastSpan = undefined;
  }

  aroundTransaction(attempt: TransactionAttempt): Promise<void> {
    const transact = (given: TransactionAttempt): Promise<void> => this.#transactions.run(given);
    return this.outer?.aroundTransaction?.(attempt, transact) ?? transact(attempt);
  }

  settleCommits(path: string): Promise<void> {
    return this.#transactions.settleBelow(path);
  }

  afterInnerRun(run: Run): void {
    this.#innerRuns.end(run);
  }

  afterQueued(call: Call, hook: Hook): void {
    this.#repeats.earlier.addHook(call, hook);
  }

  afterDeferred(frame: Frame, method: Method): Pending {
    return frame.recorded || this.lost ? undefined : this.#innerRuns.finishEarlierRuns(method, frame);
  }

  beforeDiscard(frame: Frame, journal: Journal): void {
    if (!this.lost) this.#repeats.beforeDiscard(frame, journal);
  }

  async beforeEnding(): Promise<void> {
    const { frame } = this.#run;
    if (!this.lost && !hasUnknownCommit(frame)) await this.#transactions.adoptInherited();
    if (this.outer) await this.outer.beforeEnding?.();
    if (frame.halted) this.#transactions.allowCancel();
    else if (!this.lost) await this.#lease.decide();
    if (this.#lease.isCancelled || this.lost) frame.haltIfAborted('run');
    if (frame.halted && !this.lost) await this.#prepareNextAttempt();
    // The run is not over, and the worker that ends it will report its exceptions.
    if (this.#lease.released !== undefined) frame.journal?.reports.splice(0);
  }

  /**
   * After a crash with attempts left, undoes only the work that came after the last pivot (a commit that no rollback
   * will undo). The earlier rollbacks are kept for the next attempt. See `repeats/pivots.ts`.
   */
  async #prepareNextAttempt(): Promise<void> {
    const { frame } = this.#run;
    const status = statusOf(frame.recorded);
    if (status === 'invalid' || status === 'failed') return;
    const isFinal = frame.recorded?.some(({ failure }) => failure.code === CANNOT_SAVE) || hasUnknownCommit(frame);
    const willRetry = (): boolean => this.store.hasAttemptsLeft && this.canRestart && !this.#lease.isCancelled;
    const pinned = status === 'crashed' && !isFinal && willRetry() ? this.#repeats.pivots.pin(frame) : [];
    if (pinned.length > 0) {
      const keptWork = this.#repeats.pivots.hasAny(frame) ? 'position' : 'restart';
      const undo = frame.journal?.undo.filter((entry) => !entry.pinned) ?? [];
      // If the next attempt starts from an earlier position, a process that takes over must first finish this halt.
      await runDue(frame, { undo }, keptWork === 'restart' ? this.#run.compiled.size : undefined);
      if (!willRetry()) return;
      this.#repeats.keepForNextAttempt(pinned);
      this.keptWork = keptWork;
    }
    // The next attempt must know what this one's inner runs have done since the last checkpoint.
    if (this.#innerRuns.hasStartedAny || this.keptWork) await this.#saveDue(frame, undefined);
  }

  /** Saves the rollbacks and hooks before any of them runs, so that a process which takes over can run the rest. */
  markDue(undo: readonly Undo[], hooks: readonly Hook[], host: Frame, next: number | undefined): Promise<void> {
    this.#writer.markDue(undo, hooks);
    return this.#saveDue(host, next);
  }

  markDone(entries: readonly Deferred[], undoFailed: boolean, host: Frame, next: number | undefined): Promise<void> {
    if (undoFailed) this.#writer.failedUndos++;
    for (const entry of entries) this.#writer.markDone(entry);
    return this.#saveDue(host, next);
  }

  async #saveDue(host: Frame, next: number | undefined): Promise<void> {
    const isTopLevel = host.run === this.#run && !host.concurrent && !host.scope;
    // If the commit log can tell the outcome of a COMMIT later, the run must be resumed from before that COMMIT.
    const staysPut = this.canFindOut && hasUnknownCommit(host);
    if (!this.lost) await this.#writer.saveOrFlag(host, isTopLevel && !staysPut ? next : undefined);
  }
}

/** Returns the runner's internal options that make an outermost run save its progress in this store. */
export function durableIn(store: CheckpointStore): { interceptorFor(run: Run): RunInterceptor } {
  return { interceptorFor: (run) => new DurableRun(run, store) };
}
