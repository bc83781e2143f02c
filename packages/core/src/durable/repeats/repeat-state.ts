import { handOver } from '../../recovery/late-work';
import { hasUnknownCommit } from '../../recovery/rollback';
import type { Frame } from '../../run/frame';
import { refuseRepeat } from '../../run/identity/ambiguity';
import { CallHistory } from '../../run/identity/call-history';
import { isInterrupted, noteEffect, runsAbove } from '../../run/identity/identity';
import { type Journal, latestOrder, type Undo } from '../../run/journal';
import { effectAt } from '../../run/lineage';
import type { Run } from '../../run/run';
import type { BegunTransaction, RunHistory } from '../checkpoint/format';
import { identityOf } from '../checkpoint/journal-reader';
import { refill } from '../checkpoint/journal-writer';
import type { CheckpointStore } from '../store';
import { CommittedPlans } from './committed-plans';
import { EarlierRuns } from './earlier-runs';
import { Pivots } from './pivots';

const ORPHANED =
  'committed a transaction that has no rollback, and then undid the steps before it. Doing those ' +
  'again would leave the transaction with values from work that was undone. Start a new run, or give the transaction a @Rollback.';

/** What a durable run remembers from one attempt to the next, so that it can repeat a step safely. */
export class RepeatState {
  readonly pivots: Pivots = new Pivots();
  earlier: EarlierRuns;
  plans: CommittedPlans = new CommittedPlans();
  /** The top-level step in flight has committed a transaction in this process. */
  hasCommitted = false;

  readonly #root: Run;
  readonly #store: CheckpointStore;
  /** Rollbacks that were kept from an earlier attempt. Repeating their step queues each a second time. */
  readonly #kept = new Map<string, Undo>();
  /** The pinned rollbacks of inner runs that crashed, by the run's path, until the run is called again. */
  readonly #suspended = new Map<string, Undo[]>();
  /**
   * The lineage seeds of the runs that were undone although a pivot of theirs stays committed. Each maps to the id of
   * the attempt that undid it, if that was in this process.
   */
  readonly #orphaned = new Map<string, string | undefined>();
  #orphanedSeeds: string[] | undefined;
  #orderAtLastPosition = 0;
  #startedAt = Date.now();
  #attempt = 0;
  #stored: RunHistory | undefined;

  constructor(root: Run, store: CheckpointStore) {
    this.#root = root;
    this.#store = store;
    this.earlier = new EarlierRuns(root, store);
  }

  /** Whether the run may hold two rollbacks or hooks that are the same. */
  get mayHaveDuplicates(): boolean {
    return this.#store.isRepeat || this.#kept.size > 0;
  }

  /** Called once the position and the generations have been restored. */
  async restore(history: Partial<RunHistory> = {}): Promise<void> {
    const { frame, shared } = this.#root;
    const { isRepeat, isNewAttempt, hasAttemptsLeft, isPositional } = this.#store;
    const since = (this.#startedAt = history.startedAt ?? this.#startedAt);
    this.#attempt = (history.attempt ?? 0) + Number(isNewAttempt);
    frame.repeat = { id: this.#attempt > 0 ? String(this.#attempt) : '', since, isFirst: !isRepeat, hasAttemptsLeft };
    shared.isPositional = history.isPositional ?? isPositional;
    shared.calls = history.calls && new CallHistory(history.calls);
    this.plans = new CommittedPlans(history.plans);
    for (const seed of history.orphaned ?? []) this.#orphan(seed, undefined);

    this.keep({ undo: await this.earlier.restore(history), hooks: [] });
    if (history.hasPivot) this.pivots.add(frame);
    this.#orderAtLastPosition = latestOrder();
  }

  /** Most runs have no history but their start, so a field that has its default value is left out. */
  stored(): RunHistory {
    const { shared, frame } = this.#root;
    const history: { -readonly [Field in keyof RunHistory]: RunHistory[Field] } = { startedAt: this.#startedAt };
    if (this.#attempt > 0) history.attempt = this.#attempt;
    if (shared.isPositional) history.isPositional = true;
    if (this.pivots.hasAny(frame)) history.hasPivot = true;
    if (shared.calls) history.calls = shared.calls.stored();
    if (this.#orphanedSeeds) history.orphaned = this.#orphanedSeeds;
    if (this.plans.stored.length > 0) history.plans = this.plans.stored;
    if (!this.earlier.isEmpty) Object.assign(history, this.earlier.stored());
    return (this.#stored = refill(this.#stored, history));
  }

  /**
   * Called before a run's first step. Refuses to repeat a run that an earlier attempt undid around a committed pivot.
   */
  starting(run: Run): void {
    const { lineage, frame } = run;
    if (this.#orphaned.has(lineage.seed) && this.#orphaned.get(lineage.seed) !== frame.repeat?.id) {
      refuseRepeat(run, `An earlier attempt of ${run.operation} ${ORPHANED}`);
    }
    this.#suspended.delete(lineage.path);
    this.earlier.started(run);
  }

  /** A block has committed, or been replayed, in this frame. */
  committed({ block, plans = [] }: BegunTransaction, base: string, frame: Frame, isPivot: boolean): void {
    const { run } = frame;
    const commit = effectAt(block, run.shared.generations);
    run.identity?.commits.push([base, commit]);
    // The transactions of wrappers and of `@Always` are not replayed in another attempt.
    if (run.lineage.tag !== undefined && !frame.isInDeferred) return noteEffect(run, undefined);
    noteEffect(run, commit);
    this.earlier.committed(commit, runsAbove(run));
    this.plans.add(plans, commit, run);
    if (isPivot) this.pivots.add(frame);
    if (frame.isInDeferred) return;
    this.#store.noteCommit?.(commit);
    this.hasCommitted = true;
  }

  /** A transaction that an earlier process began has turned out to be committed. */
  foundCommitted({ block, plans = [] }: BegunTransaction): void {
    const { calls, generations } = this.#root.shared;
    const commit = effectAt(block, generations);
    for (const path of calls?.runningAbove(block) ?? [])
      calls?.addEffect(path, commit, () => effectAt(path, generations));
    this.earlier.committed(commit);
    this.plans.add(plans, commit, this.#root);
  }

  /** Takes the pinned rollbacks out of a failed run or attempt if it may be repeated, and gives them to its parent. */
  beforeDiscard(frame: Frame, journal: Journal): void {
    const { run, parent } = frame;
    const pinned = this.pivots.pin(frame);
    if (pinned.length === 0 || hasUnknownCommit(frame)) return;
    const heir = parent ?? (frame.repeat?.hasAttemptsLeft && isInterrupted(run) ? run.caller?.frame : undefined);
    if (!heir) return this.#orphan(run.lineage.seed, frame.repeat?.id);

    journal.undo = journal.undo.filter((entry) => !entry.pinned);
    this.#keep(pinned, heir);
    // What a rollback or a hook has called is not undone with the outermost run.
    if (!frame.isInDeferred) this.earlier.save(pinned);
    if (parent) return;
    this.#suspended.set(run.lineage.path, pinned);
    // Forgetting the commits makes the next equal call replay them, instead of committing again under new keys.
    run.identity?.commits.splice(0);
  }

  /** Gives the outermost run the rollbacks and hooks of a transaction that it did not come to in this attempt. */
  keep({ undo, hooks }: Pick<Journal, 'undo' | 'hooks'>): void {
    const { frame, shared } = this.#root;
    // A rollback's seed ends with its step's undo count at the time. If the count has risen since, the step has been
    // undone already, and the rollback is dropped.
    const isCurrent = ({ lineage: { path, seed } }: Undo): boolean =>
      seed.endsWith(`@${shared.generations?.get(path) ?? 0}`);
    const current = undo.filter(isCurrent);
    if (current.length > 0) this.#keep(current, frame);
    this.earlier.save(current);
    if (hooks.length > 0) handOver(frame, { hooks });
  }

  /** Keeps the outermost run's pinned rollbacks for the next attempt. Its others must have run already. */
  keepForNextAttempt(pinned: readonly Undo[]): void {
    this.#root.frame.openJournal().undo = [];
    this.earlier.save(pinned.filter(({ order }) => order > this.#orderAtLastPosition));
  }

  /** Returns the rollbacks of the inner runs that crashed in a step which then succeeded without them. */
  takeSuspended(): Undo[] {
    for (const undo of this.#suspended.values()) {
      for (const { run } of undo) this.#orphan(run.lineage.seed, run.frame.repeat?.id);
    }
    const undo = [...this.#suspended.values()].flat();
    this.#suspended.clear();
    return undo;
  }

  /** The rollback is about to run, so a copy of it that was kept from an earlier attempt must not. */
  markDue(entry: Undo): void {
    const kept = this.#kept.get(identityOf(entry));
    if (kept && kept !== entry) kept.done = true;
  }

  /**
   * Called when a top-level step has ended. The position that is about to be saved holds all that its inner runs left,
   * so the records for repeating the step are reset.
   */
  endStep(frame: Frame): void {
    this.pivots.pinAll(frame);
    if (!this.earlier.isEmpty) this.earlier = new EarlierRuns(this.#root, this.#store);
    if (this.plans.stored.length > 0) this.plans = new CommittedPlans();
    this.#orderAtLastPosition = latestOrder();
    this.hasCommitted = false;
  }

  #keep(undo: Undo[], frame: Frame): void {
    for (const entry of undo) {
      const kept = this.#kept.get(identityOf(entry));
      if (kept && kept !== entry) kept.done = true;
      this.#kept.set(identityOf(entry), entry);
    }
    handOver(frame, { undo });
  }

  #orphan(seed: string, attempt: string | undefined): void {
    if (!this.#orphaned.has(seed)) (this.#orphanedSeeds ??= []).push(seed);
    this.#orphaned.set(seed, attempt);
  }
}
