import { startsOf } from '../commit-log/outbox';
import { flatten } from '../../plan/plan';
import { afterTransaction } from '../../recovery/rollback';
import type { Frame } from '../../run/frame';
import type { Journal } from '../../run/journal';
import type { TransactionAttempt } from '../../run/interceptor';
import type { Run } from '../../run/run';
import { type Dictionary, setOwn } from '../../support/objects';
import type { CheckpointStore } from '../store';
import { applyChanges } from '../repeats/arguments';
import { checkSteps } from '../serialization/instances';
import { watch } from '../serialization/tracker';
import { outstanding, restoreJournal } from '../checkpoint/journal-reader';
import { hasRun, JournalWriter, storeRun } from '../checkpoint/journal-writer';
import type { Changes, SerializedJournal, TransactionOutput } from '../checkpoint/format';
import { restoreSharedObjects } from './shared-objects';

/** Returns a function that lists what has changed since this call, among the keys that `isOwn` accepts. */
function watchKeys(read: () => Dictionary, isOwn: (key: string) => boolean = () => true): () => Changes {
  const before = new Map<string, readonly [unknown, (() => boolean) | undefined]>();
  for (const [key, value] of Object.entries(read())) {
    before.set(key, [value, typeof value === 'object' && value !== null ? watch(value) : undefined]);
  }
  return () => {
    const now = read();
    const set: Dictionary = {};
    for (const [key, value] of Object.entries(now)) {
      const was = before.get(key);
      if (isOwn(key) && (!was || !Object.is(was[0], value) || was[1]?.())) setOwn(set, key, value);
    }
    return { set, removed: [...before.keys()].filter((key) => isOwn(key) && !Object.hasOwn(now, key)) };
  };
}

/** Parallel branches share their state, so a branch's changes are taken to be those to the keys that it has used. */
function watchTouches(frame: Frame): Set<string | symbol> {
  const keys = new Set<string | symbol>();
  const state = new Proxy(frame.state, {
    get: (target, key): unknown => keys.add(key) && Reflect.get(target, key),
    defineProperty: (target, key, value) => keys.add(key) && Reflect.defineProperty(target, key, value),
    deleteProperty: (target, key) => keys.add(key) && Reflect.deleteProperty(target, key),
  });
  // A retry may have made a view already. It is kept, because the retry reads `wroteOutput` from it.
  frame.view = Object.assign(frame.view ?? {}, { state });
  return keys;
}

/**
 * Called before the block runs. Returns a function that describes what it has produced. That includes only the values
 * that the block changed, because a repeated run may have newer values from the steps before it.
 */
export function watchBlock(
  attempt: TransactionAttempt,
  store: CheckpointStore,
  hasPosition: boolean,
): () => TransactionOutput {
  const { frame, scope, block } = attempt;
  const { run } = frame;
  const ownSteps = new Set([...Object.keys(run.steps), ...flatten(block.plan.steps).map(({ name }) => name)]);
  const touched = frame.concurrent ? watchTouches(frame) : undefined;
  const steps = watchKeys(
    () => run.steps,
    (key) => ownSteps.has(key),
  );
  const state = watchKeys(
    () => run.state,
    (key) => touched?.has(key) ?? true,
  );
  const information = watchKeys(() => run.information);
  const values = watchKeys(
    () => ({ output: run.output, params: run.params, validated: run.validated }),
    (key) => key !== 'output' || !touched || frame.view?.wroteOutput === true,
  );

  return () => {
    const inOutbox = new Set(startsOf(attempt));
    const ledgerOf = ({ undo = [], hooks = [] }: Partial<Journal> = {}): SerializedJournal => {
      const entries = [...outstanding(undo), ...outstanding(hooks).filter((hook) => !inOutbox.has(hook))];
      return new JournalWriter(store).update(entries, run);
    };
    const waiting = afterTransaction(scope);
    const { undo = [], hooks = [] } = frame.journal ?? {};
    const { undo: undoBefore = [], hooks: hooksBefore = [] } = (hasPosition && run.frame.journal) || {};
    const before = [...undoBefore, ...hooksBefore];
    const needsRun =
      before.length > 0 ||
      [undo, hooks, waiting.undo, waiting.hooks].flat().some((entry) => entry.run === run && hasRun(entry));
    const first = block.tasks[0]?.first.index ?? 0;
    const changes = { steps: steps(), state: state(), information: information(), run: values() };
    // The outermost run's steps are checked when its position is saved.
    if (run.caller) checkSteps(run.operation, changes.steps.set);
    return {
      changes,
      first,
      executed: run.executed.slice(first, (block.tasks.at(-1)?.last.index ?? first) + 1),
      finished: frame.finished,
      ledger: ledgerOf(frame.journal),
      afterwards: ledgerOf(waiting),
      ...(run.caller && needsRun && { innerRun: storeRun(run, run.root) }),
    };
  };
}

/** A block's output, for replay. `changes` is left out if the inner run that made them is not running. */
export type UsableOutput = Omit<TransactionOutput, 'changes'> & Partial<Pick<TransactionOutput, 'changes'>>;

/** Restores the block's rollbacks and hooks, which may throw, and only then gives the run the block's values. */
export async function restoreOutput(
  { changes, shared, first, executed, ledger, afterwards }: UsableOutput,
  run: Run,
  store: CheckpointStore,
): Promise<{ journal: Journal; afterwards: Journal }> {
  const left = {
    journal: await restoreJournal(ledger, run, store),
    afterwards: await restoreJournal(afterwards, run, store),
  };
  if (!changes) return left;
  if (shared?.length) restoreSharedObjects(changes, shared, run);
  applyChanges(run.steps, changes.steps);
  applyChanges(run.state, changes.state);
  applyChanges(run.information, changes.information);
  applyChanges(run, changes.run);
  executed.forEach((execution, offset) => (run.executed[first + offset] = execution));
  return left;
}
