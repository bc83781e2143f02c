/*
 * A repeated step does not always call the same inner runs. If it loops over unpaid orders, say, an order that the
 * first attempt paid is no longer on the list. But that inner run may have been cut short after its commit, or have
 * left rollbacks and hooks that were lost with the attempt. This file keeps track of such runs, and `finish-runs.ts`
 * completes them when the step ends.
 */
import type { Call } from '../../run/call';
import type { Frame } from '../../run/frame';
import type { Task } from '../../run/method';
import { type Hook, Journal, type Undo } from '../../run/journal';
import { descend, type Effect, isBelow, isStanding } from '../../run/lineage';
import type { Run } from '../../run/run';
import { AppendLog } from '../../support/append-log';
import type { EndedRun, RunHistory, SerializedJournal, StoredInnerRun, UnfinishedRun } from '../checkpoint/format';
import { lostCallbackHook, restoreJournal } from '../checkpoint/journal-reader';
import { JournalWriter } from '../checkpoint/journal-writer';
import { tryToPack } from '../checkpoint/size';
import { unpack } from '../serialization/codec';
import type { CheckpointStore } from '../store';

export interface EarlierRun<Stored extends StoredInnerRun = StoredInnerRun> {
  stored: Stored;
  /** The most recent call of this inner run, if it was made in this process. */
  call: Call | undefined;
  readonly hooks?: Hook[];
}

/** Names what makes this frame's calls: the steps of a run, or its rollbacks and hooks, which repeat apart from them. */
export function ownerOf({ lineage, run }: Frame): string {
  return lineage ? `${lineage.path}#deferred` : run.lineage.path;
}

function placeOf({ lineage, caller }: Run): StoredInnerRun {
  return { lineage, owner: caller ? ownerOf(caller.frame) : '', step: caller?.method.index ?? -1 };
}

/** A method such as `@Around` makes all its calls anew each time, so there is nothing to finish for those. */
function isTracked({ caller, lineage, frame }: Run): boolean {
  return caller !== undefined && (lineage.tag === undefined || frame.isInDeferred);
}

/** The inner runs of the top-level step in flight that must not be forgotten. */
export class EarlierRuns {
  /** By their paths. */
  readonly unfinished: Map<string, EarlierRun<UnfinishedRun>> = new Map();
  /** The runs that have committed and left hooks: by the path of the run that called them, and then by their own. */
  readonly withHooks: Map<string, Map<string, EarlierRun>> = new Map();

  readonly #store: CheckpointStore;
  readonly #root: Run;
  readonly #ended = new AppendLog<EndedRun>();
  /**
   * The rollbacks and hooks of ended runs. They are serialized only when a checkpoint needs them, because usually the
   * step ends first.
   */
  readonly #unpacked: (readonly [StoredInnerRun, (Undo | Hook)[]])[] = [];
  readonly #saved = new WeakSet<Undo>();
  readonly #commits = new WeakMap<Run, Effect>();
  readonly #lastCommitted = new WeakMap<Call, StoredInnerRun>();
  readonly #stored: UnfinishedRun[] = [];

  constructor(root: Run, store: CheckpointStore) {
    this.#root = root;
    this.#store = store;
  }

  get isEmpty(): boolean {
    return this.unfinished.size + this.withHooks.size + this.#unpacked.length + this.#ended.chunks.length === 0;
  }

  /** Whether any inner run that is tracked here has this frame's owner. */
  hasAnyOf(frame: Frame): boolean {
    const owner = ownerOf(frame);
    for (const { stored } of this.unfinished.values()) if (stored.owner === owner) return true;
    return this.withHooks.has(owner);
  }

  /** Returns the rollbacks that the ended runs left. */
  async restore({ unfinished = [], ended = [] }: Partial<RunHistory>): Promise<Undo[]> {
    const rollbacks = new Journal();
    for (const stored of unfinished) {
      this.unfinished.set(stored.lineage.path, { stored: Object.freeze(stored), call: undefined });
    }
    for (const stored of ended.flat()) {
      const { undo, hooks } = await restoreJournal(unpack<SerializedJournal>(stored.journal), this.#root, this.#store);
      this.#ended.push(Object.freeze(stored));
      this.#keepHooks(stored, undefined, hooks);
      for (const entry of undo) this.#saved.add(entry);
      rollbacks.add({ undo });
    }
    return rollbacks.undo;
  }

  stored(): Pick<RunHistory, 'unfinished' | 'ended'> {
    for (const [place, entries] of this.#unpacked.splice(0)) {
      // Entries that cannot be stored are skipped here. They fail the run when its next position is saved.
      const journal = tryToPack(() => new JournalWriter(this.#store).update(entries, undefined), this.#store);
      if (journal !== undefined) this.#ended.push(Object.freeze({ ...place, journal }));
    }
    this.#stored.length = 0;
    for (const { stored } of this.unfinished.values()) this.#stored.push(stored);
    return { unfinished: this.#stored, ended: this.#ended.chunks };
  }

  started({ lineage: { path }, caller }: Run): void {
    if (caller) this.withHooks.get(ownerOf(caller.frame))?.delete(path);
    const unfinished = this.unfinished.get(path);
    if (unfinished) unfinished.call = caller;
  }

  /**
   * Called when the run is about to begin a transaction. `rest` holds the tasks that follow the block, or is undefined
   * if more than those may follow.
   */
  beginning(run: Run, rest: readonly Task[] | undefined): void {
    const { lineage, caller, operation, input } = run;
    const isAlmostDone = rest?.every(({ first, last }) => first === last && first.isOutput) ?? false;
    const earlier = this.unfinished.get(lineage.path)?.stored;
    if (!isTracked(run) || earlier?.isAlmostDone === isAlmostDone || (!earlier && rest?.length === 0)) return;
    const stored = earlier ?? { ...placeOf(run), operation, input: tryToPack(() => input, this.#store) };
    // An earlier commit stays unfinished if this transaction fails.
    if (earlier?.commit && isAlmostDone) return;
    this.unfinished.set(lineage.path, { stored: Object.freeze({ ...stored, isAlmostDone }), call: caller });
  }

  /**
   * Notes a commit on the inner runs that enclose its block. `runs` lists them if they are running in this process.
   * Otherwise they are found by their paths.
   */
  committed(commit: Effect, runs?: readonly Run[]): void {
    const { generations } = this.#root.shared;
    const stands = (effect: Effect | undefined): boolean => effect !== undefined && isStanding(effect, generations);
    for (const run of runs ?? []) if (!stands(this.#commits.get(run))) this.#commits.set(run, commit);
    const paths = runs?.map(({ lineage }) => lineage.path) ?? [...this.unfinished.keys()];
    for (const path of paths.filter((each) => isBelow(commit[0], each))) {
      const run = this.unfinished.get(path);
      if (run && !stands(run.stored.commit)) run.stored = Object.freeze({ ...run.stored, commit });
    }
  }

  /** `isInterrupted` says that the run crashed or was aborted, so that another attempt could complete it. */
  ended(run: Run, isInterrupted: boolean): void {
    const { lineage, frame, caller } = run;
    if (!isInterrupted || !this.unfinished.get(lineage.path)?.stored.commit) this.unfinished.delete(lineage.path);
    if (!caller || !isTracked(run) || frame.halted || frame.scope) return;
    const commit = this.#commits.get(run);
    const { undo = [], hooks = [] } = frame.journal ?? {};
    const stored = { ...placeOf(run), commit };
    if (commit) this.#lastCommitted.set(caller, stored);
    if (commit) this.#keepHooks(stored, caller, hooks);
    // What a rollback or a hook has called is never undone.
    this.save(frame.isInDeferred ? [] : undo, commit ? hooks : [], stored);
  }

  /**
   * A hook that a step queues after an inner run's commit is taken to be for that run's item, and is kept with it. Two
   * callbacks cannot be compared, so running one could repeat work. It is reported as lost instead.
   */
  addHook(call: Call, queued: Hook): void {
    const stored = this.#lastCommitted.get(call);
    if (!stored) return;
    const lineage = descend(stored.lineage, 'callback', undefined);
    const hook = queued.job ? queued : { ...queued, method: lostCallbackHook(queued.method.name), lineage };
    this.#keepHooks(stored, call, [hook]);
    this.save([], [hook], stored);
  }

  /** Puts rollbacks and hooks in the checkpoints that are made before the next position. */
  save(undo: readonly Undo[], hooks: readonly Hook[] = [], place: StoredInnerRun = placeOf(this.#root)): void {
    const unsaved = undo.filter((entry) => !entry.done && !this.#saved.has(entry));
    for (const entry of unsaved) this.#saved.add(entry);
    if (unsaved.length + hooks.length > 0) this.#unpacked.push([place, [...unsaved, ...hooks]]);
  }

  #keepHooks(stored: StoredInnerRun, call: Call | undefined, hooks: readonly Hook[]): void {
    if (hooks.length === 0) return;
    const siblings = this.withHooks.get(stored.owner) ?? new Map<string, EarlierRun>();
    const run = siblings.get(stored.lineage.path) ?? { stored, call, hooks: [] };
    for (const hook of hooks) run.hooks?.push(hook);
    this.withHooks.set(stored.owner, siblings.set(stored.lineage.path, run));
  }
}
