// Nest calls each hook module by module, starting those farthest from the root first. Nest 11 stops them in the
// reverse order, and Nest 10 in the same. Many close their database in onModuleDestroy, the first of the hooks, so no
// choice of hook would come before them. Hence a module at each end: whichever is stopped first ends the work.
import { Inject, Module } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { BackgroundWork } from './background-work.js';
import { wrappersOf } from './container/providers.js';
import { OPTIONS, type OperationsModuleOptions } from './options.js';
import { mapFieldResolvers } from './response/field-resolvers.js';
import { handlersOf } from './response/handlers.js';

abstract class End {
  constructor(
    protected readonly work: BackgroundWork,
    modules: ModulesContainer,
    distance: number,
  ) {
    for (const module of modules.values()) if (module.metatype === new.target) module.distance = distance;
  }

  onModuleDestroy(): Promise<void> {
    return this.work.stop();
  }

  onApplicationShutdown(): Promise<void> {
    return this.work.close();
  }
}

/** Starts before every other module, global ones too. */
@Module({})
export class OperationsFirstModule extends End {
  constructor(
    @Inject(BackgroundWork) work: BackgroundWork,
    @Inject(ModulesContainer) private readonly modules: ModulesContainer,
    @Inject(OPTIONS) private readonly options: OperationsModuleOptions,
  ) {
    super(work, modules, Infinity);
  }

  onModuleInit(): void {
    mapFieldResolvers(handlersOf(wrappersOf(this.modules)), this.options);
  }
}

/** Starts after every other module. */
@Module({})
export class OperationsLastModule extends End {
  constructor(@Inject(BackgroundWork) work: BackgroundWork, @Inject(ModulesContainer) modules: ModulesContainer) {
    super(work, modules, -1);
  }

  onApplicationBootstrap(): Promise<void> {
    return this.work.start();
  }
}
