import { type OperationContext as Ctx, Step, Transaction } from 'opera-steps';
import { shareQueueConnections } from '../../test/queues';
import { openShop } from '../../test/shop';

shareQueueConnections();

async function outputAfterReplay(...operations) {
  const shop = await openShop();
  await shop.dieAfterCommit('order', operations);
  await (await shop.process()).work(operations);
  return (await shop.dispatcher.result('a')).output;
}

it.each<[string, (item: object) => unknown, (holder) => { status: string }]>([
  ['itself', (item) => item, (item) => item],
  ['in an array', (item) => ({ items: [item] }), ({ items }) => items[0]],
  ['in a Map', (item) => new Map([[1, item]]), (map) => map.get(1)],
  ['in a Set', (item) => new Set([item]), ([item]) => item],
])("a replayed block returns an earlier step's object %s, and not a copy", async (_, wrap, unwrap) => {
  class Order {
    @Step loaded() {
      return wrap({ status: 'new' });
    }
    @Transaction async saved({ dependencies, steps }: Ctx) {
      await dependencies.insert('order');
      return wrap(unwrap(steps.loaded));
    }
    @Step output({ steps }: Ctx) {
      unwrap(steps.saved).status = 'sent';
      return unwrap(steps.loaded).status;
    }
  }

  expect(await outputAfterReplay(Order)).toBe('sent');
});

it("a replayed call's later steps still change its caller's object", async () => {
  class Save {
    @Transaction async save({ dependencies, params }: Ctx) {
      await dependencies.insert('order');
      params.order.id = 7;
    }
    @Step send({ params }: Ctx) {
      params.order.status = 'sent';
    }
  }
  class Order {
    @Step async output({ run }: Ctx) {
      const order = { status: 'new' };
      await run(Save, { order }, { key: 1 });
      return order;
    }
  }

  expect(await outputAfterReplay(Order, Save)).toEqual({ id: 7, status: 'sent' });
});

it('a replayed block keeps its own value if the object that it shared is different now', async () => {
  let calls = 0;
  class Save {
    @Transaction async output({ dependencies, params }: Ctx) {
      await dependencies.insert('order');
      return params;
    }
  }
  class Order {
    @Step async output({ run }: Ctx) {
      return (await run(Save, { call: ++calls }, { key: 1 })).unwrap();
    }
  }

  expect([await outputAfterReplay(Order, Save), calls]).toEqual([{ call: 1 }, 2]);
});
