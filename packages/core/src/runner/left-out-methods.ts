import { lineageOf, ownMarksOf } from '../plan/marks';
import type { OperationClass } from '../plan/plan-of';
import type { Compiled } from '../run/method';
import { warnOfMistake } from '../steps/mistakes';

const TAKES_CONTEXT = /^[^(]*\(\s*(_?ctx\b|\{[^}]*\brun\b)/;

/** Methods that look like steps of this class, and are not in its plan. */
export function warnOfLeftOutMethods(Class: OperationClass, compiled: Compiled): void {
  const methods = lineageOf(Class)
    .flatMap(ownMarksOf)
    .flatMap(({ methods }) => [...methods]);
  const hasOutput = lineageOf(Class).some((ancestor) => {
    const { prototype = {} } = ancestor as { prototype?: object };
    return typeof Object.getOwnPropertyDescriptor(prototype, 'output')?.value === 'function';
  });
  if (hasOutput && !methods.some(([name]) => name === 'output')) {
    warnOfMistake(compiled, 'output', 'has no decorator, so it never runs and sets no output. Put @Step() on it.');
  }
  for (const [name, marks] of methods) {
    if (!marks.some(({ body }) => body && TAKES_CONTEXT.test(String(body)))) continue;
    warnOfMistake(compiled, name, 'has @Operation, so it is no step and does not run. Did you mean @InnerOperation?');
  }
}
