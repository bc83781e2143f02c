import {
  type IsolationLevel,
  type OperationContext,
  OperationRunner,
  Transaction,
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
