import type { Deferred } from '../../run/journal';
import type { Run } from '../../run/run';
import { randomUUID } from '../../support/crypto';
import type { BegunTransaction, DueActions, TransactionOutput } from './format';

/**
 * A committed transaction that checkpoints still list, so that a process which takes over can read its rollbacks and
 * hooks from its row.
 */
interface Listed {
  readonly begun: BegunTransaction;
  /** The run that holds its rollbacks and hooks. Cleared once checkpoints hold those themselves. */
  run: Run | undefined;
  /** Its COMMIT has made hooks or rollbacks due, and no checkpoint has them yet. */
  isWaiting: boolean;
}

/**
 * Tracks a run's transactions for its checkpoints, so that a successor knows which rows of the commit log to look for.
 * A transaction is listed only for as long as that is needed, so a long loop does not make checkpoints grow.
 */
export class TransactionNotes {
  /** Begun by an earlier process, which may have committed them or still may. This process has not looked yet. */
  readonly inherited: Map<string, BegunTransaction> = new Map();

  readonly #fenced = new Set<string>();
  readonly #open = new Map<string, BegunTransaction>();
  readonly #committed = new Map<string, Listed>();
  /** The keys of the transactions whose due hooks and rollbacks have been handed to a checkpoint, or that had none. */
  readonly #fired = new Set<string>();
  /**
   * The keys of rows that the checkpoint's `sequence` does not cover, because an earlier release wrote them or the
   * queue has lost data. `hasFired` cannot infer their state, so they are never removed from `#fired`.
   */
  readonly #uncounted = new Set<string>();
  readonly #causes = new WeakMap<Deferred, string>();
  readonly #stored = { begun: [] as BegunTransaction[], fired: [] as string[] };
  #process: string | undefined;
  #sequence = 0;
  #inheritedSequence = 0;

  continueFrom({ begun = [], fired = [], sequence = 0 }: Partial<DueActions> = {}): void {
    this.#sequence = this.#inheritedSequence = sequence;
    for (const transaction of begun) {
      this.inherited.set(transaction.key, transaction);
      this.#open.set(transaction.key, Object.freeze(transaction));
    }
    for (const key of fired) this.#fired.add(key);
  }

  /** The transaction has been begun, and nobody has found out how it ended. */
  isOpen(key: string): boolean {
    return this.#open.has(key);
  }

  isFenced(key: string): boolean {
    return this.#fenced.has(key);
  }

  markFenced(key: string): void {
    this.#fenced.add(key);
    this.close(key);
  }

  /** Returns the fields by which `hasFired` will recognise the transaction's row. */
  begin(transaction: BegunTransaction): Pick<TransactionOutput, 'sequence' | 'process'> {
    this.#open.set(transaction.key, Object.freeze(transaction));
    return { sequence: this.#sequence++, process: (this.#process ??= randomUUID()) };
  }

  /** Stops tracking the transaction as open, because its outcome is known or no longer matters. */
  close(key: string): void {
    this.inherited.delete(key);
    this.#open.delete(key);
  }

  /**
   * `due` holds the hooks and rollbacks that the COMMIT has made due. A process that finds the row later must not run
   * them a second time.
   */
  markCommitted(begun: BegunTransaction, run: Run, due: readonly Deferred[]): void {
    this.close(begun.key);
    this.#committed.set(begun.key, { begun: Object.freeze(begun), run, isWaiting: due.length > 0 });
    if (due.length === 0) this.#fired.add(begun.key);
    for (const entry of due) this.#causes.set(entry, begun.key);
  }

  markDue(entry: Deferred): void {
    const key = this.#causes.get(entry);
    const listed = key === undefined ? undefined : this.#committed.get(key);
    if (!listed) return;
    listed.isWaiting = false;
    this.#fired.add(listed.begun.key);
  }

  /**
   * Whether the hooks and rollbacks that this row's COMMIT made due have been in a checkpoint. If so, they have run or
   * will run, and a replay must not queue them again. Keys are dropped to keep checkpoints small, so a transaction that
   * the checkpoints have counted and no longer list has fired too.
   */
  hasFired(key: string, { sequence = Infinity, process }: TransactionOutput): boolean {
    const isCounted = sequence < this.#inheritedSequence || (process !== undefined && process === this.#process);
    if (!isCounted) this.#uncounted.add(key);
    return this.#fired.has(key) || (isCounted && !this.#open.has(key) && !this.#committed.has(key));
  }

  /**
   * Stops listing the committed transactions of this run, or of all runs, because checkpoints now hold their rollbacks
   * and hooks directly. One whose due hooks have not been saved yet stays listed.
   */
  release(run?: Run): void {
    for (const [key, listed] of this.#committed) {
      if (!run || listed.run === run) listed.run = undefined;
      if (listed.run || listed.isWaiting) continue;
      this.#committed.delete(key);
      if (!this.#uncounted.has(key)) this.#fired.delete(key);
    }
  }

  /** Gives nothing for a run that has had no transaction, which keeps its checkpoints small. */
  stored(hasPosition: boolean): Pick<DueActions, 'begun' | 'fired' | 'sequence'> | undefined {
    if (this.#sequence + this.#committed.size + this.#open.size + this.#fired.size === 0) return undefined;
    const { begun, fired } = this.#stored;
    begun.length = fired.length = 0;
    for (const listed of this.#committed.values()) if (!hasPosition || listed.isWaiting) begun.push(listed.begun);
    for (const transaction of this.#open.values()) begun.push(transaction);
    for (const key of this.#fired) fired.push(key);
    return { begun, fired, sequence: this.#sequence };
  }
}
