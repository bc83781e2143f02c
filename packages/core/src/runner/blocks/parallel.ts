import type { Task } from '../compile';
import type { Frame } from '../frame';
import { mayStart, waitFor } from '../sequence';
import type { Block } from './block';

/** Each branch has a frame of its own, and the block absorbs them in plan order, whichever ended first. */
export const parallel: Block = async ({ frame, tasks, plan }) => {
  frame.concurrent = true;
  const branches: Frame[] = [];

  const mayGoOn = (task: Task): boolean => !branches.some(({ finished }) => finished) && mayStart(task, frame);

  const work = async (): Promise<void> => {
    let task: Task | undefined = tasks[branches.length];
    while (task) {
      const branch = frame.child();
      branches.push(branch);
      // Always awaited, so that a branch which fails at once does not stop those that start together with it.
      await waitFor(task.start(branch));
      if (branch.halted) frame.halted = true;
      task = tasks[branches.length];
      if (task && !mayGoOn(task)) return;
    }
  };

  await Promise.all(Array.from({ length: Math.min(plan.options.concurrency ?? Infinity, tasks.length) }, work));
  for (const branch of branches) frame.absorb(branch);
};
