import { Operation, OperationContext, OperationRunner, Step } from '..';
import { collectWarnings, tick } from '../../test/async';

afterEach(() => jest.restoreAllMocks());

/** Runs one step, and gives its Result. */
function runStep(body, params?, options?) {
  class Op {
    @Step output(ctx) {
      return body(ctx);
    }
  }
  return new OperationRunner().run(Op, params, options);
}

it('gives frozen copies of plain input, and leaves the caller its own', async () => {
  const params = { nested: {} };
  const dependencies = { clock: 1 };
  const { output: ctx } = await runStep((ctx) => ctx, params, { dependencies });
  expect(ctx).toBeInstanceOf(OperationContext);
  expect([ctx.input, ctx.dependencies]).toEqual([params, dependencies]);
  expect(ctx.params).toBe(ctx.input);
  expect([ctx.input, ctx.dependencies, params, dependencies, params.nested].map(Object.isFrozen)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

it('passes a class instance as it is', async () => {
  class Container {}
  const instance = new Container();
  const { output } = await runStep((ctx) => [ctx.input, ctx.dependencies], instance, { dependencies: instance });
  expect(output[0]).toBe(instance);
  expect(output[1]).toBe(instance);
  expect(Object.isFrozen(instance)).toBe(false);
});

it('keeps a class instance’s methods and getters when other dependencies are merged over it', async () => {
  class Services {
    #time = 5;
    user = 'nobody';
    now() {
      return this.#time;
    }
    get later() {
      return this.#time + 1;
    }
  }
  class Op {
    @Step output({ dependencies }) {
      return [dependencies.now(), dependencies.later, dependencies.user];
    }
  }
  const runner = new OperationRunner({ dependencies: new Services() });
  expect((await runner.run(Op, {}, { dependencies: { user: 'ada' } })).output).toEqual([5, 6, 'ada']);
});

it('records an exception once when it is added and then thrown', async () => {
  const error = new Error('once');
  expect((await runStep(({ addException }) => Promise.reject((addException(error), error)))).failures).toHaveLength(1);
});

it('takes __proto__ for an ordinary key everywhere', async () => {
  const hostile = JSON.parse('{ "__proto__": { "isAdmin": true } }');
  const result = await runStep(({ params, addError, addInformation }) => {
    addError('__proto__', 'a');
    addError('constructor', 'b');
    addInformation(hostile);
    return params.isAdmin ?? 'no admin';
  }, hostile);
  expect(result.output).toBe('no admin');
  expect(JSON.stringify(result.errors)).toBe('{"__proto__":["a"],"constructor":["b"]}');
  expect(result.information.isAdmin).toBeUndefined();
});

it('merges dependencies: runner, class, call', async () => {
  @Operation({ dependencies: { b: 'inner', c: 'inner' } })
  class Inner {
    @Step output({ dependencies }) {
      return dependencies;
    }
  }
  @Operation({ dependencies: { b: 'class', c: 'class', d: 'class' } })
  class Op {
    @Step async output({ dependencies, run }) {
      return [dependencies, (await run(Inner)).output];
    }
  }
  const runner = new OperationRunner({ dependencies: { a: 'runner', b: 'runner' } });
  expect((await runner.run(Op, {}, { dependencies: { c: 'call' } })).output).toEqual([
    { a: 'runner', b: 'class', c: 'call', d: 'class' },
    { a: 'runner', b: 'inner', c: 'call', d: 'class' },
  ]);
});

it('lets a step go on after an error, and collapses duplicates', async () => {
  const result = await runStep(({ addError, addErrors, addException }) => {
    addError('a', 'one');
    addErrors({ a: ['one', 'two'], b: 'three' });
    addException(new Error('four'));
  });
  expect(result).toMatchObject({
    status: 'failed',
    errors: { a: ['one', 'two'], b: ['three'] },
    exceptions: { 'Op#output': ['four'] },
  });
  expect(result.failures).toHaveLength(4);
});

it('leaves the step at fail, and keeps the code and details', async () => {
  const result = await runStep(({ fail, addInformation }) => {
    fail('card', 'was declined', { code: 'declined', retryable: false });
    addInformation({ wentOn: true });
  });
  expect(result.information).toEqual({});
  expect(result.failures).toEqual([
    {
      kind: 'error',
      operation: 'Op',
      step: 'output',
      key: 'card',
      message: 'was declined',
      code: 'declined',
      details: { code: 'declined', retryable: false },
    },
  ]);
});

it('still fails when the step catches what fail throws', async () => {
  const result = await runStep(async ({ fail }) =>
    Promise.resolve()
      .then(() => fail('no'))
      .catch(() => 'caught'),
  );
  expect(result.errors).toEqual({ base: ['no'] });
});

it('cannot change the Result once its step is over, and says so', async () => {
  const warnings = collectWarnings();
  let ctx;
  const result = await runStep((given) => ((ctx = given), 'final'));
  ctx.output = 'late';
  ctx.addInformation({ late: true });
  ctx.addError('late', 'too late');
  expect(result.toJSON()).toMatchObject({ success: true, output: 'final' });
  expect([result.information, result.errors]).toEqual([{}, {}]);
  expect(warnings).toEqual([expect.stringContaining('too late')]);
});

it('keeps a hundred interleaved runs on one instance apart', async () => {
  class Op {
    @Step async first({ params, state }) {
      state.n = params.n;
      for (let turn = 0; turn < params.n % 7; turn++) await tick();
      return params.n;
    }
    @Step output({ state, steps, runId, idempotencyKey }) {
      return { seen: [state.n, steps.first], runId, idempotencyKey };
    }
  }
  const [runner, instance] = [new OperationRunner(), new Op()];
  const results = await Promise.all(Array.from({ length: 100 }, (_, n) => runner.run(instance, { n })));
  results.forEach((result, n) =>
    expect(result).toMatchObject({ output: { seen: [n, n], runId: result.runId }, state: { n } }),
  );
  expect(new Set(results.flatMap(({ output }) => [output.runId, output.idempotencyKey])).size).toBe(200);
});
