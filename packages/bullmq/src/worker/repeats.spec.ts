import { randomUUID } from 'node:crypto';
import {
  AfterCommit,
  Always,
  Around,
  type Next,
  Operation,
  type OperationContext as Ctx,
  OperationRunner,
  Rollback,
  Step,
  Transaction,
} from 'opera-steps';
import { afterThisTest, catchWarnings, eventually, gate, shareQueueConnections } from '../../test/queues';
import { openShop } from '../../test/shop';
import { BullMQDispatcher } from '../index';

shareQueueConnections();

let calls: string[];
let warnings: string[];
let shop: Awaited<ReturnType<typeof openShop>>;
beforeEach(async () => {
  [calls, warnings] = [[], catchWarnings()];
  shop = await openShop();
});

const insert = async (ctx: Ctx, name: string) => void (await ctx.dependencies.insert(name));
const unpaid = async (ids = 'abcde') => (await shop.rows()).reduce((rest, id) => rest.replace(id, ''), ids);
const codesOf = ({ failures }) => failures.map(({ code }) => code);

function throwOnce(name = 'outage') {
  if (!calls.includes(name)) throw new Error(calls[calls.push(name) - 1]);
}

async function runOnWorker(operations, options = {}) {
  const worker = await (await shop.process()).work(operations);
  const result = await (await shop.runner.start(operations[0], {}, { id: 'a', ...options })).result();
  return { worker, failures: result.failures, status: result.status, output: result.output };
}

async function resumeOn(operations, options = {}) {
  await (await shop.process(undefined, options)).work(operations, { putBackFor: 0 });
  return shop.dispatcher.result('a');
}

async function retryOn(operations) {
  await (await shop.dispatcher.inspect('a')).job.retry();
  return resumeOn(operations);
}

class Pay {
  @Transaction async output(ctx: Ctx) {
    await insert(ctx, ctx.params.id);
    return `receipt ${ctx.params.id}`;
  }
}

function billingOf(hasKeys: boolean, { Inner = Pay, retry = undefined, crashesAt = 'c' } = {}) {
  class Billing {
    @Step({ retry }) async output({ run }: Ctx) {
      const receipts = [];
      for (const id of await unpaid()) {
        if (id === crashesAt) throwOnce();
        receipts.push((await run(Inner, { id }, hasKeys ? { key: id } : {})).unwrap());
      }
      return receipts;
    }
  }
  return Billing;
}

describe('a loop over a list that shrinks', () => {
  it.each([
    ['a second attempt', undefined],
    ['a retry of the step', { attempts: 2 }],
  ])('pays each invoice once in %s, with keys', async (_, retry) => {
    const { output } = await runOnWorker([billingOf(true, { retry })], { attempts: retry ? 1 : 2 });

    expect([output, await shop.rows()]).toEqual([['receipt c', 'receipt d', 'receipt e'], [...'abcde']]);
    expect(warnings).toEqual([]);
  });

  it('refuses without keys, undoes nothing, and resumes once the calls have keys', async () => {
    const withCharge = (Billing) => {
      class Charged extends Billing {
        @Step({ before: 'output' }) charge() {
          calls.push('charge');
        }
        @Rollback('charge') refund() {
          calls.push('refund');
        }
      }
      return Charged;
    };
    const refused = await runOnWorker([withCharge(billingOf(false))], { attempts: 5 });
    await refused.worker.close();

    expect([refused.status, codesOf(refused), await shop.rows()]).toEqual(['crashed', ['cannot_repeat'], ['a', 'b']]);
    expect(refused.failures[0].message).toMatch(/Pay\(\{"id":"c"\}\).*Pay\(\{"id":"a"\}\).*`key`/);
    expect(warnings).toEqual([expect.stringMatching(/Charged.output has committed several calls of Pay.*key/)]);

    const { status } = await retryOn([withCharge(billingOf(true))]);
    expect([status, await shop.rows(), calls]).toEqual(['ok', [...'abcde'], ['charge', 'outage']]);
  });

  it('refuses even if the step ignores the failure and tries again for ever', async () => {
    class Stubborn {
      @Step async pay({ run }: Ctx) {
        while ((await run(Pay, { id: 'a', request: randomUUID() })).failure);
        throwOnce();
      }
    }

    expect([codesOf(await runOnWorker([Stubborn], { attempts: 2 })), await shop.rows()]).toEqual([
      ['cannot_repeat'],
      ['a'],
    ]);
  });

  class PayAndNotify {
    @Transaction pay(ctx: Ctx) {
      return insert(ctx, ctx.params.id);
    }
    @Step notify({ params }: Ctx) {
      calls.push(`notify ${params.id}`);
    }
  }

  it.each([
    ['b', []],
    ['e', [PayAndNotify]],
  ])('finishes the run that a death cut short after the COMMIT of %s', async (id, listed) => {
    const operations = [billingOf(true, { Inner: PayAndNotify, crashesAt: '' }), ...listed];
    await shop.dieAfterCommit(id, operations);

    const { status } = await resumeOn(operations);

    expect([status, await shop.rows(), calls.toSorted()]).toEqual([
      'ok',
      [...'abcde'],
      [...'abcde'].map((id) => `notify ${id}`),
    ]);
  });

  class PayAndHook {
    @Transaction pay(ctx: Ctx) {
      return insert(ctx, ctx.params.id);
    }
    @AfterCommit notify({ params }: Ctx) {
      calls.push(`notify ${params.id}`);
    }
  }

  it.each([
    ['a hook', AfterCommit(), PayAndNotify, 'ok'],
    ['a hook', AfterCommit(), PayAndHook, 'ok'],
    ['a rollback', Rollback('first'), PayAndNotify, 'failed'],
    ['@Always', Always(), PayAndNotify, 'ok'],
  ])('finishes such a run if %s called it (%#)', async (_, Deferred, Inner, status) => {
    class Billing {
      @Step first() {}
      @Step second() {
        return status === 'ok';
      }
      @Deferred async pay({ run }: Ctx) {
        for (const id of await unpaid('abc')) (await run(Inner, { id }, { key: id })).unwrap();
      }
    }
    await shop.dieAfterCommit('b', [Billing, Inner]);

    const result = await resumeOn([Billing, Inner]);

    expect([result.status, await shop.rows()]).toEqual([status, [...'abc']]);
    expect(calls.toSorted()).toEqual(['notify a', 'notify b', 'notify c']);
  });

  it('reports the callbacks that the step queued for the items that it no longer finds', async () => {
    class Billing {
      @Step async pay({ run, afterCommit }: Ctx) {
        for (const id of await unpaid('abc')) {
          if (id === 'b') throwOnce();
          (await run(Pay, { id }, { key: id })).unwrap();
          afterCommit(() => calls.push(id));
        }
      }
    }
    const { work, reported } = await shop.process();
    await work([Billing]);

    await (await shop.runner.start(Billing, {}, { attempts: 2 })).result();

    expect(calls).toEqual(['outage', 'b', 'c']);
    expect(reported.map(({ message }) => message)).toEqual(['outage', expect.stringContaining('afterCommit was lost')]);
  });

  it('refuses if it does not know the class of that run', async () => {
    const operations = [billingOf(true, { Inner: PayAndNotify, crashesAt: '' })];
    await shop.dieAfterCommit('e', operations);

    const { failures } = await resumeOn(operations);

    expect(failures).toMatchObject([
      { code: 'cannot_repeat', message: expect.stringMatching(/PayAndNotify.*`operations`/) },
    ]);
  });

  it('keeps the starts that the step made for the items that it no longer finds', async () => {
    class Receipt {
      @Step send({ params }: Ctx) {
        calls.push(params.id);
      }
    }
    class Billing {
      @Step async pay({ run, start }: Ctx) {
        start(Receipt, { id: 'summary' });
        for (const id of await unpaid('abc')) {
          if (id === 'c') throwOnce();
          (await run(Pay, { id }, { key: id })).unwrap();
          start(Receipt, { id });
        }
      }
    }

    await runOnWorker([Billing, Receipt], { attempts: 2 });

    expect(await shop.queue.getJobCountByTypes('waiting', 'active', 'completed')).toBe(5);
    await eventually(() => calls.length === 5);
    expect(calls.toSorted()).toEqual(['a', 'b', 'c', 'outage', 'summary']);
  });

  it('is not handed over between the two calls of one item', async () => {
    const held = gate();
    class Mail {
      @Step async send({ params }: Ctx) {
        calls.push(params.id);
      }
    }
    class Billing {
      @Step async pay({ run }: Ctx) {
        for (const id of await unpaid('ab')) {
          await run(Pay, { id }, { key: id });
          await held.opened;
          await run(Mail, { id }, { key: id });
        }
      }
    }
    const worker = await (await shop.process()).work([Billing]);
    await shop.runner.start(Billing, {}, { id: 'a' });
    await eventually(async () => (await shop.rows()).length);

    const closed = worker.close({ handOver: true });
    held.open();
    await closed;

    expect([await shop.rows(), calls]).toEqual([['a'], ['a']]);
  });

  it('is handed over between two keyed calls', async () => {
    const held = gate();
    class Slow extends Pay {
      override async output(ctx: Ctx) {
        calls.push(ctx.params.id);
        if (ctx.params.id === 'b') await held.opened;
        return super.output(ctx);
      }
    }
    const operations = [billingOf(true, { Inner: Slow, crashesAt: '' })];
    const worker = await (await shop.process()).work(operations);
    await shop.runner.start(operations[0], {}, { id: 'a' });
    await eventually(() => calls.includes('b'));

    const closed = worker.close({ handOver: true });
    held.open();
    await closed;

    expect(await shop.rows()).toEqual(['a', 'b']);
    expect([(await resumeOn(operations)).status, await shop.rows(), calls]).toEqual(['ok', [...'abcde'], [...'abcde']]);
  });
});

describe('a call with a random id in its params', () => {
  const orderOf = (options = {}) => {
    class Order {
      @Step output({ run }: Ctx) {
        return run(Pay, { id: 'a', request: randomUUID() }, options);
      }
    }
    return Order;
  };

  it('is refused after its commit, and is replayed once it has a key', async () => {
    await shop.dieAfterCommit('a', [orderOf()]);
    const worker = await (await shop.process()).work([orderOf()]);
    expect(codesOf(await shop.dispatcher.result('a'))).toEqual(['cannot_repeat']);
    await worker.close();

    expect([(await retryOn([orderOf({ key: 'a' })])).output, await shop.rows()]).toEqual(['receipt a', ['a']]);
  });

  it('runs if the worker died before its commit', async () => {
    const doomed = await shop.process(async (_send, _written, rollBack) => {
      await rollBack();
      await shop.takeAway('a');
      calls.push('dead');
      await dead.opened;
    });
    await doomed.work([orderOf()]);
    const dead = gate();
    await shop.runner.start(orderOf(), {}, { id: 'a' });
    await eventually(() => calls.includes('dead'));

    expect([(await resumeOn([orderOf()])).output, await shop.rows()]).toEqual(['receipt a', ['a']]);
  });
});

it('commits again for an equal call after a call that committed and then failed', async () => {
  class Guess {
    @Transaction count(ctx: Ctx) {
      return insert(ctx, 'guess');
    }
    @Step check({ fail }: Ctx) {
      fail('wrong');
    }
  }
  class Guesses {
    @Step async guess({ run }: Ctx) {
      for (let tries = 0; tries < 3; tries++) await run(Guess);
      throwOnce();
    }
  }

  await runOnWorker([Guesses], { attempts: 2 });

  expect(await shop.rows()).toEqual(['guess', 'guess', 'guess']);
});

describe('a committed block with no rollback', () => {
  class Order {
    @Step charge() {
      return calls.push('charge');
    }
    @Rollback('charge') refund() {
      calls.push('refund');
    }
    @Transaction book(ctx: Ctx) {
      return insert(ctx, `payment ${ctx.steps.charge}`);
    }
    @Step reserve() {
      calls.push('reserve');
    }
    @Rollback('reserve') release() {
      calls.push('release');
    }
    @Step ship() {
      throwOnce();
    }
  }
  class Outer {
    @Step order({ run }: Ctx) {
      return run(Order);
    }
  }
  const undone = ['charge', 'reserve', 'outage', 'release'];

  it.each([[[Order]], [[Outer, Order]]])('keeps the steps before it for the next attempt: %p', async (operations) => {
    const { status } = await runOnWorker(operations, { attempts: 2 });

    expect([status, await shop.rows(), calls]).toEqual(['ok', ['payment 1'], [...undone, 'reserve']]);
  });

  it.each([[[Order]], [[Outer, Order]]])('lets a cancel undo them between the attempts: %p', async (operations) => {
    await (await shop.process()).work(operations);
    const dispatcher = new BullMQDispatcher({ ...shop.options, defaultJobOptions: { backoff: 1e9 } });
    afterThisTest(() => dispatcher.close());
    const handle = await new OperationRunner({ dispatcher }).start(operations[0], {}, { id: 'a', attempts: 2 });
    await eventually(
      async () => calls.includes('release') && (await shop.dispatcher.inspect('a')).jobState === 'delayed',
    );

    expect([await handle.cancel(), (await handle.result()).status, calls]).toEqual([
      true,
      'aborted',
      [...undone, 'refund'],
    ]);
  });

  it.each([[[Order]], [[Outer, Order]]])(
    'undoes them after the last attempt, and refuses another: %p',
    async (operations) => {
      await (await runOnWorker(operations)).worker.close();

      const result = await retryOn(operations);

      expect([codesOf(result), await shop.rows(), calls]).toEqual([
        ['cannot_repeat'],
        ['payment 1'],
        [...undone, 'refund'],
      ]);
    },
  );

  it('undoes them if the step goes on without the inner run', async () => {
    class Tolerant {
      @Step async order({ run }: Ctx) {
        await run(Order);
      }
    }

    const { status } = await runOnWorker([Tolerant, Order], { attempts: 2 });

    expect([status, calls]).toEqual(['ok', [...undone, 'refund']]);
  });
});

it("runs a wrapper's transactions and starts each time, and those of @Always once for each attempt", async () => {
  class Started {
    @Step run() {
      calls.push('started');
    }
  }
  class Lock {
    @Transaction take(ctx: Ctx) {
      ctx.start(Started);
      return insert(ctx, 'lock');
    }
  }
  class Job {
    @Around async locked({ run }: Ctx, next: Next) {
      await run(Lock);
      await next();
    }
    @Step work() {
      throwOnce();
    }
    @Always status({ run, result }: Ctx) {
      return run(Pay, { id: result.status });
    }
  }

  await runOnWorker([Job, Started], { attempts: 2 });

  expect(await shop.rows()).toEqual(['lock', 'crashed', 'lock', 'ok']);
  await eventually(() => calls.filter((call) => call === 'started').length === 2);
});

it.each(['SELECT 1', 'SELECT pg_backend_pid()', 'UPDATE rows SET name = name'])(
  'runs a transaction again that wrote nothing: %s',
  async (sql) => {
    class Poll {
      @Transaction async output({ transaction }: Ctx) {
        await transaction.query(sql);
        return calls.push('poll') > 2;
      }
    }
    class Wait {
      @Step({ retry: { attempts: 3 } }) async wait({ run }: Ctx) {
        if (!(await run(Poll)).output) throw new Error('not ready');
      }
    }

    expect([(await runOnWorker([Wait])).status, calls]).toEqual(['ok', ['poll', 'poll', 'poll']]);
  },
);

describe('a replayed call that had changed its arguments', () => {
  class Orders {
    constructor(private readonly insert: (name: string) => Promise<unknown>) {}
    @Operation() @Transaction() async save(order) {
      await this.insert('order');
      order.id = 7;
      order.lines[0].id = 8;
      order.lines.push({ id: 9 });
      delete order.draft;
      order.tags?.add('saved');
    }
  }
  class Entity {
    draft = true;
    lines = [{}];
  }
  const replay = async (more) => {
    class Buy {
      @Step async output({ dependencies }: Ctx) {
        const order = Object.assign(new Entity(), more());
        await dependencies.service().save(order);
        return [order instanceof Entity, { ...order }];
      }
    }
    await shop.dieAfterCommit('order', [Buy], {}, { service: Orders });
    return resumeOn([Buy], { service: Orders });
  };

  it('changes them again', async () => {
    const { output } = await replay(() => ({}));

    expect([output, await shop.rows()]).toEqual([[true, { id: 7, lines: [{ id: 8 }, { id: 9 }] }], ['order']]);
  });

  it('refuses if it cannot', async () => {
    const { failures } = await replay(() => ({ tags: new Set() }));

    expect(failures).toMatchObject([{ code: 'cannot_repeat', message: expect.stringContaining("'0.tags'") }]);
  });
});

describe('after a deploy', () => {
  class Book {
    @Transaction book(ctx: Ctx) {
      return insert(ctx, 'book');
    }
  }
  @Operation({ name: 'Book' })
  class NewFirstStep extends Book {
    @Step({ before: 'book' }) @Transaction check() {}
  }
  @Operation({ name: 'Book' })
  class Appended extends Book {
    @Step output() {
      return 'appended';
    }
  }
  const outerOf = (Inner, before = async (_ctx: Ctx) => {}) => {
    class Outer {
      @Step async output(ctx: Ctx) {
        await before(ctx);
        return ctx.run(Inner);
      }
    }
    return Outer;
  };
  const [same, inner] = [(Class) => Class, (Class) => outerOf(Class)];

  it.each([same, inner])('refuses a committed block that has a new first step (%#)', async (wrap) => {
    await shop.dieAfterCommit('book', [wrap(Book)]);

    const [failure] = (await resumeOn([wrap(NewFirstStep)])).failures;
    expect([failure.code, await shop.rows()]).toEqual(['cannot_resume', ['book']]);
    expect(failure.message).toMatch(/A transaction has committed on that plan, which differs at or before/);
  });

  it.each([same, inner])('runs a step that was appended (%#)', async (wrap) => {
    await shop.dieAfterCommit('book', [wrap(Book)]);

    expect([(await resumeOn([wrap(Appended)])).output, await shop.rows()]).toEqual(['appended', ['book']]);
  });

  it('replays a call that has a new call before it', async () => {
    await shop.dieAfterCommit('book', [outerOf(Book)]);

    await resumeOn([outerOf(Book, ({ run }) => run(Pay, { id: 'new' }))]);

    expect(await shop.rows()).toEqual(['book', 'new']);
  });

  it('runs a changed block that had not committed', async () => {
    @Operation({ name: 'Book' })
    class Broken extends Book {
      override book() {
        return Promise.reject(new Error('bug'));
      }
    }
    await (await runOnWorker([Broken])).worker.close();

    expect([(await retryOn([NewFirstStep])).status, await shop.rows()]).toEqual(['ok', ['book']]);
  });
});

it.each([true, false])('forgets hooks that have run, in a long loop with a death (keys: %p)', async (hasKeys) => {
  class Item {
    @Transaction save(ctx: Ctx) {
      return insert(ctx, String(ctx.params.id));
    }
    @Transaction @AfterCommit hook({ params }: Ctx) {
      calls.push(params.id);
    }
  }
  const ids = Array.from({ length: 120 }, (_, id) => id);
  class Loop {
    @Step async all({ run }: Ctx) {
      for (const id of ids) (await run(Item, { id }, hasKeys ? { key: id } : {})).unwrap();
    }
  }
  shop = await openShop('PostgreSQL', undefined, 4096);
  await shop.dieAfterCommit('110', [Loop, Item]);

  const { status, trace } = await resumeOn([Loop, Item]);

  expect([status, await shop.rows(), calls]).toEqual(['ok', ids.map(String), ids]);
  expect(trace?.children[0].children.at(-1).message).toBe(trace && hasKeys ? '20 more runs succeeded' : undefined);
});
