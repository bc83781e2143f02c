import type { RunOptions } from '../interfaces/run-options';
import type { MethodPlan } from '../plan/method-plan';
import { nameOf, type OperationClass } from '../plan/plan-of';
import type { Result } from '../result/result';
import type { Call } from '../run/call';
import { Cancellation } from '../run/cancellation';
import { identify } from '../run/identity/identity';
import type { RunInterceptor } from '../run/interceptor';
import type { Lineage } from '../run/lineage';
import type { Compiled } from '../run/method';
import { Run } from '../run/run';
import { type Settings, withCallOptions, withClassOptions } from '../run/settings';
import type { Shared } from '../run/shared';
import { typeError } from '../support/errors';
import { type Dictionary, frozenCopy } from '../support/objects';
import { propertyOf } from '../support/thrown';
import { now, Span } from '../trace/span';
import type { Scope } from '../transaction/scope';
import { compiledMethodOf, compiledOf, emptyOperation } from './compile';

/** What the other entry points of this package may ask of an outermost run. */
export interface RunInternals extends Partial<Pick<Shared, 'runId' | 'job' | 'probe' | 'isAwaited'>> {
  interceptorFor?(run: Run): RunInterceptor;
}

export interface Request {
  readonly settings: Settings;
  /** A class or an instance. */
  readonly target: unknown;
  readonly params: unknown;
  readonly options: RunOptions | undefined;
  readonly internals: RunInternals | undefined;
  readonly caller: Call | undefined;
  readonly scope: Scope | undefined;
  /** An organizer's state, to share. */
  readonly state: Dictionary | undefined;
  /** For a method operation, whose `params` are its arguments. */
  readonly method: MethodPlan | undefined;
  /** What identifies an inner run, in place of its params. */
  readonly key: unknown;
  readonly idempotencyKey: unknown;
  /** Set to run an inner run again under the identity that it had in an earlier attempt. */
  readonly lineage: Lineage | undefined;
}

const NO_PARAMS = Object.freeze({});

export function classOf(target: unknown): OperationClass {
  return (typeof target === 'object' && target !== null ? propertyOf(target, 'constructor') : target) as OperationClass;
}

/** Makes the Run. If the request is bad, the Run is halted already. */
export function createRun(request: Request): Run {
  const Class = classOf(request.target);
  let run: Run;
  try {
    run = runOf(request.method ? compiledMethodOf(Class, request.method) : compiledOf(Class), request);
  } catch (thrown) {
    run = runOf(emptyOperation(nameOf(Class)), request);
    run.frame.crash('plan', thrown);
  }

  try {
    if (request.options) applyCallOptions(run, request.options);
    const { plan, hasSettings } = run.compiled;
    if (plan && hasSettings) run.settings = withClassOptions(run.settings, plan.options, request.options);
    run.input = run.unchecked = run.params = request.params === undefined ? NO_PARAMS : frozenCopy(request.params);
    if (request.method) [run.params] = run.unchecked = [...(request.params as unknown[])];
    if (request.lineage) run.lineage = request.lineage;
    else if (request.caller && !run.frame.halted) identify(run, request.caller, request.key);
  } catch (thrown) {
    run.frame.crash('run', thrown);
  }
  return run;
}

function runOf(compiled: Compiled, { settings, caller, scope, state, internals }: Request): Run {
  const { name } = compiled;
  const span = settings.trace
    ? (caller?.span?.open('operation', name) ?? new Span('operation', name, now(), undefined))
    : undefined;
  const run = new Run(compiled, settings, span, caller, caller ? caller.extras.started++ : 0);
  run.frame.scope = scope;
  run.frame.lastSpan = span;
  if (state) run.state = state;
  if (caller) {
    run.frame.cancellation = caller.cancellation;
    run.frame.repeat = caller.frame.repeat;
    if (!caller.run.settings.afterCommit && settings.afterCommit) run.settings = { ...settings, afterCommit: false };
    return run;
  }
  if (settings.log) run.shared.startedAt = span?.start ?? now();
  if (internals) {
    const { interceptorFor, ...shared } = internals;
    Object.assign(run.shared, shared, { interceptor: interceptorFor?.(run) });
  }
  return run;
}

function applyCallOptions(run: Run, options: RunOptions): void {
  const { signal, timeout } = options;
  run.settings = withCallOptions(run.settings, options);
  if (!signal && timeout === undefined) return;

  if (timeout !== undefined && !(typeof timeout === 'number' && timeout >= 0)) {
    throw typeError(`The run's timeout must be milliseconds, not ${String(timeout)}.`);
  }
  if (signal && typeof signal.addEventListener !== 'function') {
    throw typeError("The run's signal must be an AbortSignal, such as `controller.signal`.");
  }
  const cancellation = (run.frame.cancellation = new Cancellation(run.frame.cancellation));
  if (signal) cancellation.follow(signal);
  if (timeout !== undefined) cancellation.expireIn(timeout, run.operation);
}

/** An aborted or failed caller may wait for its inner runs, and a run's own timer and listeners end with it. */
export function tieToCancellation({ caller, frame: { cancellation } }: Run, result: Promise<Result>): Promise<Result> {
  if (caller?.cancellation || caller?.frame.repeat) {
    const running = (caller.extras.innerRuns ??= new Set()).add(result);
    void result.then(() => running.delete(result));
  }
  if (!cancellation || cancellation === caller?.cancellation) return result;
  return result.finally(() => cancellation.dispose());
}
