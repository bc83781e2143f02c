import { isResult, type Result, resultFrom } from '../result/result';
import type { Pending } from '../support/maybe-async';
import { now, Span, traceOf } from '../trace/span';
import { currentAmbient } from '../transaction/ambient';
import { COMMIT_UNKNOWN } from '../transaction/database-errors';
import { flushReports } from './announce';
import type { Call } from './call';
import type { Method } from './compile';
import { failuresOf, Frame } from './frame';
import type { Undo } from './journal';
import type { Lineage } from './lineage';
import type { Run } from './run';
import { afterwardsOf, handOver, settle, settleLate } from './settle';

let completions = 0;

/** Rollbacks that are remembered from now on have a higher `order` than this. */
export const latestOrder = (): number => completions;

export function undoOf(run: Run, method: Method, lineage: Lineage, scope: Undo['scope']): Undo {
  return { run, method, lineage, scope, order: ++completions, done: false, retired: false, held: false };
}

export function rememberUndo(call: Call, rollback: Method): void {
  call.frame.openJournal().undo.push(undoOf(call.run, rollback, call.lineage, call.scope));
}

/** The database has undone the step, and its rollback would only do so again. */
export function isNeedless({ method, scope }: Undo): boolean {
  return method.undoesDatabase && scope?.isUndone === true;
}

/** Gives the step a new idempotency key, so that doing it again is not taken for a repeat of what was undone. */
export function retire(undo: Undo): void {
  if (undo.retired) return;
  undo.retired = true;
  const generations = (undo.run.shared.generations ??= new Map<string, number>());
  generations.set(undo.lineage.path, (generations.get(undo.lineage.path) ?? 0) + 1);
}

/** Runs the rollbacks now or, inside a transaction, once the outermost one has ended. */
export function undoSoon(host: Frame, undo: Undo[], next?: number): Pending {
  const outermost = host.scope?.outermost;
  if (!outermost || outermost.outcome) return settle(host, { undo }, next);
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

/** A step that was given up has completed after all. */
export function undoLateStep(call: Call, returned: unknown): void {
  const { run, method, frame } = call;
  const declined = returned === false && !method.isOutput && method.kind.name !== 'finishIf';
  // Its first failure is the abort itself.
  const failed =
    declined || call.extras.failedLate || (call.failures?.length ?? 0) > 1 || [returned].flat().some(isFailedResult);
  if (!method.rollback || failed) return;
  const undo = undoOf(run, method.rollback, call.lineage, call.scope);

  // Attempts share a key, so they are one effect: it stands if one of them does, and is undone once otherwise.
  void Promise.resolve(call.extras.claimUndo?.() ?? true).then((claimed) => {
    if (!claimed) return;
    run.steps[method.name] = isResult(returned) ? returned.output : returned;
    if (frame.fate === 'open' && frame.isHalted) handOver(frame, { undo: [undo] });
    else settleLate(run, call.scope, (host) => undoSoon(host, [undo]));
  });
}

function isFailedResult(value: unknown): boolean {
  return isResult(value) && value.failure;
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
