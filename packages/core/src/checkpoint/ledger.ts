import type { OperationClass } from '../plan/plan-of';
import { Call } from '../run/call';
import { type Deferred, type Hook, Journal, type Undo, undoOf } from '../run/journal';
import { Run } from '../run/run';
import { withClassOptions } from '../run/settings';
import { startHook } from '../runner/background';
import { compiledOf } from '../runner/compile';
import { callbackHook } from '../steps/after-commit';
import { defineKind } from '../steps/kinds/kind';
import { methodOf } from '../steps/method';
import { assignOwn, frozenCopy } from '../support/objects';
import type { Checkpoints, Ledger, StoredDeferred, StoredRun } from './checkpoints';

/** The inner runs above this one that have settings of their own, the outermost first. */
function settersAbove(run: Run): Run[] {
  const above = run.caller?.run;
  if (!above?.caller) return [];
  return above.compiled.hasSettings ? [...settersAbove(above), above] : settersAbove(above);
}

/** `live` is the run that will be running again after a resume, and so has its own input and state. */
export function storeRun(run: Run, live: Run | undefined): StoredRun {
  const { operation, input, unchecked, params, validated, steps, state, output } = run;
  const under = settersAbove(run).map((above) => above.operation);
  return {
    operation,
    ...(under.length > 0 && { under }),
    ...(run !== live && { input }),
    ...(unchecked !== input && { unchecked }),
    ...(params !== unchecked && { params }),
    ...((run === live || state !== live?.state) && { state }),
    validated,
    steps,
    output,
  };
}

export function restoreValues(run: Run, stored: StoredRun): void {
  if ('input' in stored) run.input = frozenCopy(stored.input);
  run.unchecked = 'unchecked' in stored ? stored.unchecked : run.input;
  run.params = 'params' in stored ? stored.params : run.unchecked;
  run.validated = stored.validated;
  run.output = stored.output;
  assignOwn(run.steps, stored.steps);
  if (stored.state) assignOwn(run.state, stored.state);
  else run.state = run.root.state;
}

/**
 * The entries that are still to run, from a list with the oldest first. `@Around` and `@Within` methods start again on
 * a resume and queue what they had queued before, so of two with one key the later takes the earlier's place.
 */
export function outstanding<Entry extends Deferred>(entries: readonly Entry[]): Entry[] {
  const firsts = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.done) continue;
    const { run, method, lineage } = entry;
    const key = `${lineage.seed} ${method.name}`;
    const first = firsts.get(key);
    if (!first) firsts.set(key, entry);
    else if (first !== entry) {
      Object.assign(first, { run, method });
      entry.done = true;
    }
  }
  return [...firsts.values()];
}

function checkRegistered({ operation, compiled, root }: Run, checkpoints: Checkpoints, need: string): void {
  if (compiled === root.compiled) return;
  const Class = checkpoints.operation(operation);
  if (Class && (Class === compiled.Class || Object.prototype.isPrototypeOf.call(Class, compiled.Class as object)))
    return;
  throw new Error(`${operation} has ${need}. Add it to the worker's \`operations\`.`);
}

export function storeLedger(entries: Iterable<Undo | Hook>, checkpoints: Checkpoints, live?: Run): Ledger {
  const runs = new Map<Run, number>();

  const indexOf = (run: Run): number => {
    if (run === live) return -1;
    if (!runs.has(run)) {
      checkRegistered(run, checkpoints, 'a rollback or a hook that another worker could not run');
      for (const above of settersAbove(run)) {
        checkRegistered(above, checkpoints, `settings that another worker would need for ${run.operation}`);
      }
      runs.set(run, runs.size);
    }
    return runs.get(run) as number;
  };

  const store = (entry: Undo | Hook): StoredDeferred => {
    const { run, method, lineage } = entry;
    const common = { method: method.name, lineage };
    if ('order' in entry) {
      const { order, retired, held, scope, view } = entry;
      const undone = scope?.isUndone ?? false;
      return { ...common, kind: 'rollback', run: indexOf(run), order, retired, held, undone, ...(view && { view }) };
    }
    if (entry.job) return { ...common, kind: 'start', run: -1, job: entry.job };
    const isMethod = run.compiled.deferred.get(method.name) === method;
    return isMethod ? { ...common, kind: 'afterCommit', run: indexOf(run) } : { ...common, kind: 'callback', run: -1 };
  };

  const stored = Array.from(entries, store);
  return { runs: Array.from(runs.keys(), (run) => storeRun(run, live)), entries: stored };
}

function innerRunOf(above: Run, operation: string, checkpoints: Checkpoints): Run {
  const { root } = above;
  const Class =
    operation === root.operation ? (root.compiled.Class as OperationClass) : checkpoints.operation(operation);
  if (!Class) throw new Error(`The saved run needs ${operation}, which is not registered with this worker.`);
  const compiled = compiledOf(Class);
  const caller = new Call(above.frame, methodOf(defineKind('step'), 'resume'), undefined);
  const settings = withClassOptions(above.settings, compiled.plan?.options ?? {}, undefined);
  return new Run(compiled, settings, undefined, caller, 0);
}

async function restoreRun(stored: StoredRun, root: Run, checkpoints: Checkpoints): Promise<Run> {
  const { under = [], operation } = stored;
  const run = [...under, operation].reduce((above, name) => innerRunOf(above, name, checkpoints), root);
  const Class = run.compiled.Class as OperationClass;
  run.instance = operation === root.operation ? root.instance : ((await run.settings.resolve(Class)) as object);
  restoreValues(run, stored);
  return run;
}

function lostCallback(): never {
  throw new Error(
    'A function given to ctx.afterCommit was lost with its worker. An @AfterCommit method would survive.',
  );
}

function methodFor(entry: StoredDeferred, run: Run, checkpoints: Checkpoints): Deferred['method'] {
  if (entry.kind === 'callback') return callbackHook(entry.method, lostCallback);
  if (entry.kind === 'start') return startHook(run.settings, checkpoints.operation(entry.job.operation), entry.job);
  const method = run.compiled.deferred.get(entry.method);
  if (method?.kind.name === entry.kind) return method;
  throw new Error(`The plan of ${run.operation} has changed since the run was saved: '${entry.method}' is gone.`);
}

export async function restoreLedger(ledger: Ledger | undefined, root: Run, checkpoints: Checkpoints): Promise<Journal> {
  const journal = new Journal();
  if (!ledger) return journal;
  const runs = await Promise.all(ledger.runs.map((stored) => restoreRun(stored, root, checkpoints)));
  const orderOf = (entry: StoredDeferred): number => (entry.kind === 'rollback' ? entry.order : 0);

  // Sorted, because each restored rollback takes the next number of this process.
  for (const entry of ledger.entries.toSorted((a, b) => orderOf(a) - orderOf(b))) {
    const run = runs[entry.run] ?? root;
    const method = methodFor(entry, run, checkpoints);
    const { lineage } = entry;
    if (entry.kind === 'rollback') {
      const { retired, held, undone, view } = entry;
      journal.undo.push({ ...undoOf(run, method, lineage, { isUndone: undone }), retired, held, view });
    } else {
      journal.hooks.push({ run, method, lineage, done: false, job: entry.kind === 'start' ? entry.job : undefined });
    }
  }
  return journal;
}
