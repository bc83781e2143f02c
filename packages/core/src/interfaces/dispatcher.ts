import type { Result } from '../result/result';
import type { RunOptions } from './run-options';

/** The options that say how a background run is queued. */
export interface JobOptions extends Pick<RunOptions, 'idempotencyKey'> {
  /**
   * A start with the id of this operation's waiting or running run gets that run. On a queue, so does one with the id of
   * an ended job that is still kept. There an id has up to 256 characters, and another operation's id is refused.
   * BullMQ's id for `order:42` is `run-order%3A42`.
   */
  id?: string;
  /** Milliseconds to wait first. */
  delay?: number;
  /** For a queue: jobs with none go first, then the lowest, up to 2,097,151. */
  priority?: number;
  /** For a queue: how often a crashed run is tried in all. The in-process dispatcher tries once. */
  attempts?: number;
}

/**
 * On a queue, `timeout` counts anew each time that a worker takes the job. `dependencies`, `transaction` and `signal`
 * are refused there: set the first two on the worker's runner, and cancel by id.
 */
export interface StartOptions extends RunOptions, JobOptions {}

/** A background run, as data. */
export interface JobDescription {
  readonly id: string;
  readonly runId: string;
  /** The operation's name. */
  readonly operation: string;
  readonly params: unknown;
  readonly options: StartOptions;
  /** What the instrumentation captured where the run was started. */
  readonly context?: Record<string, string>;
  /** The id of the run whose `ctx.start` made it. */
  readonly startedBy?: string;
}

export interface Job extends JobDescription {
  /** Runs it here and now. Never rejects. */
  run(): Promise<Result>;
  /** Makes `run` end as `aborted`, whether or not it has been called. Returns false if it is too late, or during a COMMIT. */
  cancel?(reason?: unknown): boolean;
}

/** What a dispatcher gives for a run that it has accepted. */
export interface RunHandle<Output = unknown> {
  readonly id: string;
  result(): Promise<Result<Output>>;
  /** Left out, the dispatcher's `cancel` is used. With neither, cancelling rejects. */
  cancel?(reason?: unknown): Promise<boolean>;
}

/**
 * What `runner.start` gives.
 *
 * @example
 * const handle = await runner.start(ExportOrders, { year: 2026 });
 * if (await handle.cancel('no longer needed')) console.log((await handle.result()).status); // 'aborted'
 */
export interface StartedRun<Output = unknown> extends RunHandle<Output> {
  /** Stops the run and rolls it back. Resolves to false if it is too late, or the run is cancelled already. */
  cancel(reason?: unknown): Promise<boolean>;
}

/**
 * Decides where and when background runs happen.
 *
 * @example
 * const inline: Dispatcher = {
 *   async dispatch(job) {
 *     const result = await job.run();
 *     return { id: job.id, result: async () => result };
 *   },
 * };
 */
export interface Dispatcher {
  dispatch(job: Job): RunHandle | Promise<RunHandle>;
  /** Stops the run with this id, and resolves to whether that took effect. */
  cancel?(id: string, reason?: unknown): boolean | Promise<boolean>;
  /** Resolves when nothing that was dispatched is left to run in this process. */
  drain?(): Promise<void>;
}
