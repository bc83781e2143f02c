import {
  Operation,
  type OperationClass,
  type OperationContext,
  type OutputOf,
  type ParamsOf,
  Result,
  Rollback,
  type RunnerOptions,
  Step,
} from '../../core/src/index';
import { construct, isResult, nameOf } from '../../core/src/internal/testing';
import { classWith } from './class-with';

/** Typed as the operation too, so that it can be passed wherever an instance of it is wanted. */
export type StandIn<Instance = object> = Instance & {
  /** The params of each run. */
  readonly calls: readonly ParamsOf<Instance>[];
  /** The params of each successful run that was undone later. */
  readonly undone: readonly ParamsOf<Instance>[];
};

type Answer<Instance> = Result<OutputOf<Instance>>;

const originals = new WeakMap<object, OperationClass>();

function adopt(ctx: OperationContext, result: Result): void {
  // Recorded afresh, the errors of `Result.fail` carry the operation's name.
  if (result.status !== 'failed' || result.failures.some(({ kind }) => kind !== 'error')) ctx.output = result.unwrap();
  for (const { key, message, details } of result.failures) ctx.addError(key, message, details);
  ctx.addInformation(result.information);
}

/**
 * An instance that runs in place of an operation, under its name, and gives the answer that you choose. None of the
 * operation's own steps runs, and neither does its constructor. The answer is a Result, `Result.ok()` by default, or a
 * function `(params, ctx)` that returns one, throws or calls `ctx.fail`. In a trace, the one step is named `standIn`,
 * and the rollback of a `ChargeCard` is named `undoChargeCard`.
 *
 * @example
 * const charge = standIn(ChargeCard, Result.fail({ card: 'was declined' }));
 * await new OperationRunner({ resolve: resolveWith([charge]) }).run(Checkout, order);
 * expect(charge.calls).toEqual([{ amount: 1200 }]);
 */
export function standIn<Instance extends object>(
  operation: OperationClass<Instance>,
  answer?:
    | Answer<Instance>
    | ((params: ParamsOf<Instance>, ctx: OperationContext) => Answer<Instance> | PromiseLike<Answer<Instance>>),
): StandIn<Instance>;
export function standIn(operation: OperationClass, answer: unknown = Result.ok()): object {
  if (typeof operation !== 'function') throw new TypeError('standIn takes the class of an operation.');
  const name = nameOf(operation);
  const misuse = () =>
    new TypeError(`The stand-in for ${name} must answer with Result.ok(output) or Result.fail(errors).`);
  if (typeof answer !== 'function' && !isResult(answer)) throw misuse();
  const calls: unknown[] = [];
  const undone: unknown[] = [];

  const respond = async (ctx: OperationContext): Promise<void> => {
    calls.push(ctx.params);
    const result: unknown = typeof answer === 'function' ? await answer(ctx.params, ctx) : answer;
    if (!isResult(result)) throw misuse();
    adopt(ctx, result);
  };
  const Class = classWith(
    ['standIn', Step, respond],
    [`undo${name}`, Rollback('standIn'), (ctx) => void undone.push(ctx.params)],
  );
  Operation({ name })(Class);
  const instance = Object.assign(new Class(), { calls, undone });
  originals.set(instance, operation);
  return instance;
}

/**
 * A `resolve` for the runner that answers with these stand-ins, and leaves other classes to `otherwise`.
 *
 * @example
 * const runner = new OperationRunner({ resolve: resolveWith([charge], (Class) => container.get(Class)) });
 */
export function resolveWith(
  standIns: readonly object[],
  otherwise: NonNullable<RunnerOptions['resolve']> = construct,
): NonNullable<RunnerOptions['resolve']> {
  const byClass = new Map(standIns.map((each) => [originals.get(each), each]));
  if (byClass.has(undefined)) throw new TypeError('resolveWith takes a list of what standIn() returns.');
  if (byClass.size < standIns.length) throw new TypeError('resolveWith got two stand-ins for one operation.');
  return (Class) => byClass.get(Class) ?? otherwise(Class);
}
