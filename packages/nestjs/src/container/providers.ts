import type { ModulesContainer } from '@nestjs/core';

type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

/** Nest's record of one provider or controller. */
export type Wrapper = NonNullable<ReturnType<NestModule['providers']['get']>>;

export function providersOf(modules: ModulesContainer): Wrapper[] {
  return [...modules.values()].flatMap((module) => [...module.providers.values()]);
}

/** The controllers and the providers. */
export function wrappersOf(modules: ModulesContainer): Wrapper[] {
  return [...[...modules.values()].flatMap((module) => [...module.controllers.values()]), ...providersOf(modules)];
}

/** Ask only once the container has been built: Nest keeps its first answer. */
export function isSingleton(wrapper: Wrapper): boolean {
  return wrapper.isDependencyTreeStatic() && !wrapper.isTransient;
}
