import type { Dispatcher, Job, RunHandle } from '../interfaces/dispatcher';
import { LONGEST_TIMER } from '../plan/check-options';
import type { Result } from '../result/result';
import { Cancellation, pause } from '../run/cancellation';

/** Ends early on an abort, which the run then reports. */
async function wait({ options: { delay = 0, signal } }: Job): Promise<void> {
  if (delay === 0) return new Promise((resolve) => setImmediate(resolve));
  const cancellation = signal && new Cancellation(undefined).follow(signal);
  await pause(delay, cancellation);
  cancellation?.dispose();
}

export class InProcessDispatcher implements Dispatcher {
  readonly #running = new Map<string, Promise<Result>>();

  dispatch(job: Job): RunHandle {
    const { id, options } = job;
    if (!((options.delay ?? 0) <= LONGEST_TIMER)) {
      throw new RangeError(`An in-process delay must be at most ${LONGEST_TIMER} ms. Use a queue for a longer one.`);
    }
    const key = JSON.stringify([job.operation, id]);
    const result =
      this.#running.get(key) ??
      wait(job)
        .then(() => job.run())
        .finally(() => this.#running.delete(key));
    this.#running.set(key, result);
    return { id, result: () => result };
  }

  async drain(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running.values());
  }
}
