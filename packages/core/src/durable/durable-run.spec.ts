import { type Ctx, effect, World } from '../../test/durable/world';
import { AfterCommit, Always, InnerOperation, Operation, Rollback, Step, Transaction } from '../index';

class Reserve {
  @Step reserve(ctx: Ctx) {
    return effect(ctx, 'reserve');
  }
  @Rollback('reserve') release(ctx: Ctx) {
    return effect(ctx, 'release');
  }
}

describe('progress that cannot be used', () => {
  @Operation({ name: 'Order' })
  class Order {
    @InnerOperation first({ run }: Ctx) {
      return run(Reserve);
    }
    @Step second(ctx: Ctx) {
      return effect(ctx, 'second');
    }
    @Always always(ctx: Ctx) {
      return effect(ctx, 'always');
    }
  }
  @Operation({ name: 'Order' })
  class Longer extends Order {
    @Step({ before: 'first' }) inserted() {}
  }
  @Operation({ name: 'Reserve' })
  class Forgetful {
    @Step reserve() {}
  }
  @Operation({ name: 'Order' })
  class Undoable extends Order {
    @Rollback('first') undo() {}
  }
  const refuse = () => Promise.reject(new Error('the container is down'));

  it.each([
    [
      'its plan has changed',
      [Longer, Reserve],
      {},
      'cannot_resume',
      /Order has changed.*run 'first' where .* has 'inserted'/,
    ],
    ['a step has gained a rollback', [Undoable, Reserve], {}, 'cannot_resume', /saved after 'first'.*rollback/],
    ['an inner operation is missing', [Order], {}, 'cannot_resume', /needs Reserve, which is not registered/],
    ["an inner operation's rollback is gone", [Order, Forgetful], {}, 'cannot_resume', /'release' is gone/],
    ['the operation cannot be built', [Order, Reserve], { resolve: refuse }, undefined, /container is down/],
  ])('is left alone when %s', async (_, operations, options, code, message) => {
    const first = new World([Order, Reserve]);
    await first.work('second');
    const next = Object.assign(new World(operations, options), { saved: first.saved });

    const result = await next.work();

    expect(result.status).toBe('crashed');
    expect(result.failures.map((failure) => [failure.code, failure.message])).toEqual([
      [code, expect.stringMatching(message)],
    ]);
    expect(next.moments).toEqual([]);
  });
});

describe('an inner operation under another that has settings', () => {
  class Charge {
    @Step charge() {}
    @Rollback('charge') refund(ctx: Ctx) {
      return effect(ctx, `refund through ${Reflect.get(ctx.dependencies, 'bank')}`);
    }
  }
  @Operation({ dependencies: { bank: 'the other bank' } })
  class Pay {
    @InnerOperation pay({ run }: Ctx) {
      return run(Charge);
    }
  }
  class Order {
    @InnerOperation pay({ run }: Ctx) {
      return run(Pay);
    }
    @Step pack(ctx: Ctx) {
      return effect(ctx, 'pack');
    }
    @Step async ship(ctx: Ctx) {
      await effect(ctx, 'ship');
      return false;
    }
  }

  it('still inherits them after two resumes', async () => {
    const world = new World([Order, Pay, Charge]);
    await world.work('pack');
    await world.work('ship');

    expect((await world.work()).exceptions).toEqual({});
    expect(world.names).toEqual(['pack', 'pack', 'ship', 'ship', 'refund through the other bank']);
  });

  it('cannot be saved unless that one is registered', async () => {
    const { failures } = await new World([Order, Charge]).work();

    expect(failures).toMatchObject([
      { code: 'cannot_save', message: expect.stringMatching(/Pay has settings.*Charge/) },
    ]);
  });
});

describe('a value that cannot be saved', () => {
  class Leaky extends Reserve {
    @Step leak() {
      return () => {};
    }
    @Step later(ctx: Ctx) {
      return effect(ctx, 'later');
    }
  }

  it('crashes the run at that step, and the rollbacks still run', async () => {
    const world = new World([Leaky]);

    const result = await world.work();

    expect(result.failures).toMatchObject([{ key: 'Leaky#leak', code: 'cannot_save' }]);
    expect(world.names).toEqual(['reserve', 'release']);
  });

  it('stops a successor from going on past rollbacks that it knows nothing of', async () => {
    const world = new World([Leaky]);
    await world.work('release');

    const result = await world.work();

    expect(result.failures).toMatchObject([
      { code: 'cannot_resume', message: expect.stringContaining('could not be saved') },
    ]);
    expect(world.names).toEqual(['reserve', 'release']);
  });

  it('includes the rollback of an operation that the worker does not have', async () => {
    class Order {
      @InnerOperation stock({ run }: Ctx) {
        return run(Reserve);
      }
    }
    const world = new World([Order]);

    const result = await world.work();

    expect(result.exceptions).toEqual({
      'Order#stock': [expect.stringMatching(/Reserve has a rollback.*`operations`/)],
    });
    expect(world.names).toEqual(['reserve', 'release']);
  });
});

it('reports a function given to ctx.afterCommit as lost, and runs the other hooks', async () => {
  class Order {
    @Step queue(ctx: Ctx) {
      ctx.afterCommit(() => effect(ctx, 'callback'));
    }
    @AfterCommit mail(ctx: Ctx) {
      return effect(ctx, 'mail');
    }
    @Step last(ctx: Ctx) {
      return effect(ctx, 'last');
    }
  }
  const error = jest.fn();
  const calm = new World([Order]);
  const world = new World([Order], { reporter: { error } });

  await calm.work();
  await world.work('last');
  const result = await world.work();

  expect(calm.names).toEqual(['last', 'callback', 'mail']);
  expect([result.status, ...world.names]).toEqual(['ok', 'last', 'last', 'mail']);
  expect(error.mock.calls).toMatchObject([
    [{ message: expect.stringContaining('lost with its worker') }, { step: 'queue' }],
  ]);
});

it('reports the exception that halted a dead worker, once', async () => {
  class Order extends Reserve {
    @Step ship() {
      throw new RangeError('no courier');
    }
  }
  const error = jest.fn();
  const world = new World([Order], { reporter: { error } });

  await world.work('release');
  await world.work();

  expect(error.mock.calls).toMatchObject([[{ name: 'RangeError', message: 'no courier' }, { step: 'ship' }]]);
});

it('never does again a step whose rollback failed', async () => {
  const retry = { attempts: 2, on: Error };
  class Pay {
    @Transaction({ retry }) charge(ctx: Ctx) {
      return effect(ctx, 'charge');
    }
    @Rollback('charge', { undoes: 'external' }) refund() {
      throw new Error('the bank is down');
    }
    @Transaction({ retry }) insert() {
      throw new Error('conflict');
    }
  }
  const calm = new World([Pay]);
  await calm.work();

  const codes = new Set();
  for (const moment of calm.moments.keys()) {
    const world = new World([Pay]);
    await world.work(moment);
    const result = await world.work();

    expect([result.status, world.distinct.length, world.attempt.canRestart]).toEqual(['crashed', 1, false]);
    for (const { code } of result.failures) codes.add(code);
  }
  expect(codes).toContain('rollback_failed');
});

it('shows in the trace what was done before the resume', async () => {
  class Order extends Reserve {
    @Step ship(ctx: Ctx) {
      return effect(ctx, 'ship');
    }
  }
  const world = new World([Order]);
  await world.work('ship');

  const result = await world.work();

  expect(result.trace.children).toMatchObject([
    { name: 'reserve', outcome: 'skipped', message: 'done before the run was resumed' },
    { name: 'ship', outcome: 'ok' },
  ]);
});
