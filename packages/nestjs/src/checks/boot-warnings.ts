import { Inject, Injectable, type Type } from '@nestjs/common';
import { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import type { Plan, Schema, ValidationOptions } from '../../../core/src/index.js';
import { dtoWarnings, flatten, isBlock, transformedFields } from '../../../core/src/internal/nestjs.js';
import { classesIn, wrappersOf } from '../container/providers.js';
import { OPTIONS, type OperationsModuleOptions } from '../options.js';
import { handlersOf } from '../response/handlers.js';
import { doubleTransforms } from './double-transform.js';
import { missingContexts } from './missing-context.js';

interface Validation {
  readonly operation: string;
  readonly schema: Schema;
  readonly options: ValidationOptions;
}

/** Finds what would run, but probably not as it was meant to. */
@Injectable()
export class BootWarnings {
  constructor(
    @Inject(OPTIONS) private readonly options: OperationsModuleOptions,
    @Inject(ModulesContainer) private readonly modules: ModulesContainer,
    @Inject(ApplicationConfig) private readonly config: ApplicationConfig | undefined,
  ) {}

  /** `plans` are those of the application's operations. */
  of(plans: readonly Plan[]): Set<string> {
    const validations = plans.flatMap((plan) => this.#validationsIn(plan));
    return new Set([
      ...this.#missingContexts(),
      ...validations.flatMap(({ schema, options }) => dtoWarnings(schema, options)),
      ...this.#doubleTransforms(validations),
    ]);
  }

  #validationsIn({ name, steps }: Plan): Validation[] {
    return flatten(steps).flatMap((node) => {
      if (isBlock(node) || !node.schema) return [];
      return { operation: name, schema: node.schema, options: { ...this.options.validation, ...node.options } };
    });
  }

  #missingContexts(): string[] {
    const classes = classesIn(this.modules);
    const injected = new Set(classes.flatMap((Class): unknown => Reflect.getMetadata('design:paramtypes', Class)));
    return classes.flatMap((Class) => missingContexts(Class, injected.has(Class)));
  }

  #doubleTransforms(validations: readonly Validation[]): string[] {
    const dtos = validations
      .map(({ operation, schema }) => ({ operation, Dto: schema as Type, fields: transformedFields(schema) }))
      .filter(({ fields }) => fields.length > 0);
    if (dtos.length === 0) return [];
    const globalPipes = this.config?.getGlobalPipes() ?? [];
    return handlersOf(wrappersOf(this.modules)).flatMap((handler) => doubleTransforms(handler, globalPipes, dtos));
  }
}
