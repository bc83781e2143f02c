import { isBlock, type Plan, type PlanNode } from '../../plan/plan';
import type { Compiled } from '../../run/method';
import type { Run } from '../../run/run';
import { createHash } from '../../support/crypto';
import { IncompatibleCheckpointError } from '../errors';
import type { Position } from './format';

const hash = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

function shapeOf(node: PlanNode): unknown {
  return isBlock(node) ? [node.kind, node.steps.map(shapeOf)] : [node.kind, node.name, node.rollback?.name ?? null];
}

/** One item for each method that has an index, in that order. Options are left out, so they may change freely. */
function methodsOf(nodes: readonly PlanNode[]): unknown[] {
  return nodes.flatMap((node) => {
    if (!isBlock(node)) return [shapeOf(node)];
    const methods = methodsOf(node.steps);
    methods[0] = [node.kind, methods[0]];
    // No position is saved inside a transaction or a parallel block, so a step that is added to the end of one must
    // change the hash of what has run.
    if (node.kind === 'transaction' || node.kind === 'parallel') methods.push([methods.pop(), 'end']);
    return node.kind === 'within' ? [...methods, 'within'] : methods;
  });
}

const prefixes = new WeakMap<Compiled, string[]>();

/** A hash of the plan's first `length` methods, or nothing if it has fewer. */
export function prefixHashOf(compiled: Compiled, length: number): string | undefined {
  let hashes = prefixes.get(compiled);
  if (!hashes) {
    const { around = [], before = [], steps = [], after = [], always = [] } = compiled.plan ?? {};
    prefixes.set(compiled, (hashes = [hash(around)]));
    for (const method of [...before, ...methodsOf(steps), ...after, ...around, ...always]) {
      hashes.push(hash([hashes.at(-1), method]));
    }
  }
  return hashes[length];
}

/** Earlier releases stored a hash of the whole plan. It still fits if steps have only been appended. */
function isWholePlan(saved: string, { around, before, steps, after }: Plan, next: number): boolean {
  return steps.some((_, dropped) => {
    const kept = steps.slice(0, steps.length - dropped);
    const isPastSteps = dropped > 0 && next > before.length + methodsOf(kept).length;
    return !isPastSteps && saved === hash([around, before, kept.map(shapeOf), after]);
  });
}

/** The name of each method that has an index, in that order. */
export function namesIn({ plan }: Compiled): string[] {
  const namesOf = (node: PlanNode): string[] =>
    isBlock(node) ? [...node.steps.flatMap(namesOf), ...(node.kind === 'within' ? [node.name] : [])] : [node.name];
  return plan ? [...plan.before, ...plan.steps.flatMap(namesOf), ...plan.after, ...plan.around, ...plan.always] : [];
}

/** Only a hash of the plan is stored, but the names of the steps that started often show what has changed. */
function describeChange({ executed, next }: Position, compiled: Compiled): string {
  const ran = executed.slice(0, next).map((step) => (typeof step === 'string' ? step : Object.keys(step ?? {})[0]));
  const names = namesIn(compiled);
  const moved = ran.findIndex((name, index) => name !== undefined && name !== names[index]);
  if (moved >= 0)
    return `It had run '${ran[moved]}' where the plan now has ${names[moved] ? `'${names[moved]}'` : 'ended'}.`;
  const last = ran.findLast(Boolean);
  const place = last ? `after '${last}'` : 'before any step had run';
  return `It was saved ${place}. Look for a changed block, rollback, hook, kind of step or skipped step up to there.`;
}

export function changedPlanError(operation: string, change: string): Error {
  return new IncompatibleCheckpointError(
    `The plan of ${operation} has changed since the run was saved, in the part that has already run, so it cannot be ` +
      `resumed. Retry the job on a worker that has the earlier plan. ${change}`,
  );
}

export function checkPlan(position: Position, { compiled, operation }: Run): void {
  const { plan: saved, next } = position;
  if (saved === prefixHashOf(compiled, next) || (compiled.plan && isWholePlan(saved, compiled.plan, next))) return;
  throw changedPlanError(operation, describeChange(position, compiled));
}
