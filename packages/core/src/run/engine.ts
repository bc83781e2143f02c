import type { JobOptions } from '../interfaces/dispatcher';
import type { Failure } from '../result/failure';
import type { Result } from '../result/result';
import type { Call } from './call';
import type { Run } from './run';

/** What a run asks of the layers above it. The runner puts it in the settings. */
export interface Engine {
  /** `ctx.run`. */
  run(call: Call, target: unknown, params: unknown): Promise<Result>;
  /** `ctx.start`. */
  start(call: Call, target: unknown, params: unknown, options?: JobOptions): void;
  /** `ctx.afterCommit`. */
  afterCommit(call: Call, callback: () => unknown): void;
  /** `result.rollback()`. */
  rollback(run: Run): Promise<Result<undefined>>;
  /** Makes known a failure that no Result will show. */
  reportStray(run: Run, failure: Failure): void;
}
