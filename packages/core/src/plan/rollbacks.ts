import { suggestion } from '../support/nearest';
import { type Declaration, isStep } from './declaration';
import type { PlanRollback } from './plan';

function checkTarget(rollback: Declaration, name: string, steps: readonly Declaration[]): void {
  const names = steps.map((step) => step.name);
  const step =
    steps[names.indexOf(name)] ?? rollback.refuse(`@Rollback('${name}') names no step. ${suggestion(name, names)}`);
  if (!rollback.options.undoes && step.blocks.some(({ kind }) => kind === 'transaction')) {
    rollback.refuse(
      `@Rollback('${name}') undoes a step in a @Transaction, so it must say what it undoes. Add ` +
        `{ undoes: 'database' } to skip it when the transaction rolled back, or { undoes: 'external' } to run it always.`,
    );
  }
}

/** Each rollback by the name of its step. The one for the whole operation is under `undefined`. */
export function rollbacksOf(declarations: readonly Declaration[]): Map<string | undefined, PlanRollback> {
  const steps = declarations.filter(isStep);
  const rollbacks = new Map<string | undefined, PlanRollback>();

  for (const rollback of declarations.filter(({ kind }) => kind === 'rollback')) {
    const target = rollback.subject as string | undefined;
    if (target !== undefined) checkTarget(rollback, target, steps);
    const earlier = rollbacks.get(target);
    if (earlier) {
      const undone = target === undefined ? 'the operation' : `'${target}'`;
      rollback.refuse(`'${earlier.name}' undoes ${undone} already. Keep one rollback, or override that method.`);
    }
    const options = Object.freeze({ ...rollback.options, undoes: rollback.options.undoes ?? 'external' });
    rollbacks.set(target, Object.freeze({ name: rollback.name, options }));
  }
  return rollbacks;
}
