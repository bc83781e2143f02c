import {
  type IsolationLevel,
  type OperationContext,
  OperationRunner,
  Parallel,
  Step,
  Transaction,
  Within,
  type Next,
  type TransactionAdapter,
} from '../index';

const inMemory: TransactionAdapter = { transaction: (work) => work({}) };

async function nested(outer: IsolationLevel | undefined, inner: IsolationLevel, independent = false) {
  class Inner {
    @Transaction({ isolation: inner, independent }) write() {}
  }
  class Outer {
    @Transaction({ isolation: outer }) inner(ctx: OperationContext) {
      return ctx.run(Inner);
    }
  }
  return (await new OperationRunner({ transaction: inMemory }).run(Outer)).exceptions;
}

it.each([
  ['repeatable read', 'serializable'],
  [undefined, 'repeatable read'],
] as const)('refuses a savepoint that is stricter than its transaction: %s around %s', async (outer, inner) => {
  expect(await nested(outer, inner)).toEqual({ 'Inner#transaction': [expect.stringMatching('cannot be stricter')] });
  expect(await nested(outer, inner, true)).toEqual({});
});

it.each([
  ['serializable', 'serializable'],
  ['serializable', 'read committed'],
  [undefined, 'read committed'],
] as const)('allows one that is not: %s around %s', async (outer, inner) => {
  expect(await nested(outer, inner)).toEqual({});
});

it.each([
  ['08007', 'commit_unknown'],
  [undefined, undefined],
])("takes a custom adapter's error at COMMIT with code %s for %s", async (code, expected) => {
  class Op {
    @Transaction() write() {}
  }
  const transaction: TransactionAdapter = {
    transaction: (work) => work({}).then(() => Promise.reject(Object.assign(new Error('no'), { code }))),
  };
  const { failures } = await new OperationRunner({ transaction }).run(Op);
  expect(failures.map((failure) => failure.code)).toEqual([expected]);
});

describe("a custom adapter's own client", () => {
  const runner = new OperationRunner({ transaction: inMemory });
  const failOnce = ({ attempt }: OperationContext) => (attempt === 1 ? Promise.reject(new Error('once')) : undefined);

  it('fails the transaction when a parallel step holds it while a savepoint rolls back', async () => {
    class Op {
      @Transaction() @Parallel() async hold({ transaction }: OperationContext) {
        await new Promise((resolve) => setImmediate(resolve));
        return transaction;
      }
      @Transaction() @Parallel() @Step({ retry: { attempts: 2 } }) flaky(ctx: OperationContext) {
        return failOnce(ctx);
      }
    }
    expect((await runner.run(Op)).exceptions['Op#transaction']).toEqual([expect.stringMatching('savepoint was open')]);
  });

  it('may be held by an earlier step, a wrapper and the step that waits for the savepoint', async () => {
    class Inner {
      @Step({ retry: { attempts: 2 } }) flaky(ctx: OperationContext) {
        return failOnce(ctx);
      }
    }
    class Op {
      lock({ transaction }: OperationContext, next: Next) {
        return transaction && next();
      }
      @Transaction() earlier({ transaction }: OperationContext) {
        return transaction;
      }
      @Transaction() @Within('lock') wait({ transaction, run }: OperationContext) {
        return transaction && run(Inner);
      }
    }
    expect((await runner.run(Op)).status).toBe('ok');
  });
});
