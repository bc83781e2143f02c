import { Inject, Injectable, type Type } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { optionalPackage, setupError } from '../../../core/src/internal/nestjs.js';
import { isSingleton, providersOf, type Wrapper } from './providers.js';

interface ClassValidator {
  getMetadataStorage(): { getTargetValidatorConstraints(target: Type): object[] };
  getFromContainer(target: Type): unknown;
}

/**
 * Makes class-validator take each custom constraint that is a provider from Nest.
 *
 * `useContainer` holds one container and cannot be read back, so calling it would discard the application's own.
 * This answers for those constraints alone, where class-validator would ask that container.
 */
@Injectable()
export class Constraints {
  readonly #getters = new Map<object, () => unknown>();

  constructor(@Inject(ModulesContainer) modules: ModulesContainer) {
    const candidates = providersOf(modules).filter(
      ({ token }) => typeof token === 'function' && 'validate' in Object(token.prototype),
    );
    const library = candidates.length > 0 && optionalPackage<ClassValidator>('class-validator');
    if (!library) return;

    for (const provider of candidates) {
      for (const constraint of library.getMetadataStorage().getTargetValidatorConstraints(provider.token as Type)) {
        const get = () => instanceOf(provider, library);
        Object.defineProperty(constraint, 'instance', { get, configurable: true });
        this.#getters.set(constraint, get);
      }
    }
  }

  onApplicationShutdown(): void {
    for (const [constraint, get] of this.#getters) {
      // A newer application in this process may have replaced the getter with its own.
      const isOurs = Object.getOwnPropertyDescriptor(constraint, 'instance')?.get === get;
      if (isOurs) Reflect.deleteProperty(constraint, 'instance');
    }
  }
}

function instanceOf(provider: Wrapper, library: ClassValidator): unknown {
  if (isSingleton(provider)) return provider.instance;
  const Class = provider.token as Type;
  if (Class.length === 0) return library.getFromContainer(Class);
  throw setupError(
    `The constraint ${Class.name} is request-scoped or transient, and class-validator can use only singletons. ` +
      'Make the check in the body of the @Validate method.',
  );
}
