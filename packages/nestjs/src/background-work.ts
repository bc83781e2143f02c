import { Inject, Injectable, Logger } from '@nestjs/common';
import { OperationRunner } from '../../core/src/index.js';
import { typeError } from '../../core/src/internal/nestjs.js';
import { Operations } from './container/operations.js';
import { type Closable, OPTIONS, type OperationsModuleOptions } from './options.js';

/** The application's workers and background runs. Each stage of the shutdown happens once. */
@Injectable()
export class BackgroundWork {
  readonly #workers: Closable[] = [];
  #stopping: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(
    @Inject(OPTIONS) private readonly options: OperationsModuleOptions,
    @Inject(OperationRunner) private readonly runner: OperationRunner,
    @Inject(Operations) private readonly operations: Operations,
  ) {}

  async start(): Promise<void> {
    if (!this.options.workers) return;
    const starting = [await this.options.workers(this.runner, this.operations.classes())].flat();
    try {
      for (const outcome of await Promise.allSettled(starting)) {
        if (outcome.status === 'fulfilled' && isClosable(outcome.value)) this.#workers.push(outcome.value);
      }
      if (!(await Promise.all(starting)).every(isClosable)) {
        throw typeError('OperationsModule: `workers` must return what it started, so that it can be closed.');
      }
    } catch (thrown) {
      // The application will not start, and Nest calls no shutdown hook then.
      await this.#closeWorkers();
      throw thrown;
    }
  }

  stop(): Promise<void> {
    return (this.#stopping ??= this.#closeWorkers().then(() => this.#drain()));
  }

  /** Waits for background runs again, because the server's last requests may have started more since `stop`. */
  close(): Promise<void> {
    return (this.#closing ??= this.#drain().then(() => this.#closeDispatcher()));
  }

  async #closeDispatcher(): Promise<void> {
    const { dispatcher } = this.options;
    if (isClosable(dispatcher)) await logFailure('close the dispatcher', () => dispatcher.close());
  }

  async #closeWorkers(): Promise<void> {
    await Promise.all(this.#workers.splice(0).map((worker) => logFailure('close a worker', () => worker.close())));
  }

  async #drain(): Promise<void> {
    // A test may have replaced the runner with one that has only `run`.
    await logFailure('wait for background runs', () => (this.runner as Partial<OperationRunner>).drain?.());
  }
}

function isClosable(value: unknown): value is Closable {
  return typeof (value as Partial<Closable> | undefined)?.close === 'function';
}

/** A hook that throws would stop the rest of the shutdown. */
async function logFailure(what: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (thrown) {
    new Logger('Operations').error(`Could not ${what}: ${String(thrown)}`);
  }
}
