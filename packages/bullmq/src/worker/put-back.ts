import { queueError } from '../../../core/src/internal/bullmq';
import type { JobLease } from './lease';
import type { WorkerContext } from './worker-context';

const SHORTEST_DELAY = 200;
const LONGEST_DELAY = 10_000;
const SHORTEST_WAIT = 50;
const LONGEST_WAIT = 1000;

/** Returns a job that this worker cannot run to the queue, because during a deploy another worker may be able to. */
export class PutBack {
  /** How long the job is to wait, once it has been put back. */
  delay = 0;
  readonly #lease: JobLease;
  readonly #context: WorkerContext;
  readonly #since: number | undefined;

  constructor(lease: JobLease, context: WorkerContext) {
    this.#lease = lease;
    this.#context = context;
    this.#since = lease.notes.putBack || undefined;
    if (this.#since) lease.note({ putBack: false });
  }

  /** Releases the lease, unless workers have been putting the job back for `putBackFor`. Returns whether it did. */
  ask(problem: Error): boolean {
    const { putBackFor, report } = this.#context;
    const now = Date.now();
    const waited = now - (this.#since ?? now);
    if (waited >= putBackFor) return false;

    const message = `Job ${this.#lease.job.id} is put back for another worker. ${problem.message}`;
    if (!this.#since) report(queueError(message));
    this.delay = Math.round(Math.min(Math.max(waited / 4, SHORTEST_DELAY), LONGEST_DELAY) * (0.5 + Math.random() / 2));
    this.#lease.note({ putBack: this.#since ?? now });
    this.#lease.release(message, false);
    return true;
  }

  /** Releases the lease so that the job waits in the queue, unless it has done so for `limit`. Returns whether it did. */
  postpone(limit: number): boolean {
    const since = this.#lease.notes.waiting || Date.now();
    const waited = Date.now() - since;
    if (waited >= limit) return false;
    this.delay = Math.ceil(Math.min(Math.max(waited / 4, SHORTEST_WAIT), LONGEST_WAIT) * (0.5 + Math.random() / 2));
    this.#lease.note({ waiting: since });
    this.#lease.release('The job is waiting for a lock or an idempotency key.', false);
    return true;
  }
}
