import { Validate as ForeignValidate } from 'class-validator';
import {
  AfterCommit,
  Always,
  Around,
  Before,
  Benchmark,
  DefinitionError,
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
import { raise } from '../../test/async';

const shape = (nodes) => nodes.map((node) => (node.steps ? { [node.kind]: shape(node.steps) } : node.name));
const shapeOf = (Class) => shape(planOf(Class).steps);

describe('order and blocks', () => {
  it('follows declaration order, with or without parentheses', () => {
    class Op {
      @Step z() {}
      @Validate() 10() {}
      @FinishIf a() {}
      @Transaction 2() {}
      helper() {}
    }
    expect(shapeOf(Op)).toEqual(['z', '10', 'a', { transaction: ['2'] }]);
    expect(planOf(Op).steps.map(({ kind }) => kind)).toEqual(['step', 'validate', 'finishIf', 'transaction']);
  });

  it('is made once, and frozen all the way down', () => {
    class Op {
      @Transaction({ name: 'write' }) a() {}
    }
    const plan = planOf(Op);
    const [block] = plan.steps;
    expect(planOf(Op)).toBe(plan);
    for (const part of [plan, plan.steps, block, block.options, block.steps, block.steps[0]]) {
      expect(Object.isFrozen(part)).toBe(true);
    }
  });

  it('puts a longer block around a shorter, however they are stacked', () => {
    class Op {
      @Success() @Transaction() a() {}
      @Transaction() @Success() b() {}
      @Step() @Transaction() c() {}
    }
    expect(shapeOf(Op)).toEqual([{ transaction: [{ success: ['a', 'b'] }, 'c'] }]);
  });

  it('puts the topmost of equal blocks outside', () => {
    class Op {
      @Benchmark() @Transaction() a() {}
      @Step() b() {}
      @Transaction() @Benchmark() c() {}
    }
    expect(shapeOf(Op)).toEqual([
      { benchmark: [{ transaction: ['a'] }] },
      'b',
      { transaction: [{ benchmark: ['c'] }] },
    ]);
  });

  it('tells neighbouring blocks apart by name', () => {
    class Op {
      @Transaction({ name: 'one' }) a() {}
      @Transaction({ name: 'two' }) b() {}
      @Transaction() c() {}
    }
    expect(planOf(Op).steps.map(({ name }) => name)).toEqual(['one', 'two', 'c']);
  });

  it('lets no hook or rollback break a block', () => {
    class Op {
      @Transaction({ isolation: 'serializable' }) a() {}
      @Rollback('a', { undoes: 'external' }) undo() {}
      @Always() always() {}
      @AfterCommit() inside() {}
      @Before() before() {}
      @Transaction({ retry: { attempts: 2 } }) b() {}
      @AfterCommit() outside() {}
    }
    expect(shapeOf(Op)).toEqual([{ transaction: ['a', 'inside', 'b'] }, 'outside']);
    expect(planOf(Op).steps[0]).toMatchObject({
      name: 'a-b',
      options: { isolation: 'serializable', retry: { attempts: 2 } },
    });
  });
});

describe('inheritance', () => {
  class Parent {
    @Step() a() {}
    @Transaction() b() {}
    @Transaction() c() {}
    @Step() output() {}
  }
  const inherited = ['a', { transaction: ['b', 'c'] }, 'output'];

  it('keeps an override in place, adds new steps before output, and leaves relatives alone', () => {
    class Child extends Parent {
      @Step() added() {}
      @Validate() override a() {}
    }
    class Sibling extends Parent {}
    expect(shapeOf(Child)).toEqual(['a', { transaction: ['b', 'c'] }, 'added', 'output']);
    expect(planOf(Child).steps[0].kind).toBe('validate');
    expect([shapeOf(Parent), shapeOf(Sibling)]).toEqual([inherited, inherited]);
    expect(planOf(Parent).steps[0].kind).toBe('step');
  });

  it('keeps a redecorated override in its transaction', () => {
    class Child extends Parent {
      @Step({ timeout: 5 }) override c() {}
    }
    expect(shapeOf(Child)).toEqual(inherited);
  });

  it('places steps with before and after, in their own order', () => {
    class Child extends Parent {
      @Step({ after: 'y' }) z() {}
      @Step({ after: 'a' }) x() {}
      @Step({ after: 'a' }) y() {}
      @Step({ before: 'a' }) first() {}
      @Transaction() @Step({ before: 'c' }) inside() {}
    }
    expect(shapeOf(Child)).toEqual(['first', 'a', 'x', 'y', 'z', { transaction: ['b', 'inside', 'c'] }, 'output']);
  });

  it('refuses a step that would split an inherited block', () => {
    class Child extends Parent {
      @Step({ after: 'b' }) wedge() {}
    }
    expect(() => planOf(Child)).toThrow("Child.wedge: it would split the @Transaction() block of 'b' and 'c'. Add");
  });

  it('inherits all of @Operation but the name', () => {
    const reporter = { error() {} };
    @Operation({ name: 'base', reporter, dependencies: { a: 1 } })
    class Base extends Parent {}
    @Operation({ dependencies: { b: 2 } })
    class Child extends Base {}
    expect(planOf(Base).name).toBe('base');
    expect(planOf(Child)).toMatchObject({ name: 'Child', options: { reporter, dependencies: { a: 1, b: 2 } } });
  });
});

describe('definition errors', () => {
  /** A class from method names and their decorators, top first. */
  function operation(methods) {
    class Op {
      lock() {}
    }
    for (const [name, decorators] of Object.entries(methods)) {
      const descriptor = { value() {} };
      Object.defineProperty(Op.prototype, name, descriptor);
      for (const decorate of decorators.toReversed()) decorate(Op.prototype, name, descriptor);
    }
    return Op;
  }

  it.each([
    [{}, 'Op: it has no steps. Put @Step'],
    [{ a: [Around], b: [AfterCommit] }, "Op: it has no steps. Put @Step on a method. Or, if others call 'b'"],
    [{ a: [Step, Validate] }, 'Op.a: @Step and @Validate are both kinds, and a method has one kind. Remove one'],
    [
      { a: [Success], b: [Success, Transaction], c: [Transaction] },
      "Op.b: @Transaction() and the @Success() that 'a' opened partly overlap. Extend",
    ],
    [{ a: [Benchmark('x')], b: [Step], c: [Benchmark('x')] }, "Op.c: @Benchmark('x') is in two pieces: 'b' separates"],
    [
      { charge: [Step], refund: [Rollback('chrage')] },
      "Op.refund: @Rollback('chrage') names no step. Did you mean 'charge'?",
    ],
    [{ a: [Transaction], undo: [Rollback('a')] }, /Op.undo: .* must say what it undoes. Add \{ undoes: 'database' \}/],
    [{ a: [Step], one: [Rollback('a')], two: [Rollback('a')] }, "Op.two: 'one' undoes 'a' already"],
    [{ load: [Step], b: [Step({ after: 'laod' })] }, "Op.b: after: 'laod' names no step. Did you mean 'load'?"],
    [{ a: [Step], b: [Step({ after: 'a', before: 'a' })] }, "Op.b: it has both 'before' and 'after'"],
    [{ a: [Step({ after: 'b' })], b: [Step({ after: 'a' })] }, 'leads round in a circle'],
    [{ a: [Within('lokc')] }, "Op.a: @Within('lokc') names no method. Did you mean 'lock'?"],
    [{ a: [Within('a')] }, "Op.a: @Within('a') names a step or a hook"],
    [{ a: [ForeignValidate(class Dto {})], b: [Step] }, "Op.a: this is class-validator's @Validate"],
    [{ a: [Parallel] }, 'Op.a: @Parallel() has a single branch'],
    [{ a: [Parallel, Transaction], b: [Parallel, Transaction] }, 'Op.a: @Parallel() has a single branch'],
    [{ a: [Transaction, Transaction] }, 'Op.a: @Transaction() is written twice'],
    [{ a: [Step], b: [Transaction, Always] }, 'Op.b: @Transaction() cannot go on @Always'],
    [
      { a: [Transaction({ adapter: 'x' })], b: [Transaction({ adapter: 'y' })] },
      "Op.b: its @Transaction() has another 'adapter'",
    ],
    [{ a: [Step({ timeuot: 5 })] }, "Op.a: @Step has no option 'timeuot'. Did you mean 'timeout'?"],
    [
      { a: [Step({ retry: { attempts: 0 } })] },
      "Op.a: 'attempts' of the retry of @Step must be a whole number, 1 or more, not 0.",
    ],
    [{ a: [Transaction({ isolation: 'x; drop' })] }, "Op.a: 'isolation' of @Transaction must be one of"],
    [{ a: [Validate(undefined)] }, /Op.a: the argument of @Validate must be a DTO class .*circular import/],
  ])('%#: says how to mend the class', (methods, message) => {
    expect(() => planOf(operation(methods))).toThrow(message);
    expect(() => planOf(operation(methods))).toThrow(DefinitionError);
  });
});

it('keys exceptions by the name given to @Operation, which a subclass does not take', async () => {
  @Operation({ name: 'orders.place' })
  class Place {
    @Step save() {
      raise('down');
    }
  }
  class PlaceAgain extends Place {}
  const runner = new OperationRunner();
  expect((await runner.run(Place)).exceptions).toEqual({ 'orders.place#save': ['down'] });
  expect((await runner.run(PlaceAgain)).exceptions).toEqual({ 'PlaceAgain#save': ['down'] });
});
