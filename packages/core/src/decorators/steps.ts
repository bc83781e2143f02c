import type { StepOptions, ValidateOptions, WithNamedIf } from '../plan/options';
import { isPlainObject } from '../support/objects';
import { isSchema, type Schema } from '../validation/schema';
import { type Decorator, methodDecorator } from './method-decorator';

/**
 * Runs the method, and keeps its value in `ctx.steps`. A returned promise or lazy query, or an array of them, is
 * awaited once. Returning exactly `false` fails the step, with an error under its name if it added none.
 *
 * @example
 * \@Step()
 * total({ params }: Ctx) { return params.price * params.quantity; }
 */
export const Step: Decorator<[options?: WithNamedIf<StepOptions>]> = methodDecorator('step');

/**
 * Checks the input against a class-validator DTO or a Standard Schema, then runs the method with clean params.
 *
 * With no schema, the method is the check. It may return `false`, a Result, zod's or valibot's `safeParse`, Joi's
 * `validate`, arktype's errors, a Standard Schema's result, or class-validator's `ValidationError[]`.
 *
 * The clean values of several validations are merged at every depth, arrays item by item, into the first DTO's class.
 * Where two schemas give a value, the later one wins, unless it only passed on what was sent.
 *
 * @example
 * \@Validate(NewProfile)
 * async schema(ctx: Ctx) {
 *   if (await this.profiles.exists(ctx.params.email)) ctx.addError('email', 'is taken');
 * }
 */
export const Validate: Decorator<
  [schema?: Schema, options?: WithNamedIf<ValidateOptions>] | [options: WithNamedIf<ValidateOptions>]
> = methodDecorator('validate', (args) => {
  const [first, options] = args;
  if (isPlainObject(first) && !isSchema(first)) return { options: first };
  // A circular import leaves a DTO `undefined`. That becomes `null` here, which is refused, so validation is not
  // silently skipped.
  return { subject: args.length === 1 ? (first ?? null) : first, options };
});

/**
 * The method returns the Result of an inner run, or an array of Results or their promises; anything else is an
 * exception. Their outputs become the step's value, and their failures and information become this run's. A Result that
 * any other step returns is treated the same way.
 *
 * @example
 * \@InnerOperation()
 * lines(ctx: Ctx) { return ctx.params.items.map((item) => ctx.run(AddLine, item)); }
 */
export const InnerOperation: Decorator<[options?: WithNamedIf<StepOptions>]> = methodDecorator('innerOperation');

/**
 * A truthy return finishes the run early, as a success.
 *
 * @example
 * \@FinishIf()
 * alreadyPaid({ steps }: Ctx) { return steps.order.paid; }
 */
export const FinishIf: Decorator<[options?: WithNamedIf<StepOptions>]> = methodDecorator('finishIf');
