import { createHash } from 'node:crypto';
import { isBlock, type PlanNode } from '../plan/plan';
import { reviveFailure, storeFailure } from '../result/stored-failure';
import type { Frame } from '../run/frame';
import type { Journal } from '../run/journal';
import type { Compiled } from '../run/method';
import type { Run } from '../run/run';
import type { Checkpoints, Position } from './checkpoints';
import { outstanding, restoreValues, storeLedger, storeRun } from './ledger';

const fingerprints = new WeakMap<Compiled, string>();

function shapeOf(node: PlanNode): unknown {
  return isBlock(node) ? [node.kind, node.steps.map(shapeOf)] : [node.kind, node.name, node.rollback?.name ?? null];
}

/** Covers what a position depends on: the steps, their rollbacks, order and blocks. Options may change freely. */
function fingerprintOf(compiled: Compiled): string {
  if (!fingerprints.has(compiled)) {
    const { around, before, steps = [], after } = compiled.plan ?? {};
    const shape = JSON.stringify([around, before, steps.map(shapeOf), after]);
    fingerprints.set(compiled, createHash('sha256').update(shape).digest('hex').slice(0, 16));
  }
  return fingerprints.get(compiled) as string;
}

export function positionOf(frame: Frame, next: number, failedUndos: number, checkpoints: Checkpoints): Position {
  const { run } = frame;
  const frames = frame.chain();
  const undo = outstanding(frames.flatMap(({ journal }) => journal?.undo ?? []));
  const hooks = outstanding(frames.flatMap(({ journal }) => journal?.hooks ?? []));
  return {
    plan: fingerprintOf(run.compiled),
    next,
    restartable: !frame.isHalted && undo.length === 0,
    run: storeRun(run, run),
    finished: frames.some(({ finished }) => finished),
    information: run.information,
    executed: Array.from(run.executed, (execution) => execution ?? null),
    recorded: frames
      .flatMap(({ recorded }) => recorded ?? [])
      .map((recorded) => ({ ...recorded, failure: storeFailure(recorded.failure) })),
    failedUndos,
    ledger: storeLedger([...undo, ...hooks], checkpoints, run),
  };
}

export function checkPlan({ plan }: Position, { compiled, operation }: Run): void {
  if (plan === fingerprintOf(compiled)) return;
  throw new Error(
    `The plan of ${operation} has changed since the run was saved, so it cannot be resumed. ` +
      'Retry the job on a worker that has the earlier plan.',
  );
}

/** Puts the run where it was, but for `finished`, which must wait until the wrappers have been entered again. */
export function applyPosition(position: Position, waiting: Journal, run: Run): void {
  const { frame } = run;
  restoreValues(run, position.run);
  run.addInformation(position.information);
  position.executed.forEach((execution, index) => (run.executed[index] = execution ?? undefined));
  frame.openJournal().add(waiting);
  // Raised anew, because a run tells its reporter only when it ends.
  for (const { failure, status, halts } of position.recorded) frame.raise(reviveFailure(failure), status, halts);
}
