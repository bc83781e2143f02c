import { AfterCommit, Always, type OperationContext as Ctx, Rollback, Step, Transaction } from 'opera-steps';
import { eventually, shareQueueConnections } from '../../test/queues';
import { openShop } from '../../test/shop';

shareQueueConnections();

let calls: string[];
let shop: Awaited<ReturnType<typeof openShop>>;
beforeEach(async () => {
  calls = [];
  shop = await openShop();
});

async function unpaid(...ids: string[]) {
  const paid = await shop.rows();
  return ids.filter((id) => !paid.includes(id));
}

async function payAll({ run }: Ctx, Inner, ...ids: string[]) {
  for (const id of await unpaid(...ids)) (await run(Inner, { id }, { key: id })).unwrap();
}

function throwOnce() {
  if (!calls.includes('outage')) throw new Error(calls[calls.push('outage') - 1]);
}

async function runOnWorker(operations) {
  await (await shop.process()).work(operations);
  return (await shop.runner.start(operations[0], {})).result();
}

class Pay {
  @Transaction async pay({ dependencies, params }: Ctx) {
    await dependencies.insert(params.id);
  }
}

it.each([
  ['a hook', AfterCommit()],
  ['a rollback', Rollback('first')],
  ['@Always', Always()],
])('keeps the starts that %s made for the items that it no longer finds', async (name, Deferred) => {
  class Receipt {
    @Step send({ params }: Ctx) {
      calls.push(params.id);
    }
  }
  class Billing {
    @Step first() {}
    @Step second() {
      return name !== 'a rollback';
    }
    @Deferred async pay(ctx: Ctx) {
      for (const id of await unpaid('a', 'b', 'c')) {
        await payAll(ctx, Pay, id);
        if (id !== 'b') ctx.start(Receipt, { id });
      }
    }
  }
  await shop.dieAfterCommit('b', [Billing, Receipt]);

  await (await shop.process()).work([Billing, Receipt]);
  await shop.dispatcher.result('a');

  expect(await shop.queue.getJobCountByTypes('waiting', 'active', 'completed')).toBe(3);
  await eventually(() => calls.length === 2);
  expect(calls.toSorted()).toEqual(['a', 'c']);
});

describe.each([
  ['a step', Step],
  ['a hook', AfterCommit],
])('a retry of %s', (_, Retried) => {
  function billingOf(Inner) {
    class Billing {
      @Step first() {}
      @Retried({ retry: { attempts: 2 } }) pay(ctx: Ctx) {
        return payAll(ctx, Inner, 'a', 'b');
      }
    }
    return Billing;
  }

  it('finishes the half-done item of a nested loop', async () => {
    class PayLine extends Pay {
      @Step notify({ params }: Ctx) {
        throwOnce();
        calls.push(params.id);
      }
    }
    class PaySeller extends Pay {
      @Step lines(ctx: Ctx) {
        return payAll(ctx, PayLine, `${ctx.params.id}1`, `${ctx.params.id}2`);
      }
    }

    const { status } = await runOnWorker([billingOf(PaySeller), PaySeller, PayLine]);

    expect([status, calls.toSorted()]).toEqual(['ok', ['a1', 'a2', 'b1', 'b2', 'outage']]);
    expect((await shop.rows()).toSorted()).toEqual(['a', 'a1', 'a2', 'b', 'b1', 'b2']);
  });

  it.each(['charge', 'notify'])('refunds no charge whose booking stands, if %s throws', async (failing) => {
    class ChargeAndPay extends Pay {
      @Step({ before: 'pay' }) charge({ params }: Ctx) {
        if (failing === 'charge' && params.id === 'b') throwOnce();
        calls.push(`charge ${params.id}`);
      }
      @Rollback('charge') refund({ params }: Ctx) {
        calls.push(`refund ${params.id}`);
      }
      @Step notify({ params }: Ctx) {
        if (params.id === 'b') throwOnce();
        calls.push(`notify ${params.id}`);
      }
    }

    const { status } = await runOnWorker([billingOf(ChargeAndPay), ChargeAndPay]);

    expect([status, await shop.rows()]).toEqual(['ok', ['a', 'b']]);
    expect(calls.toSorted()).toEqual(['charge a', 'charge b', 'notify a', 'notify b', 'outage']);
  });
});
