/*
 * Makes a transaction of a durable run commit once.
 *
 * 1. The block gets a key that is the same in every attempt. If the commit log has a row under it, the block has
 *    committed before: it is replayed, which restores its values, rollbacks and hooks from the row.
 * 2. Otherwise the key goes into a checkpoint, and the block runs. Its last statement inserts the row. The key is the
 *    table's primary key, so of two processes in one block only one can commit.
 * 3. If it fails, or COMMIT gets no answer, the key is fenced (commit-log/fence.ts), and the next try has the next key.
 *    If that finds another process's row, this one gives the run up, and the resumed run replays the row.
 */
import { afterTransaction } from '../../recovery/rollback';
import type { Frame } from '../../run/frame';
import { refuseRepeat } from '../../run/identity/ambiguity';
import { runsAbove } from '../../run/identity/identity';
import type { TransactionAttempt } from '../../run/interceptor';
import type { Task } from '../../run/method';
import { LOST } from '../../runner/entries';
import { randomUUID } from '../../support/crypto';
import { messageOf } from '../../support/thrown';
import type { BegunTransaction, TransactionOutput } from '../checkpoint/format';
import { packProgress, tryToPack } from '../checkpoint/size';
import { decide, decideBy } from '../commit-log/commit-log';
import { fence } from '../commit-log/fence';
import type { LogDatabase } from '../commit-log/log-database';
import { makesHooksDue } from '../commit-log/outbox';
import type { FoundRow } from '../commit-log/table';
import { CANNOT_SAVE } from '../errors';
import { restoreArguments } from '../repeats/arguments';
import { prefixesOf } from '../repeats/committed-plans';
import { isPivot } from '../repeats/pivots';
import type { DurableContext } from '../store';
import { keyOfBlock } from './block-keys';
import { type CommitLogContext, outputIn, replayRow } from './found-rows';
import { packPosition, watchArgumentsOf } from './inner-position';
import { watchBlock } from './output';
import { findSharedObjects } from './shared-objects';

const OVERTAKEN = 'Another worker has been in this transaction too. The run goes on from what that one did.';

/**
 * Halts a frame because the whole run has stopped in this process. The failure is recorded but not reported, because
 * the code that stopped the run has reported it.
 */
export function haltWithoutFault(frame: Frame, step: string, { store, root }: DurableContext): void {
  const { refusal } = root.shared;
  const failure = refusal ?? frame.run.exception(step, new Error(store.lease.released ?? LOST), 'aborted');
  frame.record({ failure, status: refusal ? 'crashed' : 'aborted', halts: true });
}

/** One attempt at one block. */
export class ExactlyOnceTransaction {
  readonly #attempt: TransactionAttempt;
  readonly #database: LogDatabase;
  readonly #context: CommitLogContext;
  /** Tells this attempt's row from that of another process under the same key. */
  readonly #writerId = randomUUID();

  constructor(attempt: TransactionAttempt, database: LogDatabase, context: CommitLogContext) {
    this.#attempt = attempt;
    this.#database = database;
    this.#context = context;
  }

  async transact(): Promise<void> {
    const { frame, scope, block } = this.#attempt;
    const context = this.#context;
    const { run, repeat } = frame;
    const { first } = block.tasks[0] as Task;
    context.hasRepeated ||= !repeat?.isFirst;
    const mayHaveRow = frame.isInDeferred ? context.hasRepeated : !repeat?.isFirst;
    const { row, isInDoubt, base, seed, ...place } = await keyOfBlock(run, first, mayHaveRow, this.#database, context);
    const database = [...context.store.databases].find(([, adapter]) => adapter === scope.adapter)?.[0];
    const begun = { ...place, database, plans: prefixesOf(this.#attempt) };
    if (repeat && !run.shared.isPositional) frame.repeat = { ...repeat, block: seed };
    this.#noteUnfinishedRuns();

    const hasRow = await (row ? this.#replay(begun, row) : this.#run(begun, isInDoubt));
    if (!hasRow || scope.outcome !== 'committed') return;
    const { undo = [], hooks = [] } = frame.journal ?? {};
    const waiting = afterTransaction(scope);
    const standsAlone = isPivot(block.plan, undo);
    // Each rollback notes the block's path. Running one then gives the block a new key, so that another attempt runs
    // the block again. A pivot stays committed, so it keeps its key.
    if (!standsAlone) for (const entry of undo) entry.blocks = [...(entry.blocks ?? []), begun.block];
    const due = [...(makesHooksDue(scope) ? hooks : []), ...waiting.undo, ...waiting.hooks];
    context.writer.transactions.markCommitted(begun, run, due);
    context.repeats.committed(begun, base, frame, standsAlone);
  }

  /**
   * Records the inner runs that will still have work to do after this block, so that a later attempt can complete them
   * even if it does not call them again.
   */
  #noteUnfinishedRuns(): void {
    const { frame, block } = this.#attempt;
    const { earlier } = this.#context.repeats;
    const [own, ...above] = runsAbove(frame.run);
    if (!own) return;
    const { tasks, plan, hasEnding } = own.compiled;
    const isTopLevel = plan?.around.length === 0 && plan.steps.includes(block.plan);
    const hasMoreToRun = !isTopLevel || (hasEnding && (plan.always.length > 0 || plan.rollback !== undefined));
    earlier.beginning(own, hasMoreToRun ? undefined : tasks.slice(own.frame.cursor));
    for (const run of above) earlier.beginning(run, undefined);
  }

  async #replay({ key }: BegunTransaction, row: FoundRow): Promise<boolean> {
    const { frame, scope, block } = this.#attempt;
    try {
      const output = outputIn(row);
      const unrestored = restoreArguments(frame.run.input, output.arguments ?? []);
      if (unrestored !== undefined) {
        const problem = `${frame.run.operation} has committed, and it changed its argument at '${unrestored}'`;
        refuseRepeat(frame.run, `${problem} in a way that a replay cannot. Have it return the new value instead.`);
        return this.#halt();
      }
      const { journal, afterwards } = await replayRow(
        { row, database: this.#database },
        output,
        frame.run,
        this.#context,
      );
      const hasFired = this.#context.writer.transactions.hasFired(key, output);
      frame.openJournal().add({ undo: journal.undo, hooks: hasFired && makesHooksDue(scope) ? [] : journal.hooks });
      if (!hasFired) afterTransaction(scope).add(afterwards);
      frame.finished ||= output.finished;
      frame.span?.open('step', block.plan.name).close('skipped', 'committed by an earlier attempt');
      decide(scope, 'committed');
      return true;
    } catch (thrown) {
      this.#context.refuse(thrown);
      return this.#halt();
    }
  }

  /** Resolves to false if the block has certainly left no row. */
  async #run(begun: BegunTransaction, isInDoubt: boolean): Promise<boolean> {
    const { frame, scope } = this.#attempt;
    const { log, store, writer, root } = this.#context;
    const counted = writer.transactions.begin(begun);
    if (!root.interceptor?.lost) await writer.saveOrFlag(frame, undefined);
    if (store.lease.lost) store.lease.release(LOST, true);
    if (root.interceptor?.lost) return this.#halt();

    const describe = this.#watch(counted);
    // The block may go on if the lease is lost, because the row's primary key prevents a second commit. Otherwise a
    // block that always takes longer than the lease lasts could never commit.
    const allowAbort = store.lease.deferAbort();
    const hasRow = await log.commit(this.#attempt, this.#database, () => {
      const produced = describe();
      if (produced === undefined) return undefined;
      // A block that wrote nothing gets no row and runs again, unless it has left something that must happen once.
      const { undo, hooks } = afterTransaction(scope);
      const isOptional = !frame.journal?.undo.length && !frame.journal?.hooks.length && !undo.length && !hooks.length;
      return { id: begun.key, writer: this.#writerId, produced, isOptional };
    });
    allowAbort();

    const isCommitted = scope.outcome === 'committed';
    if (scope.sql?.isReadOnly || (isCommitted && !hasRow && !isInDoubt)) writer.transactions.close(begun.key);
    else if (!(isCommitted && hasRow) && !scope.isPartial) await this.#findOut(begun.key, isInDoubt);
    return hasRow;
  }

  /** Returns a function that packs what the block has produced, or halts the frame if that cannot be stored. */
  #watch(counted: Partial<TransactionOutput>): () => string | undefined {
    const { frame, block } = this.#attempt;
    const { store } = this.#context;
    const before = packPosition(this.#attempt, store);
    const produced = watchBlock(this.#attempt, store, before !== undefined);
    const changedArguments = frame.run.caller && watchArgumentsOf(frame.run);
    return () => {
      try {
        store.checkValues?.(frame.run);
        const facts = { isPivot: isPivot(block.plan, frame.journal?.undo ?? []), arguments: changedArguments?.() };
        const output = { ...produced(), ...counted, ...facts };
        // A replay can do without `before` and `shared`, so they are left out if the row would be too large with them.
        const inFull = (): object => ({ ...output, before, shared: findSharedObjects(output.changes, frame.run) });
        return tryToPack(inFull, store) ?? packProgress(output, store.maxBytes);
      } catch (cause) {
        const message = `What the transaction of '${block.plan.name}' produced cannot be saved: ${messageOf(cause)}`;
        return void frame.crash('transaction', new Error(message, { cause }), CANNOT_SAVE);
      }
    };
  }

  /**
   * Finds out whether anyone has committed under the key, after the block failed, got no answer to its COMMIT, or found
   * nothing to write. Each of those can be caused by another process that committed the same block.
   */
  async #findOut(key: string, isInDoubt: boolean): Promise<void> {
    const { scope } = this.#attempt;
    const { store, writer } = this.#context;
    if (store.lease.lost) return;
    const mustKnow = isInDoubt || scope.outcome === 'unknown';
    if (!mustKnow && !scope.sql) return writer.transactions.close(key);

    // The key is fenced even if the checkpoint shows no earlier try, because a queue that has restarted may have lost
    // the checkpoint that showed one.
    const fencing = mustKnow
      ? fence(this.#database, key, this.#writerId)
      : this.#database.inNewTransaction((table) => table.fence(key, this.#writerId));
    const row = await fencing.catch((cause: unknown) => void (mustKnow && decide(scope, 'unknown', cause)));
    if (!row) return;
    if (row.writer !== this.#writerId) {
      store.lease.release(OVERTAKEN, true);
      return void this.#halt();
    }
    if (row.outcome === 'fenced') writer.transactions.markFenced(key);
    if (scope.outcome !== 'committed') decideBy(row, scope);
  }

  /** The run has stopped in this process, so whatever else went wrong in the block no longer matters. */
  #halt(): false {
    const { frame, scope } = this.#attempt;
    [scope.outcome, scope.fault] = ['rolledBack', undefined];
    frame.recorded = frame.journal = undefined;
    haltWithoutFault(frame, 'transaction', this.#context);
    return false;
  }
}
