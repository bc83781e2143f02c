import type { Deferred, Hook, Undo } from '../../run/journal';
import type { Run } from '../../run/run';
import { setupError } from '../../support/errors';
import type { CheckpointStore } from '../store';
import type { SerializedJournal, StoredDeferred, StoredRun } from './format';

/** The inner runs above this one that have settings of their own, the outermost first. */
function settersAbove(run: Run): Run[] {
  const above = run.caller?.run;
  if (!above?.caller) return [];
  return above.compiled.hasSettings ? [...settersAbove(above), above] : settersAbove(above);
}

/** `live` is the run that the reader will already have. Its input, and state that is shared with it, are left out. */
export function storeRun(run: Run, live: Run | undefined): StoredRun {
  const { operation, input, unchecked, params, validated, steps, state, output } = run;
  const under = settersAbove(run).map((above) => above.operation);
  const stored: { -readonly [Field in keyof StoredRun]: StoredRun[Field] } = { operation, validated, steps, output };
  if (under.length > 0) stored.under = under;
  if (run !== live) stored.input = input;
  if (unchecked !== input) stored.unchecked = unchecked;
  if (params !== unchecked) stored.params = params;
  if (run === live || state !== live?.state) stored.state = state;
  return stored;
}

/** Replaces the fields of an object that has been stored before, so that only those that differ are stored again. */
export function refill<Fields extends object>(target: Fields | undefined | null, fields: Fields): Fields {
  if (!target) return fields;
  for (const key in target) if (!(key in fields)) Reflect.deleteProperty(target, key);
  return Object.assign(target, fields);
}

function checkRegistered({ operation, compiled, root }: Run, store: CheckpointStore, need: string): void {
  if (compiled === root.compiled) return;
  const Class = store.operation(operation);
  if (Class && (Class === compiled.Class || Object.prototype.isPrototypeOf.call(Class, compiled.Class as object)))
    return;
  throw setupError(
    `${operation} has ${need}. Add ${compiled.method ? 'its class' : 'it'} to the worker's \`operations\`.`,
  );
}

/** The entry is frozen, so that checkpoints do not compare it again. Object spread is avoided here because it is slow. */
function storeEntry(entry: Undo | Hook, run: number): StoredDeferred {
  const method = entry.method.name;
  const lineage = Object.freeze(entry.lineage);
  if (!('order' in entry)) {
    if (entry.job) return Object.freeze({ kind: 'start', method, lineage, run, job: entry.job });
    return Object.freeze({ kind: hasRun(entry) ? 'afterCommit' : 'callback', method, lineage, run });
  }
  const { order, retired, held, pinned, scope, view, blocks } = entry;
  const undone = scope?.isUndone ?? false;
  return Object.freeze({ kind: 'rollback', method, lineage, run, order, retired, held, pinned, undone, view, blocks });
}

/** Whether the entry is a method of its run's class, and so needs that run's values. A start or a callback does not. */
export function hasRun({ run, method }: Deferred): boolean {
  return run.compiled.deferred.get(method.name) === method;
}

function isCurrent(stored: StoredDeferred, entry: Undo | Hook): boolean {
  if (stored.kind !== 'rollback') return true;
  const { retired, held, pinned, scope, view, blocks } = entry as Undo;
  const isSame = stored.retired === retired && stored.held === held && stored.view === view && stored.blocks === blocks;
  return isSame && stored.pinned === pinned && stored.undone === (scope?.isUndone ?? false);
}

interface Place {
  readonly index: number;
  /** The number of the last update that included it. */
  seen: number;
}

/** Updates one `SerializedJournal` in place, so that a checkpoint has to store only what has changed in it. */
export class JournalWriter {
  readonly #store: CheckpointStore;
  readonly #ledger = { runs: [] as (StoredRun | null)[], entries: [] as (StoredDeferred | null)[] };
  readonly #entries = new Map<Deferred, Place>();
  readonly #runs = new Map<Run, Place & { isFinal?: boolean }>();
  #updates = 0;

  constructor(store: CheckpointStore) {
    this.#store = store;
  }

  /** `live` is the run that the reader will have, and that is not stored here. */
  update(entries: Iterable<Undo | Hook>, live: Run | undefined): SerializedJournal {
    const stored = this.#ledger.entries;
    const seen = ++this.#updates;
    for (const entry of entries) {
      const run = entry.run !== live && ('order' in entry || hasRun(entry)) ? this.#indexOf(entry.run, live) : -1;
      let place = this.#entries.get(entry);
      if (!place) this.#entries.set(entry, (place = { index: stored.length, seen }));
      place.seen = seen;
      const earlier = stored[place.index];
      if (earlier?.run !== run || !isCurrent(earlier, entry)) stored[place.index] = storeEntry(entry, run);
    }
    this.#sweep(this.#entries, stored);
    this.#sweep(this.#runs, this.#ledger.runs);
    return this.#ledger;
  }

  #indexOf(run: Run, live: Run | undefined): number {
    const { runs } = this.#ledger;
    let place = this.#runs.get(run);
    if (!place) {
      checkRegistered(run, this.#store, 'a rollback or a hook that another worker could not run');
      for (const above of settersAbove(run)) {
        checkRegistered(above, this.#store, `settings that another worker would need for ${run.operation}`);
      }
      this.#runs.set(run, (place = { index: runs.length, seen: 0 }));
    }
    if (place.seen !== this.#updates && !place.isFinal) {
      runs[place.index] = refill(runs[place.index], storeRun(run, live));
      place.isFinal = run.sealed && run.state !== run.root.state;
    }
    place.seen = this.#updates;
    return place.index;
  }

  #sweep<Key>(places: Map<Key, Place>, stored: unknown[]): void {
    if (places.size === 0) return;
    places.forEach(({ index, seen }, key) => {
      if (seen === this.#updates) return;
      places.delete(key);
      stored[index] = null;
    });
    if (places.size === 0) stored.length = 0;
  }
}
