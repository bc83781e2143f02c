/*
 * Makes each transaction of a run on a worker happen once. The block's key goes into a checkpoint before BEGIN, and into
 * the commit log as the transaction's last statement, where only one worker can commit it. A run that finds the row
 * takes what the block produced. A transaction that did not commit is fenced, and the next try has the next key. A
 * worker that meets another's row on the way lets go of the job, and the resumed run then finds that row.
 */
import { randomUUID } from 'node:crypto';
import { decide } from '../commit-log/commit-log';
import { fence } from '../commit-log/fence';
import type { LogDatabase } from '../commit-log/log-database';
import type { FoundRow } from '../commit-log/table';
import { makesHooksDue } from '../commit-log/outbox';
import { afterwardsOf } from '../recovery/rollback';
import type { Transacting } from '../run/keeper';
import { descend, keyOf } from '../run/lineage';
import { messageOf } from '../support/thrown';
import { CANNOT_SAVE } from './codes';
import { producedIn, type Surroundings, takeRow } from './found-rows';
import { watchBlock } from './produced';
import type { Begun } from './stored';

const OVERTAKEN = 'Another worker has been in this transaction too. The run goes on from what that one did.';

/** One attempt at one block. */
export class Once {
  readonly #transacting: Transacting;
  readonly #database: LogDatabase;
  readonly #around: Surroundings;
  readonly #writer = randomUUID();
  /** Nothing says that no earlier attempt has committed under the key, or will. */
  #isInDoubt = false;

  constructor(transacting: Transacting, database: LogDatabase, around: Surroundings) {
    this.#transacting = transacting;
    this.#database = database;
    this.#around = around;
  }

  async transact(): Promise<void> {
    const { frame, scope } = this.#transacting;
    const { recorder, checkpoints } = this.#around;
    const [begun, row] = await this.#findKey();
    if (row) await this.#takeOver(begun, row);
    else {
      recorder.transactions.begin(begun);
      await recorder.saveOrFlag(frame, undefined);
      if (checkpoints.hold.lost) this.#leave('This worker no longer holds the job, so it has stopped.');
      else await this.#run(begun.key);
    }

    if (scope.outcome === 'committed' && !scope.sql?.isReadOnly) {
      const { undo = [], hooks = [] } = frame.journal ?? {};
      const waiting = afterwardsOf(scope);
      for (const entry of undo) entry.blocks = [...(entry.blocks ?? []), begun.block];
      recorder.transactions.committed(begun, [
        ...(makesHooksDue(scope) ? hooks : []),
        ...waiting.undo,
        ...waiting.hooks,
      ]);
    }
  }

  /** The first of the block's keys that is not fenced, and its row if it is known to have one. */
  async #findKey(): Promise<[Begun, FoundRow | undefined]> {
    const { frame, scope, block } = this.#transacting;
    const { checkpoints, recorder } = this.#around;
    const { generations } = frame.run.shared;
    const { path, seed } = descend(frame.run.lineage, `${block.tasks[0]?.first.name}#transaction`, generations);
    const database = [...checkpoints.databases].find(([, adapter]) => adapter === scope.adapter)?.[0];

    for (let tries = 0; ; tries++) {
      const key = keyOf({ seed: `${seed}/${tries}` });
      const begun = { key, database, block: path, generation: generations?.get(path) ?? 0 };
      if (recorder.transactions.isFenced(key)) continue;
      if (!checkpoints.isRepeat && !recorder.transactions.wasUsed(key)) return [begun, undefined];

      this.#isInDoubt = recorder.transactions.isOpen(key);
      const looking = this.#database.apart((table) => table.find(key));
      const row = await looking.catch(() => void (this.#isInDoubt = true));
      if (row?.outcome !== 'fenced') return [begun, row];
      recorder.transactions.fenced(key);
    }
  }

  async #takeOver({ key }: Begun, row: FoundRow): Promise<void> {
    const { frame, scope, block } = this.#transacting;
    try {
      const produced = producedIn(row, this.#around);
      const left = await takeRow(row, produced, frame.run, this.#database, this.#around);
      const hasFired = this.#around.recorder.transactions.hasFired(key);
      frame
        .openJournal()
        .add({ undo: left.journal.undo, hooks: hasFired && makesHooksDue(scope) ? [] : left.journal.hooks });
      if (!hasFired) afterwardsOf(scope).add(left.afterwards);
      frame.finished ||= produced.finished;
      frame.span?.open('step', block.plan.name).close('skipped', 'committed by an earlier attempt');
      decide(scope, 'committed');
    } catch (thrown) {
      this.#around.refuse(thrown);
      this.#halt(messageOf(thrown));
    }
  }

  async #run(key: string): Promise<void> {
    const transacting = this.#transacting;
    const { frame, scope, block } = transacting;
    const { log, checkpoints, recorder } = this.#around;
    const describe = watchBlock(transacting, checkpoints);

    // The row makes it safe to commit without the lease, and a block that always outlasts the lock has no other way.
    const lowerShield = checkpoints.hold.shield();
    await transacting.run(async () => {
      if (scope.sql?.isReadOnly) return;
      let produced;
      try {
        produced = checkpoints.codec.pack(describe());
      } catch (cause) {
        const message = `What the transaction of '${block.plan.name}' produced cannot be saved: ${messageOf(cause)}`;
        return frame.crash('transaction', new Error(message, { cause }), CANNOT_SAVE);
      }
      await log.write(transacting, this.#database, { id: key, writer: this.#writer, produced });
    });
    lowerShield();

    if (scope.sql?.isReadOnly) {
      recorder.transactions.close(key);
      if (scope.outcome === 'unknown') decide(scope, 'rolledBack');
    } else if (scope.outcome !== 'committed' && !scope.isPartial) await this.#findOut(key);
  }

  /** It has failed here, or got no answer. That may be because another worker's has committed. */
  async #findOut(key: string): Promise<void> {
    const { scope } = this.#transacting;
    const { checkpoints, recorder } = this.#around;
    if (checkpoints.hold.lost) return;
    const mustKnow = this.#isInDoubt || scope.outcome === 'unknown';
    if (!mustKnow && !scope.sql) return recorder.transactions.close(key);

    // Also when nothing points to another worker: a queue that has restarted may have forgotten one.
    const fencing = mustKnow
      ? fence(this.#database, key, this.#writer)
      : this.#database.apart((table) => table.fence(key, this.#writer));
    const row = await fencing.catch((cause: unknown) => void (mustKnow && decide(scope, 'unknown', cause)));
    if (!row) return;
    if (row.writer !== this.#writer) return this.#leave(OVERTAKEN);
    if (row.outcome === 'fenced') recorder.transactions.fenced(key);
    decide(scope, row.outcome === 'committed' ? 'committed' : 'rolledBack');
  }

  #leave(reason: string): void {
    this.#around.checkpoints.hold.release(reason, true);
    this.#halt(reason);
  }

  /** Whatever else went wrong in the block is of no account. */
  #halt(reason: string): void {
    const { frame, scope } = this.#transacting;
    [scope.outcome, scope.fault] = ['rolledBack', undefined];
    frame.recorded = frame.journal = undefined;
    const failure = frame.run.exception('transaction', new Error(reason), 'aborted');
    frame.record({ failure, status: 'aborted', halts: true });
  }
}
