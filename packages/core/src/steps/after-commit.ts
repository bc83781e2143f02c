import { handOver } from '../recovery/late-work';
import type { Call } from '../run/call';
import type { Frame } from '../run/frame';
import type { Hook } from '../run/journal';
import { hashOf } from '../run/identity/params-digest';
import { descend, type Lineage, tagged } from '../run/lineage';
import type { Method, Task } from '../run/method';
import { typeError } from '../support/errors';
import { defineKind } from './kinds/kind';
import { methodOf } from './method';
import { runIfConditionHolds } from './step-task';

/** Returns the hook, unless the run has hooks switched off. */
function queueHook(frame: Frame, fields: Omit<Hook, 'run' | 'done'>): Hook | undefined {
  const { run } = frame;
  const hook = run.settings.afterCommit ? { ...fields, run, done: false } : undefined;
  if (hook) handOver(frame, { hooks: [hook] });
  else frame.span?.open('afterCommit', fields.method.name).close('skipped', 'afterCommit is false');
  return hook;
}

/**
 * Queues a start or a callback. If the call may be repeated, the hook is noted: the repeat may no longer come to this
 * place, because the call has already committed the work that the hook is for.
 */
export function queueFromCall(call: Call, fields: Omit<Hook, 'run' | 'done'>): void {
  const { frame, run, extras } = call;
  const hook = queueHook(frame, fields);
  if (!hook || !frame.repeat || frame.scope || run.shared.isPositional) return;
  run.interceptor?.afterQueued?.(call, hook);
  frame.repeat.unlogged?.addHook(hook.lineage.path, extras.lastUnloggedPivot);
}

/** The transactions of a hook happen once for each commit of the block that queued it. */
function lineageOfHook({ run, repeat }: Frame): Lineage {
  return tagged(run.lineage, repeat?.block && hashOf(repeat.block));
}

export function afterCommitTask(method: Method): Task {
  return {
    first: method,
    last: method,
    start: (frame) =>
      runIfConditionHolds(frame, method, () => void queueHook(frame, { method, lineage: lineageOfHook(frame) })),
  };
}

/** A hook that calls a function instead of a method. */
export function callbackHook(name: string, callback: () => unknown): Method {
  return methodOf(defineKind('afterCommit', { invoke: () => callback() }), name);
}

/** The lineage of the next callback or background run that this call starts. */
export function nextLineage(call: Call, name: string): Lineage {
  const { extras, lineage, frame, run } = call;
  const position = extras.started++;
  if (!frame.repeat || run.shared.isPositional) return descend(lineage, `${position}:${name}`, undefined);
  // Counted by name, so that other calls may come and go between two attempts.
  const count = (extras.starts ??= new Map<string, number>()).get(name) ?? 0;
  extras.starts.set(name, count + 1);
  return descend(lineage, `${extras.isCondition ? 'if ' : ''}${count}:${name}`, undefined);
}

export function queueCallback(call: Call, callback: () => unknown, name: string = call.method.name): void {
  if (typeof callback !== 'function') throw typeError('ctx.afterCommit takes a function. Wrap the call: () => send().');
  if (call.abandoned) return;
  queueFromCall(call, { method: callbackHook(name, callback), lineage: nextLineage(call, 'callback') });
}
