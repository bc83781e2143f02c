/*
 * A pivot, as in the saga pattern, is a committed block that no rollback will undo. A repeated run replays it, with the
 * values that it got from earlier steps: a payment's id, say. Those steps must then not be undone and done anew, so
 * their rollbacks are pinned, which keeps them from running for as long as another attempt may follow.
 */
import { flatten, isBlock, type PlanBlock } from '../../plan/plan';
import { Call } from '../../run/call';
import type { Frame } from '../../run/frame';
import { runsAbove } from '../../run/identity/identity';
import { latestOrder, type Undo } from '../../run/journal';
import type { Run } from '../../run/run';

interface Pivot {
  /** Rollbacks up to this `order` belong to steps that completed before the pivot. */
  readonly order: number;
  /**
   * The enclosing steps and runs that have rollbacks. Once one of them has succeeded, its rollback covers the block,
   * which is then no longer a pivot.
   */
  readonly undoers: readonly (Call | Run)[];
}

/** Whether a block that has left these rollbacks would stay committed, in whole or in part, after they have run. */
export function isPivot({ steps }: PlanBlock, undo: readonly Undo[]): boolean {
  if (undo.some(({ method }) => method.undoesDatabase)) return false;
  const hasNone = (node: (typeof steps)[number]): boolean => !isBlock(node) && node.kind === 'step' && !node.rollback;
  const own = flatten(steps).filter((node) => !isBlock(node) && node.kind === 'step');
  return undo.length === 0 || (own.length > 1 && own.some(hasNone));
}

function hasSucceeded(undoer: Call | Run): boolean {
  return undoer instanceof Call ? !undoer.open && !undoer.failures : undoer.sealed && !undoer.frame.halted;
}

const isStanding = ({ undoers }: Pivot): boolean => !undoers.some(hasSucceeded);

/** A pivot in a rollback or a hook pins nothing outside that method. */
function frameAround({ parent, isDeferred, run }: Frame): Frame | undefined {
  return parent ?? (isDeferred ? undefined : run.caller?.frame);
}

/** The pivots of the top-level step in flight. */
export class Pivots {
  #byFrame = new WeakMap<Frame, Pivot[]>();

  /** A pivot has just committed in this frame, or been replayed. */
  add(frame: Frame): void {
    const undoers = runsAbove(frame.run).flatMap((run) => [
      ...(run.compiled.rollback ? [run] : []),
      ...(run.caller?.method.rollback ? [run.caller] : []),
    ]);
    const pivot = { order: latestOrder(), undoers };
    for (let each: Frame | undefined = frame; each; each = frameAround(each)) {
      // An earlier pivot with the same nearest undoer stops being a pivot when this one does, and this one pins more
      // rollbacks, so the earlier one is dropped.
      const others = this.#byFrame.get(each)?.filter((other) => isStanding(other) && other.undoers[0] !== undoers[0]);
      this.#byFrame.set(each, undoers.length > 0 && others ? [...others, pivot] : [pivot]);
    }
  }

  hasAny(frame: Frame): boolean {
    return this.#byFrame.get(frame)?.some(isStanding) ?? false;
  }

  /** Pins the rollbacks that come before a pivot in the frame. Returns all of the frame's pinned rollbacks. */
  pin(frame: Frame): Undo[] {
    const order = this.#byFrame.get(frame)?.findLast(isStanding)?.order ?? -1;
    return frame.journal?.undo.filter((entry) => !entry.done && (entry.pinned ||= entry.order <= order)) ?? [];
  }

  /**
   * Called when a position is saved. A completed step that has a pivot is never repeated, so every rollback up to its
   * end is pinned.
   */
  pinAll(frame: Frame): void {
    if (!this.hasAny(frame.run.frame)) return;
    for (const { journal } of frame.chain()) for (const entry of journal?.undo ?? []) entry.pinned = true;
    this.#byFrame = new WeakMap();
  }
}
