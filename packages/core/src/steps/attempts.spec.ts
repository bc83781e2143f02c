import { OperationRunner, Result, Rollback, Step, Transaction } from '..';
import { raise } from '../../test/async';
import { outline } from '../../test/outline';
import { conflict, rowsDatabase } from '../../test/rows';

afterEach(() => jest.useRealTimers());

function retrying(retry, body, options?) {
  class Op {
    @Step({ retry }) output(ctx) {
      (ctx.state.keys ??= []).push(ctx.idempotencyKey);
      return body(ctx);
    }
  }
  return new OperationRunner(options).run(Op);
}

describe('a step', () => {
  it('is tried again with the same key, and its failed attempts show only in the trace', async () => {
    const reporter = { error: jest.fn() };
    const result = await retrying({ attempts: 3 }, ({ attempt }) => (attempt < 3 ? raise() : attempt), { reporter });
    expect(result).toMatchObject({ success: true, output: 3, executions: ['output'] });
    expect(new Set(result.state.keys).size).toBe(1);
    expect(outline(result)).toEqual(['step output ok', '  attempt 1 crashed', '  attempt 2 crashed', '  attempt 3 ok']);
    expect(reporter.error).not.toHaveBeenCalled();
  });

  it('reports the last exception when attempts run out', async () => {
    expect((await retrying({ attempts: 2 }, ({ attempt }) => raise(`try ${attempt}`))).exceptions).toEqual({
      'Op#output': ['try 2'],
    });
  });

  it.each([({ fail }) => fail('no'), () => Result.fail('no')])('is not retried for an error (%#)', async (body) => {
    expect((await retrying({ attempts: 3 }, body)).state.keys).toHaveLength(1);
  });

  class Flaky extends Error {}
  it.each([Flaky, [RangeError, Flaky], (error) => error instanceof Flaky].map((on) => ({ on })))(
    'is retried only for what `on` accepts (%#)',
    async ({ on }) => {
      const result = await retrying({ attempts: 5, on }, ({ attempt }) =>
        raise(attempt < 2 ? new Flaky() : new TypeError('no')),
      );
      expect(result.state.keys).toHaveLength(2);
    },
  );

  it.each([
    [{ delay: 100 }, [0, 100, 200]],
    [{ delay: 100, factor: 3 }, [0, 100, 400]],
    [{ delay: 100, jitter: 0.5 }, [0, 75, 150]],
  ])('waits as %p says', async (options, expected) => {
    jest.useFakeTimers({ now: 0 });
    const random = jest.spyOn(Math, 'random').mockReturnValue(0.5);
    const times = [];
    const running = retrying({ attempts: 3, ...options }, () => raise(times.push(Date.now())));
    await jest.runAllTimersAsync();
    await running;
    random.mockRestore();
    expect(times).toEqual(expected);
  });

  it('has a failed attempt’s inner runs undone and its hooks dropped first', async () => {
    const log = [];
    class Charge {
      @Step charge({ idempotencyKey }) {
        log.push(idempotencyKey);
      }
      @Rollback('charge') refund() {
        log.push('refund');
      }
    }
    await retrying({ attempts: 2 }, async ({ run, attempt, afterCommit }) => {
      afterCommit(() => log.push(`hook ${attempt}`));
      await run(Charge);
      if (attempt === 1) raise();
    });
    expect(log).toEqual([expect.any(String), 'refund', expect.any(String), 'hook 2']);
    expect(log[0]).not.toBe(log[2]);
  });

  it('takes a savepoint for each attempt inside a transaction, and leaves conflicts to the block', async () => {
    const { transaction, rows, log } = rowsDatabase();
    class Op {
      @Transaction @Step({ retry: { attempts: 3 } }) write({ attempt, params }) {
        rows.push(`attempt ${attempt}`);
        if (attempt === 1) raise(params.thrown);
      }
    }
    const runner = new OperationRunner({ transaction });
    await runner.run(Op);
    expect(rows).toEqual(['attempt 2']);
    expect(log.splice(0)).toEqual(['begin', 'savepoint', 'rollback to', 'savepoint', 'release', 'commit']);
    expect((await runner.run(Op, { thrown: conflict() })).failures).toHaveLength(1);
    expect(log).toEqual(['begin', 'savepoint', 'rollback to', 'rollback']);
  });
});

describe('a transaction', () => {
  it('refunds its own attempt’s charge when the refund has to wait for an enclosing one', async () => {
    const { transaction, commitErrors } = rowsDatabase();
    const refunded = [];
    class Pay {
      @Transaction({ independent: true, retry: { attempts: 2 } }) charge({ attempt }) {
        return `charge ${attempt}`;
      }
      @Rollback('charge', { undoes: 'external' }) refund({ steps }) {
        refunded.push(steps.charge);
      }
    }
    class Op {
      @Transaction pay({ run }) {
        return run(Pay);
      }
    }
    commitErrors.push(conflict());
    expect((await new OperationRunner({ transaction }).run(Op)).success).toBe(true);
    expect(refunded).toEqual(['charge 1']);
  });

  it('charges the customer once across a serialization failure', async () => {
    const { transaction, commitErrors } = rowsDatabase();
    const charges = new Map();
    const refundKeys = new Set();
    class Pay {
      @Transaction({ retry: { attempts: 3 } }) charge({ idempotencyKey }) {
        if (!charges.has(idempotencyKey)) charges.set(idempotencyKey, 10);
        return idempotencyKey;
      }
      @Rollback('charge', { undoes: 'external' }) refund({ steps, idempotencyKey }) {
        if (!refundKeys.has(idempotencyKey)) charges.set(steps.charge, 0);
        refundKeys.add(idempotencyKey);
      }
    }
    commitErrors.push(conflict(), conflict());
    expect((await new OperationRunner({ transaction }).run(Pay)).success).toBe(true);
    expect([...charges.values()]).toEqual([0, 0, 10]);
  });

  it('drops an attempt’s errors, step values, output, state and hooks', async () => {
    const { transaction, log } = rowsDatabase();
    class Op {
      @Step start({ state }) {
        state.count = 1;
      }
      @Transaction({ retry: { attempts: 2 } }) first(ctx) {
        log.push(JSON.stringify([ctx.steps.first, ctx.output, ctx.state]));
        Object.assign(ctx.state, { count: 2, added: true });
        ctx.output = 'dirty';
        ctx.afterCommit(() => log.push(`hook ${ctx.attempt}`));
        return 'value';
      }
      @Transaction second({ attempt, addError }) {
        if (attempt === 1) raise((addError('a', 'b'), conflict()));
      }
    }
    const result = await new OperationRunner({ transaction }).run(Op);
    const clean = '[null,null,{"count":1}]';
    expect(log).toEqual(['begin', clean, 'rollback', 'begin', clean, 'commit', 'hook 2']);
    expect(result).toMatchObject({ success: true, executions: ['start', 'first', 'second'] });
    expect(outline(result).filter((line) => /transaction|attempt/.test(line))).toEqual([
      'transaction first-second committed',
      '  attempt 1 rolledBack',
      '  attempt 2 committed',
    ]);
  });

  it('is repeated only as a whole, even if the parent tolerates the savepoint’s deadlock', async () => {
    const { transaction, log } = rowsDatabase();
    class Inner {
      @Transaction({ retry: { attempts: 5 } }) write() {
        raise(conflict());
      }
    }
    class Op {
      @Transaction({ retry: { attempts: 2 } }) async inner({ run }) {
        await run(Inner);
      }
    }
    const reporter = { error: jest.fn() };
    const result = await new OperationRunner({ transaction, reporter }).run(Op);
    const attempt = ['begin', 'savepoint', 'rollback to', 'rollback'];
    expect(log).toEqual([...attempt, ...attempt]);
    expect(result.exceptions).toEqual({ 'Op#transaction': ['could not serialize access'] });
    expect(reporter.error).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['another exception', { thrown: new Error('other') }],
    ['a conflict whose rollback failed', { thrown: conflict(), refundFails: true }],
  ])('is not repeated after %s', async (_name, params) => {
    const { transaction, log } = rowsDatabase();
    class Op {
      @Transaction({ retry: { attempts: 3 } }) charge() {}
      @Rollback('charge', { undoes: 'external' }) refund({ params }) {
        if (params.refundFails) raise();
      }
      @Transaction write({ params }) {
        raise(params.thrown);
      }
    }
    const result = await new OperationRunner({ transaction }).run(Op, params);
    expect(log).toEqual(['begin', 'rollback']);
    expect(result.failures[0].cause).toBe(params.thrown);
  });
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
