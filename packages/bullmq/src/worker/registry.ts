import { type OperationClass, type Plan, planOf } from '../../../core/src/index';
import {
  flatten,
  isBlock,
  isOperationClass,
  membersOf,
  methodPlansOf,
  typeError,
} from '../../../core/src/internal/bullmq';

export type Registry = ReadonlyMap<string, OperationClass>;

/** Whether a resumed run may have to find this method operation by name. Other methods' names need not be unique. */
function isNeededOnResume({ steps, options: { dependencies, reporter, transaction } }: Plan): boolean {
  const hasRollbackOrAdapter = flatten(steps).some((node) => (isBlock(node) ? node.options.adapter : node.rollback));
  return hasRollbackOrAdapter || Boolean(dependencies ?? reporter ?? transaction);
}

/** The class's own plan, and those of its method operations. */
export function plansOf(Class: OperationClass): Plan[] {
  const methods = Array.from(methodPlansOf(Class).values(), ({ plan }) => plan);
  const own = methods.length === 0 || isOperationClass(Class) ? [planOf(Class)] : [];
  return [...own, ...methods];
}

/** The operations by name, with the members of those that `organize` and `pipe` made. Throws for a broken plan. */
export function registryOf(operations: readonly OperationClass[]): Registry {
  if (!Array.isArray(operations) || operations.length === 0) {
    throw typeError('A worker needs `operations`: an array of the classes that it may run.');
  }
  const registry = new Map<string, OperationClass>();
  const seen = new Set<OperationClass>();
  const add = (Class: OperationClass, index: number): void => {
    if (typeof Class !== 'function') {
      throw typeError(`operations[${index}] is no class. Pass classes, not instances, and look for a circular import.`);
    }
    if (seen.size === seen.add(Class).size) return;
    for (const plan of plansOf(Class)) {
      const { name } = plan;
      if (!isNeededOnResume(plan) && !(isOperationClass(Class) && plan === planOf(Class))) continue;
      if ((registry.get(name) ?? Class) !== Class) {
        throw typeError(`Two operations are named '${name}'. Rename one, or give it @Operation({ name }).`);
      }
      registry.set(name, Class);
    }
    membersOf(Class)?.forEach(add);
  };
  (operations as readonly OperationClass[]).forEach(add);
  return registry;
}
