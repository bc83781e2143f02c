import { OperationFailedError } from '../result/operation-failed-error';
import type { FailureResult, Result } from '../result/result';
import type { MaybePromise } from '../support/maybe-async';
import { guarded, warn } from '../support/warn';
import { now } from '../trace/span';
import { check } from '../validation/check';
import type { Schema } from '../validation/schema';
import { report, flushReports } from './announce';
import { summaryOf } from './call';
import type { Method } from './compile';
import type { Frame } from './frame';
import { Journal } from './journal';
import type { Run } from './run';
import { asideFrame, closeAside, handOver, settle } from './settle';
import { runMethod } from './step-task';
import { discard, undoOf } from './undo';

/** All that follows the last step. */
export function conclude(frame: Frame): MaybePromise<Result> {
  const { run } = frame;
  const isDone = !frame.journal && !run.compiled.hasEnding && !run.sharedIfAny?.durable;
  if (!isDone) return concludeInFull(run);
  frame.fate = frame.halted ? 'discarded' : (run.caller?.frame ?? 'kept');
  return seal(run, frame.lastSpan?.end);
}

async function concludeInFull(run: Run): Promise<Result> {
  const { frame, compiled, caller } = run;
  const durable = run.sharedIfAny?.durable;
  const next = caller ? undefined : compiled.size;
  const schema = compiled.plan?.options.output;

  if (schema && !frame.halted && run.output !== undefined) await checkOutput(run, schema);
  // A guard that let no step start has left nothing to undo.
  if (compiled.rollback && !frame.halted && run.executed.some(Boolean)) {
    frame.openJournal().undo.push(undoOf(run, compiled.rollback, run.lineage, frame.scope));
  }

  if (frame.halted) {
    const undoing = discard(frame, frame, next);
    if (undoing) await undoing;
  } else if (!caller) {
    frame.fate = 'kept';
    run.left = new Journal().add({ undo: frame.journal?.undo });
    const hooks = frame.journal?.hooks.splice(0) ?? [];
    if (hooks.length > 0) await settle(frame, { hooks }, next);
  }

  if (run.instance) {
    for (const method of compiled.always) {
      const running = durable?.lost ? undefined : runAlways(run, method);
      if (running) await running;
    }
  }

  run.left ??= frame.journal;
  if (caller && !frame.halted) frame.fate = caller.frame;
  if (caller && frame.journal) handOver(caller.frame, frame.journal);
  return seal(run, undefined);
}

async function checkOutput({ frame, output }: Run, schema: Schema): Promise<void> {
  try {
    const { issues } = await check(schema, output, { unknown: 'keep' }, [schema]);
    if (!issues) return;
    const problems = issues.map(({ key, message }) => `${key}: ${message}`).join('; ');
    frame.crash('output', new TypeError(`The output does not meet its schema. ${problems}`));
  } catch (thrown) {
    frame.crash('output', thrown);
  }
}

async function runAlways(run: Run, method: Method): Promise<void> {
  const host = run.frame;
  const frame = asideFrame(host, { run, lineage: run.lineage });
  // An inner run ends inside its caller's transaction, so its @Always is in there too.
  frame.scope = host.scope;
  await runMethod(frame, method);

  for (const recorded of frame.recorded ?? []) host.record(recorded);
  const { reports, hooks } = frame.journal ?? {};
  if (reports) host.openJournal().add({ reports });
  if (!host.scope) await closeAside(host, frame);
  else if (hooks && !host.halted) host.openJournal().add({ hooks });
}

/** Makes the Result, after which nothing may change it, and tells those who listen. */
function seal(run: Run, end: number | undefined): Result {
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
  if (run.caller) return result;

  if (frame.journal) flushReports(run, frame.journal.reports);
  if (run.settings.log) writeLog(run, result);
  else if (result.failure && shared?.isAwaited?.() === false) announceUnheard(run, result);
  return result;
}

function writeLog(run: Run, result: Result): void {
  const { log, instrumentation, correlationId } = run.settings;
  const { startedAt, warnings } = run.shared;
  const traceIds = instrumentation && guarded('The instrumentation', () => instrumentation.traceIds?.());
  const duration = (run.frame.span?.end ?? now()) - startedAt;
  log?.run(result, { params: run.input, duration, correlationId, traceIds, warnings });
}

/** A background run has failed, and nobody has asked for its Result. */
function announceUnheard(run: Run, result: FailureResult): void {
  const { reporter } = run.settings;
  const error = new OperationFailedError(result);
  const [first] = result.failures;
  if (!reporter) warn(`In the background, ${error.message}`);
  else if (first && result.failures.every(({ kind }) => kind === 'error')) report(run, reporter, error, first);
}
