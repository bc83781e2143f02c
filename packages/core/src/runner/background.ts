import { randomUUID } from 'node:crypto';
import type { JobDescription, JobOptions, RunHandle, StartOptions } from '../interfaces/dispatcher';
import { nameOf } from '../plan/plan-of';
import type { Result } from '../result/result';
import type { Call } from '../run/call';
import { keyOf } from '../run/lineage';
import type { Method } from '../run/method';
import type { Settings } from '../run/settings';
import { callbackHook, nextLineage, queueHook } from '../steps/after-commit';
import { frozenCopy } from '../support/objects';
import { guarded } from '../support/warn';
import { outsideTransactions } from '../transaction/ambient';
import { classOf, type RunInternals } from './create-run';
import { runFromOutside } from './entries';

function describe(
  settings: Settings,
  target: unknown,
  params: unknown,
  given: StartOptions,
  runId: string,
): JobDescription {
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
  internals: RunInternals,
): Promise<Result> {
  const { params, options, runId, context } = job;
  let running: Promise<Result> | undefined;
  const run = (): Promise<Result> =>
    (running ??= outsideTransactions(() => runFromOutside(settings, target, params, options, { ...internals, runId })));
  if (context) void guarded('The instrumentation', () => settings.instrumentation?.restore?.(context, run));
  return run();
}

async function dispatch(settings: Settings, target: unknown, job: JobDescription): Promise<RunHandle> {
  let awaited = false;
  const run = (): Promise<Result> => runJob(settings, target, job, { isAwaited: () => awaited });
  const handle = await outsideTransactions(() => settings.dispatcher.dispatch({ ...job, run }));
  return {
    id: handle.id,
    result() {
      awaited = true;
      return handle.result();
    },
  };
}

/** `runner.start`. */
export async function startFromOutside(
  settings: Settings,
  target: unknown,
  params: unknown,
  options: StartOptions = {},
): Promise<RunHandle> {
  return dispatch(settings, target, describe(settings, target, params, options, randomUUID()));
}

export function startHook(settings: Settings, target: unknown, job: JobDescription): Method {
  return callbackHook(`start ${job.operation}`, () => dispatch(settings, target, job));
}

/** `ctx.start`. The id comes from the step's place, so a resumed run that starts it again starts nothing new. */
export function queueStart(call: Call, target: unknown, params: unknown, options: JobOptions = {}): void {
  if (call.abandoned) return;
  const { settings } = call.run;
  const lineage = nextLineage(call, nameOf(classOf(target)));
  const job = describe(settings, target, params, options, keyOf(lineage));
  queueHook(call.frame, { method: startHook(settings, target, job), lineage, job });
}
