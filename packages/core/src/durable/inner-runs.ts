import type { OperationClass } from '../plan/plan-of';
import { runDue } from '../recovery/deferred';
import type { Frame } from '../run/frame';
import { isInterrupted } from '../run/identity/identity';
import type { Task } from '../run/method';
import type { Run } from '../run/run';
import { waitFor } from '../steps/sequence';
import { after, type Pending } from '../support/maybe-async';
import { finishEarlierRuns } from './repeats/finish-runs';
import { foldTrace, warnOfUnkeyedLoop } from './repeats/long-loops';
import type { DurableContext } from './store';
import type { DurableTransactions } from './transactions/durable-transactions';
import { haltWithoutFault } from './transactions/exactly-once';

/** What a durable run does when one of its inner runs starts, runs a task, or ends. */
export class InnerRuns {
  hasStartedAny = false;
  readonly #classes = new Map<string, OperationClass>();
  readonly #running = new Set<Run>();
  /** The top-level step in flight has made a call with no key that a repeat might not recognise. */
  #hasUnkeyedWork = false;

  constructor(
    private readonly context: DurableContext,
    private readonly transactions: DurableTransactions,
    private readonly handedOver: string,
  ) {}

  start(run: Run): Pending {
    const { frame, compiled, identity } = run;
    const { repeats, writer, root } = this.context;
    if (frame.halted) return undefined;
    if (this.#mayHandOverBefore(run)) return this.#handOver(frame);
    this.hasStartedAny = true;
    this.#running.add(run);
    this.#classes.set(run.operation, compiled.Class as OperationClass);
    this.context.store.noteInnerRun?.(run);
    repeats.starting(run);

    // An inner run with no key may read its idempotency key in its first step, so the call is saved first, for a
    // process that takes over. If the run begins with a transaction, that saves a checkpoint anyway.
    const mustSave = identity?.record && !this.transactions.savesBeforeFirstStep(run) && !root.interceptor?.lost;
    return after(mustSave ? writer.saveOrFlag(root.frame, undefined) : undefined, () => {
      if (root.interceptor?.lost && !frame.halted) haltWithoutFault(frame, 'run', this.context);
      return frame.halted ? undefined : this.transactions.resumeInner(run);
    });
  }

  /** A step that has committed keyed calls can be repeated safely, so a closing worker need not wait for its end. */
  #mayHandOverBefore({ identity, frame, caller, depth, lineage, operation }: Run): boolean {
    const { store, repeats } = this.context;
    if (!store.lease.isHandingOver || !identity?.isKeyed || !repeats.hasCommitted || this.#hasUnkeyedWork) return false;
    // One item may take several calls, and a repeat may not find an item that is half done. So this must be the
    // operation that the step called first, which begins each item. A callback would not survive the hand-over.
    const [first] = caller?.extras.operations ?? [];
    if (first !== operation || caller?.extras.starts?.has('callback')) return false;
    const callers = [...this.#running];
    const isAlone = callers.length === depth - 1 && !callers.some((run) => run.identity?.record);
    return isAlone && !frame.scope && !caller?.frame.concurrent && !frame.isInDeferred && lineage.tag === undefined;
  }

  async #handOver(frame: Frame): Promise<void> {
    const { writer, store, root } = this.context;
    await writer.saveOrFlag(root.frame, undefined);
    store.lease.release(this.handedOver, true);
    haltWithoutFault(frame, 'run', this.context);
  }

  end(run: Run): void {
    const { repeats, writer } = this.context;
    const { identity, frame } = run;
    if (!this.#running.delete(run)) return;
    // A rollback or a hook that fails is not called again, unless it has a `retry`.
    repeats.earlier.ended(run, isInterrupted(run) && (!frame.isInDeferred || frame.repeat?.hasAttemptsLeft === true));
    // A run that ended inside a transaction stays listed: until its caller has saved a position, only the commit log
    // has its rollbacks.
    if (!frame.scope) writer.transactions.release(run);
    if (identity?.record && identity.hasEffect) this.#hasUnkeyedWork = true;
    if (identity?.record && identity.commits.length > 0 && !frame.halted) warnOfUnkeyedLoop(run, identity.record.group);
    foldTrace(run);
  }

  runTask(task: Task, frame: Frame): Pending {
    return after(waitFor(task.start(frame)), () => this.finishEarlierRuns(task.last, frame));
  }

  /** After a top-level task has succeeded: completes, adopts or undoes all that earlier tries of it have left. */
  endTopLevelTask(task: Task, frame: Frame): Pending {
    return this.hasStartedAny || this.context.store.isRepeat ? this.#settleEarlierTries(task, frame) : undefined;
  }

  async #settleEarlierTries(task: Task, frame: Frame): Promise<void> {
    await this.finishEarlierRuns(task.last, frame);
    if (frame.isHalted) return;
    await this.transactions.adoptInherited();
    const undo = this.context.repeats.takeSuspended();
    if (undo.length > 0) await runDue(frame, { undo });
    this.#hasUnkeyedWork = false;
  }

  /** After `last` has succeeded: completes the inner runs that an earlier attempt called up to there, and left. */
  finishEarlierRuns(last: Task['last'], frame: Frame): Pending {
    const { repeats, store } = this.context;
    const { earlier } = repeats;
    if (frame.isHalted || !earlier.hasAnyOf(frame)) return undefined;
    return finishEarlierRuns(last, frame, {
      earlier,
      classOf: (operation) => this.#classes.get(operation) ?? store.operation(operation),
      settleCommits: (path) => this.transactions.settleBelow(path),
    });
  }
}
