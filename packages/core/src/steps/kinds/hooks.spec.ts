import { AsyncLocalStorage } from 'node:async_hooks';
import { z } from 'zod';
import { After, AfterCommit, Always, Around, Before, OperationRunner, Rollback, Step, Validate, Within } from '../..';
import { raise, tick } from '../../../test/async';
import { outline } from '../../../test/outline';

const run = (Op, params?) => new OperationRunner().run(Op, params);

describe('order', () => {
  class Op {
    @Always always({ state, result }) {
      state.seen.push(`always ${result.status}`);
    }
    @After after({ state }) {
      state.seen.push('after');
    }
    @Step first({ state }) {
      state.seen.push('first');
    }
    @AfterCommit hook({ state }) {
      state.seen.push('hook');
    }
    @Step second(ctx) {
      ctx.params.act?.(ctx);
    }
    @Rollback('first') undo({ state }) {
      state.seen.push('undo');
    }
    @Before before({ state }) {
      state.seen.push('before');
    }
    @Around async outer({ state }, next) {
      state.seen = ['outer'];
      const { status } = await next();
      state.seen.push(`outer ${status}`);
    }
    @Around inner({ state }, next) {
      state.seen.push('inner');
      return next();
    }
  }
  const start = ['outer', 'inner', 'before', 'first'];

  it('is around, before, steps, after, after-commit hooks, always', async () => {
    const result = await run(Op);
    expect(result.state.seen).toEqual([...start, 'after', 'outer ok', 'hook', 'always ok']);
    expect(result.executions).toEqual(['first', 'second', 'always']);
    expect(outline(result)).toEqual([
      'around outer ok',
      '  around inner ok',
      '    before before ok',
      '    step first ok',
      '    step second ok',
      '    after after ok',
      'afterCommit hook ok',
      'always always ok',
    ]);
  });

  it('skips @After on a halt, and runs @Always after the rollbacks', async () => {
    const result = await run(Op, { act: () => raise() });
    expect(result.state.seen).toEqual([...start, 'outer crashed', 'undo', 'always crashed']);
    expect(result.failures).toHaveLength(1);
  });

  it('skips @After on an early finish', async () => {
    expect((await run(Op, { act: (ctx) => ctx.finish() })).state.seen).toEqual([
      ...start,
      'outer ok',
      'hook',
      'always ok',
    ]);
  });
});

describe('@Around', () => {
  class Op {
    @Around around(ctx, next) {
      return ctx.params.around(ctx, next);
    }
    @Step async step({ state }) {
      await tick();
      state.runs = (state.runs ?? 0) + 1;
    }
    @Rollback('step') undo({ state }) {
      state.undone = true;
    }
  }

  it.each([
    ['returns false', () => false, { status: 'ok', finished: true, executions: [] }],
    ['finishes', (ctx) => ctx.finish('cached'), { status: 'ok', output: 'cached', executions: [] }],
    ['fails', (ctx) => ctx.fail('no'), { status: 'failed', executions: [] }],
    [
      'adds an error and calls next',
      (ctx, next) => (ctx.addError('a', 'b'), next()),
      { status: 'failed', executions: [] },
    ],
    ['does nothing', () => {}, { exceptions: { 'Op#around': [expect.stringContaining('without calling next()')] } }],
    ['does not await next', (_ctx, next) => void next(), { status: 'ok', state: { runs: 1 } }],
    ['calls next twice', (_ctx, next) => next().then(next), { status: 'ok', state: { runs: 1 } }],
    ['throws after next', (_ctx, next) => next().then(() => raise()), { status: 'crashed', state: { undone: true } }],
  ])('that %s', async (_name, around, expected) => {
    expect(await run(Op, { around })).toMatchObject(expected);
  });
});

it('@Before replaces the params that a schema checks, and not the input', async () => {
  class Op {
    @Before tidy({ params }) {
      return { name: params.name.trim() };
    }
    @Before nothing() {}
    @Validate(z.object({ name: z.string().max(3) })) check() {}
    @Step output({ params, input }) {
      return [params.name, input.name];
    }
  }
  expect((await run(Op, { name: ' Ada ' })).output).toEqual(['Ada', ' Ada ']);
});

it('@Always records its failure, undoes nothing, and does not stop the next one', async () => {
  class Op {
    @Step step() {}
    @Rollback('step') undo() {
      raise('undone');
    }
    @Always first() {
      raise();
    }
    @Always second({ result, addInformation }) {
      addInformation({ saw: result.status });
    }
  }
  expect((await run(Op)).toJSON()).toEqual({
    success: false,
    status: 'partial',
    output: undefined,
    errors: {},
    exceptions: { 'Op#first': ['boom'] },
    information: { saw: 'partial' },
    executions: ['step', 'first', 'second'],
  });
});

it('@Within runs just its block inside the method', async () => {
  const tenant = new AsyncLocalStorage();
  class Op {
    @Within('asTenant') async a() {
      return tenant.getStore();
    }
    @Within('asTenant') b() {
      return tenant.getStore();
    }
    @Step output({ steps }) {
      return [steps.a, steps.b, tenant.getStore()];
    }
    asTenant({ params }, next) {
      return tenant.run(params.tenant, next);
    }
  }
  const result = await run(Op, { tenant: 'acme' });
  expect(result.output).toEqual(['acme', 'acme', undefined]);
  expect(outline(result)).toEqual(['within asTenant ok', '  step a ok', '  step b ok', 'step output ok']);
});
