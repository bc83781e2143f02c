import type { RunOptions } from '../interfaces/run-options';
import type { MethodPlan } from '../plan/method-plan';
import { nameOf } from '../plan/plan-of';
import { type Result, resultFrom } from '../result/result';
import { Call } from '../run/call';
import { isSuperseded } from '../run/identity/superseded';
import type { Settings } from '../run/settings';
import { withCode } from '../support/errors';
import { propertyOf } from '../support/thrown';
import { currentAmbient, outsideTransactions } from '../transaction/ambient';
import { scopeToJoin } from '../transaction/method-transaction';
import { surviveIfUnhandled } from '../transaction/unhandled-refusals';
import { hasCommitted } from './ambient-context';
import { classOf, type Request, type RunInternals } from './create-run';
import { execute } from './execute';

/** A request for an outermost run. Every request has this one shape, which keeps the start of a run fast. */
export function requestOf(
  settings: Settings,
  target: unknown,
  params: unknown,
  method?: MethodPlan,
  options?: RunOptions,
  internals?: RunInternals,
): Request {
  return {
    settings,
    target,
    params,
    method,
    options,
    internals,
    caller: undefined,
    scope: undefined,
    state: undefined,
    key: undefined,
    idempotencyKey: options && propertyOf(options, 'idempotencyKey'),
    lineage: undefined,
  };
}

/** `runner.run`. */
export function runFromOutside(
  settings: Settings,
  target: unknown,
  params: unknown,
  options?: RunOptions,
  internals?: RunInternals,
): Promise<Result> {
  return runWhereCalled(requestOf(settings, target, params, undefined, options, internals));
}

/** Inside a transaction, the run becomes an inner run of the step that is running there. */
export function runWhereCalled(request: Request): Promise<Result> {
  const ambient = currentAmbient();
  if (!ambient?.scope) return execute(request);
  const scope = scopeToJoin(ambient.scope, ambient);
  if (scope instanceof Promise) return scope.then(() => runWhereCalled(request));
  if (!scope) return outsideTransactions(() => execute(request));
  if (scope.isOpen || ambient.abandoned)
    return execute({ ...request, caller: ambient instanceof Call ? ambient : undefined, scope });

  // This is work left over from a step. It is free once all has committed. Otherwise it keeps its transaction, so
  // that it fails there instead of writing outside.
  if (hasCommitted(scope)) return outsideTransactions(() => execute(request));
  const { root } = scope;
  if (root.isOpen || root.outcome || !root.ended) return execute({ ...request, scope });
  return root.ended.then(() => runWhereCalled(request));
}

export const LOST = 'This worker no longer holds the job, so it has stopped.';

/** It resolves in a later turn of the event loop, so that code which retries at once cannot block the process. */
async function refuseLateCall({ run, method }: Call, operation: string): Promise<Result> {
  const cause = withCode(
    'aborted',
    new Error(`${operation} was not run, because ${run.operation}.${method.name}, which called it, has failed.`),
  );
  surviveIfUnhandled(cause);
  await new Promise(setImmediate);
  const failure = { ...run.exception('run', cause, 'aborted'), operation, key: `${operation}#run` };
  return resultFrom({ operation, runId: run.runId, status: 'aborted', failures: [failure] });
}

/** `ctx.run`. */
export function runInner(
  caller: Call,
  target: unknown,
  params: unknown,
  { state, method, key, idempotencyKey }: Partial<Pick<Request, 'state' | 'method' | 'key' | 'idempotencyKey'>> = {},
): Promise<Result> {
  const { scope, run } = caller;
  const outermost = requestOf(run.settings, target, params, method);
  if (isSuperseded(caller) && !caller.abandoned)
    return refuseLateCall(caller, method?.plan.name ?? nameOf(classOf(target)));
  if (idempotencyKey !== undefined) Object.assign(outermost, { idempotencyKey });
  // The step is over, so this comes from a callback, such as one given to `ctx.afterCommit`.
  if (!caller.open && !caller.abandoned) return runWhereCalled(outermost);

  // The run is over. A failed Result would keep a step that retries by hand in its loop for ever.
  if (run.sharedIfAny?.refusal && !caller.frame.isInDeferred) return Promise.reject(run.shared.refusal?.cause as Error);
  if (run.interceptor?.lost)
    return Promise.reject((caller.cancellation?.reason ?? withCode('lease_lost', new Error(LOST))) as Error);

  const request = Object.assign(outermost, { caller, scope, state, key });
  return scope || !currentAmbient() ? execute(request) : outsideTransactions(() => execute(request));
}
