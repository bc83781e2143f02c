import { isBlock } from '../../plan/plan';
import type { TransactionAttempt } from '../../run/interceptor';
import type { Compiled } from '../../run/method';
import type { Run } from '../../run/run';
import { CommitsInFlight } from '../../runner/commits-in-flight';
import { LOST } from '../../runner/entries';
import { withCode } from '../../support/errors';
import { after, type Pending } from '../../support/maybe-async';
import { changedPlanError, namesIn } from '../checkpoint/plan-hash';
import { commitLogOf } from '../commit-log/commit-log';
import { wasBegunOnOtherPlan } from '../repeats/committed-plans';
import type { DurableContext } from '../store';
import { ExactlyOnceTransaction, haltWithoutFault } from './exactly-once';
import { adoptInherited, type CommitLogContext, settle } from './found-rows';
import { resumeInner } from './inner-position';

/** Runs the transactions of a durable run, with or without a commit log, and settles those of earlier processes. */
export class DurableTransactions {
  /** True while every COMMIT with an unknown outcome can be looked up in the commit log. */
  canFindOut: boolean;
  readonly #context: DurableContext;
  readonly #logged: CommitLogContext | undefined;
  readonly #commits: CommitsInFlight;
  readonly #checkedPlans = new Set<Compiled>();
  /** An earlier worker stopped during a COMMIT that is not in the commit log, so it may still arrive at any time. */
  #hasStrayCommit = false;

  constructor(context: DurableContext) {
    const log = commitLogOf(context.root.settings);
    this.#context = context;
    this.#logged = log && { ...context, log, hasRepeated: false };
    this.#commits = new CommitsInFlight(() => context.store.lease.setCommitting(true));
    this.canFindOut = log !== undefined;
  }

  /** Called once the checkpoint has been restored. Rejects if the outermost run's plan no longer fits its commits. */
  async resume(): Promise<void> {
    const { store, writer, root } = this.#context;
    this.#hasStrayCommit = store.lease.isCommitting && writer.transactions.inherited.size === 0;
    if (this.#logged && store.isRepeat) await this.#checkPlan(root, this.#logged);
  }

  /** Before an inner run's first step: checks its plan, and moves it on to its last committed block. */
  resumeInner(run: Run): Pending {
    const logged = this.#logged;
    if (!logged) return undefined;
    if (!logged.store.isRepeat || this.#checkedPlans.has(run.compiled)) return resumeInner(run, logged);
    const checking = this.#checkPlan(run, logged).catch((thrown: unknown) => {
      logged.refuse(thrown);
      haltWithoutFault(run.frame, 'run', logged);
    });
    return after(checking, () => resumeInner(run, logged));
  }

  async #checkPlan(run: Run, logged: CommitLogContext): Promise<void> {
    const [, length] = logged.repeats.plans.changedFor(run) ?? [];
    let hasChanged = length !== undefined;
    for (const begun of [...logged.writer.transactions.inherited.values()]) {
      hasChanged ||= wasBegunOnOtherPlan(begun, run) && (await settle(begun, logged)) !== undefined;
    }
    if (hasChanged) {
      const last = length && namesIn(run.compiled)[length - 1];
      const place = last ? `what is now '${last}'` : 'the step that made it';
      throw changedPlanError(
        run.operation,
        `A transaction has committed on that plan, which differs at or before ${place}.`,
      );
    }
    this.#checkedPlans.add(run.compiled);
  }

  savesBeforeFirstStep({ compiled: { plan }, frame }: Run): boolean {
    const first = plan?.steps.find((node) => isBlock(node) || !node.schema);
    const isFirst = first?.kind === 'transaction' && plan?.around.length === 0 && plan.before.length === 0;
    return this.#logged !== undefined && isFirst && !frame.scope;
  }

  async run(attempt: TransactionAttempt): Promise<void> {
    await this.#commits.around(attempt, (tracked) => this.#transact(tracked));
    if (!this.#commits.hasCommittedLast) this.allowCancel();
  }

  /** Lets cancels in again, if the outcome of every COMMIT is known, including those of earlier workers. */
  allowCancel(): void {
    const { store, writer, root } = this.#context;
    const isInDoubt = this.#hasStrayCommit || writer.transactions.inherited.size > 0 || !this.#commits.isEmpty;
    if (store.lease.isCommitting && !isInDoubt && !root.interceptor?.lost) void store.lease.setCommitting(false);
  }

  /** Finds out whether the transactions that an earlier process began at paths with this prefix have committed. */
  async settleBelow(prefix: string): Promise<void> {
    const logged = this.#logged;
    for (const begun of logged ? [...logged.writer.transactions.inherited.values()] : []) {
      if (logged && begun.block.startsWith(prefix)) await settle(begun, logged);
    }
  }

  async adoptInherited(): Promise<void> {
    if (!this.#logged?.writer.transactions.inherited.size) return;
    await adoptInherited(this.#logged);
    this.allowCancel();
  }

  async #transact(attempt: TransactionAttempt): Promise<void> {
    const logged = this.#logged;
    if (!logged) {
      this.#context.store.noteNoLog?.();
      return this.#unlogged(attempt);
    }
    await logged.log.open(attempt, (database) =>
      database ? new ExactlyOnceTransaction(attempt, database, logged).transact() : this.#unlogged(attempt),
    );
    if (attempt.scope.isPartial) this.canFindOut = false;
  }

  /**
   * Runs a block with no commit log. The lease is checked just before COMMIT, but the block can still commit twice if
   * the process stops between that check and the next checkpoint.
   */
  async #unlogged(attempt: TransactionAttempt): Promise<void> {
    const { store, root } = this.#context;
    const guard = root.shared.leases?.guard();
    await attempt.run(async () => {
      await guard?.();
      await store.lease.confirm();
      if (root.interceptor?.lost && !attempt.frame.haltIfAborted('transaction'))
        throw withCode('lease_lost', new Error(LOST));
    });
    if (attempt.scope.outcome === 'unknown') this.canFindOut = false;
  }
}
