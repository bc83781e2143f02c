import type { Dispatcher, Job, RunHandle } from '../interfaces/dispatcher';
import { LONGEST_TIMER } from '../plan/check-options';
import { Cancellation, pause } from '../run/cancellation';
import { withCode } from '../support/errors';

/** Ends early on an abort, which the run then reports, and when `cancelled` fires. */
async function wait({ options: { delay = 0, signal } }: Job, cancelled: AbortController): Promise<void> {
  if (delay === 0) return new Promise((resolve) => setImmediate(resolve));
  const cancellation = new Cancellation(undefined).follow(cancelled.signal);
  await pause(delay, signal ? cancellation.follow(signal) : cancellation);
  cancellation.dispose();
}

export class InProcessDispatcher implements Dispatcher {
  readonly #running = new Map<string, RunHandle>();

  dispatch(job: Job): RunHandle {
    const { id, options } = job;
    if (!((options.delay ?? 0) <= LONGEST_TIMER)) {
      throw withCode(
        'wrong_argument',
        new RangeError(`An in-process delay must be at most ${LONGEST_TIMER} ms. Use a queue for a longer one.`),
      );
    }
    const key = JSON.stringify([job.operation, id]);
    const running = this.#running.get(key);
    if (running) return running;

    const cancelled = new AbortController();
    const result = wait(job, cancelled)
      .then(() => job.run())
      .finally(() => this.#running.delete(key));
    const cancel = (reason?: unknown): Promise<boolean> => {
      const tookEffect = job.cancel?.(reason) ?? false;
      if (tookEffect) cancelled.abort();
      return Promise.resolve(tookEffect);
    };
    const handle = { id, result: () => result, cancel };
    this.#running.set(key, handle);
    return handle;
  }

  async drain(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(Array.from(this.#running.values(), (handle) => handle.result()));
  }
}
