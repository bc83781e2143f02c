import type { Result } from '../result/result';
import type { RunOptions } from './run-options';

export interface JobOptions {
  /** A second start with the id of a run that is still waiting or running gets that run. */
  id?: string;
  /** Milliseconds to wait first. */
  delay?: number;
  /** For a queue. The in-process dispatcher starts every run at once. */
  priority?: number;
  /** For a queue: how often a crashed run is tried in all. The in-process dispatcher tries once. */
  attempts?: number;
}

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
}

export interface Job extends JobDescription {
  /** Runs it here and now. Never rejects. */
  run(): Promise<Result>;
}

export interface RunHandle<Output = unknown> {
  readonly id: string;
  result(): Promise<Result<Output>>;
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
  /** Resolves when nothing that was dispatched is left to run in this process. */
  drain?(): Promise<void>;
}
