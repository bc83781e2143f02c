import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import {
  Operation,
  type OperationContext as Ctx,
  currentContext,
  OperationRunner,
  Rollback,
  Step,
  Transaction,
} from '../../index';

let charges: Map<string, unknown>;
beforeEach(() => void (charges = new Map()));

class Charge {
  @Step output({ params, idempotencyKey }: Ctx) {
    if (!charges.has(idempotencyKey)) charges.set(idempotencyKey, params);
    return idempotencyKey;
  }
}

/** Runs `body` as a step that throws after its first attempt. */
function twice(body: (ctx: Ctx) => Promise<unknown>, runner = new OperationRunner()) {
  class Twice {
    @Step({ retry: { attempts: 2 } }) async output(ctx: Ctx) {
      const output = await body(ctx);
      if (ctx.attempt === 1) throw new Error('outage');
      return output;
    }
  }
  return runner.run(Twice);
}

const uncharged = () => ['a', 'b', 'c'].filter((id) => ![...charges.values()].some((charge) => charge.id === id));

describe('a retried loop over a list that shrinks', () => {
  const loop = (charge) => (ctx: Ctx) =>
    uncharged()
      .slice(0, ctx.attempt)
      .reduce((last, id) => last.then(() => charge(ctx, id)), Promise.resolve());

  it('gives no item the idempotency key of another, with a key for each call', async () => {
    const { status } = await twice(loop(({ run }, id) => run(Charge, { id }, { key: id })));

    expect([status, uncharged()]).toEqual(['ok', []]);
  });

  it("takes the key from @Operation, on a class or from a method's arguments", async () => {
    @Operation({ key: ({ id }) => id })
    class Keyed extends Charge {}
    @Operation({ key: () => 'not for methods' })
    class Gateway {
      @Operation({ key: (_note, id) => id }) async charge(_note: string, id: string) {
        charges.set(currentContext().idempotencyKey, { id });
      }
    }
    const runner = new OperationRunner();
    const gateway = runner.attach(new Gateway());

    for (const charge of [({ run }, id) => run(Keyed, { id }), (_ctx, id) => gateway.charge(randomUUID(), id)]) {
      charges.clear();
      expect([(await twice(loop(charge), runner)).status, uncharged()]).toEqual(['ok', []]);
    }
  });

  it('halts without keys, even if the step ignores that, and rolls back', async () => {
    const refund = jest.fn();
    class Outer {
      @Step first() {}
      @Rollback('first') refund() {
        refund();
      }
      @Step({ retry: { attempts: 5 } }) async loop({ run, attempt }: Ctx) {
        await run(Charge, { id: uncharged()[0] });
        if (attempt === 1) throw new Error('outage');
      }
      @Step never() {
        charges.set('never', {});
      }
    }

    const { status, failures } = await new OperationRunner().run(Outer);

    expect([status, charges.size, refund.mock.calls.length]).toEqual(['crashed', 1, 1]);
    expect(failures).toMatchObject([{ code: 'cannot_repeat', key: 'Outer#loop' }]);
  });
});

class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

function cyclic(name: string) {
  const order = { name, lines: [] };
  order.lines.push({ order });
  return order;
}

it.each<[string, (attempt: number, ctx: Ctx) => unknown]>([
  ['the order of fields', (attempt) => (attempt === 1 ? { a: 1, b: { c: 2, d: 3 } } : { b: { d: 3, c: 2 }, a: 1 })],
  ['a field that is undefined', (attempt) => (attempt === 1 ? { a: 1 } : { a: 1, b: undefined })],
  ['a reading of the clock', () => ({ at: new Date(), id: 1 })],
  ['the order of a Set', (attempt) => ({ ids: new Set(attempt === 1 ? [1, 2] : [2, 1]) })],
  ['the class of an object', (attempt) => (attempt === 1 ? { id: 1 } : Object.assign(new (class {})(), { id: 1 }))],
  [
    'callbacks and connections',
    (attempt) => ({ id: 1, done() {}, socket: Object.assign(new EventEmitter(), { attempt }) }),
  ],
  ['the context', (_attempt, ctx) => ({ id: 1, ctx })],
  ['cycles', () => cyclic('a')],
])('takes two calls for the same work whatever %s', async (_, paramsOf) => {
  const { status } = await twice(async (ctx) => {
    for (const start = Date.now(); Date.now() === start;);
    return (await ctx.run(Charge, paramsOf(ctx.attempt, ctx))).unwrap();
  });

  expect([status, charges.size]).toEqual(['ok', 1]);
});

it('compares DTOs that are nested deeply', async () => {
  class Dto {
    constructor(readonly inner: unknown) {}
  }
  const nested = (value) => [1, 2, 3, 4, 5, 6].reduce((inner) => new Dto(inner), value);

  const { failures } = await twice(({ run, attempt }) => run(Charge, nested(attempt)));

  expect(failures[0].code).toBe('cannot_repeat');
});

it('does not take two Blobs of one size for equal', async () => {
  const { failures } = await twice(({ run, attempt }) => run(Charge, { id: 1, file: new Blob([String(attempt)]) }));

  expect(failures[0].code).toBe('cannot_repeat');
});

it('tells params apart by any value', async () => {
  const all = [
    1,
    '1',
    1n,
    true,
    null,
    [1],
    [[1]],
    { 1: 1 },
    new Date(5),
    new Date(6),
    new Date(4e12),
    Buffer.of(1),
    Buffer.of(2),
  ]
    .concat([
      new Money(1),
      new Money(2),
      new Map([[1, 2]]),
      new Map([[2, 1]]),
      cyclic('a'),
      cyclic('b'),
      [1, 2],
      [2, 1],
    ])
    .concat([() => 1, () => 2, ['a,b'], ['a', 'b'], new URL('https://a.example'), new URL('https://b.example')]);
  const keys = [[], []];

  await twice(async ({ run, attempt }) => {
    for (const value of attempt === 1 ? all : all.toReversed())
      keys[attempt - 1].push((await run(Charge, { value })).output);
  });

  expect([charges.size, keys[1].toReversed()]).toEqual([all.length, keys[0]]);
});

it('takes equal calls in one attempt for separate work, and a failed call for none', async () => {
  let isBusy = true;
  class Busy extends Charge {
    override output(ctx: Ctx) {
      if (isBusy) ctx.fail(String((isBusy = false)));
      return super.output(ctx);
    }
  }

  await twice(async ({ run }) => {
    while ((await run(Busy, { id: 'a' })).failure);
    await run(Busy, { id: 'a' });
  });

  expect(charges.size).toBe(2);
});

it('lets a call differ if the earlier one had no effect, or was undone', async () => {
  class Lookup {
    @Step output() {}
  }
  class Refundable extends Charge {
    @Rollback('output') refund() {}
  }

  const { status } = await twice(async ({ run }) => {
    await run(Lookup, { request: randomUUID() });
    await run(Refundable, { request: randomUUID() });
  });

  expect([status, charges.size]).toEqual(['ok', 2]);
});

it('lets a new call run once the concurrent calls have matched the earlier ones', async () => {
  const { status } = await twice(({ run, attempt }) =>
    Promise.all((attempt === 1 ? ['a'] : ['b', 'a']).map((id) => run(Charge, { id }))),
  );

  expect([status, uncharged()]).toEqual(['ok', ['c']]);
});

it('gives a failed call’s idempotency key to the next equal call in a step that has no retry', async () => {
  class TimesOut extends Charge {
    override output(ctx: Ctx) {
      const isFirst = charges.size === 0;
      super.output(ctx);
      if (isFirst) throw new Error('timeout');
    }
  }
  class ByHand {
    @Step async pay({ run }: Ctx) {
      while ((await run(TimesOut, { id: 'a', at: new Date() })).failure);
      await run(TimesOut, { id: 'a' });
    }
  }

  await new OperationRunner().run(ByHand);

  expect(charges.size).toBe(2);
});

it('waits for the calls of a failed attempt, and starts none that it makes later', async () => {
  const events = [];
  let late;
  class Slow {
    @Step async work({ params }: Ctx) {
      await new Promise(setImmediate);
      events.push(params.id);
    }
  }

  await twice(async ({ run, attempt }) => {
    events.push(`attempt ${attempt}`);
    if (attempt > 1) return;
    late = run(Slow, { id: 'running' }).then(() => run(Slow, { id: 'late' }));
  });

  expect([(await late).status, events]).toEqual(['aborted', ['attempt 1', 'running', 'attempt 2']]);
});

it.each([
  [true, 'cannot_repeat'],
  [false, undefined],
])('with no commit log, fails a retry that leaves a refunded booking behind: %p', async (shrinks, code) => {
  class Pay extends Charge {
    @Rollback('output') refund() {}
    @Transaction book() {}
  }
  const runner = new OperationRunner({ transaction: { transaction: (work) => work({}) } });

  const { failures } = await twice(async ({ run }) => {
    for (const id of shrinks ? uncharged() : ['a']) await run(Pay, { id }, { key: id });
  }, runner);

  expect(failures[0]?.code).toBe(code);
});

it('with no commit log, lets a retry call again an inner run that crashed after its commit', async () => {
  let outages = 1;
  class Book {
    @Transaction book() {}
    @Step notify() {
      if (outages-- > 0) throw new Error('outage');
    }
  }
  const runner = new OperationRunner({ transaction: { transaction: (work) => work({}) } });

  expect((await twice(async ({ run }) => (await run(Book)).unwrap(), runner)).status).toBe('ok');
});

describe.each<[string, (ctx: Ctx, id: string) => void]>([
  ['start', ({ start }, id) => start(Charge, { id })],
  ['callback', ({ afterCommit }, id) => afterCommit(() => id)],
])('with no commit log, a %s that a failed attempt queued after a commit', (_, queue) => {
  const runner = new OperationRunner({ transaction: { transaction: (work) => work({}) } });
  class Book {
    @Transaction book() {}
  }

  it.each([
    ['fails a retry that has other items', ['b'], 'cannot_repeat'],
    ['lets a retry pass that has the same item', ['a', 'b'], undefined],
  ])('%s', async (_, later, code) => {
    const { failures } = await twice(async (ctx) => {
      for (const id of ctx.attempt === 1 ? ['a'] : later) {
        await ctx.run(Book, { id }, { key: id });
        queue(ctx, id);
      }
    }, runner);

    expect(failures[0]?.code).toBe(code);
  });

  it('lets a retry pass that queues it again without the call', async () => {
    const { status } = await twice(async (ctx) => {
      if (ctx.attempt === 1) await ctx.run(Book);
      queue(ctx, 'summary');
    }, runner);

    expect(status).toBe('ok');
  });
});

it.each([null, '', NaN, {}])('refuses the key %p', async (key) => {
  class Outer {
    @Step pay({ run }: Ctx) {
      return run(Charge, {}, { key });
    }
  }

  const { failures } = await new OperationRunner().run(Outer);

  expect([failures[0].message, charges.size]).toEqual([
    expect.stringContaining('The key of Charge must be a string or a number'),
    0,
  ]);
});
