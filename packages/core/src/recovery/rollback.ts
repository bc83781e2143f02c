import { type Result, resultFrom } from '../result/result';
import { failuresOf, Frame } from '../run/frame';
import { Journal, type Undo } from '../run/journal';
import type { Run } from '../run/run';
import type { Pending } from '../support/maybe-async';
import { now, Span, traceOf } from '../trace/span';
import { currentAmbient } from '../transaction/ambient';
import { COMMIT_UNKNOWN } from '../transaction/database-errors';
import type { Scope } from '../transaction/scope';
import { runOwed } from './deferred';
import { flushReports } from './reporting';
import { retire } from './undo-keys';

const afterwards = new WeakMap<Scope, Journal>();

/** What must run once this outermost transaction has ended, however it ends. */
export function afterwardsOf(scope: Scope): Journal {
  if (!afterwards.has(scope)) afterwards.set(scope, new Journal());
  return afterwards.get(scope) as Journal;
}

/** Runs the rollbacks now or, inside a transaction, once the outermost one has ended. */
export function undoSoon(host: Frame, undo: Undo[], next?: number): Pending {
  const outermost = host.scope?.outermost;
  if (!outermost || outermost.outcome) return runOwed(host, { undo }, next);
  for (const entry of undo) if (!entry.method.undoesDatabase && !entry.held) retire(entry);
  afterwardsOf(outermost).add({ undo });
  return undefined;
}

export function hasUnknownCommit({ recorded }: Frame): boolean {
  return recorded?.some(({ failure }) => failure.code === COMMIT_UNKNOWN) ?? false;
}

/** Undoes what the frame completed and drops its hooks. Its reports stay. */
export function discard(frame: Frame, host: Frame, next?: number): Pending {
  const { journal } = frame;
  frame.fate = 'discarded';
  if (!journal) return undefined;
  journal.hooks = [];
  // Refunding an order that did commit is as wrong as keeping the money for one that did not, so nothing is guessed.
  if (hasUnknownCommit(frame)) for (const entry of journal.undo) entry.held = true;
  const undo = journal.undo.filter(({ held }) => !held);
  journal.undo = journal.undo.filter(({ held }) => held);
  return undo.length > 0 ? undoSoon(host, undo, next) : undefined;
}

/** `result.rollback()`. */
export async function undoOnRequest(run: Run): Promise<Result<undefined>> {
  const { undo = [], hooks = [] } = run.left ?? {};
  const span = run.frame.span && new Span('operation', run.operation, now(), undefined);
  const host = new Frame(run, undefined, span);
  host.scope = currentAmbient()?.scope;
  run.left = undefined;

  for (const hook of hooks) hook.done = true;
  for (const entry of undo) entry.held = false;
  await undoSoon(host, undo);
  flushReports(run, host.journal?.reports ?? []);

  const status = host.recorded?.[0]?.status ?? 'ok';
  span?.close(status);
  const { operation, runId } = run;
  const failures = failuresOf(host.recorded);
  return resultFrom({ operation, runId, status, failures, trace: span && traceOf(span) }) as Result<undefined>;
}
