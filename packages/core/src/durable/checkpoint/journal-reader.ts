import { methodPlansOf } from '../../plan/method-plan';
import type { OperationClass } from '../../plan/plan-of';
import { Call } from '../../run/call';
import { type Deferred, type Hook, Journal, undoOf } from '../../run/journal';
import { Run } from '../../run/run';
import { withClassOptions } from '../../run/settings';
import { attachedTo } from '../../runner/attached';
import { startHook } from '../../runner/background';
import { compiledMethodOf, compiledOf } from '../../runner/compile';
import { callbackHook } from '../../steps/after-commit';
import { defineKind } from '../../steps/kinds/kind';
import { methodOf } from '../../steps/method';
import { usageError } from '../../support/errors';
import { assignOwn, frozenCopy } from '../../support/objects';
import { IncompatibleCheckpointError } from '../errors';
import type { CheckpointStore } from '../store';
import type { SerializedJournal, StoredDeferred, StoredRun } from './format';

/** Gives the run its stored values. If it has no state of its own, it shares that of `live`. */
export function restoreValues(run: Run, stored: StoredRun, live: Run): void {
  if ('input' in stored) run.input = frozenCopy(stored.input);
  run.unchecked = 'unchecked' in stored ? stored.unchecked : run.input;
  run.params = 'params' in stored ? stored.params : run.unchecked;
  run.validated = stored.validated;
  run.output = stored.output;
  assignOwn(run.steps, stored.steps);
  if (stored.state) assignOwn(run.state, stored.state);
  else run.state = live.state;
}

const identities = new WeakMap<Deferred, string>();

/** Equal for two entries that stand for the same rollback or hook. It is cached, because every checkpoint needs it. */
export function identityOf(entry: Deferred): string {
  if (!identities.has(entry)) {
    const { lineage, method, job } = entry as Hook;
    // When a method such as `@Around` runs again, its rollbacks and starts are new ones, so the tag is part of their
    // identity. Its hooks are the same ones as before.
    const tag = job || 'order' in entry ? (lineage.tag ?? '') : '';
    identities.set(entry, `${lineage.seed}${tag} ${method.name}`);
  }
  return identities.get(entry) as string;
}

/**
 * The entries that are still to run, from a list with the oldest first. A repeated step may queue again what an earlier
 * attempt has left. Of two such entries the first is kept, with the run and the method of the second.
 */
export function outstanding<Entry extends Deferred>(entries: readonly Entry[]): Entry[] {
  const firsts = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.done) continue;
    const { run, method } = entry;
    const key = identityOf(entry);
    const first = firsts.get(key);
    if (!first) firsts.set(key, entry);
    else if (first !== entry) {
      Object.assign(first, { run, method });
      entry.done = true;
    }
  }
  return [...firsts.values()];
}

function innerRunOf(above: Run, operation: string, store: CheckpointStore): Run {
  const { root } = above;
  const Class = operation === root.operation ? (root.compiled.Class as OperationClass) : store.operation(operation);
  if (!Class)
    throw new IncompatibleCheckpointError(
      `The saved run needs ${operation}, which is not registered with this worker. Add it to \`operations\`, or without a queue to the runner's \`classes\`.`,
    );
  const method = [...methodPlansOf(Class).values()].findLast(({ plan }) => plan.name === operation);
  const compiled = method ? compiledMethodOf(Class, method) : compiledOf(Class);
  const caller = new Call(above.frame, methodOf(defineKind('step'), 'resume'), undefined);
  const settings = withClassOptions(above.settings, compiled.plan?.options ?? {}, undefined);
  return new Run(compiled, settings, undefined, caller, 0);
}

export async function restoreRun(stored: StoredRun, live: Run, store: CheckpointStore): Promise<Run> {
  const { root } = live;
  const { under = [], operation } = stored;
  const run = [...under, operation].reduce((above, name) => innerRunOf(above, name, store), root);
  const Class = run.compiled.Class as OperationClass;
  const known =
    operation === root.operation ? root.instance : run.compiled.method && attachedTo(run.settings.engine, Class);
  run.instance = known || ((await run.settings.resolve(Class)) as object);
  restoreValues(run, stored, live);
  return run;
}

/** Stands in for a callback, which cannot be stored, and reports its loss when it would have run. */
export function lostCallbackHook(name: string): Deferred['method'] {
  return callbackHook(name, () => {
    throw usageError(
      'A function given to ctx.afterCommit was lost with its worker or its attempt. An @AfterCommit method would survive.',
    );
  });
}

function methodFor(entry: StoredDeferred, run: Run, store: CheckpointStore): Deferred['method'] {
  if (entry.kind === 'callback') return lostCallbackHook(entry.method);
  if (entry.kind === 'start') return startHook(run.settings, store.operation(entry.job.operation), entry.job);
  const method = run.compiled.deferred.get(entry.method);
  if (method?.kind.name === entry.kind) return method;
  throw new IncompatibleCheckpointError(
    `The plan of ${run.operation} has changed since the run was saved: '${entry.method}' is gone.`,
  );
}

export async function restoreJournal(
  ledger: SerializedJournal | undefined,
  live: Run,
  store: CheckpointStore,
): Promise<Journal> {
  const journal = new Journal();
  if (!ledger) return journal;
  const runs = await Promise.all(ledger.runs.map(async (stored) => stored && restoreRun(stored, live, store)));
  const orderOf = (entry: StoredDeferred): number => (entry.kind === 'rollback' ? entry.order : 0);

  // Each restored rollback gets a new `order` from this process's counter, so they are restored in their stored order.
  for (const entry of ledger.entries.filter((each) => each !== null).sort((a, b) => orderOf(a) - orderOf(b))) {
    const run = runs[entry.run] ?? live;
    const method = methodFor(entry, run, store);
    const { lineage } = entry;
    if (entry.kind === 'rollback') {
      const { retired, held, pinned, undone, view, blocks } = entry;
      journal.undo.push({ ...undoOf(run, method, lineage, { isUndone: undone }), retired, held, pinned, view, blocks });
    } else {
      journal.hooks.push({ run, method, lineage, done: false, job: entry.kind === 'start' ? entry.job : undefined });
    }
  }
  return journal;
}
