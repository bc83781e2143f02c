/*
 * A whole run. The class's plan was compiled once into tasks: calls of methods, and blocks that run tasks of their own
 * in a child frame. Each phase returns a promise only if it has to wait, so a run stays synchronous as long as its
 * steps are. Whatever user code throws is recorded as a failure, so no phase rejects.
 */
import type { Result } from '../result/result';
import type { Frame } from '../run/frame';
import { admitCall } from '../run/identity/ambiguity';
import { waitForEmptyStack } from '../run/recursion';
import type { Run } from '../run/run';
import { instrumentedRun } from '../steps/instrumented';
import { runSequence } from '../steps/sequence';
import { after, type MaybePromise } from '../support/maybe-async';
import { createRun, type Request, tieToCancellation } from './create-run';
import {
  checkOutput,
  handJournalToCaller,
  letInterceptorHalt,
  recordRefusal,
  releaseLeases,
  runAlwaysHooks,
  undoOrFireHooks,
} from './ending';
import { obtainInstance } from './instance';
import { claimKey } from './leased';
import { sealResult } from './seal';

export function execute(request: Request): Promise<Result> {
  const run = createRun(request);
  const start = run.compiled.declaresKey || request.idempotencyKey !== undefined ? runWithKey : runPhases;
  const ended = run.settings.instrumentation ? instrumentedRun(run, () => start(run, request)) : start(run, request);
  return tieToCancellation(run, Promise.resolve(ended));
}

async function runWithKey(run: Run, request: Request): Promise<Result> {
  if (run.frame.halted || (await claimKey(run, request)) || run.caller) return runPhases(run, request);
  await letInterceptorHalt(run);
  await releaseLeases(run);
  return sealResult(run, undefined);
}

function runPhases(run: Run, request: Request): MaybePromise<Result> {
  const { interceptor } = run;
  const record = run.identity?.record;
  let preparing = obtainInstance(run, request);
  preparing ??= waitForEmptyStack(run);
  if (record) preparing = after(preparing, () => admitCall(run, record));
  if (interceptor?.resume) preparing = after(preparing, () => interceptor.resume?.(run));
  return preparing ? preparing.then(() => runSteps(run)) : runSteps(run);
}

function runSteps({ compiled, frame }: Run): MaybePromise<Result> {
  return runSequence(compiled.tasks, frame, afterLastStep);
}

/** Most runs leave nothing to do but make the Result. */
function afterLastStep(frame: Frame): MaybePromise<Result> {
  const { run } = frame;
  const shared = run.sharedIfAny;
  if (frame.journal || run.compiled.hasEnding || run.interceptor?.beforeEnding || shared?.refusal || shared?.leases)
    return runEnding(run);
  frame.disposition = frame.halted ? 'discarded' : (run.caller?.frame ?? 'kept');
  return sealResult(run, frame.lastSpan?.end);
}

async function runEnding(run: Run): Promise<Result> {
  for (const phase of [
    recordRefusal,
    checkOutput,
    letInterceptorHalt,
    undoOrFireHooks,
    runAlwaysHooks,
    recordRefusal,
    releaseLeases,
    handJournalToCaller,
  ]) {
    const waiting = phase(run);
    if (waiting) await waiting;
  }
  return sealResult(run, undefined);
}
