import { runTasks } from '../steps/sequence';
import type { Block } from './block';

export const success: Block = ({ frame, tasks }) => {
  frame.tolerant = true;
  return runTasks(tasks, frame);
};
