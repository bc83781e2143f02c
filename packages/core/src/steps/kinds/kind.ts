import { OperationContext } from '../../context/context';
import type { TraceKind } from '../../result/trace-node';
import type { Call } from '../../run/call';
import type { Kind } from '../../run/method';
import { warnIfLazy } from '../mistakes';

/** Calls the method by name, so that other decorators and overrides apply. */
export function callMethod(call: Call, next?: unknown): unknown {
  const instance = call.run.instance as Record<string, (ctx: OperationContext, next?: unknown) => unknown>;
  const ctx = new OperationContext(call as never);
  const { name } = call.method;
  // eslint-disable-next-line @typescript-eslint/no-non-null-assertion -- a missing method throws, and is recorded
  return next === undefined ? instance[name]!(ctx) : instance[name]!(ctx, next);
}

/** By default it calls the method and has no use for the value. All kinds have one shape, which keeps the loop fast. */
export function defineKind(name: TraceKind, own: Partial<Omit<Kind, 'name'>> = {}): Kind {
  const { needsResults = false, keepsValue = false, invoke = callMethod, accept = warnIfLazy } = own;
  return { name, needsResults, keepsValue, invoke, accept };
}
