import type { RunOptions } from '../interfaces/run-options';
import type { MethodPlan } from '../plan/method-plan';
import type { Result } from '../result/result';
import { Call } from '../run/call';
import type { Settings } from '../run/settings';
import type { Dictionary } from '../support/objects';
import { currentAmbient, outsideTransactions } from '../transaction/ambient';
import type { Scope } from '../transaction/scope';
import { hasCommitted } from './ambient-context';
import type { Request, RunInternals } from './create-run';
import { execute } from './execute';

/** What to run, wherever it is asked for. */
type Wanted = Omit<Request, 'caller' | 'scope' | 'state'>;

/** `runner.run`. Called inside a transaction, it becomes an inner run of the step that is running there. */
export function runFromOutside(
  settings: Settings,
  target: unknown,
  params: unknown,
  options?: RunOptions,
  internals?: RunInternals,
): Promise<Result> {
  return runWhereCalled({ settings, target, params, options, internals, method: undefined });
}

export function runWhereCalled(wanted: Wanted): Promise<Result> {
  const ambient = currentAmbient();
  const scope = ambient?.scope;
  if (!scope) return runUnder(undefined, undefined, wanted);
  if (scope.isOpen || ambient.abandoned) return runUnder(ambient instanceof Call ? ambient : undefined, scope, wanted);

  // This is work left over from a step. It is free once all has committed. Otherwise it keeps its transaction, so
  // that it fails there instead of writing outside.
  if (hasCommitted(scope)) return outsideTransactions(() => runUnder(undefined, undefined, wanted));
  const { root } = scope;
  if (root.isOpen || root.outcome || !root.ended) return runUnder(undefined, scope, wanted);
  return root.ended.then(() => runWhereCalled(wanted));
}

function runUnder(
  caller: Call | undefined,
  scope: Scope | undefined,
  wanted: Wanted,
  state?: Dictionary,
): Promise<Result> {
  const { settings, target, params, options, internals, method } = wanted;
  return execute({ settings, target, params, options, internals, method, caller, scope, state });
}

/** `ctx.run`. */
export function runInner(
  caller: Call,
  target: unknown,
  params: unknown,
  state?: Dictionary,
  method?: MethodPlan,
): Promise<Result> {
  const { scope, run } = caller;
  const wanted = { settings: run.settings, target, params, options: undefined, internals: undefined, method };
  // The step is over, so this comes from a callback, such as one given to `ctx.afterCommit`.
  if (!caller.open && !caller.abandoned) return runWhereCalled(wanted);

  if (scope || !currentAmbient()) return runUnder(caller, scope, wanted, state);
  return outsideTransactions(() => runUnder(caller, scope, wanted, state));
}
