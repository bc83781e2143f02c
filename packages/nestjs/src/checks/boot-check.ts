import { Inject, Injectable } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { DefinitionError, type OperationClass, type Plan, planOf } from '../../../core/src/index.js';
import {
  flatten,
  isBlock,
  isOperationClass,
  membersOf,
  methodPlansOf,
  missingAdapter,
  nameOf,
  withCode,
} from '../../../core/src/internal/nestjs.js';
import { isBareComposition, notRegistered, Operations } from '../container/operations.js';
import { classesIn, classIn, type Wrapper } from '../container/providers.js';
import { OPTIONS, type OperationsModuleOptions } from '../options.js';
import { BootWarnings } from './boot-warnings.js';
import { logWarning } from '../log-warning.js';

/** Stops the start of an application with an operation that could not run. */
@Injectable()
export class BootCheck {
  constructor(
    @Inject(OPTIONS) private readonly options: OperationsModuleOptions,
    @Inject(Operations) private readonly operations: Operations,
    @Inject(ModulesContainer) private readonly modules: ModulesContainer,
    @Inject(BootWarnings) private readonly warnings: BootWarnings,
  ) {}

  onModuleInit(): void {
    const plans: Plan[] = [];
    const problems = [
      ...[...this.operations.providers].flatMap(([Class, provider]) =>
        orThrown(() => this.#checkOperation(Class, provider, plans)),
      ),
      ...classesIn(this.modules).flatMap((Class) => orThrown(() => this.#checkMethods(Class, plans))),
    ];
    // Warnings are logged before any error is thrown, because a forgotten @Operation is often the error's cause.
    for (const warning of this.warnings.of(plans)) logWarning('likely_mistake', warning);

    const [first, second] = problems;
    if (!first) return;
    if (!second) throw first;
    throw withCode(
      'wrong_setup',
      new AggregateError(problems, ['Some operations cannot run:', ...problems.map(lineOf)].join('\n')),
    );
  }

  #checkOperation(Requested: OperationClass, provider: Wrapper, plans: Plan[]): Error[] {
    // The provider may be a subclass or a test double, which has its own plan.
    const Provided = classIn(provider);
    const Class = isOperationClass(Provided) ? Provided : Requested;
    planOf(Requested);
    const plan = planOf(Class);
    plans.push(plan);
    const problems = [...this.#missingAdapters(plan), ...this.#missingMembers(Class), ...notInjectable(provider)];
    return problems.map((problem) => new DefinitionError(nameOf(Class), undefined, problem));
  }

  #checkMethods(Class: OperationClass, plans: Plan[]): Error[] {
    return [...methodPlansOf(Class).values()].flatMap(({ plan }) => {
      plans.push(plan);
      return this.#missingAdapters(plan).map((problem) => new DefinitionError(plan.name, undefined, problem));
    });
  }

  #missingAdapters({ steps, options }: Plan): string[] {
    return flatten(steps)
      .filter(isBlock)
      .filter(({ kind }) => kind === 'transaction')
      .flatMap((block) => missingAdapter(block, options.transaction ?? this.options.transaction) ?? [])
      .map((problem) =>
        problem.replace('the runner one: new OperationRunner', 'the module one: OperationsModule.forRoot'),
      );
  }

  #missingMembers(Class: OperationClass): string[] {
    return [...new Set(membersOf(Class))]
      .filter((member) => !this.operations.providers.has(member))
      .flatMap((member) => (isBareComposition(member) ? this.#missingMembers(member) : notRegistered(member)));
  }
}

/** With no decorator on the class no types are emitted, and Nest calls the constructor with nothing. */
function notInjectable({ isNotMetatype, metatype }: Wrapper): string[] {
  if (isNotMetatype || !metatype || metatype.length === 0) return [];
  if (['design:paramtypes', 'self:paramtypes'].some((key) => Reflect.hasMetadata(key, metatype))) return [];
  return ['Nest cannot see what its constructor needs. Put @Injectable() on the class.'];
}

function orThrown(check: () => Error[]): Error[] {
  try {
    return check();
  } catch (thrown) {
    return [thrown as Error];
  }
}

function lineOf({ message }: Error): string {
  return `  - ${message}`;
}
