/*
 * A run, from start to end. The class's plan is compiled once into a list of tasks. `begin` makes the Run, joins it to
 * its caller and gets the instance. `runSequence` starts the tasks in order, synchronously until one has to be waited
 * for, and stops when the frame halts or finishes. Each task is a call of a method, or a block that runs a sequence of
 * its own in a child frame. `conclude` then undoes a halted run or fires a successful one's hooks, runs @Always and
 * seals the Result. Whatever user code throws on the way is recorded as a failure, so none of this rejects.
 */
import type { Result } from '../result/result';
import { after, type MaybePromise } from '../support/maybe-async';
import type { Dictionary } from '../support/objects';
import { currentAmbient, outsideTransactions } from '../transaction/ambient';
import { begin, type Request, type RunInternals } from './begin';
import { Call } from './call';
import { conclude } from './conclude';
import { failuresOf, statusOf } from './frame';
import { observe } from './observe';
import type { RunOptions } from './options';
import { prepare } from './prepare';
import type { Run } from './run';
import { runSequence } from './sequence';
import type { Settings } from './settings';

function execute(request: Request): Promise<Result> {
  const run = begin(request);
  const ended = run.settings.instrumentation ? proceedObserved(run, request) : proceed(run, request);
  const result = Promise.resolve(ended);

  const { caller } = run;
  const { cancellation } = run.frame;
  if (caller?.cancellation) (caller.extras.innerRuns ??= []).push(result);
  if (!cancellation || cancellation === caller?.cancellation) return result;
  return result.finally(() => cancellation.dispose());
}

function proceed(run: Run, request: Request): MaybePromise<Result> {
  const preparing = prepare(run, request);
  if (!preparing) return runSequence(run.compiled.tasks, run.frame, conclude);
  return after(preparing, () => runSequence(run.compiled.tasks, run.frame, conclude));
}

function proceedObserved(run: Run, request: Request): MaybePromise<Result> {
  const end = () => ({ outcome: statusOf(run.frame.recorded), failures: failuresOf(run.frame.recorded) });
  return observe(run, 'operation', run.operation, () => proceed(run, request), end);
}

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
