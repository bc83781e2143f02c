import { decoratedClasses } from '../../plan/marks';
import { methodPlansOf } from '../../plan/method-plan';
import { nameOf, type OperationClass } from '../../plan/plan-of';
import type { Engine } from '../../run/engine';
import type { Run } from '../../run/run';
import { setupError } from '../../support/errors';
import { listedClasses } from '../serialization/classes';

// A resumed run finds the inner operations that have left it rollbacks or hooks by name. A worker has a list of them,
// and a web process has these.

const seen = new WeakMap<Engine, Map<string, OperationClass>>();

export function noteOperation({ settings: { engine }, operation, compiled }: Run): void {
  if (!seen.has(engine)) seen.set(engine, new Map());
  seen.get(engine)?.set(operation, compiled.Class as OperationClass);
}

const keyed = new WeakMap<Engine, Map<string, unknown>>();

/** Keys are kept by the operation's name. A class that a function makes anew for each call counts as one, by its source. */
export function checkUniqueName({ settings: { engine }, operation, compiled: { Class } }: Run): void {
  if (!keyed.has(engine)) keyed.set(engine, new Map());
  const first = keyed.get(engine)?.get(operation);
  if (!first) keyed.get(engine)?.set(operation, Class);
  else if (first !== Class && sourceOf(first) !== sourceOf(Class)) {
    throw setupError(
      `Two operations are named ${operation}, and would get each other's Results for one idempotency key. ` +
        'Rename one, or give it @Operation({ name }).',
    );
  }
}

const sourceOf = (Class: unknown): string => Function.prototype.toString.call(Class);

function hasOperation(Class: OperationClass, name: string): boolean {
  try {
    return nameOf(Class) === name || [...methodPlansOf(Class).values()].some(({ plan }) => plan.name === name);
  } catch {
    // This class is no operation, so it is not the one that is wanted.
    return false;
  }
}

/** Finds an operation by name: among those that this runner has run, then in `classes`, then in all decorated classes. */
export function findOperation(engine: Engine, name: string): OperationClass | undefined {
  const only = (classes: Iterable<object>): OperationClass | undefined => {
    const [first, second] = ([...classes] as OperationClass[]).filter((Class) => hasOperation(Class, name));
    return second ? undefined : first;
  };
  return seen.get(engine)?.get(name) ?? only(listedClasses.values()) ?? only(decoratedClasses());
}
