import { withCode } from '../support/errors';

/**
 * A class whose decorators do not make a plan. The message names the class, the method, the rule and the fix.
 *
 * The causes are: no steps; two kinds of step or hook on one method; blocks that partly overlap; a named block or a
 * `@Within` in two pieces; a subclass's step that splits a block; a `@Parallel` with one branch; a block on a hook
 * other than `@AfterCommit`; a name that matches no step; an unknown, ill-typed or contradictory option. A decorator on
 * a static, `#private` or non-method member throws as soon as the class is defined.
 *
 * @example
 * planOf(Checkout); // Checkout.refund: @Rollback('chrage') names no step. Did you mean 'charge'?
 */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';

  constructor(
    readonly operation: string,
    readonly method: string | undefined,
    problem: string,
  ) {
    super(`${[operation, method].filter(Boolean).join('.')}: ${problem}`);
    withCode('wrong_setup', this);
  }
}
