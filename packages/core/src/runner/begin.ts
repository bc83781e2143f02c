import type { Checkpoints } from '../checkpoint/checkpoints';
import { Durable } from '../checkpoint/durable';
import { nameOf, type OperationClass } from '../plan/plan-of';
import { type Dictionary, frozenCopy } from '../support/objects';
import { propertyOf } from '../support/thrown';
import { now, Span } from '../trace/span';
import type { Scope } from '../transaction/scope';
import type { Call } from './call';
import { Cancellation } from './cancellation';
import { type Compiled, compiledOf, emptyOperation } from './compile';
import type { RunOptions } from './options';
import { Run } from './run';
import { type Settings, withCallOptions, withClassOptions } from './settings';
import type { Shared } from './shared';

/** What the other entry points of this package may ask of an outermost run. */
export interface RunInternals extends Partial<Pick<Shared, 'runId' | 'probe' | 'isAwaited'>> {
  checkpoints?: Checkpoints;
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
}

const NO_PARAMS = Object.freeze({});

export function classOf(target: unknown): OperationClass {
  return (typeof target === 'object' && target !== null ? propertyOf(target, 'constructor') : target) as OperationClass;
}

/** Makes the Run. If the request is bad, the Run is halted already. */
export function begin(request: Request): Run {
  const Class = classOf(request.target);
  let run: Run;
  try {
    run = runOf(compiledOf(Class), request);
  } catch (thrown) {
    run = runOf(emptyOperation(nameOf(Class)), request);
    run.frame.crash('plan', thrown);
  }

  try {
    if (request.options) applyCallOptions(run, request.options);
    const { plan, hasSettings } = run.compiled;
    if (plan && hasSettings) run.settings = withClassOptions(run.settings, plan.options, request.options);
    run.input = run.unchecked = run.params = request.params === undefined ? NO_PARAMS : frozenCopy(request.params);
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
    if (!caller.run.settings.afterCommit && settings.afterCommit) run.settings = { ...settings, afterCommit: false };
    return run;
  }
  if (settings.log) run.shared.startedAt = span?.start ?? now();
  if (internals) {
    const { checkpoints, ...shared } = internals;
    Object.assign(run.shared, shared, checkpoints && { durable: new Durable(run, checkpoints) });
  }
  return run;
}

function applyCallOptions(run: Run, options: RunOptions): void {
  const { signal, timeout } = options;
  run.settings = withCallOptions(run.settings, options);
  if (!signal && timeout === undefined) return;

  if (timeout !== undefined && !(typeof timeout === 'number' && timeout >= 0)) {
    throw new TypeError(`The run's timeout must be milliseconds, not ${String(timeout)}.`);
  }
  if (signal && typeof signal.addEventListener !== 'function') {
    throw new TypeError("The run's signal must be an AbortSignal, such as `controller.signal`.");
  }
  const cancellation = (run.frame.cancellation = new Cancellation(run.frame.cancellation));
  if (signal) cancellation.follow(signal);
  if (timeout !== undefined) cancellation.expireIn(timeout, run.operation);
}
