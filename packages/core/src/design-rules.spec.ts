import {
  AfterCommit,
  Always,
  Benchmark,
  InnerOperation,
  Operation,
  OperationRunner,
  organize,
  Rollback,
  Step,
  Transaction,
  Validate,
} from '.';
import { gate, raise } from '../test/async';
import { conflict, rowsDatabase } from '../test/rows';

it('leaves a decorated method as it was written', () => {
  class Op {
    double({ params }) {
      return params.n * 2;
    }
  }
  const before = Object.getOwnPropertyDescriptor(Op.prototype, 'double') as PropertyDescriptor;
  const after = Reflect.decorate([Transaction(), Step()], Op.prototype, 'double', { ...before });
  expect(after).toEqual(before);
});

it('keys exceptions by the name given to @Operation, which a subclass does not take', async () => {
  @Operation({ name: 'orders.place' })
  class Place {
    @Step save() {
      raise('down');
    }
  }
  class PlaceAgain extends Place {}
  const runner = new OperationRunner();
  expect((await runner.run(Place)).exceptions).toEqual({ 'orders.place#save': ['down'] });
  expect((await runner.run(PlaceAgain)).exceptions).toEqual({ 'PlaceAgain#save': ['down'] });
});

it('takes the status from the first of two validations that fail', async () => {
  class Op {
    @Validate first() {
      return false;
    }
    @Validate second() {
      raise();
    }
  }
  const { status, failures } = await new OperationRunner().run(Op);
  expect([status, failures.map(({ kind }) => kind)]).toEqual(['invalid', ['error', 'exception']]);
});

it('awaits a lazy query inside its transaction and its benchmark', async () => {
  const { log, transaction } = rowsDatabase();
  class Op {
    @Transaction @Benchmark('query') query(ctx) {
      return { then: (resolve) => resolve(log.push(`query, measured: ${'query' in ctx.result.information}`)) };
    }
  }
  await new OperationRunner({ transaction }).run(Op);
  expect(log).toEqual(['begin', 'query, measured: false', 'commit']);
});

it('gives each attempt the whole of its timeout', async () => {
  jest.useFakeTimers();
  class Op {
    @Step({ timeout: 60_000, retry: { attempts: 2 } }) output({ attempt }) {
      return new Promise((resolve) => setTimeout(resolve, attempt === 1 ? 70_000 : 50_000, attempt));
    }
  }
  const running = new OperationRunner().run(Op);
  await jest.advanceTimersByTimeAsync(110_000);
  jest.useRealTimers();
  expect(await running).toMatchObject({ status: 'ok', output: 2 });
});

it('keeps the idempotency key across a transaction’s retry when nothing was undone', async () => {
  const { commitErrors, transaction } = rowsDatabase();
  const keys: string[] = [];
  class Op {
    @Transaction({ retry: { attempts: 2 } }) charge({ idempotencyKey }) {
      keys.push(idempotencyKey);
    }
  }
  commitErrors.push(conflict());
  await new OperationRunner({ transaction }).run(Op);
  expect(keys).toEqual([expect.any(String), keys[0]]);
});

it('holds the Result of an aborted run until the database has rolled back', async () => {
  const controller = new AbortController();
  const [rollingBack, rolledBack] = [gate(), gate()];
  const transaction = {
    transaction: (work) =>
      work({}).catch(async (error) => {
        rollingBack.open();
        await rolledBack.opened;
        throw error;
      }),
  };
  class Op {
    @Transaction write() {
      controller.abort();
      return gate().opened;
    }
  }
  const running = new OperationRunner({ transaction }).run(Op, {}, { signal: controller.signal });
  await rollingBack.opened;
  expect(await Promise.race([running, new Promise((resolve) => setImmediate(resolve, 'waiting'))])).toBe('waiting');
  rolledBack.open();
  expect((await running).status).toBe('aborted');
});

it('takes over the hooks and rollbacks of a runner.run made inside a transaction', async () => {
  const { log, transaction } = rowsDatabase();
  const runner = new OperationRunner({ transaction });
  class Inner {
    @Transaction write() {}
    @AfterCommit notify() {
      log.push('hook');
    }
    @Rollback('write', { undoes: 'database' }) erase() {
      log.push('undo');
    }
  }
  class Outer {
    @Transaction async inner() {
      await runner.run(Inner);
    }
    @Step last() {
      return false;
    }
  }
  await runner.run(Outer);
  expect(log).toEqual(['begin', 'savepoint', 'release', 'commit', 'hook', 'undo']);
});

it('lists a failed inner operation’s @Always in its executions', async () => {
  class Inner {
    @Step refuse() {
      return false;
    }
    @Always audit() {}
  }
  class Outer {
    @InnerOperation inner({ run }) {
      return run(Inner);
    }
  }
  expect((await new OperationRunner().run(Outer)).executions).toEqual([{ inner: ['refuse', 'audit'] }]);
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
