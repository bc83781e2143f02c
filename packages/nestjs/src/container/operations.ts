import { Inject, Injectable } from '@nestjs/common';
import { ModuleRef, ModulesContainer } from '@nestjs/core';
import type { OperationClass } from '../../../core/src/index.js';
import { construct, isOperationClass, membersOf, nameOf, setupError } from '../../../core/src/internal/nestjs.js';
import { classIn, hasMethodOperations, isSingleton, providersOf, type Wrapper, wrappersOf } from './providers.js';
import { currentContextId } from './request-scope.js';

/** The operations in Nest's container. */
@Injectable()
export class Operations {
  #providers = new Map<OperationClass, Wrapper>();
  /** The classes with method operations. A worker needs them to run their rollbacks. */
  #services = new Map<OperationClass, Wrapper>();
  #scannedModules = 0;
  #needRequest: boolean | undefined;

  constructor(@Inject(ModulesContainer) private readonly modules: ModulesContainer) {}

  /** Each class that can be run, with its provider. */
  get providers(): ReadonlyMap<OperationClass, Wrapper> {
    // Modules can be loaded lazily.
    if (this.#scannedModules !== this.modules.size) this.#scan();
    return this.#providers;
  }

  /** Whether any of them is request-scoped, by itself or through a dependency. */
  get needRequest(): boolean {
    const { providers } = this;
    return (this.#needRequest ??= [...providers.values()].some((provider) => !provider.isDependencyTreeStatic()));
  }

  classes(): OperationClass[] {
    return [...new Set([...this.providers.keys(), ...this.#services.keys()])];
  }

  resolve(Class: OperationClass): unknown {
    const provider = this.providers.get(Class) ?? this.#services.get(Class);
    if (!provider) {
      if (isBareComposition(Class)) return construct(Class);
      throw setupError(notRegistered(Class));
    }
    if (isSingleton(provider)) return provider.instance;

    const moduleRef = provider.host?.getProviderByKey<ModuleRef>(ModuleRef).instance as ModuleRef;
    const contextId = provider.isDependencyTreeStatic() ? undefined : currentContextId(moduleRef);
    return moduleRef.resolve(provider.token, contextId, { strict: true });
  }

  #scan(): void {
    const all = providersOf(this.modules);
    const byToken = all.filter(({ token }) => isOperationClass(token));
    const byClass = all.filter((provider) => !isOperationClass(provider.token) && isOperationClass(classIn(provider)));
    // Of two providers for one class the last wins, as in Nest's own `get`, and its token wins over any other.
    this.#providers = new Map([
      ...byClass.map((provider) => [classIn(provider) as OperationClass, provider] as const),
      ...byToken.map((provider) => [provider.token as OperationClass, provider] as const),
    ]);
    const services = wrappersOf(this.modules).filter((wrapper) => hasMethodOperations(classIn(wrapper)));
    this.#services = new Map(services.map((wrapper) => [classIn(wrapper) as OperationClass, wrapper]));
    this.#scannedModules = this.modules.size;
    this.#needRequest = undefined;
  }
}

/** Whether this class came straight from `organize` or `pipe`. It needs no provider, as it has nothing to inject. */
export function isBareComposition(Class: OperationClass): boolean {
  return membersOf(Class) !== undefined && membersOf(Object.getPrototypeOf(Class)) === undefined;
}

export function notRegistered(Class: OperationClass): string {
  return `${nameOf(Class)} is not registered with Nest. Add ${Class.name} to the \`providers\` of a module.`;
}
