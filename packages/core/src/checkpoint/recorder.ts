import type { Frame } from '../run/frame';
import type { Deferred, Hook, Undo } from '../run/journal';
import type { Run } from '../run/run';
import { ignore } from '../support/maybe-async';
import { messageOf } from '../support/thrown';
import type { Checkpoints, Debts, Ledger, Progress } from './checkpoints';
import { outstanding, storeLedger } from './ledger';
import { positionOf } from './position';

/** Writes an outermost run's progress. */
export class Recorder {
  /** The index of the first method that the saved position does not cover. */
  next = 0;
  failedUndos = 0;
  /** The run finished early before it was resumed, and its frame does not say so yet. */
  finished = false;

  readonly #run: Run;
  readonly #checkpoints: Checkpoints;
  readonly #owed = new Set<Undo | Hook>();
  /** Behind the run's own: a key must not change on record before the rollback that it waits for is there too. */
  #generations = new Map<string, number>();
  /** Why the saved position is behind rollbacks or hooks that have started. */
  #behind: string | undefined;

  constructor(run: Run, checkpoints: Checkpoints) {
    this.#run = run;
    this.#checkpoints = checkpoints;
  }

  continueFrom({ position, debts }: Progress): void {
    this.next = position?.next ?? 0;
    this.finished = position?.finished ?? false;
    this.failedUndos = debts?.failedUndos ?? 0;
    this.#generations = new Map(debts?.generations);
    this.#run.shared.generations = new Map(debts?.generations);
  }

  owe(undo: readonly Undo[], hooks: readonly Hook[]): void {
    for (const entry of [...outstanding(undo.toReversed()), ...outstanding(hooks)]) this.#owed.add(entry);
    for (const { lineage } of undo) {
      const count = this.#run.shared.generations?.get(lineage.path);
      if (count !== undefined) this.#generations.set(lineage.path, count);
    }
  }

  paid(entry: Deferred): void {
    this.#owed.delete(entry);
  }

  /** Saves the debts and, with `next`, the frame's position. Rejects if they cannot be stored. */
  async save(frame: Frame, next: number | undefined): Promise<void> {
    const run = this.#run;
    const checkpoints = this.#checkpoints;
    const found = next === undefined ? undefined : positionOf(frame, next, this.failedUndos, checkpoints);
    const position = found && this.finished ? { ...found, finished: true } : found;
    // Without a position, the run's values have moved on from the saved ones, so the debts need their own copy.
    const ledger = storeLedger(this.#owed, checkpoints, position && run);
    await checkpoints.save({ position, debts: this.#debts(ledger, position ? undefined : this.#behind) });
    if (position) [this.next, this.#behind] = [position.next, undefined];
  }

  /** Rollbacks and hooks must run even when they cannot be saved. That fact is then saved in their place. */
  async saveOrFlag(frame: Frame, next: number | undefined): Promise<void> {
    try {
      await this.save(frame, next);
    } catch (thrown) {
      const unsaved = messageOf(thrown);
      if (next !== undefined) this.#behind = unsaved;
      await this.#checkpoints.save({ debts: this.#debts({ runs: [], entries: [] }, unsaved) }).catch(ignore);
    }
  }

  #debts(ledger: Ledger, unsaved: string | undefined): Debts {
    const { failedUndos } = this;
    return { ledger, generations: [...this.#generations], failedUndos, ...(unsaved !== undefined && { unsaved }) };
  }
}
