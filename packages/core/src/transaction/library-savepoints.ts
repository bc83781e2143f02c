import { type Ambient, currentAmbient } from './ambient';
import { Within } from './within';

interface LibrarySavepoint {
  readonly opener: Ambient | undefined;
  readonly callback: Within;
  hasBegun: boolean;
  holdsOthersWrites: boolean;
}

/** The savepoints that a step opens with its library's own nested transactions, of which no Scope knows. */
export class LibrarySavepoints {
  readonly #open = new Set<LibrarySavepoint>();

  /** `onLoss` is called if `work` rejects after a query that was not its own has landed inside it. */
  async watch<T>(work: () => PromiseLike<T>, onLoss: () => void): Promise<T> {
    const savepoint = { opener: currentAmbient(), callback: new Within(), hasBegun: false, holdsOthersWrites: false };
    this.#open.add(savepoint);
    try {
      return await savepoint.callback.run(work);
    } catch (thrown) {
      if (savepoint.holdsOthersWrites) onLoss();
      throw thrown;
    } finally {
      this.#open.delete(savepoint);
    }
  }

  /** An inner operation's query is not the callback's own: its Result and hooks would outlive the rollback. */
  noteQuery(): void {
    for (const savepoint of this.#open) {
      if (savepoint.callback.isInside && savepoint.opener === currentAmbient()) savepoint.hasBegun = true;
      else if (savepoint.hasBegun) savepoint.holdsOthersWrites = true;
    }
  }
}
