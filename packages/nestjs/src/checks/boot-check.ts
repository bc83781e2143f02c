import { Inject, Injectable } from '@nestjs/common';
import { DefinitionError, type OperationClass, planOf } from '../../../core/src/index.js';
import {
  flatten,
  isBlock,
  isOperationClass,
  membersOf,
  missingAdapter,
  nameOf,
} from '../../../core/src/internal/nestjs.js';
import { OPTIONS, type OperationsModuleOptions } from '../options.js';
import { classIn, isBareComposition, notRegistered, Operations } from '../container/operations.js';
import type { Wrapper } from '../container/providers.js';

/** Stops the start of an application with an operation that could not run. */
@Injectable()
export class BootCheck {
  constructor(
    @Inject(OPTIONS) private readonly options: OperationsModuleOptions,
    @Inject(Operations) private readonly operations: Operations,
  ) {}

  onModuleInit(): void {
    const problems = [...this.operations.providers].flatMap(([Class, provider]) => this.#problemsOf(Class, provider));
    const [first, second] = problems;
    if (!first) return;
    if (!second) throw first;
    throw new AggregateError(problems, ['Some operations cannot run:', ...problems.map(lineOf)].join('\n'));
  }

  #problemsOf(Requested: OperationClass, provider: Wrapper): Error[] {
    // A subclass or a stand-in brings its own plan.
    const Provided = classIn(provider);
    const Class = isOperationClass(Provided) ? Provided : Requested;
    try {
      planOf(Requested);
      const problems = [...this.#missingAdapters(Class), ...this.#missingMembers(Class), ...notInjectable(provider)];
      return problems.map((problem) => new DefinitionError(nameOf(Class), undefined, problem));
    } catch (thrown) {
      return [thrown as Error];
    }
  }

  #missingAdapters(Class: OperationClass): string[] {
    const { steps, options } = planOf(Class);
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

function lineOf({ message }: Error): string {
  return `  - ${message}`;
}
