import { InnerOperation, type OperationContext, OperationRunner, Result, Step } from 'opera-steps';
import { operationMatchers, resolveWith, standIn } from './index';

expect.extend(operationMatchers);

class Charge {
  constructor(readonly gateway: object) {}
  @Step() output(_ctx: OperationContext<{ amount: number }>): { id: string } {
    throw new Error('the real one ran');
  }
}

class Order {
  @InnerOperation() pay({ run }: OperationContext) {
    return run(Charge, { amount: 12 });
  }
  @Step() output({ params, steps, fail }: OperationContext) {
    return params.soldOut ? fail('is sold out') : steps.pay;
  }
}

const runWith = (charge: object, params = {}) =>
  new OperationRunner({ resolve: resolveWith([charge]) }).run(Order, params);

test('answers in the operation’s place, and records its calls', async () => {
  const charge = standIn(Charge, async ({ amount }) => Result.ok({ id: `ch_${amount}` }));
  expect(await runWith(charge)).toHaveSucceededWith({ id: 'ch_12' });
  expect(charge.calls).toEqual([{ amount: 12 }]);
  expect(charge.undone).toEqual([]);
});

test('fails under the operation’s name, and is then not undone', async () => {
  const charge = standIn(Charge, Result.fail({ card: 'was declined' }));
  const result = await runWith(charge);
  expect(result.failures).toMatchObject([{ operation: 'Charge', key: 'card', message: 'was declined' }]);
  expect(charge.undone).toEqual([]);
});

test('can fail with a code, or crash', async () => {
  const declines = standIn(Charge, (_params, ctx) => ctx.fail('card', 'was declined', { code: 'declined' }));
  const crashes = standIn(Charge, () => Promise.reject(new Error('offline')));
  expect(await runWith(declines)).toHaveFailedOn('card', 'declined');
  expect((await runWith(crashes)).status).toBe('crashed');
});

test('is undone when its caller halts later', async () => {
  const charge = standIn(Charge, Result.ok({ id: 'ch_1' }));
  expect(await runWith(charge, { soldOut: true })).toHaveRolledBack(['undoCharge']);
  expect(charge.undone).toEqual([{ amount: 12 }]);
});

test('runs as an instance too', async () => {
  const result = await new OperationRunner().run(standIn(Charge, Result.ok({ id: 'ch_1' })), { amount: 1 });
  expect(result).toMatchObject({ operation: 'Charge', output: { id: 'ch_1' } });
});

test('refuses an answer that is no Result, and a list that is not of stand-ins', async () => {
  expect(() => standIn(Charge, { id: 'ch_1' } as never)).toThrow('must answer with Result.ok');
  expect(await runWith(standIn(Charge, (() => 1) as never))).toHaveFailedOn('standIn', /must answer with/);
  expect(() => resolveWith([Charge])).toThrow('what standIn() returns');
  expect(() => resolveWith([standIn(Charge), standIn(Charge)])).toThrow('two stand-ins');
});
