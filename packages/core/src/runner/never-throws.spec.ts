import { z } from 'zod';
import { DefinitionError, InnerOperation, Operation, OperationRunner, Step, Success, Validate } from '..';
import { collectWarnings, raise } from '../../test/async';

afterEach(() => jest.restoreAllMocks());

class Throws {
  @Step step({ dependencies }) {
    throw dependencies.thrown();
  }
}
const throwing = (thrown, options?) =>
  new OperationRunner(options).run(Throws, {}, { dependencies: { thrown: () => thrown } });

describe('whatever is thrown', () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const circular = { self: {} };
  circular.self = circular;

  it.each(
    [
      ['undefined', undefined, 'undefined'],
      ['null', null, 'null'],
      ['a string', 'text', 'text'],
      ['a symbol', Symbol('s'), 'Symbol(s)'],
      ['an error with no message', new RangeError(), 'RangeError'],
      ['a subclass with no message', new (class GatewayBusy extends Error {})(), 'GatewayBusy'],
      ['an AggregateError', new AggregateError([new Error('refused')]), 'refused'],
      ['a circular object', circular, expect.stringContaining('Circular')],
      [
        'an object whose getters throw',
        new Proxy({}, { get: () => raise(), getPrototypeOf: () => raise() }),
        expect.any(String),
      ],
      ['a revoked proxy', revoked.proxy, expect.any(String)],
    ].map(([name, thrown, message]) => ({ name, thrown: () => thrown, message })),
  )('$name is an exception', async ({ thrown, message }) => {
    const result = await throwing(thrown());
    expect(result.status).toBe('crashed');
    expect(result.exceptions).toEqual({ 'Throws#step': [message] });
    expect(result.failures[0].cause === thrown()).toBe(true);
  });
});

describe('wherever it is thrown', () => {
  class Fine {
    @Step a() {}
  }
  const run = (Op, params?, options?) => new OperationRunner().run(Op, params, options);

  it('a constructor', async () => {
    class Op extends Fine {
      field = raise();
    }
    expect((await run(Op)).exceptions).toEqual({ 'Op#constructor': ['boom'] });
  });

  it('refuses to build a class whose constructor, or whose parent’s, wants arguments', async () => {
    class Needy extends Fine {
      constructor(readonly database) {
        super();
      }
    }
    class Heir extends Needy {}
    class Supplier extends Needy {
      constructor() {
        super('database');
      }
    }
    for (const Op of [Needy, Heir])
      expect((await run(Op)).failures[0].message).toMatch(/constructor wants arguments. Run an instance/);
    expect((await run(Supplier)).success).toBe(true);
    expect((await new OperationRunner({ resolve: async (Class) => new Class('database') }).run(Needy)).success).toBe(
      true,
    );
  });

  it.each([() => raise(), async () => raise(), () => undefined])('a resolve that fails (%#)', async (resolve) => {
    expect(Object.keys((await new OperationRunner({ resolve }).run(Fine)).exceptions)).toEqual(['Fine#constructor']);
  });

  it.each([class Empty {}, {}, undefined, null, 'CreateProfile', Object.create(null)])(
    'a broken plan: %p',
    async (target) => {
      const { status, failures } = await run(target);
      expect(status).toBe('crashed');
      expect(failures[0].cause).toBeInstanceOf(DefinitionError);
    },
  );

  it('params, options and returned values whose getters throw', async () => {
    class Returns {
      @Step a() {
        return {
          get then() {
            return raise();
          },
        };
      }
    }
    const results = await Promise.all([
      run(Fine, {
        get a() {
          return raise();
        },
      }),
      run(
        Fine,
        {},
        {
          get signal() {
            return raise();
          },
        },
      ),
      run(Returns),
    ]);
    expect(results.map(({ failures }) => failures[0].message)).toEqual(['boom', 'boom', 'boom']);
  });

  it.each([{ timeout: NaN }, { timeout: '5' }, { signal: new AbortController() }])(
    'a bad option: %p',
    async (options) => {
      expect((await run(Fine, {}, options)).failures[0].message).toMatch(/^The run's (timeout|signal) must be/);
    },
  );

  it('a schema', async () => {
    class Op {
      @Validate({ '~standard': { validate: () => raise() } }) a() {}
    }
    expect((await run(Op)).exceptions).toEqual({ 'Op#a': ['boom'] });
  });
});

describe('the output schema', () => {
  @Operation({ output: z.object({ id: z.number() }) })
  class Op {
    @Step output({ params }) {
      return params.output;
    }
  }

  it('makes a wrong output an exception, and leaves a right or missing one as it is', async () => {
    const run = (output) => new OperationRunner().run(Op, { output });
    expect((await run({ id: 'x' })).exceptions['Op#output'][0]).toMatch(/does not meet its schema. id: /);
    expect(await run({ id: 1, extra: true })).toMatchObject({ success: true, output: { id: 1, extra: true } });
    expect((await run(undefined)).success).toBe(true);
  });
});

describe('the reporter', () => {
  it('gets each exception once, however deeply nested, and no error', async () => {
    const thrown = new Error('deep');
    class Middle {
      @Step async unwraps({ run }) {
        (await run(Throws)).unwrap();
      }
    }
    class Outer {
      @Success errs({ fail }) {
        fail('expected');
      }
      @InnerOperation returns({ run }) {
        return run(Middle);
      }
    }
    const reporter = { error: jest.fn() };
    const result = await new OperationRunner({ reporter, dependencies: { thrown: () => thrown } }).run(Outer);
    expect(reporter.error.mock.calls).toEqual([[thrown, { operation: 'Throws', step: 'step', runId: result.runId }]]);
  });

  it('hears of an inner exception that the parent tolerates, and a class’s own reporter wins', async () => {
    const [general, own] = [{ error: jest.fn() }, { error: jest.fn() }];
    @Operation({ reporter: own })
    class Inner {
      @Step a() {
        raise();
      }
    }
    class Outer {
      @Step async a({ run }) {
        await run(Inner);
      }
    }
    expect((await new OperationRunner({ reporter: general }).run(Outer)).success).toBe(true);
    expect([general.error.mock.calls.length, own.error.mock.calls.length]).toEqual([0, 1]);
  });

  it.each([() => raise('down'), async () => raise('down')])('changes no Result by failing (%#)', async (error) => {
    const warnings = collectWarnings();
    expect((await throwing('boom', { reporter: { error } })).exceptions).toEqual({ 'Throws#step': ['boom'] });
    expect(warnings).toEqual(['The reporter, when told of Throws#step (boom), failed: down']);
  });
});

describe('mapError', () => {
  const mapError = (thrown) =>
    thrown.code === '23505' && { key: 'email', message: 'is taken', details: { code: 'taken' } };

  it('turns an expected exception into an error that is not reported', async () => {
    const [reporter, thrown] = [{ error: jest.fn() }, { code: '23505' }];
    const result = await throwing(thrown, { mapError, reporter });
    expect(result).toMatchObject({
      status: 'failed',
      errors: { email: ['is taken'] },
      failures: [{ code: 'taken', cause: thrown }],
    });
    expect(reporter.error).not.toHaveBeenCalled();
  });

  it('leaves other exceptions alone, also when it throws itself', async () => {
    const warnings = collectWarnings();
    expect((await throwing(new Error('other'), { mapError })).status).toBe('crashed');
    expect((await throwing(undefined, { mapError })).exceptions).toEqual({ 'Throws#step': ['undefined'] });
    expect(warnings).toEqual([expect.stringContaining('mapError failed')]);
  });
});

describe('instrumentation', () => {
  class Op {
    @Success a({ state }) {
      state.calls = (state.calls ?? 0) + 1;
    }
    @Step output({ state }) {
      return state.calls;
    }
  }

  it('wraps the run, its blocks and its steps', async () => {
    const seen = [];
    const around = async ({ kind, name }, next) => {
      seen.push(`${kind} ${name}`);
      const { outcome } = await next();
      seen.push(`${name} ${outcome}`);
    };
    await new OperationRunner({ instrumentation: { around } }).run(Op);
    expect(seen).toEqual(['operation Op', 'success a', 'step a', 'a ok', 'a ok', 'step output', 'output ok', 'Op ok']);
  });

  it.each([
    ['throws', () => raise()],
    ['rejects', async (_unit, next) => raise(await next())],
    ['never calls next', () => {}],
    ['calls next twice', (_unit, next) => [next(), next()]],
    ['never settles', () => new Promise(() => {})],
  ])('changes no Result when it %s', async (_name, around) => {
    collectWarnings();
    expect(await new OperationRunner({ instrumentation: { around } }).run(Op)).toMatchObject({
      success: true,
      output: 1,
    });
  });
});
