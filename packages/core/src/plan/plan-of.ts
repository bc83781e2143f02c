import { inspect } from 'node:util';
import { lineageOf, ownMarksOf } from './marks';
import type { OperationOptions } from './options';
import { suggestion } from '../support/nearest';
import { methodWithForeignValidate } from '../validation/foreign-validate';
import type { Schema } from '../validation/schema';
import { checkOperationOptions } from './check-options';
import { type Declaration, isInSequence, isStep } from './declaration';
import { DefinitionError } from './definition-error';
import { nest } from './nest';
import { extend } from './order';
import type { HookKind, Plan, PlanStep, StepKind } from './plan';
import { rollbacksOf } from './rollbacks';

/** A class with steps. */
export type OperationClass<Operation = object> = abstract new (...args: never[]) => Operation;

const plans = new WeakMap<object, Plan>();

/**
 * The frozen plan of an operation. Throws a `DefinitionError` if its decorators do not make one.
 *
 * @example
 * planOf(CreateProfile).steps.map((node) => node.name); // ['schema', 'create-record', 'output']
 */
export function planOf(Class: OperationClass): Plan {
  let plan = plans.get(Class);
  if (!plan) plans.set(Class, (plan = makePlan(Class)));
  return plan;
}

/** Whether any method of this class, or of an ancestor, carries one of our decorators. */
export function isOperationClass(value: unknown): value is OperationClass {
  return lineageOf(value).some((Class) => ownMarksOf(Class).some(({ methods }) => methods.size > 0));
}

export function nameOf(Class: unknown): string {
  if (typeof Class !== 'function') return 'Operation';
  const given = ownMarksOf(Class).find(({ operation }) => operation)?.operation?.name;
  return given ?? (Class.name || 'Operation');
}

function makePlan(Class: OperationClass): Plan {
  const name = nameOf(Class);
  const refuse = (problem: string): never => {
    throw new DefinitionError(name, undefined, problem);
  };
  if (typeof Class !== 'function') refuse(`expected an operation, not ${inspect(Class)}.`);

  let declarations: Declaration[] = [];
  let options: OperationOptions = {};
  for (const { methods, operation } of lineageOf(Class).flatMap(ownMarksOf)) {
    declarations = extend(name, declarations, methods);
    checkOperationOptions(operation, refuse);
    if (operation) options = inherit(options, operation);
  }
  const mixedUp = methodWithForeignValidate(Class);
  if (mixedUp) {
    const problem = "this is class-validator's @Validate, which checks nothing here. Import it from 'opera-steps'.";
    throw new DefinitionError(name, mixedUp, problem);
  }
  if (!declarations.some(isStep)) {
    refuse('it has no steps. Put @Step on a method.');
  }
  checkWithinMethods(Class, declarations);

  const rollbacks = rollbacksOf(declarations);
  const stepOf = (step: Declaration): PlanStep =>
    Object.freeze({
      kind: step.kind as StepKind,
      name: step.name,
      options: Object.freeze({ ...step.options }),
      ...(step.subject !== undefined && { schema: step.subject as Schema }),
      ...(rollbacks.has(step.name) && { rollback: rollbacks.get(step.name) }),
    });
  const hooks = (kind: HookKind): readonly string[] =>
    Object.freeze(declarations.filter((hook) => hook.kind === kind).map((hook) => hook.name));

  return Object.freeze({
    name,
    options: Object.freeze(options),
    around: hooks('around'),
    before: hooks('before'),
    steps: nest(declarations.filter(isInSequence), stepOf),
    after: hooks('after'),
    always: hooks('always'),
    ...(rollbacks.has(undefined) && { rollback: rollbacks.get(undefined) }),
  });
}

function inherit(inherited: OperationOptions, { name, ...own }: OperationOptions): OperationOptions {
  const merged = { ...inherited, ...own };
  if (inherited.dependencies && own.dependencies) {
    merged.dependencies = { ...inherited.dependencies, ...own.dependencies };
  }
  return merged;
}

function checkWithinMethods(Class: OperationClass, declarations: readonly Declaration[]): void {
  const decorated = new Set(['constructor', ...declarations.map(({ name }) => name)]);
  const free = lineageOf(Class)
    .flatMap((ancestor) => Object.getOwnPropertyNames((ancestor as { prototype?: object }).prototype ?? {}))
    .filter((name) => !decorated.has(name));

  for (const { blocks, refuse } of declarations) {
    for (const { kind, name = '', label } of blocks) {
      if (kind !== 'within' || free.includes(name)) continue;
      if (decorated.has(name)) refuse(`${label} names a step or a hook. Name a method with no decorator.`);
      refuse(`${label} names no method. ${suggestion(name, free)}`);
    }
  }
}
