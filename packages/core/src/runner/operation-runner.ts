import type { InstanceOf, OutputOf, RunArguments } from '../context/inference';
import type { RunHandle, StartOptions } from '../interfaces/dispatcher';
import type { RunOptions } from '../interfaces/run-options';
import type { Result } from '../result/result';
import type { RunnerOptions } from '../run/options';
import type { Settings } from '../run/settings';
import { startFromOutside } from './background';
import { runFromOutside } from './entries';
import { settingsOf } from './runner-settings';

const SETTINGS = Symbol('settings');

/**
 * Runs operations. Make one for the application.
 *
 * @example
 * const runner = new OperationRunner({ transaction: typeormAdapter(dataSource) });
 * const result = await runner.run(CreateProfile, { email: 'ada@example.com' });
 */
export class OperationRunner {
  constructor(options: RunnerOptions = {}) {
    // Not a #private field, which a container's proxy around the runner could not read.
    Object.defineProperty(this, SETTINGS, { value: settingsOf(options) });
  }

  /** Runs a class or an instance. Never throws and never rejects. */
  run<Target extends object>(
    operation: Target,
    ...rest: RunArguments<Target, [options?: RunOptions]>
  ): Promise<Result<OutputOf<InstanceOf<Target>>>>;
  run(operation: object, params?: unknown, options?: RunOptions): Promise<Result> {
    return runFromOutside(settingsBehind(this), operation, params, options);
  }

  /** Hands the run to the dispatcher. Rejects if the dispatcher cannot take it. */
  start<Target extends object>(
    operation: Target,
    ...rest: RunArguments<Target, [options?: StartOptions]>
  ): Promise<RunHandle<OutputOf<InstanceOf<Target>>>>;
  start(operation: object, params?: unknown, options?: StartOptions): Promise<RunHandle> {
    return startFromOutside(settingsBehind(this), operation, params, options);
  }

  /** Waits for the background runs of this process, those that they start included. */
  async drain(): Promise<void> {
    await settingsBehind(this).dispatcher.drain?.();
  }
}

export function settingsBehind(runner: OperationRunner): Settings {
  return (runner as unknown as { [SETTINGS]: Settings })[SETTINGS];
}
