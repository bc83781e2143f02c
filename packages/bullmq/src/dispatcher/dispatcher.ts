import { setTimeout as sleep } from 'node:timers/promises';
import type { DefaultJobOptions, Queue } from 'bullmq';
import type { Dispatcher, Job, Result, RunHandle } from '../../../core/src/index';
import {
  cancelMessage,
  cancelPauses,
  endsWithin,
  type JobQueue,
  LONGEST_TIMER,
  QUEUE,
  queueError,
  typeError,
} from '../../../core/src/internal/bullmq';
import { CLOSE_TIMEOUT_MS } from '../store/queue-connection';
import { reasonOf } from '../worker/ending';
import { inspectionOf, isOver, type QueuedRun, resultIfCancelled, resultOf } from './inspection';
import { jobIdOf } from '../store/job-data';
import { JobWatcher } from './job-watcher';
import { type ListedRun, type ListOptions, listRuns } from './list-runs';
import { type NewJob, newJobOf, withinLimits } from './new-job';
import { type DispatcherOptions, type QueueSettings, queueSettingsOf } from '../options';
import { closedError, QueueConnection } from '../store/queue-connection';
import { storeOf } from '../store/store-of';

const DEFAULT_JOB_OPTIONS: DefaultJobOptions = {
  backoff: { type: 'exponential', delay: 1000 },
  removeOnComplete: { age: 24 * 60 * 60 },
};

const START_TIMEOUT_MS = 10_000;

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
  readonly #connection: QueueConnection;
  readonly #jobQueue: JobQueue;
  readonly #startTimeout: number;
  readonly #pending = new Set<Promise<unknown>>();
  #watcher: JobWatcher | undefined;
  #closing: Promise<void> | undefined;

  constructor(options: DispatcherOptions) {
    const { startTimeout = START_TIMEOUT_MS } = options;
    if (!(startTimeout > 0)) throw typeError(`startTimeout must be milliseconds, not ${String(startTimeout)}.`);
    this.#startTimeout = Math.min(startTimeout, LONGEST_TIMER);
    const { maxBytes, report } = (this.#settings = queueSettingsOf(options));
    this.#connection = new QueueConnection(this.#settings);
    const defaults = { ...DEFAULT_JOB_OPTIONS, ...options.defaultJobOptions };
    this.#jobQueue = {
      address: this.#connection.address,
      aliases: () => this.#connection.aliases(),
      pack: (job) => newJobOf(job, defaults, maxBytes),
      send: async (jobs) => {
        for (const refusal of await Promise.all(jobs.map((job) => this.#add(withinLimits(job as NewJob)))))
          if (refusal) report(refusal);
      },
      waitFor: (work) => void this.#track(work),
    };
    Object.defineProperty(this, QUEUE, { value: this.#jobQueue });
  }

  /** Called by the runner. */
  async dispatch(job: Job): Promise<RunHandle> {
    const refusal = await this.#add(this.#jobQueue.pack(job) as NewJob);
    if (refusal) throw refusal;
    let result: Promise<Result> | undefined;
    const forget = (thrown: unknown): never => {
      result = undefined;
      throw thrown;
    };
    return { id: job.id, result: () => (result ??= this.result(job.id).catch(forget)) };
  }

  /**
   * Waits for the run with this id, whichever process started it, through attempts, deaths and outages. Rejects if the
   * queue has no such job. In the Result, a `cause` is an `Error` with the original's name, message, stack and code,
   * `trace` covers the last worker's part, and `rollback()` fails.
   */
  async result(id: string): Promise<Result> {
    const jobId = jobIdOf(id);
    const queue = await this.#connected();
    const watcher = (this.#watcher ??= new JobWatcher(this.#settings));
    return this.#connection.untilClosed(watcher.until(jobId, () => this.#resultIfOver(queue, id)));
  }

  /**
   * Stops the run with this id and rolls it back, whichever process started it. Resolves to false if there is no such
   * run, if it has ended or has done its last step, if it is cancelled already, or if a COMMIT of the run stays in
   * flight for a second. After true, no transaction of the run's steps commits.
   *
   * @example
   * if (await dispatcher.cancel('order-42', 'the customer called')) await dispatcher.result('order-42');
   */
  async cancel(id: string, reason?: unknown): Promise<boolean> {
    const jobId = jobIdOf(id);
    const queue = await this.#connected();
    const store = storeOf(queue.getBackend(), queue.name);
    const cancelled = reasonOf(cancelMessage(reason));
    let answer;
    for (const pause of cancelPauses()) {
      answer = await this.#connection.untilClosed(store.addNote(jobId, { cancelled }));
      if (answer !== 'busy') break;
      await sleep(pause);
    }
    if (answer !== 'added') return false;
    this.#watcher?.wake(jobId);
    // A delayed job is made due, so that a worker ends it now; for any other job this fails, which is fine. BullMQ's
    // `promote` is avoided, because it can race the job's own timer and run the job twice.
    await this.#connection.untilClosed(queue.getJob(jobId).then((job) => job?.changeDelay(0))).catch(() => undefined);
    return true;
  }

  /** The params, progress and Result of the run with this id, or undefined if the queue has no such run. */
  async inspect(id: string): Promise<QueuedRun | undefined> {
    const jobId = jobIdOf(id);
    const queue = await this.#connected();
    const jobState = await queue.getJobState(jobId);
    const job = await queue.getJob(jobId);
    return job && inspectionOf(job, jobState, (await queue.getJobLogs(jobId)).logs);
  }

  /**
   * One page of the queue's runs, in the order of their ids. A page that is shorter than `limit` is the last. The
   * queue has no index by operation or status, so a page may read a few fields of every job that could match.
   *
   * @example
   * const page = await dispatcher.list({ status: 'crashed', limit: 20 });
   * const next = await dispatcher.list({ status: 'crashed', limit: 20, after: page.at(-1)?.id });
   */
  async list(options: ListOptions = {}): Promise<ListedRun[]> {
    return this.#connection.untilClosed(listRuns(await this.#connected(), options));
  }

  /** Waits until what was started is on the queue, not until it has run. */
  async drain(): Promise<void> {
    while (this.#pending.size > 0) await Promise.allSettled(this.#pending);
  }

  /** Disconnects. Queued runs go on, and calls of `result()` that still wait are rejected. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  #connected(): Promise<Queue> {
    return this.#closing ? Promise.reject(closedError()) : this.#connection.queue();
  }

  #track<Value>(work: Promise<Value>): Promise<Value> {
    this.#pending.add(work);
    return work.finally(() => this.#pending.delete(work));
  }

  /** Resolves to the reason if the queue will never take the job. */
  async #add(job: NewJob): Promise<Error | undefined> {
    if (this.#closing) throw closedError();
    const adding = this.#connection.untilClosed(this.#connection.add(job));
    if (await this.#track(endsWithin(this.#startTimeout, adding))) return adding;
    throw queueError(
      `The queue did not answer in ${this.#startTimeout} ms, so ${job.name} may or may not be queued. ` +
        `It is safe to start it again with the id '${job.chosenId ?? job.data.runId}'.`,
    );
  }

  async #resultIfOver(queue: Queue, id: string): Promise<Result | undefined> {
    if (this.#closing) throw closedError();
    const jobId = jobIdOf(id);
    let found;
    try {
      const jobState = await queue.getJobState(jobId);
      if (jobState === 'active') return undefined;
      const isWaiting = !isOver(jobState) && jobState !== 'unknown';
      const [summary] = isWaiting ? await storeOf(queue.getBackend(), queue.name).read([jobId]) : [];
      if (isWaiting && summary?.notes.cancelled === undefined) return undefined;
      found = { jobState, job: await queue.getJob(jobId) };
    } catch (thrown) {
      // The run goes on without this connection, so keep waiting through an outage.
      return void (this.#closing ?? this.#settings.report(thrown));
    }
    const { job, jobState } = found;
    if (job) return isOver(jobState) && job.finishedOn ? resultOf(job, jobState) : resultIfCancelled(job);
    throw queueError(
      `The queue has no run '${id}'. If it has ended, \`removeOnComplete\` or \`removeOnFail\` removed it.`,
    );
  }

  async #close(): Promise<void> {
    await endsWithin(CLOSE_TIMEOUT_MS, this.drain());
    await Promise.all([this.#connection.close(), this.#watcher?.close()]);
  }
}
