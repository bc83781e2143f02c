import { DefinitionError } from '../plan/definition-error';
import { marksToWrite } from '../plan/marks';
import { isStandardContext, metadataOf } from './method-decorator';
import type { OperationOptions } from '../plan/options';

type OperationDecorator = (Class: abstract new (...args: never[]) => unknown, context?: { kind: 'class' }) => void;

function record(options: OperationOptions, Class: unknown, context: unknown): void {
  const isStandard = isStandardContext(context);
  if (isStandard ? context.kind !== 'class' : context !== undefined) {
    const problem = '@Operation belongs on the class. For a step that runs another operation, use @InnerOperation.';
    throw new DefinitionError('', String(isStandard ? context.name : context), problem);
  }
  marksToWrite(isStandard ? metadataOf(context) : (Class as { prototype: object }).prototype).operation = options;
}

/**
 * Optional. Names the operation, gives its output a schema, and overrides the runner's settings for it.
 *
 * @example
 * \@Operation({ name: 'orders.place', output: PlacedOrder })
 * class PlaceOrder {}
 */
export const Operation = ((first?: unknown, context?: unknown): unknown => {
  if (typeof first === 'function' || context !== undefined) return record({}, first, context);
  return (Class: unknown, site: unknown) => record((first ?? {}) as OperationOptions, Class, site);
}) as OperationDecorator & ((options?: OperationOptions) => OperationDecorator);
