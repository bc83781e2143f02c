import { InnerOperation, type OperationContext, OperationRunner, Rollback, Step, Transaction } from 'opera-steps';
import { recordingAdapter, SweepError, sweepFailures } from '../index';

type Ctx = OperationContext<object, unknown, { dependencies: { books: { held: number; sold: number } } }>;

function setUp() {
  const books = { held: 0, sold: 0 };
  return { books, runner: new OperationRunner({ dependencies: { books }, transaction: recordingAdapter() }) };
}

const nothingLeftHeld = ({ books }: ReturnType<typeof setUp>) => books.held === books.sold;
const options = { setUp, invariant: nothingLeftHeld };

class Hold {
  @Step() hold({ dependencies }: Ctx) {
    dependencies.books.held += 1;
  }
  @Rollback('hold') release({ dependencies }: Ctx) {
    dependencies.books.held -= 1;
  }
}

const sellAll = ({ dependencies: { books } }: Ctx) => void (books.sold = books.held);
const failureOf = (sweep: Promise<unknown>) => sweep.catch((error) => error) as Promise<SweepError>;

test('puts a fault at each step, inner step and COMMIT, each in a fresh set-up', async () => {
  class Buy {
    @Transaction() items({ run }: Ctx) {
      return [run(Hold), run(Hold)];
    }
    @Step({ if: () => false }) skipped() {}
    @Step() sell(ctx: Ctx) {
      sellAll(ctx);
    }
  }
  const tearDown = jest.fn();

  const report = await sweepFailures(Buy, { ...options, tearDown });

  expect(String(report)).toBe(`Buy keeps the invariant through 5 faults.

    Fault at                 Run      Invariant
  ✓ items                    crashed  holds
  ✓ items > Hold > hold      crashed  holds
  ✓ items > Hold (2) > hold  crashed  holds
  ✓ COMMIT items             crashed  holds
  ✓ sell                     crashed  holds`);
  expect(new Set(tearDown.mock.calls.map(([world]) => world)).size).toBe(6);
});

test('names the points that a missing @Rollback breaks, and the step to suspect', async () => {
  class Buy {
    @Step() hold({ dependencies }: Ctx) {
      dependencies.books.held += 1;
    }
    @Step() sell(ctx: Ctx) {
      sellAll(ctx);
    }
  }

  const error = await failureOf(sweepFailures(Buy, options));

  expect(error).toBeInstanceOf(SweepError);
  expect(error.report.broken).toEqual(['sell']);
  expect(error.message).toBe(`Buy breaks the invariant after 1 of 2 faults.

    Fault at  Run      Invariant
  ✓ hold      crashed  holds
  ✗ sell      crashed  BROKEN

It first breaks once hold has completed. Does that step lack a @Rollback?

With a fault at sell:

  The invariant returned false.

  ✗ Buy (crashed)
  ├─ ✓ hold
  └─ ✗ sell (crashed)
       fault injected by the sweep`);
});

test('tries whatever retries both ways: failing for good, and failing once', async () => {
  class Offline extends Error {}
  class Buy {
    @InnerOperation() hold({ run }: Ctx) {
      return run(Hold);
    }
    @Transaction({ retry: { attempts: 2 } }) record() {}
    @Step({ retry: { attempts: 2, on: Offline } }) sell(ctx: Ctx) {
      sellAll(ctx);
    }
  }

  const { points } = await sweepFailures(Buy, {
    ...options,
    fault: ({ name }) => (name === 'sell' ? new Offline() : undefined),
  });

  expect(points.slice(2).map(({ name, result }) => [name, result.status])).toEqual([
    ['record', 'crashed'],
    ['COMMIT record', 'crashed'],
    ['COMMIT record (first try only)', 'ok'],
    ['sell', 'crashed'],
    ['sell (first try only)', 'ok'],
  ]);
});

test('catches a charge that a retried transaction makes twice', async () => {
  class Buy {
    @Transaction({ retry: { attempts: 2 } }) charge({ dependencies }: Ctx) {
      dependencies.books.sold += 1;
    }
  }
  const error = await failureOf(
    sweepFailures(Buy, { setUp, invariant: ({ books }, result) => result.failure || books.sold === 1 }),
  );
  expect(error.report.broken).toEqual(['COMMIT charge (first try only)']);
  expect(error.message).toContain('Only retried runs break it.');
});

test('refuses a run that fails with no fault, unless that status is asked for', async () => {
  class Buy extends Hold {
    @Step() pay({ fail }: Ctx) {
      fail('card', 'was declined');
    }
  }
  await expect(sweepFailures(Buy, options)).rejects.toThrow(/status is 'failed', not 'ok'[^]*card: was declined/);
  expect((await sweepFailures(Buy, { ...options, status: 'failed' })).points).toHaveLength(2);
});

test('refuses an invariant that is broken with no fault, and still tears down', async () => {
  const tearDown = jest.fn();
  const sweep = sweepFailures(Hold, { setUp, tearDown, invariant: ({ books }) => expect(books.held).toBe(0) });
  await expect(sweep).rejects.toThrow(/broken even with no fault[^]*\n {2}Expected: 0\n {2}Received: 1\n/);
  expect(tearDown).toHaveBeenCalledTimes(1);
});

test('refuses a set-up that does not repeat, or that has no runner', async () => {
  let runs = 0;
  class Buy {
    @Step({ if: () => runs++ === 0 }) welcome() {}
  }
  await expect(sweepFailures(Buy, options)).rejects.toThrow('the first run came to welcome, and a later one did not');
  await expect(sweepFailures(Buy, options)).rejects.toThrow('no step started');
  await expect(sweepFailures(Buy, { ...options, setUp: () => ({}) as never })).rejects.toThrow('with a `runner`');
});

test('runs the set-up’s instance with its params, and waits for background runs', async () => {
  class Mail {
    @Step() async send({ params }: OperationContext<{ outbox: string[] }>) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      params.outbox.push('sent');
    }
  }
  class Buy {
    constructor(readonly outbox: string[]) {}
    @Step() notify({ params, start }: OperationContext<{ mail: boolean }>) {
      if (params.mail) start(Mail, { outbox: this.outbox });
    }
  }
  const seen: number[] = [];

  await sweepFailures(Buy, {
    setUp: () => ({ runner: new OperationRunner(), operation: new Buy([]), mail: true }),
    params: ({ mail }) => ({ mail }),
    invariant: ({ operation }) => seen.push(operation.outbox.length),
  });

  expect(seen).toEqual([1, 0]);
});

test('an invariant that returns null, as a look-up of a missing row does, is broken', async () => {
  class Rename {
    row: object | null = {};
    @Step() remove() {
      this.row = null;
    }
    @Step() insert() {
      this.row = {};
    }
  }
  const sweep = sweepFailures(Rename, {
    setUp: () => ({ runner: new OperationRunner(), operation: new Rename() }),
    invariant: ({ operation }) => operation.row,
  });
  await expect(sweep).rejects.toThrow(/With a fault at insert:\s+The invariant returned null/);
});
