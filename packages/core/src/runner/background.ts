import type { JobDescription, JobOptions, StartedRun, StartOptions } from '../interfaces/dispatcher';
import { nameOf } from '../plan/plan-of';
import type { Result } from '../result/result';
import type { Call } from '../run/call';
import { noteEffect, runsAbove } from '../run/identity/identity';
import { digestOf } from '../run/identity/params-digest';
import { keyOf, type Lineage } from '../run/lineage';
import type { Method } from '../run/method';
import type { Settings } from '../run/settings';
import { warnOfUnknownOptions } from '../run/unknown-options';
import { callbackHook, nextLineage, queueFromCall } from '../steps/after-commit';
import { randomUUID } from '../support/crypto';
import { withCode } from '../support/errors';
import { frozenCopy } from '../support/objects';
import { guarded } from '../support/warn';
import { outsideTransactions } from '../transaction/ambient';
import { Cancellable, cancelledResult } from './cancellable';
import { classOf, type RunInternals } from './create-run';
import { runFromOutside } from './entries';

function describe(
  settings: Settings,
  target: unknown,
  params: unknown,
  given: StartOptions,
  runId: string,
): JobDescription {
  warnOfUnknownOptions('start', given);
  const { instrumentation } = settings;
  const correlationId =
    given.correlationId ?? settings.correlationId ?? guarded('log.correlationId', () => settings.findCorrelationId?.());
  return {
    id: given.id ?? runId,
    runId,
    operation: nameOf(classOf(target)),
    params: frozenCopy(params),
    options: { ...given, ...(correlationId !== undefined && { correlationId }) },
    context: instrumentation && guarded('The instrumentation', () => instrumentation.capture?.()),
  };
}

/** Runs a job here, as an outermost run, in the context from which it was started. */
export function runJob(
  settings: Settings,
  target: unknown,
  job: JobDescription,
  given: RunInternals,
  attempt = 1,
): Promise<Result> {
  const { id, params, options, runId, context, startedBy } = job;
  const internals = { runId, job: startedBy === undefined ? { id, attempt } : { id, attempt, startedBy }, ...given };
  let running: Promise<Result> | undefined;
  const run = (): Promise<Result> =>
    (running ??= outsideTransactions(() => runFromOutside(settings, target, params, options, internals)));
  if (context) void guarded('The instrumentation', () => settings.instrumentation?.restore?.(context, run));
  return run();
}

async function dispatch(settings: Settings, target: unknown, job: JobDescription): Promise<StartedRun> {
  const { dispatcher } = settings;
  const cancellable = new Cancellable();
  let awaited = false;
  const isAwaited = (): boolean => awaited || cancellable.message !== undefined;
  const run = (): Promise<Result> =>
    cancellable.message === undefined
      ? runJob(settings, target, job, { isAwaited, interceptorFor: (made) => cancellable.attachTo(made) })
      : Promise.resolve(cancelledResult(job, cancellable.message));

  const handle = await outsideTransactions(() =>
    dispatcher.dispatch({ ...job, run, cancel: (reason) => cancellable.cancel(reason) }),
  );
  settings.interceptor?.dispatched?.(job);
  return {
    id: handle.id,
    result() {
      awaited = true;
      return handle.result();
    },
    cancel: (reason) =>
      cancellable.betweenCommits(async () => {
        if (handle.cancel) return handle.cancel(reason);
        if (dispatcher.cancel) return dispatcher.cancel(handle.id, reason);
        throw withCode(
          'wrong_setup',
          new TypeError(`${job.operation} cannot be cancelled, because its dispatcher has no \`cancel\`.`),
        );
      }),
  };
}

/** `runner.start`. */
export async function startFromOutside(
  settings: Settings,
  target: unknown,
  params: unknown,
  options: StartOptions = {},
): Promise<StartedRun> {
  return dispatch(settings, target, describe(settings, target, params, options, randomUUID()));
}

export function startHook(settings: Settings, target: unknown, job: JobDescription): Method {
  return callbackHook(`start ${job.operation}`, () => dispatch(settings, target, job));
}

/** Each commit of a block starts runs of its own, and so does each of a step's tries of a failing inner run. */
function startIdOf({ frame, run }: Call, { seed, tag = '' }: Lineage): string {
  if (run.shared.isPositional) return keyOf({ seed: seed + tag });
  const tries = runsAbove(run).flatMap(({ identity }) => identity?.failures || []);
  return keyOf({ seed: seed + tag + (frame.repeat?.block ?? tries.join()) });
}

/** `ctx.start`. The id comes from the step's place, so a resumed run that starts it again starts nothing new. */
export function queueStart(call: Call, target: unknown, params: unknown, options: JobOptions = {}): void {
  if (call.abandoned) return;
  const { settings } = call.run;
  const { repeat, scope } = call.frame;
  // These wait for the run or the hook to end. A repeat may start others, so they are told apart by their params.
  const isWaiting = repeat && !scope && !call.run.shared.isPositional;
  const lineage = nextLineage(
    call,
    nameOf(classOf(target)) + (isWaiting ? digestOf([params, options.id], repeat.since) : ''),
  );
  const job = { ...describe(settings, target, params, options, startIdOf(call, lineage)), startedBy: call.run.runId };
  noteEffect(call.run, undefined);
  queueFromCall(call, { method: startHook(settings, target, job), lineage, job });
}
