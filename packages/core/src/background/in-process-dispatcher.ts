import { LONGEST_TIMER } from '../plan/check-options';
import type { Result } from '../result/result';
import type { Dispatcher, Job, RunHandle } from './dispatcher';

/** Ends early on an abort, which the run then reports. */
function wait({ options: { delay = 0, signal } }: Job): Promise<void> {
  if (delay === 0 || signal?.aborted) return new Promise((resolve) => setImmediate(resolve));
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, delay);
    signal?.addEventListener('abort', end);
  });
}

export class InProcessDispatcher implements Dispatcher {
  readonly #running = new Map<string, Promise<Result>>();

  dispatch(job: Job): RunHandle {
    const { id, options } = job;
    if (!((options.delay ?? 0) <= LONGEST_TIMER)) {
      throw new RangeError(`An in-process delay must be at most ${LONGEST_TIMER} ms. Use a queue for a longer one.`);
    }
    const result =
      this.#running.get(id) ??
      wait(job)
        .then(() => job.run())
        .finally(() => this.#running.delete(id));
    this.#running.set(id, result);
    return { id, result: () => result };
  }

  async drain(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running.values());
  }
}
