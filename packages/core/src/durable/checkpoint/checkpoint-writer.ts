import { pathsOf } from '../../recovery/undo-keys';
import type { Frame } from '../../run/frame';
import type { Deferred, Hook, Undo } from '../../run/journal';
import type { Run } from '../../run/run';
import { ignore } from '../../support/maybe-async';
import { messageOf } from '../../support/thrown';
import type { CheckpointStore } from '../store';
import { outstanding } from './journal-reader';
import { JournalWriter, refill } from './journal-writer';
import { PositionWriter } from './position';
import type { DueActions, SerializedJournal, Progress } from './format';
import type { RepeatState } from '../repeats/repeat-state';
import { TransactionNotes } from './transaction-notes';

/** Makes the checkpoints of an outermost run, and gives them to its store. */
export class CheckpointWriter {
  /** The index of the first method that the saved position does not cover. */
  next = 0;
  failedUndos = 0;
  /** The run finished early before it was resumed, and its frame does not say so yet. */
  finished = false;
  readonly transactions: TransactionNotes = new TransactionNotes();

  readonly #run: Run;
  readonly #store: CheckpointStore;
  readonly #repeats: RepeatState;
  readonly #position: PositionWriter;
  readonly #ledger: JournalWriter;
  readonly #due = new Set<Undo | Hook>();
  #dueActions: DueActions | undefined;
  /**
   * The undo counts to save. They lag behind those of the run, because a new idempotency key must be saved only
   * together with the rollback that caused it.
   */
  #generations: (readonly [path: string, count: number])[] = [];
  /**
   * Why the last position could not be saved. It is set while rollbacks or hooks have started that the saved position
   * does not reflect.
   */
  #unsavedPosition: string | undefined;

  constructor(run: Run, store: CheckpointStore, repeats: RepeatState) {
    this.#repeats = repeats;
    this.#run = run;
    this.#store = store;
    this.#position = new PositionWriter(store);
    this.#ledger = new JournalWriter(store);
  }

  continueFrom({ position, debts }: Progress): void {
    this.next = position?.next ?? 0;
    this.finished = position?.finished ?? false;
    this.failedUndos = debts?.failedUndos ?? 0;
    this.#generations = Array.from(new Map(debts?.generations), (pair) => Object.freeze(pair));
    this.#run.shared.generations = new Map(debts?.generations);
    this.transactions.continueFrom(debts);
  }

  markDue(undo: readonly Undo[], hooks: readonly Hook[]): void {
    for (const entry of [...outstanding(undo.toReversed()), ...outstanding(hooks)]) {
      this.#due.add(entry);
      if ('order' in entry) this.#repeats.markDue(entry);
    }
    for (const entry of [...undo, ...hooks]) this.transactions.markDue(entry);
    for (const path of undo.flatMap(pathsOf)) {
      const count = this.#run.shared.generations?.get(path);
      if (count !== undefined) this.#generations.push(Object.freeze([path, count]));
    }
  }

  markDone(entry: Deferred): void {
    this.#due.delete(entry);
  }

  /** Saves what is due and, with `next`, the frame's position. Rejects if they cannot be stored. */
  async save(frame: Frame, next: number | undefined, isLast?: boolean, mayWait?: boolean): Promise<void> {
    const { failedUndos, finished } = this;
    const { pivots, mayHaveDuplicates } = this.#repeats;
    if (next !== undefined) void (frame.isHalted ? pivots.pin(frame) : pivots.pinAll(frame));
    const position =
      next === undefined ? undefined : this.#position.update(frame, { next, failedUndos, finished }, mayHaveDuplicates);
    // No attempt will repeat the steps before this position, so their calls need not be recognised again.
    if (position?.restartable) this.#run.shared.calls = undefined;
    // When no position is saved, the run's values may differ from the saved ones, so the due rollbacks and hooks are
    // stored with their own copy of them.
    const ledger = this.#ledger.update(this.#due, position && this.#run);
    const debts = this.#dueActionsWith(ledger, position ? undefined : this.#unsavedPosition, position !== undefined);
    await this.#store.save({ position, debts }, isLast, mayWait);
    if (next === undefined) return;
    [this.next, this.#unsavedPosition] = [next, undefined];
    this.transactions.release();
  }

  /**
   * Like `save`, but never rejects, because rollbacks and hooks must run even when they cannot be saved. In that case
   * it saves the reason as `unsaved`, and the run cannot be resumed from that checkpoint.
   */
  async saveOrFlag(frame: Frame, next: number | undefined): Promise<void> {
    try {
      await this.save(frame, next);
    } catch (thrown) {
      const unsaved = messageOf(thrown);
      if (next !== undefined) this.#unsavedPosition = unsaved;
      await this.#store.save({ debts: this.#dueActionsWith({ runs: [], entries: [] }, unsaved, false) }).catch(ignore);
    }
  }

  #dueActionsWith(ledger: SerializedJournal, unsaved: string | undefined, hasPosition: boolean): DueActions {
    const { failedUndos, transactions } = this;
    const due = { ledger, generations: this.#generations, failedUndos, history: this.#repeats.stored() };
    if (unsaved !== undefined) Object.assign(due, { unsaved });
    return (this.#dueActions = refill<DueActions>(
      this.#dueActions,
      Object.assign(due, transactions.stored(hasPosition)),
    ));
  }
}
