import { typeError } from '../support/errors';
import { oneLine } from './text';
import { mermaidOf } from './mermaid';
import { type Outline, outlineOf, titleOf } from './outline';
import { methodPlansOf } from '../plan/method-plan';
import type { Plan } from '../plan/plan';
import { isOperationClass, type OperationClass, planOf } from '../plan/plan-of';

/** How `formatPlan` draws. */
export interface FormatPlanOptions {
  /** Default: `'text'`. */
  format?: 'text' | 'mermaid';
}

/**
 * Draws what one or more operations will do, as a text tree or a Mermaid flowchart. Nothing is run.
 * A class whose methods have `@Operation` gives one drawing for each. Throws a `DefinitionError` where `planOf` does.
 *
 * @example
 * writeFileSync('checkout.mmd', formatPlan(Checkout, { format: 'mermaid' }));
 */
export function formatPlan(
  operations: OperationClass | readonly OperationClass[],
  { format = 'text' }: FormatPlanOptions = {},
): string {
  return formatOutlines([operations].flat().flatMap(plansOf).map(outlineOf), format);
}

/** A service's methods that are operations, and the class itself unless it has only those. */
export function plansOf(Class: OperationClass): Plan[] {
  const methods = new Map([...methodPlansOf(Class).values()].map(({ method, plan }) => [method, plan]));
  return [...(methods.size === 0 || isOperationClass(Class) ? [planOf(Class)] : []), ...methods.values()];
}

export function formatOutlines(outlines: readonly Outline[], format: FormatPlanOptions['format']): string {
  if (format === 'mermaid') return mermaidOf(outlines);
  if (format !== 'text') throw typeError(`format must be 'text' or 'mermaid', not '${String(format)}'.`);
  return outlines.map((outline) => linesOf(outline).join('\n')).join('\n\n');
}

function linesOf(node: Outline): string[] {
  const { rollback, steps = [] } = node;
  const undo = rollback ? `  ↩ ${rollback.name}${rollback.undoes === 'database' ? ' (database)' : ''}` : '';
  const below = steps.flatMap((step, index) => {
    const [fork, stem] = index === steps.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return linesOf(step).map((line, row) => (row === 0 ? fork : stem) + line);
  });
  return [oneLine(titleOf(node) + undo), ...below];
}
