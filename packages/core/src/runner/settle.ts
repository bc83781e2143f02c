import type { Pending } from '../support/maybe-async';
import { outsideTransactions } from '../transaction/ambient';
import type { Scope } from '../transaction/scope';
import { announce, flushReports } from './announce';
import { Frame } from './frame';
import { type Deferred, type Hook, Journal, type Undo } from './journal';
import type { Run } from './run';
import { runMethod } from './step-task';
import { isNeedless, retire, undoSoon } from './undo';

const afterwards = new WeakMap<Scope, Journal>();

/** What must run once this outermost transaction has ended, however it ends. */
export function afterwardsOf(scope: Scope): Journal {
  if (!afterwards.has(scope)) afterwards.set(scope, new Journal());
  return afterwards.get(scope) as Journal;
}

/** A frame for a method outside the plan's order: nothing in it halts the run, and the run's signal is not its signal. */
export function asideFrame(host: Frame, { run, lineage, view }: Pick<Deferred, 'run' | 'lineage' | 'view'>): Frame {
  const frame = new Frame(run, undefined, host.span);
  frame.tolerant = true;
  frame.lineage = lineage;
  frame.view = view;
  return frame;
}

/** Ends an aside frame: what it queued runs now, and what its inner runs did stands. */
export function closeAside(host: Frame, frame: Frame): Pending {
  frame.fate = 'kept';
  const hooks = frame.journal?.hooks ?? [];
  return hooks.length > 0 && !frame.recorded ? settle(host, { hooks }) : undefined;
}

async function runDeferred(host: Frame, deferred: Deferred): Promise<Frame> {
  const { run, method } = deferred;
  const frame = asideFrame(host, deferred);
  await outsideTransactions(() => runMethod(frame, method, run === host.run ? undefined : run.operation));
  await closeAside(host, frame);
  return frame;
}

async function runRollback(host: Frame, undo: Undo): Promise<void> {
  if (isNeedless(undo)) {
    const span = host.span?.open('rollback', undo.method.name);
    if (span && undo.run !== host.run) span.operation = undo.run.operation;
    return span?.close('skipped', 'the transaction rolled it back');
  }
  const { recorded, journal } = await runDeferred(host, undo);
  for (const failure of recorded ?? []) host.record({ ...failure, halts: false });
  if (journal) host.openJournal().add({ reports: journal.reports });
  if (recorded) host.run.sharedIfAny?.durable?.undoFailed();
}

async function runHook(host: Frame, hook: Hook): Promise<void> {
  const { recorded = [], journal } = await runDeferred(host, hook);
  flushReports(hook.run, journal?.reports ?? []);
  for (const { failure } of recorded) announce(hook.run, failure, true);
}

/**
 * Runs rollbacks, newest first, and then hooks, in order: each once, and outside any transaction. A rollback's
 * failure is recorded in `host`. `next` is the index from which a resumed run would go on, if `host` knows it.
 */
export async function settle(
  host: Frame,
  owed: Partial<Pick<Journal, 'undo' | 'hooks'>>,
  next?: number,
): Promise<void> {
  const undo = (owed.undo ?? []).filter(({ done, held }) => !done && !held).sort((a, b) => b.order - a.order);
  const hooks = owed.hooks ?? [];
  for (const entry of undo) if (!isNeedless(entry)) retire(entry);

  const durable = host.run.sharedIfAny?.durable;
  await durable?.owe(undo, hooks, host, next);
  for (const [index, deferred] of [...undo, ...hooks].entries()) {
    if (deferred.done || durable?.lost) continue;
    deferred.done = true;
    await (index < undo.length ? runRollback(host, deferred as Undo) : runHook(host, deferred));
    await durable?.paid(deferred, host, next);
  }
  host.lastSpan = undefined;
}

/** For work that ends after its Result is out, and whose failures must be announced instead. */
export function settleLate(run: Run, scope: Scope | undefined, work: (host: Frame) => Pending): void {
  const host = new Frame(run, undefined, undefined);
  host.scope = scope;
  void Promise.resolve(work(host)).then(() => {
    flushReports(run, host.journal?.reports ?? []);
    for (const { failure } of host.recorded ?? []) announce(run, failure, true);
  });
}

/** Gives a journal to a frame; or, if that has ended, does with it what was done with the frame's own. */
export function handOver(frame: Frame, journal: Partial<Pick<Journal, 'undo' | 'hooks' | 'reports'>>): void {
  let heir = frame;
  while (typeof heir.fate === 'object') heir = heir.fate;
  if (heir.fate === 'open') return void heir.openJournal().add(journal);

  const { run, scope } = heir;
  const { undo = [], hooks = [], reports = [] } = journal;
  flushReports(run, reports);
  if (heir.fate === 'discarded') return settleLate(run, scope, (host) => undoSoon(host, undo));
  if (heir === run.frame) (run.left ??= new Journal()).add({ undo });
  if (hooks.length > 0) settleLate(run, undefined, (host) => settle(host, { hooks }));
}
