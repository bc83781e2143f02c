import { isResult } from '../result/result';
import type { Call } from '../run/call';
import { Frame } from '../run/frame';
import { Journal, undoOf } from '../run/journal';
import type { Run } from '../run/run';
import type { Pending } from '../support/maybe-async';
import type { Scope } from '../transaction/scope';
import { runOwed } from './deferred';
import { flushReports, reportStray } from './reporting';
import { undoSoon } from './rollback';

/** For work that ends after its Result is out, and whose failures must be announced instead. */
function runLate(run: Run, scope: Scope | undefined, work: (host: Frame) => Pending): void {
  const host = new Frame(run, undefined, undefined);
  host.scope = scope;
  void Promise.resolve(work(host)).then(() => {
    flushReports(run, host.journal?.reports ?? []);
    for (const { failure } of host.recorded ?? []) reportStray(run, failure, true);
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
  if (heir.fate === 'discarded') return runLate(run, scope, (host) => undoSoon(host, undo));
  if (heir === run.frame) (run.left ??= new Journal()).add({ undo });
  if (hooks.length > 0) runLate(run, undefined, (host) => runOwed(host, { hooks }));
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
    else runLate(run, call.scope, (host) => undoSoon(host, [undo]));
  });
}

function isFailedResult(value: unknown): boolean {
  return isResult(value) && value.failure;
}
