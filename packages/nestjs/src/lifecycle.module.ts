import { Inject, Logger, Module } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { OperationRunner } from '../../core/src/index.js';
import { Operations } from './container/operations.js';
import { type Closable, OPTIONS, type OperationsModuleOptions } from './options.js';

/** Starts background work after every other module has started, and ends it before any of them stops. */
@Module({})
export class OperationsLifecycleModule {
  readonly #workers: Closable[] = [];
  #isDispatcherClosed = false;

  constructor(
    @Inject(OPTIONS) private readonly options: OperationsModuleOptions,
    @Inject(OperationRunner) private readonly runner: OperationRunner,
    @Inject(Operations) private readonly operations: Operations,
    @Inject(ModulesContainer) modules: ModulesContainer,
  ) {
    // Nest starts the modules farthest from the root first, and stops them last. Many close their database in
    // onModuleDestroy, the first of the hooks, so no choice of hook would come before them.
    for (const module of modules.values()) if (module.metatype === OperationsLifecycleModule) module.distance = -1;
  }

  async onApplicationBootstrap(): Promise<void> {
    if (!this.options.workers) return;
    const starting = [await this.options.workers(this.runner, this.operations.classes())].flat();
    try {
      for (const outcome of await Promise.allSettled(starting)) {
        if (outcome.status === 'fulfilled' && isClosable(outcome.value)) this.#workers.push(outcome.value);
      }
      if (!(await Promise.all(starting)).every(isClosable)) {
        throw new TypeError('OperationsModule: `workers` must return what it started, so that it can be closed.');
      }
    } catch (thrown) {
      // The application will not start, and Nest calls no shutdown hook then.
      await this.#closeWorkers();
      throw thrown;
    }
  }

  async onModuleDestroy(): Promise<void> {
    await this.#closeWorkers();
    await this.#drain();
  }

  /** The server has answered its last requests only by now, and they may have started more runs. */
  async onApplicationShutdown(): Promise<void> {
    await this.#drain();
    const { dispatcher } = this.options;
    if (this.#isDispatcherClosed || !isClosable(dispatcher)) return;
    this.#isDispatcherClosed = true;
    await logFailure('close the dispatcher', () => dispatcher.close());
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
