import { expect as importedExpect } from '@jest/globals';
import { InnerOperation, type OperationContext, OperationRunner, Result, Rollback, Step } from 'opera-steps';
import { operationMatchers } from './matchers';

expect.extend(operationMatchers);

class Reserve {
  @Step() hold() {}
  @Rollback('hold') release() {}
}

class Order {
  @InnerOperation() reserve(ctx: OperationContext) {
    return ctx.run(Reserve);
  }
  @Step() charge({ params, fail }: OperationContext) {
    if (params.card === 'declined') fail('card', 'was declined', { code: 'declined' });
    if (params.card === 'offline') throw new Error('gateway\nis down');
  }
  @Step() output() {
    return { id: 7, tags: new Set(['gift']) };
  }
}

const order = (card?: string) => new OperationRunner().run(Order, { card });

test('toHaveSucceeded and toHaveSucceededWith compare as toEqual does', async () => {
  const result = await order();
  expect(result).toHaveSucceeded();
  expect(result).toHaveSucceededWith({ id: expect.any(Number), tags: new Set(['gift']) });
  expect(result).not.toHaveSucceededWith({ id: 7, tags: new Set(['other']) });
  expect(await order('declined')).not.toHaveSucceeded();
  expect(await order('declined')).not.toHaveSucceededWith(undefined);
});

test('toHaveFailedOn takes a key or a step, with a message, a code or a pattern', async () => {
  const result = await order('declined');
  for (const where of ['card', 'charge', 'Order#charge']) {
    for (const reason of [undefined, 'was declined', 'declined', /^was/g]) expect(result).toHaveFailedOn(where, reason);
  }
  expect(result).not.toHaveFailedOn('reserve');
  expect(result).not.toHaveFailedOn('card', 'was');
  expect(await order('offline')).toHaveFailedOn('charge', /is down/);
  expect(await order()).not.toHaveFailedOn('charge');
});

test('toHaveFailedOn takes an asymmetric matcher for the message', async () => {
  const result = await order('declined');
  expect(result).toHaveFailedOn('card', expect.stringContaining('declined'));
  expect(result).not.toHaveFailedOn('card', expect.stringContaining('expired'));
  importedExpect(result).toHaveFailedOn('card', importedExpect.stringMatching(/^was/));
});

test('toHaveExecuted and toHaveRolledBack want the whole list, in order', async () => {
  const result = await order('declined');
  expect(result).toHaveExecuted([{ reserve: ['hold'] }, 'charge']);
  expect(result).not.toHaveExecuted(['charge']);
  expect(result).toHaveRolledBack(['release']);
  expect(await order()).toHaveRolledBack([]);
});

test('a rollback that threw has not rolled back', async () => {
  class Leaky {
    @Step() hold() {}
    @Rollback('hold') release() {
      throw new Error('stuck');
    }
    @Step() stop() {
      return false;
    }
  }
  expect(await new OperationRunner().run(Leaky)).toHaveRolledBack([]);
});

test('a failure shows the failures and the trace', async () => {
  const result = await order('declined');
  expect(() => expect(result).toHaveSucceeded()).toThrow(`Expected Order to succeed.

Its status is 'failed':
  Order#charge: card: was declined (declined)

✗ Order (failed)
├─ ✓ reserve
`);
  expect(() => expect(result).not.toHaveFailedOn('card')).toThrow("Expected Order not to fail on 'card'.");
  expect(() => expect(Result.ok(1)).toHaveSucceededWith(2)).toThrow('Expected: 2\nReceived: 1');
});

test('anything but a Result is refused, under .not too', async () => {
  expect(() => expect(order()).not.toHaveSucceeded()).toThrow('got a promise. Await the run');
  expect(() => expect({ success: true }).toHaveSucceeded()).toThrow('needs a Result');
  const untraced = await new OperationRunner({ trace: false }).run(Order);
  expect(() => expect(untraced).toHaveRolledBack([])).toThrow('reads the trace');
});

test('they work with .resolves and with @jest/globals', async () => {
  await expect(order()).resolves.toHaveSucceeded();
  importedExpect(await order('declined')).toHaveFailedOn('card');
});
