import { type DefaultJobOptions, type JobsOptions, Queue } from 'bullmq';
import type { Dispatcher, Job, Result, RunHandle } from '../../core/src/index';
import { LONGEST_TIMER } from '../../core/src/internal/bullmq';
import { inspectionOf, isOver, type QueuedRun, resultOf } from './inspection';
import { jobDataOf, jobIdOf } from './job-data';
import { JobWatcher } from './job-watcher';
import { type DispatcherOptions, type QueueSettings, queueSettingsOf } from './options';
import { CLOSING_PATIENCE, endsWithin } from './patience';

const DEFAULT_JOB_OPTIONS: DefaultJobOptions = {
  backoff: { type: 'exponential', delay: 1000 },
  removeOnComplete: { age: 24 * 60 * 60 },
};

const START_TIMEOUT = 10_000;

function jobOptionsOf({ id, operation, options }: Job): JobsOptions {
  const jobOptions: JobsOptions = { jobId: jobIdOf(id) };
  for (const [name, least] of [
    ['delay', 0],
    ['priority', 0],
    ['attempts', 1],
  ] as const) {
    const value = options[name];
    if (value === undefined) continue;
    if (!Number.isFinite(value) || value < least || (name !== 'delay' && !Number.isInteger(value))) {
      throw new TypeError(`${operation} cannot be queued: \`${name}\` must be a whole number, ${least} or more.`);
    }
    jobOptions[name] = Math.ceil(value);
  }
  return jobOptions;
}

/**
 * Makes `runner.start` and `ctx.start` put their runs on a BullMQ queue. It connects on first use.
 *
 * @example
 * const dispatcher = new BullMQDispatcher({ connection: { url: 'redis://localhost:6379' } });
 * const handle = await new OperationRunner({ dispatcher }).start(PlaceOrder, { sku: 'tea' }, { id: 'order-42' });
 * const result = await handle.result();
 */
export class BullMQDispatcher implements Dispatcher {
  readonly #settings: QueueSettings;
  readonly #defaultJobOptions: DefaultJobOptions;
  readonly #startTimeout: number;
  readonly #adding = new Set<Promise<unknown>>();
  /** Rejects what waits on the connection, whose commands BullMQ may leave unanswered once it is closed. */
  readonly #interrupts = new Set<(error: Error) => void>();
  #queue: Queue | undefined;
  #watcher: JobWatcher | undefined;
  #closing: Promise<void> | undefined;

  constructor(options: DispatcherOptions) {
    const { startTimeout = START_TIMEOUT } = options;
    if (!(startTimeout > 0)) throw new TypeError(`startTimeout must be milliseconds, not ${String(startTimeout)}.`);
    this.#startTimeout = Math.min(startTimeout, LONGEST_TIMER);
    this.#settings = queueSettingsOf(options);
    this.#defaultJobOptions = { ...DEFAULT_JOB_OPTIONS, ...options.defaultJobOptions };
  }

  /** Called by the runner. */
  async dispatch(job: Job): Promise<RunHandle> {
    const adding = endsWithin(this.#startTimeout, this.#untilClosed(this.#add(job)));
    this.#adding.add(adding);
    if (!(await adding.finally(() => this.#adding.delete(adding)))) {
      throw new Error(
        `The queue did not answer in ${this.#startTimeout} ms, so ${job.operation} may or may not be queued. ` +
          `It is safe to start it again with the id '${job.id}'.`,
      );
    }
    let result: Promise<Result> | undefined;
    const forget = (thrown: unknown): never => {
      result = undefined;
      throw thrown;
    };
    return { id: job.id, result: () => (result ??= this.result(job.id).catch(forget)) };
  }

  /** Waits for the run with this id, whichever process started it. Rejects if the queue has no such job. */
  async result(id: string): Promise<Result> {
    const jobId = jobIdOf(id);
    const queue = await this.#connected();
    const watcher = (this.#watcher ??= new JobWatcher(this.#settings));
    return this.#untilClosed(watcher.until(jobId, () => this.#resultIfOver(queue, id)));
  }

  /** What the queue holds of the run with this id, if anything. */
  async inspect(id: string): Promise<QueuedRun | undefined> {
    const queue = await this.#connected();
    const jobState = await queue.getJobState(jobIdOf(id));
    const job = await queue.getJob(jobIdOf(id));
    return job && inspectionOf(job, jobState);
  }

  /** Waits until what was started is on the queue, not until it has run. */
  async drain(): Promise<void> {
    await Promise.allSettled(this.#adding);
  }

  /** Disconnects. Queued runs go on, and calls of `result()` that still wait are rejected. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #connected(): Promise<Queue> {
    const { name, base, backend, report } = this.#settings;
    this.#checkOpen();
    if (!this.#queue) {
      this.#queue = new Queue(name, { ...base, defaultJobOptions: this.#defaultJobOptions }, backend);
      this.#queue.on('error', report);
    }
    const queue = this.#queue;
    try {
      await this.#untilClosed(queue.waitUntilReady());
      return queue;
    } catch (thrown) {
      // BullMQ never tries a failed first connection again.
      if (this.#queue === queue) this.#queue = undefined;
      await queue.getBackend().close(true).catch(report);
      throw thrown;
    }
  }

  async #add(job: Job): Promise<void> {
    const data = jobDataOf(job, this.#settings.maxBytes);
    const options = jobOptionsOf(job);
    const queue = await this.#connected();
    await queue.add(job.operation, data, options);
    if (job.id === job.runId) return;
    const { name = job.operation } = (await queue.getJob(options.jobId as string)) ?? {};
    if (name !== job.operation) {
      throw new Error(`${job.operation} was not queued, because the id '${job.id}' belongs to a run of ${name}.`);
    }
  }

  async #resultIfOver(queue: Queue, id: string): Promise<Result | undefined> {
    this.#checkOpen();
    const jobId = jobIdOf(id);
    let found;
    try {
      const jobState = await queue.getJobState(jobId);
      if (!isOver(jobState) && jobState !== 'unknown') return undefined;
      found = { jobState, job: await queue.getJob(jobId) };
    } catch (thrown) {
      // The run does not depend on this connection, so an outage is waited out.
      return void (this.#closing || this.#settings.report(thrown));
    }
    const { job, jobState } = found;
    if (job) return isOver(jobState) && job.finishedOn ? resultOf(job, jobState) : undefined;
    throw new Error(
      `The queue has no run '${id}'. If it has ended, \`removeOnComplete\` or \`removeOnFail\` removed it.`,
    );
  }

  #checkOpen(): void {
    if (this.#closing) throw closedError();
  }

  #untilClosed<Value>(work: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.#interrupts.add(reject);
      void work.then(resolve, reject).finally(() => this.#interrupts.delete(reject));
    });
  }

  async #close(): Promise<void> {
    await endsWithin(CLOSING_PATIENCE, this.drain());
    for (const interrupt of this.#interrupts) interrupt(closedError());
    // Forced, because nothing is left to say, and a polite goodbye waits for an answer.
    await Promise.all([this.#watcher?.close(), this.#queue?.getBackend().close(true)]);
  }
}

function closedError(): Error {
  return new Error('The dispatcher is closed. Runs that are on the queue go on.');
}
