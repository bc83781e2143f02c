import type { Type } from '@nestjs/common';
import { ModuleRef, type ModulesContainer } from '@nestjs/core';
import { Injector } from '@nestjs/core/injector/injector.js';
import { propertyOf, setupError } from '../../../core/src/internal/nestjs.js';
import type { Wrapper } from './providers.js';

export interface Watcher {
  /** Wraps the call of a constructor or a factory. */
  building<T>(build: () => T): T;
  built(instance: unknown): void;
}

type Instantiate = (this: object, ...args: unknown[]) => Promise<unknown>;

let isHooked = false;

/**
 * Passes each instance that Nest builds to the watcher of its application, if that has one. Nest has no public hook for
 * this: its lifecycle hooks skip request-scoped instances, and come after constructors and factories.
 */
export function hookInjector(watcherOf: (modules: ModulesContainer) => Watcher | undefined): void {
  if (isHooked) return;
  wrapInstantiate(Injector, (_injector, args, build) => {
    const wrapper = args[1] as Wrapper;
    const watcher = wrapper.host && watcherOf(modulesOf(wrapper.host));
    const isCopied = wrapper.forwardRef && !wrapper.inject;
    return watched(watcher, watcher && isCopied ? () => watchingOriginal(wrapper, watcher, build) : build);
  });
  // For `moduleRef.create`, which is also how nestjs-cls builds its proxy providers.
  wrapInstantiate(ModuleRef, (moduleRef, _args, build) => watched(watcherOf(modulesOf(moduleRef)), build));
  isHooked = true;
}

function wrapInstantiate(
  { name, prototype }: { name: string; prototype: object },
  around: (self: object, args: unknown[], build: () => Promise<unknown>) => Promise<unknown>,
): void {
  const methods = prototype as { instantiateClass?: Instantiate };
  const instantiate = methods.instantiateClass ?? unknownNest(`${name}.instantiateClass`);
  methods.instantiateClass = function (...args) {
    return around(this, args, () => instantiate.apply(this, args));
  };
}

function watched(watcher: Watcher | undefined, build: () => Promise<unknown>): Promise<unknown> {
  if (!watcher) return build();
  return watcher.building(build).then((instance) => {
    watcher.built(instance);
    return instance;
  });
}

/** Under `forwardRef` Nest injects a copy of what it built, while arrow functions keep the original as their `this`. */
function watchingOriginal<T>(wrapper: Wrapper, watcher: Watcher, build: () => T): T {
  const Class = wrapper.metatype as Type<object>;
  wrapper.metatype = new Proxy(Class, {
    construct(_Class, args: unknown[]) {
      const original = new Class(...args);
      watcher.built(original);
      return original;
    },
  });
  try {
    return build();
  } finally {
    wrapper.metatype = Class;
  }
}

function modulesOf(holder: object): ModulesContainer {
  const container = propertyOf(holder, 'container') as { getModules(): ModulesContainer } | undefined;
  return container?.getModules() ?? unknownNest('container on its modules');
}

function unknownNest(missing: string): never {
  throw setupError(`opera-steps/nestjs does not know this version of @nestjs/core, which has no ${missing}.`);
}
