import { z } from 'zod';
import {
  AfterCommit,
  Before,
  FinishIf,
  Operation,
  OperationRunner,
  Parallel,
  planOf,
  Rollback,
  Step,
  Success,
  Transaction,
  Validate,
  Within,
} from '..';

function serviceWith(decorators, rollback?) {
  class Users {
    async register() {}
    undo() {}
  }
  for (const [name, list] of Object.entries({ register: [Operation(), ...decorators], undo: rollback ?? [] })) {
    for (const decorate of list)
      decorate(Users.prototype, name, Object.getOwnPropertyDescriptor(Users.prototype, name));
  }
  return new Users();
}

it.each([
  ['@Success means nothing beside @Operation', [Success()]],
  ['@Parallel means nothing', [Parallel()]],
  ['@FinishIf means nothing', [FinishIf()]],
  ['@Before means nothing', [Before()]],
  ['@Within means nothing', [Within('undo')]],
  ['@Rollback means nothing', [Rollback('undo')]],
  ["'if' of @Step means nothing", [Step({ if: () => true })]],
  ["'before' of @AfterCommit means nothing", [AfterCommit({ before: 'undo' })]],
  ['@Operation is written twice', [Operation()]],
  ['@Validate needs a schema', [Validate()]],
  ['two @Validate check argument 0', [Validate(z.string()), Validate(z.string())]],
  ["'argument' of @Validate must be a position", [Validate(z.string(), { argument: -1 })]],
  ["@Transaction has no option 'isolaton'", [Transaction({ isolaton: 'serializable' } as never)]],
])('refuses a method operation when it is attached: %s', (problem, decorators) => {
  const attach = () => new OperationRunner().attach(serviceWith(decorators));
  expect(attach).toThrow(expect.objectContaining({ name: 'DefinitionError', operation: 'Users', method: 'register' }));
  expect(attach).toThrow(problem);
});

it.each([
  ["Users.undo: @Rollback('regster') names no step. Did you mean 'register'?", [], Rollback('regster')],
  ['must say what it undoes', [Transaction()], Rollback('register')],
])('checks a method operation’s rollback: %s', (problem, decorators, rollback) => {
  expect(() => new OperationRunner().attach(serviceWith(decorators, [rollback]))).toThrow(problem);
});

it('refuses `argument` on a step', () => {
  class Op {
    @Validate(z.object({}), { argument: 1 }) check() {}
  }
  expect(() => planOf(Op)).toThrow("'argument' is for a method with @Operation");
});
