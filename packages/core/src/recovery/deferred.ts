import { queueOf } from '../interfaces/queue';
import { Frame } from '../run/frame';
import type { Deferred, Hook, Journal, Undo } from '../run/journal';
import { isUnderLock, leasesOf } from '../run/leases';
import type { Method } from '../run/method';
import { after, type Pending } from '../support/maybe-async';
import { outsideTransactions } from '../transaction/ambient';
import { flushReports, reportStray } from './reporting';
import { isNeedless, rotateIdempotencyKey } from './undo-keys';

/** Background starts are dispatched in batches, so that none times out while it waits behind the others. */
const MAX_AT_ONCE = 500;

/** A frame for a rollback or a hook. Its failures do not halt the run, and aborting the run does not abort it. */
export function deferredFrame(host: Frame, { run, lineage, view }: Pick<Deferred, 'run' | 'lineage' | 'view'>): Frame {
  const frame = new Frame(run, undefined, host.span);
  frame.tolerant = true;
  frame.lineage = lineage;
  frame.view = view;
  frame.repeat = run.root.frame.repeat && { ...run.root.frame.repeat, hasAttemptsLeft: false };
  return frame;
}

/** Calls the method in such a frame. `operation` names its run in the trace, if that is not the host's. */
export function callDeferred(frame: Frame, method: Method, operation?: string): Pending {
  return after(method.run(frame, operation), () => frame.run.interceptor?.afterDeferred?.(frame, method));
}

/** Ends the frame of a rollback or a hook. The hooks that it queued run now, and its inner runs are never undone. */
export function closeDeferredFrame(host: Frame, frame: Frame): Pending {
  frame.disposition = 'kept';
  const hooks = frame.journal?.hooks ?? [];
  return hooks.length > 0 && !frame.recorded ? runDue(host, { hooks }) : undefined;
}

async function runDeferred(host: Frame, deferred: Deferred): Promise<Frame> {
  const { run, method } = deferred;
  const frame = deferredFrame(host, deferred);
  const call = (): Pending => callDeferred(frame, method, run === host.run ? undefined : run.operation);
  const callUnderLock = async (): Promise<void> => leasesOf(run, 'a lock').aroundRollback(frame, call);
  if (method.kind.name !== 'rollback' || !isUnderLock(run)) await outsideTransactions(call);
  else await outsideTransactions(callUnderLock).catch((thrown: unknown) => frame.crash(method.name, thrown));
  await closeDeferredFrame(host, frame);
  return frame;
}

/** Runs one rollback, and resolves to true if it failed. */
async function runRollback(host: Frame, undo: Undo): Promise<boolean> {
  if (isNeedless(undo)) {
    const span = host.span?.open('rollback', undo.method.name);
    if (span && undo.run !== host.run) span.operation = undo.run.operation;
    span?.close('skipped', 'the transaction rolled it back');
    return false;
  }
  const { recorded, journal } = await runDeferred(host, undo);
  for (const failure of recorded ?? []) host.record({ ...failure, halts: false });
  if (journal) host.openJournal().add({ reports: journal.reports });
  return recorded !== undefined;
}

async function runHook(host: Frame, hook: Hook): Promise<void> {
  const { recorded = [], journal } = await runDeferred(host, hook);
  flushReports(hook.run, journal?.reports ?? []);
  for (const { failure } of recorded) reportStray(hook.run, failure, true);
}

async function runHooks(host: Frame, hooks: readonly Hook[]): Promise<void> {
  for (let start = 0; start < hooks.length; start += MAX_AT_ONCE) {
    await Promise.all(hooks.slice(start, start + MAX_AT_ONCE).map((hook) => runHook(host, hook)));
  }
}

/** Puts each hook in a group of its own, except that consecutive background starts are sent to a queue together. */
function inGroups(hooks: readonly Hook[]): Hook[][] {
  const groups: Hook[][] = [];
  for (const hook of hooks) {
    const last = groups.at(-1);
    if (last?.[0]?.job && hook.job && queueOf(hook.run.settings.dispatcher)) last.push(hook);
    else groups.push([hook]);
  }
  return groups;
}

/**
 * Runs rollbacks, newest first, and then hooks, in order: each once, and outside any transaction. A rollback's
 * failure is recorded in `host`. `next` is the index from which a resumed run would go on, if `host` knows it.
 */
export async function runDue(
  host: Frame,
  actions: Partial<Pick<Journal, 'undo' | 'hooks'>>,
  next?: number,
): Promise<void> {
  const undo = (actions.undo ?? []).filter(({ done, held }) => !done && !held).sort((a, b) => b.order - a.order);
  const hooks = actions.hooks ?? [];
  for (const entry of undo) if (!isNeedless(entry)) rotateIdempotencyKey(entry);

  const { interceptor } = host.run;
  await interceptor?.markDue?.(undo, hooks, host, next);
  for (const [index, group] of [...undo.map((entry) => [entry]), ...inGroups(hooks)].entries()) {
    const due = group.filter(({ done }) => !done);
    if (due.length === 0 || interceptor?.lost) continue;
    for (const entry of due) entry.done = true;
    const undoFailed = await (index < undo.length ? runRollback(host, due[0] as Undo) : runHooks(host, due));
    await interceptor?.markDone?.(due, undoFailed === true, host, next);
  }
  host.lastSpan = undefined;
}
