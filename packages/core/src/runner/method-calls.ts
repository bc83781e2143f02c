import type { Attachment, Invocation } from '../decorators/operation-method';
import { type MethodPlan, methodPlansOf } from '../plan/method-plan';
import { nameOf } from '../plan/plan-of';
import { outputOrThrow } from '../recovery/rethrow';
import { Call } from '../run/call';
import { isSuperseded } from '../run/identity/superseded';
import { MAX_RUN_DEPTH } from '../run/recursion';
import type { Settings } from '../run/settings';
import { typeError } from '../support/errors';
import type { MaybePromise } from '../support/maybe-async';
import { currentAmbient } from '../transaction/ambient';
import { queueIfInTransaction } from './ambient-context';
import { classOf } from './create-run';
import { requestOf, runInner, runWhereCalled } from './entries';

/**
 * A method that calls itself again without waiting, as a poller does, is a loop and not recursion. At the depth limit
 * it starts a new outermost run.
 */
function isPollingLoop(caller: Call): boolean {
  return caller.run.depth >= MAX_RUN_DEPTH && caller.isLeftOver;
}

/** A failed step may leave an audit running, which is free to go on. More of the step's own work is not. */
function wouldBeRepeated(caller: Call, { plan }: MethodPlan): boolean {
  if (!isSuperseded(caller)) return false;
  // A run that has lost its lease refuses its calls before they are noted, so any call may be the step's own work.
  const isLost = caller.run.interceptor?.lost === true;
  return isLost || plan.options.key !== undefined || caller.extras.operations?.has(plan.name) === true;
}

/** Runs the method as an inner run of the calling step, if that step belongs to the same runner. */
function runMethod(settings: Settings, { instance, args }: Invocation, method: MethodPlan): Promise<unknown> {
  const caller = currentAmbient();
  const isInner =
    caller instanceof Call &&
    (caller.open || wouldBeRepeated(caller, method)) &&
    caller.run.settings.engine === settings.engine &&
    !isPollingLoop(caller);
  const running = isInner
    ? runInner(caller, instance, args, { method })
    : runWhereCalled(requestOf(settings, instance, args, method));
  return running.then(outputOrThrow);
}

function callMethodOperation(settings: Settings, invocation: Invocation): Promise<unknown> {
  const { instance, mark } = invocation;
  const method = methodPlansOf(classOf(instance)).get(mark);
  if (!method)
    throw typeError(`A method with @Operation was called on a ${nameOf(classOf(instance))}, not on its own class.`);
  settings.engine.hasMethodOperations = true;

  const run = (): Promise<unknown> => runMethod(settings, invocation, method);
  return method.waitsForCommit && queueIfInTransaction(run, method.plan.name) ? Promise.resolve() : run();
}

/** `source` is asked at each call, because a container may build a service before it has built the runner. */
export function attachmentTo(source: () => MaybePromise<Settings>): Attachment {
  return (invocation) => {
    const settings = source();
    if (settings instanceof Promise) return settings.then((ready) => callMethodOperation(ready, invocation));
    return callMethodOperation(settings, invocation);
  };
}
