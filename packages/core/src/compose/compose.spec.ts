import { Always, Before, OperationRunner, organize, pipe, Rollback, Step } from '..';

const run = (Op, params?) => new OperationRunner().run(Op, params);

class Reserve {
  @Step output({ state, params }) {
    state.log = [`reserve ${params.sku}`];
    return 'reserved';
  }
  @Rollback() release({ state }) {
    state.log.push('release');
  }
}
class Charge {
  @Step charge({ state, params }) {
    return state.log.push('charge') && !params.declined;
  }
}
class Ship {
  @Step ship({ state }) {
    state.log.push('ship');
  }
}

describe('organize', () => {
  it('gives each the same params and one state, and keeps the last output that was set', async () => {
    const result = await run(organize([Reserve, Charge, Ship], { name: 'Order' }), { sku: 'a' });
    expect(result).toMatchObject({
      operation: 'Order',
      output: 'reserved',
      state: { log: ['reserve a', 'charge', 'ship'] },
    });
    expect(result.executions).toEqual([{ Reserve: ['output'] }, { Charge: ['charge'] }, { Ship: ['ship'] }]);
  });

  it('stops at a failure and undoes the others, through nested organizers', async () => {
    const result = await run(organize([organize([Reserve, Ship]), Charge, Ship]), { sku: 'a', declined: true });
    expect(result).toMatchObject({ status: 'failed', state: { log: ['reserve a', 'ship', 'charge', 'release'] } });
  });

  it('runs all and undoes none with continueOnFailure', async () => {
    const result = await run(organize([Reserve, Charge, Ship, Ship], { continueOnFailure: true }), {
      sku: 'a',
      declined: true,
    });
    expect(result).toMatchObject({
      status: 'partial',
      errors: { charge: ['failed'] },
      state: { log: ['reserve a', 'charge', 'ship', 'ship'] },
    });
  });

  it('takes hooks by subclassing', async () => {
    class Order extends organize([Reserve]) {
      @Before defaults() {
        return { sku: 'default' };
      }
      @Always last({ state }) {
        state.log.push('always');
      }
    }
    expect(await run(Order)).toMatchObject({ operation: 'Order', state: { log: ['reserve default', 'always'] } });
  });

  it.each([[[]], [Reserve], [[Reserve, undefined]]])('refuses %p', (members) => {
    expect(() => organize(members)).toThrow(/array of at least one|no class at position 2/);
  });
});

describe('pipe', () => {
  class Increment {
    @Step output({ params, fail }) {
      return params.n < 3 ? { n: params.n + 1 } : fail('n', 'is too big');
    }
  }

  it('makes each output the next one’s params', async () => {
    expect((await run(pipe([Increment, pipe([Increment, Increment])]), { n: 0 })).output).toEqual({ n: 3 });
  });

  it('stops at a failure, with no output from half way', async () => {
    const result = await run(pipe([Increment, Increment, Increment]), { n: 2 });
    expect(result).toMatchObject({ errors: { n: ['is too big'] }, output: undefined });
    expect(result.executions).toEqual([{ Increment: ['output'] }, { 'Increment (2)': ['output'] }]);
  });
});

it('builds an organizer’s members with resolve', async () => {
  class Greet {
    constructor(private greeting: string) {}
    @Step output() {
      return this.greeting;
    }
  }
  const runner = new OperationRunner({ resolve: (Class) => new Class('hello') });
  expect((await runner.run(organize([Greet]))).output).toBe('hello');
});
