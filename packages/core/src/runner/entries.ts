import type { RunOptions } from '../interfaces/run-options';
import type { Result } from '../result/result';
import { Call } from '../run/call';
import type { Settings } from '../run/settings';
import type { Dictionary } from '../support/objects';
import { currentAmbient, outsideTransactions } from '../transaction/ambient';
import type { RunInternals } from './create-run';
import { execute } from './execute';

/** `runner.run`. Called inside a transaction, it becomes an inner run of the step that is running there. */
export function runFromOutside(
  settings: Settings,
  target: unknown,
  params: unknown,
  options?: RunOptions,
  internals?: RunInternals,
): Promise<Result> {
  const ambient = currentAmbient();
  // Work left over from a step keeps its transaction, so that it fails there instead of writing outside.
  const caller = ambient instanceof Call && (ambient.scope?.isOpen || ambient.abandoned) ? ambient : undefined;
  return execute({ settings, target, params, options, internals, caller, scope: ambient?.scope, state: undefined });
}

/** `ctx.run`. */
export function runInner(caller: Call, target: unknown, params: unknown, state?: Dictionary): Promise<Result> {
  const { settings } = caller.run;
  const { scope } = caller;
  // The step is over, so this comes from a callback, such as one given to `ctx.afterCommit`.
  if (!caller.open && !caller.abandoned) return runFromOutside(settings, target, params);

  const request = { settings, target, params, options: undefined, internals: undefined, caller, scope, state };
  return scope || !currentAmbient() ? execute(request) : outsideTransactions(() => execute(request));
}
