import { kindNote } from './rows';
import { flatten, isBlock, type Plan, type PlanNode, type PlanRollback } from '../plan/plan';

/** A plan without its functions and classes: what can be drawn, or written as JSON. */
export interface Outline {
  readonly kind: string;
  /** Empty for a block that was given no name. */
  readonly name: string;
  /** Its options, in words. */
  readonly notes: readonly string[];
  readonly rollback?: { readonly name: string; readonly undoes: string };
  readonly steps?: readonly Outline[];
}

export function outlineOf(plan: Plan): Outline {
  const hooks = (kind: 'around' | 'before' | 'after' | 'always') =>
    plan[kind].map((name): Outline => ({ kind, name, notes: [] }));
  return {
    kind: 'operation',
    name: plan.name,
    notes: [],
    ...rollbackOf(plan.rollback),
    steps: [
      ...hooks('around'),
      ...hooks('before'),
      ...plan.steps.map(outlineNode),
      ...hooks('after'),
      ...hooks('always'),
    ],
  };
}

/** `charge (3 attempts)`, `schema (validate, NewOrder)`, `transaction (serializable)`. */
export function titleOf({ kind, name, notes }: Outline): string {
  const remarks = [name && kindNote({ kind, name }), ...notes].filter(Boolean).join(', ');
  return (name || kind) + (remarks && ` (${remarks})`);
}

function outlineNode(node: PlanNode): Outline {
  const { kind, name } = node;
  const notes = notesOf(node).filter((note) => typeof note === 'string');
  if (!isBlock(node)) return { kind, name, notes, ...rollbackOf(node.rollback) };
  const stepNames = flatten(node.steps).flatMap((inner) => (isBlock(inner) ? [] : inner.name));
  return { kind, name: name === stepNames.join('-') ? '' : name, notes, steps: node.steps.map(outlineNode) };
}

function notesOf(node: PlanNode): unknown[] {
  const { retry } = node.options;
  const retries = retry && (retry.attempts === undefined ? 'retried' : `${retry.attempts} attempts`);
  if (isBlock(node)) {
    const { isolation, independent, concurrency } = node.options;
    return [isolation, independent && 'independent', concurrency && `${concurrency} at a time`, retries];
  }
  const { if: condition, timeout } = node.options;
  const dto = typeof node.schema === 'function' && !('~standard' in node.schema) && node.schema.name;
  return [dto, condition && 'conditional', retries, timeout && `timeout ${timeout} ms`];
}

function rollbackOf(rollback: PlanRollback | undefined): Pick<Outline, 'rollback'> {
  return rollback ? { rollback: { name: rollback.name, undoes: rollback.options.undoes ?? 'external' } } : {};
}
