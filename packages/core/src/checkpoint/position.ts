import { createHash } from 'node:crypto';
import { isBlock, type Plan, type PlanNode } from '../plan/plan';
import { reviveFailure, storeFailure } from '../result/stored-failure';
import type { Frame } from '../runner/frame';
import type { Run } from '../runner/run';
import type { Checkpoints, Position } from './checkpoints';
import { restoreLedger, restoreValues, storeLedger, storeRun } from './ledger';

/** Covers what a position depends on: the steps and hooks, their order and their blocks. Options may change freely. */
function fingerprintOf(plan: Plan | undefined): string {
  const shapeOf = (node: PlanNode): unknown => [node.kind, isBlock(node) ? node.steps.map(shapeOf) : node.name];
  const shape = plan && [plan.around, plan.before, plan.steps.map(shapeOf), plan.after];
  return createHash('sha256')
    .update(JSON.stringify(shape ?? null))
    .digest('hex')
    .slice(0, 16);
}

export function positionOf(frame: Frame, next: number, checkpoints: Checkpoints): Position {
  const { run } = frame;
  const frames = frame.chain();
  const entries = frames.flatMap(({ journal }) => [...(journal?.undo ?? []), ...(journal?.hooks ?? [])]);
  const waiting = entries.filter(({ done }) => !done);
  return {
    plan: fingerprintOf(run.compiled.plan),
    next,
    restartable: !frame.isHalted && !waiting.some((entry) => 'order' in entry),
    run: storeRun(run),
    finished: frames.some(({ finished }) => finished),
    information: run.information,
    executed: Array.from(run.executed, (execution) => execution ?? null),
    recorded: frames
      .flatMap(({ recorded }) => recorded ?? [])
      .map((recorded) => ({ ...recorded, failure: storeFailure(recorded.failure) })),
    ledger: storeLedger(waiting, run, checkpoints, run),
  };
}

/** Returns the way to apply the position, so that nothing is applied until all that was saved has proved usable. */
export async function openPosition(position: Position, run: Run, checkpoints: Checkpoints): Promise<() => void> {
  if (position.plan !== fingerprintOf(run.compiled.plan)) {
    throw new Error(`The plan of ${run.operation} has changed since the run was saved, so it cannot be resumed.`);
  }
  const journal = await restoreLedger(position.ledger, run, checkpoints);

  return () => {
    const { frame } = run;
    restoreValues(run, position.run);
    run.addInformation(position.information);
    position.executed.forEach((execution, index) => (run.executed[index] = execution ?? undefined));
    frame.finished = position.finished;
    frame.openJournal().add(journal);
    for (const recorded of position.recorded) frame.record({ ...recorded, failure: reviveFailure(recorded.failure) });
  };
}
