import { getEventListeners } from 'node:events';
import { Always, Around, InnerOperation, OperationRunner, Rollback, Step, Success, Transaction } from '..';
import { gate, raise, tick } from '../../test/async';
import { rowsDatabase } from '../../test/rows';

const never = () => new Promise(() => {});
const run = (Op, options?) => new OperationRunner().run(Op, {}, options);
afterEach(() => jest.useRealTimers());

/** Lets a minute pass on the timers alone, so that a slow machine cannot reach the deadline first. */
async function afterAMinute(start) {
  jest.useFakeTimers({ doNotFake: ['setImmediate'] });
  const running = start({ timeout: 60_000 });
  await jest.advanceTimersByTimeAsync(60_000);
  return running;
}

it('starts no step when the signal has fired already', async () => {
  class Op {
    @Success a() {}
    @Always last() {}
  }
  expect(await run(Op, { signal: AbortSignal.abort('shutting down') })).toMatchObject({
    status: 'aborted',
    exceptions: { 'Op#a': ['shutting down'] },
    executions: ['last'],
  });
});

it('fires ctx.signal, rolls back, and gives rollbacks and @Always a fresh signal', async () => {
  const { transaction, log } = rowsDatabase();
  class Refund {
    @Step async refund({ signal }) {
      log.push(`refund ${signal.aborted}`);
    }
  }
  class Op {
    @Step charge() {}
    @Rollback('charge') undo({ run }) {
      return run(Refund);
    }
    @Transaction hang({ signal }) {
      return new Promise((_, reject) =>
        signal.addEventListener('abort', () => reject((log.push('signal'), signal.reason))),
      );
    }
    @Step later() {}
    @Always last({ signal }) {
      log.push(`always ${signal.aborted}`);
    }
  }
  const reporter = { error: jest.fn() };
  const result = await afterAMinute((options) => new OperationRunner({ transaction, reporter }).run(Op, {}, options));
  expect(log).toEqual(['begin', 'signal', 'rollback', 'refund false', 'always false']);
  expect(result).toMatchObject({
    status: 'aborted',
    failures: [{ key: 'Op#hang', code: 'timeout', message: 'Op timed out after 60000 ms' }],
  });
  expect(reporter.error).toHaveBeenCalledTimes(1);
});

it('aborts inner runs, undoes them first, and reports the abort once', async () => {
  const [log, controller, reporter] = [[], new AbortController(), { error: jest.fn() }];
  class Inner {
    @Step a() {}
    @Rollback('a') async undo() {
      log.push((await tick(), 'inner'));
    }
    @Step hang() {
      return tick()
        .then(() => controller.abort())
        .then(never);
    }
  }
  class Op {
    @Step a() {}
    @Rollback('a') undo() {
      log.push('outer');
    }
    @InnerOperation inner({ run }) {
      return run(Inner);
    }
  }
  expect((await new OperationRunner({ reporter }).run(Op, {}, { signal: controller.signal })).status).toBe('aborted');
  expect(log).toEqual(['inner', 'outer']);
  expect(reporter.error).toHaveBeenCalledTimes(1);
});

it('notices a deadline that a busy step ran past', async () => {
  class Op {
    @Step busy() {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
    @Step later() {}
  }
  const result = await run(Op, { timeout: 10 });
  expect(result.status).toBe('aborted');
  expect(result.executions).not.toContain('later');
});

it('lets @Around release what it holds', async () => {
  class Op {
    @Around async lock({ addInformation }, next) {
      await next();
      await tick();
      addInformation({ released: true });
    }
    @Step hang() {
      return never();
    }
  }
  expect(await afterAMinute((options) => run(Op, options))).toMatchObject({
    status: 'aborted',
    information: { released: true },
  });
});

it('does not wait for a connection that never comes', async () => {
  class Op {
    @Transaction write() {}
  }
  expect((await new OperationRunner({ transaction: { transaction: never } }).run(Op, {}, { timeout: 5 })).status).toBe(
    'aborted',
  );
});

it('does not wait for a container that never answers', async () => {
  class Op {
    @Step a() {}
  }
  expect((await new OperationRunner({ resolve: never }).run(Op, {}, { timeout: 5 })).status).toBe('aborted');
});

describe('a step that completes after its timeout', () => {
  function setUp(options, hangs) {
    const { opened, open } = gate();
    const refunds = [];
    class Op {
      @Step(options) async charge(ctx) {
        if (!hangs(ctx.attempt)) return 'prompt';
        await opened;
        ctx.output = ctx.state.late = 'late';
        ctx.addInformation({ late: true });
        return 'late';
      }
      @Rollback('charge') refund({ steps }) {
        refunds.push(steps.charge);
      }
    }
    return { Op, refunds, complete: () => (open(), tick()) };
  }

  it('cannot change the Result, and is undone', async () => {
    const { Op, refunds, complete } = setUp({ timeout: 5 }, () => true);
    const result = await run(Op);
    expect(refunds).toEqual([]);
    await complete();
    expect(refunds).toEqual(['late']);
    expect([result.status, result.output, result.state, result.information]).toEqual(['aborted', undefined, {}, {}]);
    expect(result.trace.children).toHaveLength(1);
  });

  it('is undone once when all its attempts were late', async () => {
    const { Op, refunds, complete } = setUp({ timeout: 5, retry: { attempts: 3 } }, () => true);
    await run(Op);
    await complete();
    expect(refunds).toEqual(['late']);
  });

  it('stands when a later attempt, with the same key, succeeded', async () => {
    const { Op, refunds, complete } = setUp({ timeout: 5, retry: { attempts: 3 } }, (attempt) => attempt === 1);
    expect((await run(Op)).success).toBe(true);
    await complete();
    expect(refunds).toEqual([]);
  });
});

it('does not undo a late step that failed by its own account', async () => {
  const [{ opened, open }, refund] = [gate(), jest.fn()];
  class Op {
    @Step({ timeout: 5 }) charge({ addError }) {
      return opened.then(() => addError('card', 'was declined'));
    }
    @Rollback('charge') refund() {
      refund();
    }
  }
  await new OperationRunner({ reporter: { error() {} } }).run(Op);
  open();
  await tick();
  expect(refund).not.toHaveBeenCalled();
});

it('tells the reporter when a step fails after it was given up', async () => {
  const [{ opened, open }, reporter] = [gate(), { error: jest.fn() }];
  class Op {
    @Success @Step({ timeout: 5 }) slow() {
      return opened.then(() => raise());
    }
    @Step later() {}
  }
  expect(await new OperationRunner({ reporter }).run(Op)).toMatchObject({
    status: 'partial',
    executions: ['slow', 'later'],
  });
  open();
  await tick();
  expect(reporter.error.mock.calls.map(([error]) => error.message)).toEqual(['slow timed out after 5 ms', 'boom']);
});

it('leaves no timer or listener behind, and shares one listener between runs', async () => {
  jest.useFakeTimers();
  const controller = new AbortController();
  class Op {
    @Step({ timeout: 60_000 }) async quick() {}
    @Step({ retry: { attempts: 2, delay: 60_000 } }) flaky({ params }) {
      if (params.wait) raise();
    }
  }
  const start = (wait) => new OperationRunner().run(Op, { wait }, { signal: controller.signal, timeout: 60_000 });
  const quick = Array.from({ length: 20 }, () => start(false));
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  await Promise.all(quick);
  expect([jest.getTimerCount(), getEventListeners(controller.signal, 'abort').length]).toEqual([0, 0]);

  const waiting = start(true);
  await jest.advanceTimersByTimeAsync(1);
  controller.abort();
  expect((await waiting).status).toBe('aborted');
  expect([jest.getTimerCount(), getEventListeners(controller.signal, 'abort').length]).toEqual([0, 0]);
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
