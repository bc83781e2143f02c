/*
 * Detects ambiguous calls in a repeated step. Suppose the first attempt called `Charge` with no key, and that had an
 * effect. The repeat has not made that call again, and now calls `Charge` with other params. This may be the next item
 * of a list, or the same work with a new random id. Running it could do work twice, and replaying the earlier call
 * could skip work, so the run is halted.
 */
import type { Failure } from '../../result/failure';
import { withCode } from '../../support/errors';
import type { Pending } from '../../support/maybe-async';
import type { Call } from '../call';
import { pause } from '../cancellation';
import { effectAt, keyOf } from '../lineage';
import type { Run } from '../run';
import { type CallGroup, type CallHistory, type CallRecord, hasEffect } from './call-history';
import { noteEffect, runsAbove } from './identity';

/** The code of the exception for a step that cannot be repeated without the risk of skipping or doubling work. */
export const CANNOT_REPEAT = 'cannot_repeat';

/**
 * How long an unmatched call waits before it is judged. Concurrent calls may come in any order, so others may yet match
 * the earlier attempt's calls.
 */
const GRACE_MS = 1000;
const POLL_MS = 10;

/** Halts the run and the outermost one, so that a step which ignores the failure cannot carry on. */
export function refuseRepeat(run: Run, message: string): Failure {
  const { root, shared, frame } = run;
  const { run: owner = run, method = { name: 'resume' } } = run.caller ?? {};
  const failure = owner.exception(method.name, withCode('cannot_repeat', new Error(message)), CANNOT_REPEAT);
  frame.raise(failure, 'crashed', true);
  // The failure of a rollback or a hook halts nothing, unless the run is durable and can go on with it later.
  if (frame.isInDeferred && !root.frame.repeat) return failure;
  shared.refusal ??= failure;
  root.frame.halted = true;
  return failure;
}

function refuseCall(run: Run, earlier: CallRecord): Failure {
  const { operation, compiled, identity } = run;
  const show = (summary = ''): string => `${operation}(${compiled.method ? summary.slice(1, -1) : summary})`;
  const fix = compiled.method
    ? '@Operation({ key: (item) => item.id }) on the method'
    : `run(${operation}, params, { key: params.id }), or @Operation({ key }) on the class`;
  return refuseRepeat(
    run,
    `This step is being repeated. It now calls ${show(identity?.record?.summary)}, but an earlier attempt called ` +
      `${show(earlier.summary)}, which has had its effect. They may or may not be the same work. Say what ` +
      `identifies the work with a \`key\`: ${fix}.`,
  );
}

function findUnmatched({ unmatched, calls }: CallGroup, test: (record: CallRecord) => boolean): CallRecord | undefined {
  for (const id of unmatched) {
    const record = calls.get(id);
    if (record && test(record)) return record;
    if (!record) unmatched.delete(id);
  }
  return undefined;
}

function admit(run: Run, history: CallHistory, record: CallRecord, group: CallGroup | undefined): undefined {
  const { generations } = run.shared;
  const earlier = group?.calls.get(record.id);
  const effects = earlier && hasEffect(earlier, generations) ? earlier.effects : record.effects;
  history.put(Object.freeze({ ...record, effects }), run.caller?.frame.repeat?.id);
  return undefined;
}

async function admitUnmatched(run: Run, history: CallHistory, record: CallRecord, group: CallGroup): Promise<void> {
  const { frame, shared, identity } = run;
  const isRunning = (earlier: CallRecord): boolean => history.isRunning(earlier);
  while (group.unmatched.size > 0 && group.waited < GRACE_MS && !frame.cancellation?.poll()) {
    await (group.waiting ??= pause(POLL_MS, undefined).then(() => {
      group.waiting = undefined;
      group.waited += POLL_MS;
    }));
  }
  if (frame.haltIfAborted('run')) return;
  if (findUnmatched(group, isRunning)) await run.interceptor?.settleCommits?.(record.group);

  if (shared.refusal) return frame.record({ failure: shared.refusal, status: 'crashed', halts: true });
  const done = findUnmatched(group, (earlier) => hasEffect(earlier, shared.generations));
  if (done) return void refuseCall(run, done);
  if (identity) identity.mayRepeat = findUnmatched(group, isRunning);
  admit(run, history, record, group);
}

/** Before the first step of an inner run that has no key: halts it if it is ambiguous, and otherwise records it. */
export function admitCall(run: Run, record: CallRecord): Pending {
  const { calls, generations } = run.shared;
  if (!calls || run.frame.halted) return undefined;
  const group = calls.group(record.group, run.caller?.frame.repeat?.id ?? '', generations);
  if (!group || group.unmatched.size === 0) return admit(run, calls, record, group);

  const isMatched = group.unmatched.delete(record.id);
  if (isMatched) group.waited = 0;
  const earlier = group.calls.get(record.id);
  if (isMatched || (earlier && hasEffect(earlier, generations))) return admit(run, calls, record, group);
  return admitUnmatched(run, calls, record, group);
}

/** `ctx.idempotencyKey`. Reading it counts as an effect, because it is read to be sent to another system. */
export function idempotencyKeyOf({ run, frame, lineage }: Call): string {
  if (run.caller && !frame.isDeferred && (run.identity || frame.repeat)) {
    for (const above of runsAbove(run)) {
      const earlier = above.identity?.mayRepeat;
      if (earlier) throw refuseCall(above, earlier).cause;
    }
    noteEffect(run, effectAt(lineage.path, run.shared.generations));
  }
  return keyOf(lineage);
}
