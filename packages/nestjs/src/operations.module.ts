import { type DynamicModule, Logger, Module, type Provider } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { OperationRunner } from '../../core/src/index.js';
import { typeError } from '../../core/src/internal/nestjs.js';
import { BackgroundWork } from './background-work.js';
import { BootCheck } from './checks/boot-check.js';
import { BootWarnings } from './checks/boot-warnings.js';
import { Constraints } from './container/constraints.js';
import { Operations } from './container/operations.js';
import { Services } from './container/services.js';
import { withTranslation } from './container/translation.js';
import { joinByDefault } from './in-place.js';
import { OperationsFirstModule, OperationsLastModule } from './lifecycle.module.js';
import {
  checkOptions,
  OPTIONS,
  type OperationsModuleAsyncOptions,
  type OperationsModuleOptions,
  type OperationsOptionsFactory,
} from './options.js';
import { OperationsHandlersModule } from './response/handlers.module.js';
import { errorOfHttpException } from './response/http-exception.js';

/**
 * Provides `OperationRunner` to every module, attaches every provider and controller to it, and turns the Results that
 * handlers return into responses.
 *
 * Method operations work in any scope, and already in constructors and factories, where a call waits for the runner. A
 * class-validator constraint that is a singleton provider comes from the container, so it can inject a repository. That
 * needs no `useContainer`, and a call of your own keeps working for all other constraints.
 *
 * At start it warns of a service method that has our decorators but neither a context nor `@Operation`, of a
 * `@Transform` that would run twice behind a `ValidationPipe` without `transform: true`, and of mistakes in DTOs.
 *
 * @example
 * @Module({ imports: [OperationsModule.forRoot()], providers: [CreateProfile] })
 * class AppModule {}
 */
@Module({})
export class OperationsModule {
  static forRoot(options: OperationsModuleOptions = {}): DynamicModule {
    return moduleWith([{ provide: OPTIONS, useFactory: () => checkOptions(options) }]);
  }

  static forRootAsync(options: OperationsModuleAsyncOptions): DynamicModule {
    return moduleWith(optionProviders(options), options.imports);
  }
}

function moduleWith(providers: Provider[], imports: DynamicModule['imports'] = []): DynamicModule {
  const inject = [OPTIONS, Operations, ModulesContainer];
  const runner = { provide: OperationRunner, useFactory: createRunner, inject };
  const services = { provide: Services, useFactory: connectServices, inject: [OperationRunner, ...inject] };
  Services.watch();
  return {
    module: OperationsModule,
    global: true,
    imports: [...imports, OperationsHandlersModule, OperationsFirstModule, OperationsLastModule],
    providers: [...providers, Operations, BootCheck, BootWarnings, Constraints, BackgroundWork, runner, services],
    exports: [OperationRunner, OPTIONS, Operations, BackgroundWork],
  };
}

function optionProviders(options: OperationsModuleAsyncOptions): Provider[] {
  if ('useFactory' in options) {
    const useFactory = async (...args: unknown[]) => checkOptions(await options.useFactory(...args));
    return [{ provide: OPTIONS, useFactory, inject: options.inject }];
  }
  const Factory = 'useClass' in options ? options.useClass : options.useExisting;
  if (!Factory) throw typeError('OperationsModule.forRootAsync needs useFactory, useClass or useExisting.');
  const useFactory = async (factory: OperationsOptionsFactory) => checkOptions(await factory.createOperationsOptions());
  return [{ provide: OPTIONS, useFactory, inject: [Factory] }, ...('useClass' in options ? [Factory] : [])];
}

function createRunner(
  options: OperationsModuleOptions,
  operations: Operations,
  modules: ModulesContainer,
): OperationRunner {
  const { logger = new Logger('Operations'), statuses, thrown, respond, workers, ...runnerOptions } = options;
  joinByDefault(options.transaction);
  return new OperationRunner({
    ...runnerOptions,
    validation: withTranslation(options.validation, modules),
    logger: logger || undefined,
    resolve: (Class) => operations.resolve(Class),
    mapError: (value) => options.mapError?.(value) || errorOfHttpException(value),
  });
}

function connectServices(
  provided: unknown,
  options: OperationsModuleOptions,
  operations: Operations,
  modules: ModulesContainer,
): Services {
  // A test may have replaced the runner with a stub.
  const runner = provided instanceof OperationRunner ? provided : createRunner(options, operations, modules);
  return Services.of(modules).connect(runner, options);
}
