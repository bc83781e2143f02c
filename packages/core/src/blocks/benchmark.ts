import { runSequence } from '../steps/sequence';
import { now } from '../trace/span';
import type { Block } from './block';

export const benchmark: Block = ({ frame, tasks, plan }) => {
  const cpu = process.cpuUsage();
  const start = now();
  return runSequence(tasks, frame, () => {
    const real = now() - start;
    const { user, system } = process.cpuUsage(cpu);
    frame.run.addInformation({ [plan.name]: { real: Math.round(real * 1000) / 1000, total: (user + system) / 1000 } });
    return undefined;
  });
};
