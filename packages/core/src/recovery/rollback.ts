import { type Result, resultFrom } from '../result/result';
import { failuresOf, Frame } from '../run/frame';
import { Journal, type Undo } from '../run/journal';
import type { Run } from '../run/run';
import { usageError } from '../support/errors';
import type { Pending } from '../support/maybe-async';
import { now, Span, traceOf } from '../trace/span';
import { currentAmbient } from '../transaction/ambient';
import { COMMIT_UNKNOWN } from '../transaction/database-errors';
import type { Scope } from '../transaction/scope';
import { runDue } from './deferred';
import { flushReports } from './reporting';
import { rotateIdempotencyKey } from './undo-keys';

const journals = new WeakMap<Scope, Journal>();

/** The rollbacks and hooks that must run once this outermost transaction has ended, however it ends. */
export function afterTransaction(scope: Scope): Journal {
  if (!journals.has(scope)) journals.set(scope, new Journal());
  return journals.get(scope) as Journal;
}

export const hasAfterTransaction = (scope: Scope): boolean => journals.has(scope);

/** Runs the rollbacks now or, inside a transaction, once the outermost one has ended. */
export function undoOrDefer(host: Frame, undo: Undo[], next?: number): Pending {
  const outermost = host.scope?.outermost;
  if (!outermost || outermost.outcome) return runDue(host, { undo }, next);
  for (const entry of undo) if (!entry.method.undoesDatabase && !entry.held) rotateIdempotencyKey(entry);
  afterTransaction(outermost).add({ undo });
  return undefined;
}

export function hasUnknownCommit({ recorded }: Frame): boolean {
  return recorded?.some(({ failure }) => failure.code === COMMIT_UNKNOWN) ?? false;
}

/** Undoes what the frame completed and drops its hooks. Its reports stay. */
export function discard(frame: Frame, host: Frame, next?: number): Pending {
  const { journal } = frame;
  frame.disposition = 'discarded';
  if (!journal) return undefined;
  frame.run.interceptor?.beforeDiscard?.(frame, journal);
  journal.hooks = [];
  // After a COMMIT with an unknown outcome no rollback runs, because it might refund an order that did commit.
  if (hasUnknownCommit(frame)) for (const entry of journal.undo) entry.held = true;
  const undo = journal.undo.filter(({ held }) => !held);
  journal.undo = journal.undo.filter(({ held }) => held);
  return undo.length > 0 ? undoOrDefer(host, undo, next) : undefined;
}

/** `result.rollback()`. */
export async function rollBackResult(run: Run): Promise<Result<undefined>> {
  const { operation, runId } = run;
  if (run.sharedIfAny?.hasKey && run.root.sealed) {
    const message = 'A run with an idempotency key cannot be undone from its Result, which repeats would still get.';
    const failures = [run.exception('rollback', usageError(message))];
    return resultFrom({ operation, runId, status: 'crashed', failures }) as Result<undefined>;
  }
  const { undo = [], hooks = [] } = run.finalJournal ?? {};
  const span = run.frame.span && new Span('operation', run.operation, now(), undefined);
  const host = new Frame(run, undefined, span);
  host.scope = currentAmbient()?.scope;
  run.finalJournal = undefined;

  for (const hook of hooks) hook.done = true;
  for (const entry of undo) entry.held = false;
  await undoOrDefer(host, undo);
  flushReports(run, host.journal?.reports ?? []);

  const status = host.recorded?.[0]?.status ?? 'ok';
  span?.close(status);
  const failures = failuresOf(host.recorded);
  return resultFrom({ operation, runId, status, failures, trace: span && traceOf(span) }) as Result<undefined>;
}
