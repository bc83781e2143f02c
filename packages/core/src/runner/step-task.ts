import { after, type Pending } from '../support/maybe-async';
import { Call, summaryOf } from './call';
import { type Method, methodOf, type Task } from './compile';
import { OperationContext } from './context';
import type { Frame } from './frame';
import { defineKind } from './kinds/kind';
import { perform } from './perform';
import { runWithRetries } from './step-retry';

/** Nothing surrounds a call here: no transaction, signal, instrumentation or probe. */
function isBare({ scope, cancellation, run }: Frame): boolean {
  return !scope && !cancellation && !run.settings.instrumentation && !run.sharedIfAny?.probe;
}

export function stepTask(method: Method): Task {
  const { name, index, listed, kind, options } = method;
  const isSimple = !options.if && !options.retry && options.timeout === undefined;

  const start = (frame: Frame): Call | Pending => {
    const { run } = frame;
    run.reached = index;
    if (!isSimple || !isBare(frame)) return ifWanted(frame, method, () => runMethod(frame, method));

    if (listed) run.executed[index] = name;
    const call = new Call(frame, method, frame.span?.open(kind.name, name, frame.lastSpan?.end));
    call.start();
    return call.pending && call;
  };
  return { first: method, last: method, start };
}

/** Runs a method with its `retry` and `timeout`. */
export function runMethod(frame: Frame, method: Method, operation?: string): Pending {
  if (method.listed) frame.run.executed[method.index] = method.name;
  const span = frame.span?.open(method.kind.name, method.name);
  if (span) span.operation = operation;
  frame.lastSpan = undefined;
  return method.options.retry ? runWithRetries(frame, method, span) : perform(new Call(frame, method, span));
}

/** Calls `start` unless the method's `if` says no, or fails. */
export function ifWanted(frame: Frame, method: Method, start: () => Pending): Pending {
  const { kind, name, options } = method;
  if (!options.if) return start();

  let wanted = false;
  const condition = defineKind(kind.name, {
    invoke: (call) => options.if?.(new OperationContext(call as never)),
    accept: (_call, value) => (wanted = Boolean(value)),
  });
  const call = new Call(frame, methodOf(condition, name), undefined);
  return after(perform(call, { observed: false }), () => {
    if (wanted && !call.failures) return frame.haltIfAborted(name) ? undefined : start();
    const { failures, outcome } = call;
    frame.span?.open(kind.name, name).close(failures ? outcome : 'skipped', failures && summaryOf(failures));
    return undefined;
  });
}
