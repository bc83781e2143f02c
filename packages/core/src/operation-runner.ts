import { CommitLog } from './durable/commit-log/commit-log';
import { listClasses } from './durable/serialization/classes';
import type * as Leases from './internal/leases';
import { warnOfUnknownOptions } from './run/unknown-options';
import type { InstanceOf, OutputOf, RunArguments } from './context/inference';
import { setAttachment } from './decorators/operation-method';
import type { StartedRun, StartOptions } from './interfaces/dispatcher';
import type { RunOptions } from './interfaces/run-options';
import { methodPlansOf } from './plan/method-plan';
import { outputOrThrow } from './recovery/rethrow';
import type { Result } from './result/result';
import type { RunnerOptions } from './run/options';
import { noteAttached } from './runner/attached';
import { startFromOutside } from './runner/background';
import { classOf } from './runner/create-run';
import { runFromOutside } from './runner/entries';
import { attachmentTo } from './runner/method-calls';
import { SETTINGS, settingsBehind, settingsOf } from './runner/runner-settings';
import { typeError } from './support/errors';

// Loaded on first use, to keep loading the package fast. The path is the same in the source and in the build.
let leases: typeof Leases | undefined;
// eslint-disable-next-line @typescript-eslint/no-require-imports -- lazy, and literal so that bundlers can follow it
const loadLeases = (): typeof Leases => (leases ??= require('./internal/leases') as typeof Leases);

/**
 * Runs operations. Make one for the application.
 *
 * @example
 * const runner = new OperationRunner({ transaction: typeormAdapter(dataSource) });
 * const result = await runner.run(CreateProfile, { email: 'ada@example.com' });
 */
export class OperationRunner {
  constructor(options: RunnerOptions = {}) {
    const commitLog = options.commitLog ? new CommitLog(options.commitLog) : undefined;
    const settings = settingsOf(options, commitLog);
    if (options.classes !== undefined) listClasses(options.classes);
    if (commitLog)
      settings.engine.leases = (root) => new (loadLeases().RunLeases)(root, commitLog, options.transaction);
    Object.defineProperty(this, SETTINGS, { value: settings });
  }

  /** Runs a class or an instance. Never throws and never rejects. */
  run<Target extends object>(
    operation: Target,
    ...rest: RunArguments<Target, [options?: RunOptions]>
  ): Promise<Result<OutputOf<InstanceOf<Target>>>>;
  run(operation: object, params?: unknown, options?: RunOptions): Promise<Result> {
    if (options) warnOfUnknownOptions('run', options);
    return runFromOutside(settingsBehind(this), operation, params, options);
  }

  /**
   * Runs it as `run` does, and resolves to the output. If a value that your code threw halted the run, it rejects with
   * that same value; on any other halt, with an `OperationFailedError`.
   *
   * @example
   * const user = await runner.call(SignUp, body);
   */
  call<Target extends object>(
    operation: Target,
    ...rest: RunArguments<Target, [options?: RunOptions]>
  ): Promise<OutputOf<InstanceOf<Target>>>;
  call(operation: object, params?: unknown, options?: RunOptions): Promise<unknown> {
    return this.run(operation, params as never, options).then(outputOrThrow);
  }

  /**
   * Makes this the runner of the service's `@Operation` methods. Throws a `DefinitionError` if one of them makes no
   * plan. From then on, every step of this runner enters an `AsyncLocalStorage`, which slows promises on Node 20.
   *
   * @example
   * const users = runner.attach(new UsersService(db));
   */
  attach<Service extends object>(service: Service): Service {
    if (typeof service !== 'object' || service === null) {
      throw typeError('runner.attach takes an instance, as in runner.attach(new UsersService()).');
    }
    if (methodPlansOf(classOf(service)).size === 0) return service;
    const settings = settingsBehind(this);
    settings.engine.hasMethodOperations = true;
    noteAttached(settings.engine, classOf(service), service);
    setAttachment(
      service,
      attachmentTo(() => settings),
    );
    return service;
  }

  /** Hands the run to the dispatcher. Rejects if the dispatcher cannot take it. */
  start<Target extends object>(
    operation: Target,
    ...rest: RunArguments<Target, [options?: StartOptions]>
  ): Promise<StartedRun<OutputOf<InstanceOf<Target>>>>;
  start(operation: object, params?: unknown, options?: StartOptions): Promise<StartedRun> {
    return startFromOutside(settingsBehind(this), operation, params, options);
  }

  /** Waits for the background runs of this process, including delayed ones and those that they start. */
  async drain(): Promise<void> {
    await settingsBehind(this).dispatcher.drain?.();
  }
}
