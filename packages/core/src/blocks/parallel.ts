import type { Frame } from '../run/frame';
import { mayStart, waitFor } from '../steps/sequence';
import type { Block } from './block';

/** Each branch has a frame of its own, and the block absorbs them in plan order, whichever ended first. */
export const parallel: Block = async ({ frame, tasks, plan }) => {
  frame.concurrent = true;
  const branches: Frame[] = [];

  const work = async (): Promise<void> => {
    for (let task = tasks[branches.length]; task; task = tasks[branches.length]) {
      if (!mayStart(task, frame)) return;
      const branch = frame.child();
      branches.push(branch);
      // Always awaited, so that a branch which ends at once does not stop those that start together with it.
      await waitFor(task.start(branch));
      frame.halted ||= branch.halted;
      frame.finished ||= branch.finished;
    }
  };

  await Promise.all(Array.from({ length: Math.min(plan.options.concurrency ?? Infinity, tasks.length) }, work));
  for (const branch of branches) frame.absorb(branch);
};
