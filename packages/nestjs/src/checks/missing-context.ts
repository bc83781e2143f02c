import type { Type } from '@nestjs/common';
import { classMarksOf, decoratorName } from '../../../core/src/internal/nestjs.js';
import { hasMethodOperations } from '../container/providers.js';
import { firstParameterOf } from './first-parameter.js';

const SERVICE_NAME = /(Service|Repository|Controller|Resolver|Listener|Handler|Processor)$/;

/** Our decorators do nothing on a method that is called directly, unless it has `@Operation`. */
export function missingContexts(Class: Type, isInjected: boolean): string[] {
  const prototype = Class.prototype as Record<string, object>;
  const methods = [...new Map(classMarksOf(Class).flatMap(({ methods }) => [...methods]))].map(([name, marks]) => ({
    name,
    decorators: marks.map(({ kind }) => decoratorName(kind)).join(' '),
    takes: firstParameterOf(prototype, name),
  }));

  // A step need not take its context, so for a method with no parameter the rest of the class decides.
  const looksLikeOperation = methods.some(({ name, takes }) => takes === 'context' || name === 'output');
  const looksLikeService =
    isInjected ||
    SERVICE_NAME.test(Class.name) ||
    hasMethodOperations(Class) ||
    methods.some(({ name, takes }) => takes === 'other' || Reflect.getMetadataKeys(prototype[name] ?? {}).length > 0);

  return methods
    .filter(({ takes }) => takes === 'other' || (takes === 'none' && looksLikeService && !looksLikeOperation))
    .map(
      ({ name, decorators }) =>
        `${Class.name}.${name} has ${decorators} but no @Operation(), so calling it ignores ${decorators}. ` +
        'Add @Operation() to the method. If it is a step of an operation class, give it an OperationContext parameter instead.',
    );
}
