import {
  FinishIf,
  InnerOperation,
  Operation,
  type OperationClass,
  type OperationContext,
  OperationRunner,
  planOf,
  type Result,
  Step,
  Validate,
} from '../../core/src/index';
import { flatten, type InstanceOf, resultFrom, runFromOutside, settingsBehind } from '../../core/src/internal/testing';
import { classWith } from './class-with';

type MethodName<Instance> = {
  [Name in keyof Instance]: Instance[Name] extends (...args: never[]) => unknown ? Name : never;
}[keyof Instance] &
  string;

type ContextOf<Method> = Method extends (ctx: infer Context, ...rest: never[]) => unknown
  ? unknown extends Context
    ? OperationContext
    : Context
  : never;

type Member<Context, Key> = Key extends keyof Context ? Context[Key] : never;
type ValueOf<Instance, Name> = Member<OperationContext<unknown, Instance>['steps'], Name>;

/** What the step finds in its context. A test gives only what the step reads. */
export interface Given<Context = OperationContext> {
  /** Taken as clean: no schema runs. */
  params?: Partial<Member<Context, 'params'>>;
  /** Earlier steps' values. */
  steps?: Partial<Member<Context, 'steps'>>;
  state?: Partial<Member<Context, 'state'>>;
  dependencies?: Partial<Member<Context, 'dependencies'>>;
  /** The value of `ctx.transaction`. */
  transaction?: unknown;
  signal?: AbortSignal;
  attempt?: number;
  /** The value of `ctx.result`, for an `@Always` method. */
  result?: Result;
  /** Serves `ctx.run` and `ctx.start`. Default: one with no options. */
  runner?: OperationRunner;
}

const KINDS = { validate: Validate, finishIf: FinishIf, innerOperation: InnerOperation };
const REPLACED = ['params', 'transaction', 'signal', 'attempt', 'result'] as const;

/** Starts a run whose only step has this name and kind. The runner reaches `body` before this returns. */
function startAlone(target: object, name: string, given: Given, body: (ctx: OperationContext) => unknown) {
  const Class = (typeof target === 'function' ? target : target.constructor) as OperationClass;
  const plan = planOf(Class);
  if (typeof Reflect.get(Class.prototype as object, name) !== 'function') {
    throw new TypeError(`${plan.name} has no method named '${name}'.`);
  }
  const kind = flatten(plan.steps).find((node) => node.name === name && node.kind in KINDS)?.kind;

  const method = (ctx: OperationContext): unknown => {
    Object.assign(ctx.steps, given.steps);
    Object.assign(ctx.state, given.state);
    for (const key of REPLACED) if (given[key] !== undefined) Object.defineProperty(ctx, key, { value: given[key] });
    return body(ctx);
  };
  const Alone = classWith([name, kind ? KINDS[kind as keyof typeof KINDS] : Step, method]);
  const { dependencies, transaction, reporter } = plan.options;
  Operation({ name: plan.name, dependencies, transaction, reporter })(Alone);
  const settings = settingsBehind(given.runner ?? new OperationRunner());
  return runFromOutside(settings, new Alone(), given.params, { dependencies: given.dependencies });
}

/**
 * A real context, for calling one method yourself. `ctx.result` shows what the method has recorded so far. `ctx.fail`
 * throws to you, and after-commit callbacks never run.
 *
 * @example
 * const ctx = stepContext(CreateProfile, 'schema', { params: { email: 'ada@example.com' } });
 * await createProfile.schema(ctx);
 * expect(ctx.result).toHaveFailedOn('email', 'is taken');
 */
export function stepContext<Target extends object, Name extends MethodName<InstanceOf<Target>>>(
  operation: Target,
  method: Name,
  given?: Given<ContextOf<InstanceOf<Target>[Name]>>,
): ContextOf<InstanceOf<Target>[Name]>;
export function stepContext(operation: object, method: string, given: object = {}): unknown {
  let context: OperationContext | undefined;
  void startAlone(operation, method, given, (ctx) => {
    context = ctx;
    // A context can record only while its step is running.
    return new Promise(() => undefined);
  });
  if (!context) throw new Error(`The runner did not start '${method}' at once. Give stepContext a plainer one.`);
  return context;
}

/**
 * Runs one method of an instance as if it were the only step. The Result's output is the step's value. Its after-commit
 * callbacks run, but its schema, blocks and options (`if`, `retry`, `timeout`) do not apply.
 *
 * @example
 * const result = await runStep(new Checkout(gateway), 'charge', { steps: { price: 1200 } });
 * expect(result).toHaveFailedOn('card', 'was declined');
 */
export function runStep<Instance extends object, Name extends MethodName<Instance>>(
  operation: Instance,
  method: Name,
  given?: Given<ContextOf<Instance[Name]>>,
): Promise<Result<ValueOf<Instance, Name>>>;
export async function runStep(instance: object, method: string, given: object = {}): Promise<Result<unknown>> {
  if (typeof instance === 'function') throw new TypeError(`runStep takes an instance: new ${instance.name}(...).`);
  let steps: OperationContext['steps'] = {};
  const result = await startAlone(instance, method, given, (ctx) => {
    steps = ctx.steps;
    return Reflect.apply(Reflect.get(instance, method) as () => unknown, instance, [ctx]);
  });
  const { status, operation, runId, finished, failures, information, state, executions, trace } = result;
  const output: unknown = steps[method];
  return resultFrom({ status, operation, runId, output, finished, failures, information, state, executions, trace });
}
