import type { PlanBlock } from '../plan/plan';
import { isOperationClass, type OperationClass } from '../plan/plan-of';
import { markThrown } from '../recovery/rethrow';
import { untilAborted } from '../run/cancellation';
import { haltIfRunaway } from '../run/recursion';
import type { Run } from '../run/run';
import { withClassOptions } from '../run/settings';
import { setupError, withCode } from '../support/errors';
import { isThenable, type Pending } from '../support/maybe-async';
import { suggestion } from '../support/nearest';
import { findAdapter, isAdapter, type TransactionAdapters } from '../transaction/adapter';
import { compiledOf } from './compile';
import { construct } from './construct';
import { classOf, type Request } from './create-run';

/** Gets the instance and makes the checks that come before any step. On failure the run is halted. */
export function obtainInstance(run: Run, request: Request): Pending {
  const { frame, settings, compiled } = run;
  if (frame.halted || haltIfRunaway(run)) return undefined;
  const { target } = request;

  try {
    if (typeof target !== 'function') useInstance(run, target as object);
    else if (settings.resolve === construct && compiled.isConstructible)
      useInstance(run, new (target as new () => object)());
    else return resolveInstance(run, target as OperationClass, request);
  } catch (thrown) {
    crashBuilding(run, thrown);
  }
  return undefined;
}

function resolveInstance(run: Run, Class: OperationClass, request: Request): Pending {
  const instance = run.settings.resolve(Class);
  if (!isThenable(instance)) return void useResolved(run, instance, request);
  return untilAborted(run.frame.cancellation, instance)
    .then((resolved) => void (run.frame.haltIfAborted('constructor') || useResolved(run, resolved, request)))
    .catch((thrown: unknown) => crashBuilding(run, thrown));
}

function crashBuilding({ frame, settings, compiled }: Run, thrown: unknown): void {
  frame.crash('constructor', thrown);
  if (settings.resolve !== construct || compiled.isConstructible) markThrown(frame.recorded, thrown);
}

function useResolved(run: Run, instance: unknown, { options }: Request): void {
  if (typeof instance !== 'object' || instance === null) {
    throw withCode(
      'wrong_setup',
      new TypeError(`\`resolve\` gave ${String(instance)} for ${run.operation}. It must return an instance.`),
    );
  }
  // A container may return a subclass or a test double, which has its own plan.
  const Class = classOf(instance);
  if (Class !== run.compiled.Class && isOperationClass(Class)) {
    const { plan } = (run.compiled = compiledOf(Class));
    run.settings = withClassOptions(run.settings, plan?.options ?? {}, options);
  }
  useInstance(run, instance);
}

function useInstance(run: Run, instance: object): void {
  run.instance = instance;
  for (const block of run.compiled.transactions) {
    const problem = missingAdapter(block, run.settings.transaction);
    if (problem) return run.frame.crash('transaction', setupError(problem));
  }
}

/** Why the block cannot run on these adapters, if it cannot. */
export function missingAdapter(
  { name, options }: PlanBlock,
  adapters: TransactionAdapters | undefined,
): string | undefined {
  if (findAdapter(adapters, options.adapter)) return undefined;
  const block = `The @Transaction of '${name}'`;
  const names = isAdapter(adapters) ? [] : Object.keys(adapters ?? {}).filter((key) => findAdapter(adapters, key));
  const wanted = typeof options.adapter === 'string' ? options.adapter : 'default';
  if (names.length > 0) return `${block} has no adapter named '${wanted}'. ${suggestion(wanted, names)}`;
  const example = wanted === 'default' ? 'adapter' : `{ ${wanted}: adapter }`;
  return `${block} has no adapter. Give the runner one: new OperationRunner({ transaction: ${example} }).`;
}
