import { Call } from '../../run/call';
import type { Frame } from '../../run/frame';
import { refuseRepeat } from '../../run/identity/ambiguity';
import { isStanding } from '../../run/lineage';
import type { Task } from '../../run/method';
import type { Run } from '../../run/run';
import { attachedTo } from '../../runner/attached';
import { requestOf } from '../../runner/entries';
import { execute } from '../../runner/execute';
import { mergeResult } from '../../steps/inner-result';
import { defineKind } from '../../steps/kinds/kind';
import { methodOf } from '../../steps/method';
import { methodPlansOf } from '../../plan/method-plan';
import type { OperationClass } from '../../plan/plan-of';
import type { UnfinishedRun } from '../checkpoint/format';
import { identityOf } from '../checkpoint/journal-reader';
import { unpack } from '../serialization/codec';
import { type EarlierRun, type EarlierRuns, ownerOf } from './earlier-runs';

export interface FinishTerms {
  readonly earlier: EarlierRuns;
  /** The class of this operation, if it is registered or this process has run it. */
  classOf(operation: string): OperationClass | undefined;
  settleCommits(path: string): Promise<void>;
}

/**
 * Whether an earlier attempt called the inner run, in this method or one before it, and the current attempt has not.
 * Calling it again would have replaced `call`.
 */
function isLeftOver({ stored, call }: EarlierRun, last: Task['last'], frame: Frame): boolean {
  const { run } = frame;
  if (stored.owner !== ownerOf(frame) || stored.step > last.index) return false;
  if (!call) return true;
  return call.run === run ? call.frame.disposition === 'discarded' : call.run.frame.repeat?.id !== run.frame.repeat?.id;
}

function hasCommitted({ stored: { commit } }: EarlierRun, { shared }: Run): boolean {
  return commit !== undefined && isStanding(commit, shared.generations);
}

/** Runs an unfinished inner run again under its old identity, so that it goes on from its last commit. */
async function finishRun(stored: UnfinishedRun, frame: Frame, Class: OperationClass | undefined): Promise<void> {
  const { operation, input, lineage, isAlmostDone } = stored;
  const { settings } = frame.run;
  if (!Class || input === undefined) {
    if (isAlmostDone) return;
    const fix = Class
      ? 'Its params cannot be stored, so call it again.'
      : "Add its class to the worker's `operations`.";
    const problem = `An earlier attempt left ${operation} unfinished after a commit, and this one has not called it.`;
    return void refuseRepeat(frame.run, `${problem} ${fix}`);
  }

  const method = [...methodPlansOf(Class).values()].findLast(({ plan }) => plan.name === operation);
  const target = (method && attachedTo(settings.engine, Class)) ?? Class;
  const name = 'finish interrupted run';
  // This is one more attempt at the run, even if `frame` is on its first, as the frame around a `retry` is.
  const attempt = frame.child();
  attempt.repeat &&= { ...attempt.repeat, id: `${attempt.repeat.id}/finish`, isFirst: false };
  const caller = new Call(
    attempt,
    methodOf(defineKind('step'), name, { index: stored.step }),
    frame.span?.open('step', name),
  );
  const result = await execute({ ...requestOf(settings, target, unpack(input), method), caller, lineage });
  if (result.failure) mergeResult(caller, result);
  caller.close();
  frame.absorb(attempt);
}

/** After a method has succeeded: completes the inner runs that an earlier attempt committed and this one did not call. */
export async function finishEarlierRuns(last: Task['last'], frame: Frame, terms: FinishTerms): Promise<void> {
  const { run } = frame;
  const { unfinished, withHooks } = terms.earlier;
  for (const [path, earlier] of [...unfinished].filter(([, each]) => isLeftOver(each, last, frame))) {
    await terms.settleCommits(path);
    if (frame.isHalted || run.interceptor?.lost) return;
    if (hasCommitted(earlier, run)) await finishRun(earlier.stored, frame, terms.classOf(earlier.stored.operation));
    if (!frame.isHalted) unfinished.delete(path);
  }

  const siblings = withHooks.get(ownerOf(frame));
  const leftOver = [...(siblings ?? [])].filter(([, each]) => isLeftOver(each, last, frame) && hasCommitted(each, run));
  if (leftOver.length === 0) return;
  const queued = new Set(frame.chain().flatMap(({ journal }) => journal?.hooks.map(identityOf) ?? []));
  const hooks = leftOver
    .flatMap(([, each]) => each.hooks ?? [])
    .filter((hook) => queued.size < queued.add(identityOf(hook)).size);
  frame.openJournal().add({ hooks });
}
