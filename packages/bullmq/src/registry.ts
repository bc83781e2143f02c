import { type OperationClass, planOf } from '../../core/src/index';
import { membersOf } from '../../core/src/internal/bullmq';

export type Registry = ReadonlyMap<string, OperationClass>;

/** The operations by name, with the members of those that `organize` and `pipe` made. Throws for a broken plan. */
export function registryOf(operations: readonly OperationClass[]): Registry {
  if (!Array.isArray(operations) || operations.length === 0) {
    throw new TypeError('A worker needs `operations`: an array of the classes that it may run.');
  }
  const registry = new Map<string, OperationClass>();
  const add = (Class: OperationClass, index: number): void => {
    if (typeof Class !== 'function') {
      throw new TypeError(
        `operations[${index}] is no class. Pass classes, not instances, and look for a circular import.`,
      );
    }
    const { name } = planOf(Class);
    if (registry.get(name) === Class) return;
    if (registry.has(name)) {
      throw new TypeError(`Two operations are named '${name}'. Rename one, or give it @Operation({ name }).`);
    }
    registry.set(name, Class);
    membersOf(Class)?.forEach(add);
  };
  (operations as readonly OperationClass[]).forEach(add);
  return registry;
}
