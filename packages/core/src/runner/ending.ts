import { callDeferred, deferredFrame, closeDeferredFrame, runDue } from '../recovery/deferred';
import { handOver } from '../recovery/late-work';
import { discard } from '../recovery/rollback';
import type { Frame } from '../run/frame';
import { Journal, undoOf } from '../run/journal';
import { tagged } from '../run/lineage';
import type { Method } from '../run/method';
import type { Run } from '../run/run';
import { withCode } from '../support/errors';
import type { Pending } from '../support/maybe-async';
import { check } from '../validation/check';
import type { Schema } from '../validation/schema';

// The phases that follow the last step. `execute.ts` puts them in order.

export function checkOutput({ frame, output, compiled }: Run): Pending {
  const schema = compiled.plan?.options.output;
  return schema && !frame.halted && output !== undefined ? checkAgainst(schema, output, frame) : undefined;
}

async function checkAgainst(schema: Schema, output: unknown, frame: Frame): Promise<void> {
  try {
    const { issues } = await check(schema, output, { unknown: 'keep' }, [schema]);
    if (!issues) return;
    const problems = issues.map(({ key, message }) => `${key}: ${message}`).join('; ');
    frame.crash('output', withCode('wrong_output', new TypeError(`The output does not meet its schema. ${problems}`)));
  } catch (thrown) {
    frame.crash('output', thrown);
  }
}

/** Makes a refusal the run's first failure, once. Steps may have ignored it, or passed it on several times. */
export function recordRefusal({ frame, caller, sharedIfAny }: Run): undefined {
  const failure = sharedIfAny?.refusal;
  if (caller || !failure) return;
  const others = frame.recorded?.filter(({ failure: { cause } }) => cause !== failure.cause) ?? [];
  frame.recorded = [{ failure, status: 'crashed', halts: true }, ...others];
  const { journal } = frame;
  if (journal)
    journal.reports = journal.reports.filter((it) => it.failure === failure || it.failure.cause !== failure.cause);
}

export function letInterceptorHalt(run: Run): Pending {
  return run.caller ? undefined : run.interceptor?.beforeEnding?.();
}

/** Undoes a halted run. Otherwise an outermost run fires its hooks, and an inner run leaves them to its caller. */
export function undoOrFireHooks(run: Run): Pending {
  const { frame, compiled, caller } = run;
  const next = caller ? undefined : compiled.size;
  if (frame.halted) return discard(frame, frame, next);

  // If an @Around let no step start, there is nothing to undo.
  if (compiled.rollback && run.executed.some(Boolean)) {
    frame.openJournal().undo.push(undoOf(run, compiled.rollback, run.lineage, frame.scope));
  }
  if (caller) return undefined;
  frame.disposition = 'kept';
  run.finalJournal = new Journal().add({ undo: frame.journal?.undo });
  const hooks = frame.journal?.hooks.splice(0) ?? [];
  return hooks.length > 0 ? runDue(frame, { hooks }, next) : undefined;
}

export function runAlwaysHooks(run: Run): Pending {
  return run.instance && run.compiled.always.length > 0 ? runEachAlways(run) : undefined;
}

async function runEachAlways(run: Run): Promise<void> {
  for (const method of run.compiled.always) if (!run.interceptor?.lost) await runAlways(run, method);
}

async function runAlways(run: Run, method: Method): Promise<void> {
  const host = run.frame;
  // Tagged, so that its transactions and starts happen once for each attempt.
  const frame = deferredFrame(host, { run, lineage: tagged(run.lineage, host.repeat?.id) });
  // An inner run ends inside its caller's transaction, so its @Always is in there too.
  frame.scope = host.scope;
  await callDeferred(frame, method);

  for (const recorded of frame.recorded ?? []) host.record(recorded);
  const { reports, hooks } = frame.journal ?? {};
  if (reports) host.openJournal().add({ reports });
  if (!host.scope) await closeDeferredFrame(host, frame);
  else if (hooks && !host.halted) host.openJournal().add({ hooks });
}

export function releaseLeases(run: Run): Pending {
  return run.sharedIfAny?.leases?.end(run);
}

export function handJournalToCaller(run: Run): undefined {
  const { frame, caller } = run;
  run.finalJournal ??= frame.journal;
  if (caller && !frame.halted) frame.disposition = caller.frame;
  if (caller && frame.journal) handOver(caller.frame, frame.journal);
}
