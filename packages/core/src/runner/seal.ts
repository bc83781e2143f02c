import { flushReports, logStray, report } from '../recovery/reporting';
import { OperationFailedError } from '../result/operation-failed-error';
import type { FailureResult, Result } from '../result/result';
import { type Call, summaryOf } from '../run/call';
import { noteFailedRun, releaseIdentity } from '../run/identity/identity';
import { isSuperseded } from '../run/identity/superseded';
import type { Run } from '../run/run';
import { warnOfMistake, warnOfUnread } from '../steps/mistakes';
import { guarded, warn } from '../support/warn';
import { now } from '../trace/span';

/** Makes the Result, which nothing may change afterwards. An outermost run is then logged and reported. */
export function sealResult(run: Run, end: number | undefined): Result {
  const { frame } = run;
  const { span, recorded } = frame;
  const shared = run.sharedIfAny;
  shared?.recursion?.running.delete(run);
  if (shared?.abandoned) run.detachState();
  const result = run.toResult(recorded, frame.finished);
  run.sealed = true;

  if (span) {
    // A failure of the run itself, such as a broken plan, has no step to carry its message.
    const message = recorded && !span.lastChild ? summaryOf(recorded) : undefined;
    span.close(result.success && result.finished ? 'finished' : result.status, message, end);
  }
  if (run.unread && result.success && !result.finished) warnOfUnread(run);
  if (run.caller) {
    run.interceptor?.afterInnerRun?.(run);
    if (run.identity) releaseIdentity(run, run.identity);
    else if (frame.halted) noteFailedRun(run, run.caller);
    if (result.failure && !run.caller.open && !run.caller.abandoned && !isSuperseded(run.caller))
      warnOfLateFailure(run, run.caller, result);
    return result;
  }

  if (frame.journal) flushReports(run, frame.journal.reports);
  if (shared?.isPostponed) return result;
  if (run.settings.log) writeLog(run, result);
  else if (result.failure && shared?.isAwaited?.() === false) reportUnawaited(run, result);
  return result;
}

function warnOfLateFailure(run: Run, { run: { compiled }, method }: Call, { failures }: FailureResult): void {
  // A method operation rejects, so its caller gets the error. It still has to be added to the log.
  if (run.compiled.method) return failures.slice(0, 1).forEach((failure) => logStray(run, failure));
  const mistake = `ended before its inner run of ${run.operation}, which then failed without failing it.`;
  warnOfMistake(compiled, method.name, `${mistake} Return what ctx.run() gives, or await it and call .unwrap().`);
}

/** String arguments are redacted, because they have no key that would say whether they are secrets. */
function paramsToLog({ compiled, input }: Run): unknown {
  if (!compiled.method) return input;
  const args = (input as unknown[]).map((argument) => (typeof argument === 'string' ? '[redacted]' : argument));
  return args.length > 1 ? args : args[0];
}

function writeLog(run: Run, result: Result): void {
  const { log, instrumentation, correlationId } = run.settings;
  const { startedAt, warnings, job } = run.shared;
  const traceIds = instrumentation && guarded('The instrumentation', () => instrumentation.traceIds?.());
  const duration = (run.frame.span?.end ?? now()) - startedAt;
  log?.run(result, {
    params: paramsToLog(run),
    duration,
    correlationId,
    traceIds,
    warnings,
    job,
    replayed: run.replayed,
  });
}

/** Reports a failed background run whose Result nobody has asked for. */
function reportUnawaited(run: Run, result: FailureResult): void {
  const { reporter } = run.settings;
  const error = new OperationFailedError(result);
  const [first] = result.failures;
  if (!reporter) warn('unreported_failure', `In the background, ${error.message}`);
  else if (first && result.failures.every(({ kind }) => kind === 'error')) report(run, reporter, error, first);
}
