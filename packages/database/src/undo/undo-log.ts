// An ORM's objects remember what was saved. After a rollback that memory is wrong: saving the same value again writes
// nothing, and repeating `balance -= 10` takes 20. So each transaction and savepoint takes a snapshot of an object
// before it first changes it, and restores the snapshot if it rolls back.
import type { TransactionAdapter } from '../../../core/src/index';
import {
  currentAmbient,
  endedError,
  messageOf,
  type Scope,
  type ScopeParticipant,
  usageError,
  warn,
} from '../../../core/src/internal/database';
import { AsyncMarker } from '../guard/async-marker';
import { acceptEdits, unseenEditSince } from './handed-out';

/** The latest change of an object. `log` is absent if it was made outside any transaction. */
interface Change {
  readonly log?: UndoLog | undefined;
}

interface Entry {
  readonly restore: Restore;
  /** The object's latest change when the snapshot was taken. */
  readonly before: Change;
  readonly wasStale: boolean;
  isChanged: boolean;
  /** Other code has changed the object too, or may have, so restoring it could lose that change. */
  isShared: boolean;
}

/** Returns false if the object cannot be restored. */
type Restore = (log: UndoLog) => unknown;
type TakeSnapshot<Target> = (target: Target) => Restore;

const latest = new WeakMap<object, Change>();
/** Objects that hold a change which was rolled back, and could not be restored. */
const stale = new WeakSet<object>();
/** Objects that were loaded by a transaction that had written, and so may show what it wrote. */
const loadedIn = new WeakMap<object, UndoLog>();
const librarySavepoint = new AsyncMarker<UndoLog>();

/** The snapshots of one transaction, inner transaction, or nested transaction of the library. */
export class UndoLog implements ScopeParticipant {
  flush?: () => Promise<unknown>;
  /** For a library whose changes cannot all be seen. Objects that no other code has changed are restored too. */
  restoresAll = false;
  /** Called in order, once it is known whether the work was kept. The first is called synchronously. */
  readonly onEnd: ((isKept: boolean) => unknown)[] = [];
  #state: 'open' | 'kept' | 'undone' = 'open';
  #ending: Promise<void> | undefined;
  readonly #entries = new Map<object, Entry>();

  constructor(
    readonly scope: Scope,
    readonly parent: UndoLog | undefined,
  ) {}

  static of(scope: Scope): UndoLog {
    return (scope.participant ??= new UndoLog(scope, scope.parent && UndoLog.of(scope.parent))) as UndoLog;
  }

  /** The innermost open log of the calling code, in a transaction of this adapter. */
  static current(adapter: TransactionAdapter): UndoLog | undefined {
    const scope = currentAmbient()?.scope?.innermostOn(adapter);
    if (!scope || scope.root.outcome) return undefined;
    let log = librarySavepoint.value;
    if (log?.scope !== scope) log = UndoLog.of(scope);
    while (log && log.#state !== 'open') log = log.parent;
    return log;
  }

  /** Call this before `target` is changed or saved. `log` is absent outside a transaction. */
  static noteChange<Target extends object>(log: UndoLog | undefined, target: Target, take: TakeSnapshot<Target>): void {
    // A step that timed out may still be running, and would change the object under the next attempt.
    const sender = currentAmbient();
    if (sender?.abandoned && sender.scope) throw endedError(sender.cancellation?.reason, sender.scope);
    // Other work that outlives a rollback may be a timer's callback, where throwing would end the process.
    if (sender?.scope?.isUndone) stale.add(target);
    const previous = latest.get(target);
    if (!log && !previous) return acceptEdits(target);

    for (let other = previous?.log; other && !other.contains(log); other = other.parent) {
      const entry = other.#entries.get(target);
      if (entry) entry.isShared = true;
    }
    log?.remember(target, take);
    for (let own = log; own; own = own.parent) {
      const entry = own.#entries.get(target);
      if (entry) entry.isChanged = true;
    }
    latest.set(target, { log });
    acceptEdits(target);
  }

  /** Like `noteChange`, for a save, which it refuses if `target` is stale. Taking the snapshot may find that out. */
  static noteSave<T extends object>(log: UndoLog | undefined, target: T, take: TakeSnapshot<T>, isNew: boolean): void {
    log?.remember(target, take);
    UndoLog.refuseIfStale(target, isNew);
    UndoLog.noteChange(log, target, take);
  }

  /** The open log, if any, whose rollback would undo the latest change of `target`. */
  static ownerOf(target: object): UndoLog | undefined {
    let log = latest.get(target)?.log;
    while (log && log.#state !== 'open') log = log.parent;
    return log;
  }

  /** Call this before `target` is saved. It `isNew` if that will insert it. The error names `owner`. */
  static refuseIfStale(target: object, isNew: boolean, owner: object = target): void {
    if (isNew) loadedIn.delete(target);
    if (!stale.has(target) && !loadedIn.get(target)?.isUndone) return;
    throw usageError(
      `This ${String(Reflect.get(owner.constructor, 'modelName') ?? owner.constructor.name)} holds a change that was rolled back and could not be taken out of it, so it ` +
        'cannot be saved. Load or build it again, inside the transaction that changes it.',
    );
  }

  static noteReloaded(target: object): void {
    if (loadedIn.get(target)?.isUndone) loadedIn.delete(target);
    if (stale.delete(target)) latest.delete(target);
  }

  /** Call this for an object that may show what this transaction has written. */
  noteLoaded(target: object): void {
    loadedIn.set(target, this);
  }

  get root(): UndoLog {
    return this.parent?.root ?? this;
  }

  get isOpen(): boolean {
    return this.#state === 'open';
  }

  get isUndone(): boolean {
    return this.#state === 'undone' || (this.parent?.isUndone ?? false);
  }

  hasChanged(target: object): boolean {
    return this.#entries.get(target)?.isChanged ?? false;
  }

  /** Whether code outside this log has changed `target` since the snapshot. */
  isChangedByOthers(target: object): boolean {
    const change = latest.get(target);
    return change !== this.#entries.get(target)?.before && !this.contains(change?.log);
  }

  /** Takes a snapshot for this log and those around it, unless they have one that is up to date. */
  remember<Target extends object>(target: Target, take: TakeSnapshot<Target>, restore?: Restore): void {
    if (this.#state === 'open' && !this.hasChanged(target)) {
      const before = latest.get(target) ?? {};
      if (this.#entries.get(target)?.before === before) return;
      latest.set(target, before);
      restore ??= take(target);
      // Such an edit is in the snapshot already, and may have been made before this transaction or in it.
      const since = unseenEditSince(target);
      const isShared = since !== undefined;
      // An earlier attempt may have made it too, even one that never came as far as this.
      if (isShared && since < this.scope.retriedAt) stale.add(target);
      this.#entries.set(target, { restore, before, wasStale: stale.has(target), isChanged: false, isShared });
    }
    this.parent?.remember(target, take, restore);
  }

  /** Runs a library's own nested transaction with a log of its own. `work` rejects if it has rolled back. */
  async nest<T>(work: (log: UndoLog) => PromiseLike<T>): Promise<T> {
    const log = new UndoLog(this.scope, this);
    let isKept = false;
    try {
      const value = await librarySavepoint.run(() => work(log), log);
      isKept = true;
      return value;
    } finally {
      await log.end(isKept);
    }
  }

  settle(): Promise<void> | undefined {
    const { outcome } = this.scope;
    return outcome && outcome !== 'unknown' ? this.end(outcome !== 'rolledBack') : undefined;
  }

  end(isKept: boolean): Promise<void> | undefined {
    if (this.#state !== 'open') return this.#ending;
    if (!isKept) for (const [target, entry] of this.#entries) this.#restore(target, entry);
    this.#state = isKept ? 'kept' : 'undone';
    this.#entries.clear();
    return (this.#ending = this.onEnd.length > 0 ? this.#callListeners(isKept) : undefined);
  }

  #restore(target: object, { restore, before, wasStale, isChanged, isShared }: Entry): void {
    if (isShared || (!isChanged && unseenEditSince(target) !== undefined)) return void stale.add(target);
    if (!isChanged && !(this.restoresAll && latest.get(target) === before)) return;
    if (restore(this) === false) return void stale.add(target);
    acceptEdits(target);
    latest.set(target, before);
    if (wasStale || before.log?.isUndone) stale.add(target);
    else stale.delete(target);
  }

  async #callListeners(isKept: boolean): Promise<void> {
    for (const listener of this.onEnd.splice(0)) {
      try {
        await listener(isKept);
      } catch (thrown) {
        warn('callback_failed', `A database hook threw after its transaction had ended: ${messageOf(thrown)}`);
      }
    }
  }

  contains(log: UndoLog | undefined): boolean {
    return log !== undefined && (log === this || this.contains(log.parent));
  }
}
