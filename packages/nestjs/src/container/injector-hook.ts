import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { Injector } from '@nestjs/core/injector/injector.js';
import { propertyOf } from '../../../core/src/internal/nestjs.js';
import type { Wrapper } from './providers.js';

export interface Watcher {
  /** Wraps the call of a constructor or a factory. */
  building<T>(build: () => T): T;
  built(instance: unknown): void;
}

type Instantiate = (this: unknown, dependencies: unknown, wrapper: Wrapper, ...rest: unknown[]) => Promise<unknown>;

let isHooked = false;

/**
 * Shows each instance that Nest builds to the watcher of its application, if that has one. Nest has no public hook
 * for this: its lifecycle hooks skip request-scoped instances, and come after constructors and factories.
 */
export function hookInjector(watcherOf: (modules: ModulesContainer) => Watcher | undefined): void {
  if (isHooked) return;
  const injector = Injector.prototype as unknown as { instantiateClass?: Instantiate };
  const instantiate = injector.instantiateClass ?? unknownNest('Injector.instantiateClass');
  isHooked = true;

  injector.instantiateClass = function (dependencies, wrapper, ...rest) {
    const build = () => instantiate.call(this, dependencies, wrapper, ...rest);
    const watcher = wrapper.host && watcherOf(modulesOf(wrapper.host));
    if (!watcher) return build();
    const isCopied = wrapper.forwardRef && !wrapper.inject;
    return watcher.building(isCopied ? () => showingOriginal(wrapper, watcher, build) : build).then((instance) => {
      watcher.built(instance);
      return instance;
    });
  };
}

/** Under `forwardRef` Nest injects a copy of what it built, while arrow functions keep the original as their `this`. */
function showingOriginal<T>(wrapper: Wrapper, watcher: Watcher, build: () => T): T {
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

function modulesOf(module: object): ModulesContainer {
  const container = propertyOf(module, 'container') as { getModules(): ModulesContainer } | undefined;
  return container?.getModules() ?? unknownNest('Module.container');
}

function unknownNest(missing: string): never {
  throw new Error(`opera-steps/nestjs does not know this version of @nestjs/core, which has no ${missing}.`);
}
