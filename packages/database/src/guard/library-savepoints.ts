import { type Ambient, currentAmbient, type Scope } from '../../../core/src/internal/database';
import { Turns } from './turns';
import { Within } from './within';

interface LibrarySavepoint {
  readonly opener: Ambient | undefined;
  readonly scope: Scope | undefined;
  readonly callback: Within;
  /** Present while it has the turn among its siblings. */
  turns: Turns | undefined;
  hasBegun: boolean;
  holdsOthersWrites: boolean;
}

function endTurn(savepoint: LibrarySavepoint): void {
  savepoint.turns?.end();
  savepoint.turns = undefined;
}

/** The savepoints that a step opens with its library's own nested transactions, of which no Scope knows. */
export class LibrarySavepoints {
  readonly #open = new Set<LibrarySavepoint>();
  /** The scopes in which one ended when it could no longer roll back. */
  readonly #cutShort: (Scope | undefined)[] = [];
  #turns: Map<LibrarySavepoint | Scope, Turns> | undefined;

  /** Whether a COMMIT now would keep only a part of one. */
  get isHalfDone(): boolean {
    if (this.#open.size + this.#cutShort.length === 0) return false;
    const scopes = [...this.#cutShort, ...Array.from(this.#open, ({ scope }) => scope)];
    return scopes.some((scope) => !scope?.isUndone);
  }

  /** `onLoss` is called if `work` rejects after a query that was not its own has landed inside it. */
  async watch<T>(
    work: () => PromiseLike<T>,
    scope: Scope | undefined,
    inTurn: boolean,
    onLoss: () => void,
  ): Promise<T> {
    const opener = currentAmbient();
    const turns = inTurn && opener?.scope ? this.#turnsIn(opener.scope) : undefined;
    const turn = turns?.take();
    if (turn) await turn;

    const savepoint = { opener, scope, callback: new Within(), turns, hasBegun: false, holdsOthersWrites: false };
    this.#open.add(savepoint);
    try {
      return await savepoint.callback.run(work);
    } catch (thrown) {
      const isOver = opener?.cancellation?.aborted || scope?.isOpen === false;
      if (isOver && savepoint.hasBegun) this.#cutShort.push(scope);
      else if (savepoint.holdsOthersWrites) onLoss();
      throw thrown;
    } finally {
      this.#open.delete(savepoint);
      this.#turns?.delete(savepoint);
      endTurn(savepoint);
    }
  }

  /** A callback that was aborted may never end, so nothing waits for it. */
  passAborted(): void {
    for (const savepoint of this.#open) if (savepoint.opener?.cancellation?.aborted) endTurn(savepoint);
  }

  /** For a library that sends its SAVEPOINT past the guard. */
  noteBegin(): void {
    for (const savepoint of this.#open) if (this.#isOwn(savepoint)) savepoint.hasBegun = true;
  }

  noteQuery(): void {
    for (const savepoint of this.#open) {
      if (this.#isOwn(savepoint)) savepoint.hasBegun = true;
      else if (savepoint.hasBegun) savepoint.holdsOthersWrites = true;
    }
  }

  /** An inner operation's query is not the callback's own: its Result and hooks would outlive the rollback. */
  #isOwn({ callback, opener }: LibrarySavepoint): boolean {
    return callback.isInside && opener === currentAmbient();
  }

  /** Savepoints form a stack, so siblings cannot overlap. Those of two scopes could wait for each other for ever. */
  #turnsIn(scope: Scope): Turns {
    const around = [...this.#open].findLast(({ callback }) => callback.isInside);
    const parent = around?.opener?.scope === scope ? around : scope;
    const turns = (this.#turns ??= new Map<LibrarySavepoint | Scope, Turns>()).get(parent) ?? new Turns();
    this.#turns.set(parent, turns);
    return turns;
  }
}
