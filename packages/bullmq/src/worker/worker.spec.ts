import {
  InnerOperation,
  Operation,
  type OperationContext as Ctx,
  OperationRunner,
  organize,
  Always,
  Rollback,
  Step,
  Transaction,
  Validate,
} from 'opera-steps';
import { eachServer } from '../../../tooling/test-setup/each-server';
import {
  afterThisTest,
  backends,
  catchWarnings,
  eventually,
  gate,
  openQueue,
  shareQueueConnections,
} from '../../test/queues';
import { startWorker } from './worker';

shareQueueConnections();

let calls: string[];
beforeEach(() => void (calls = []));

class Charge {
  @Step charge() {
    calls.push('charge');
  }
  @Rollback('charge') refund() {
    calls.push('refund');
  }
}

eachServer(describe, backends)('attempts on %s', (backend) => {
  it('starts a crashed run again from its first undone step, which gets a new key', async () => {
    const keys: Record<string, string[]> = { charge: [], ship: [] };
    class Order {
      @Step price({ state }: Ctx) {
        calls.push('price');
        state.charges = 0;
      }
      @Step charge({ state, idempotencyKey }: Ctx) {
        calls.push('charge');
        keys.charge.push(idempotencyKey);
        return ++state.charges;
      }
      @Rollback('charge') refund() {
        calls.push('refund');
      }
      @Step ship({ idempotencyKey }: Ctx) {
        if (keys.ship.push(idempotencyKey) < 3) throw new Error('no courier');
      }
    }
    const { runner, work } = await openQueue(backend);
    await work([Order]);

    const result = await (await runner.start(Order, {}, { attempts: 5 })).result();

    expect([result.status, result.state, result.executions]).toEqual([
      'ok',
      { charges: 1 },
      ['price', 'charge', 'ship'],
    ]);
    expect(calls).toEqual(['price', 'charge', 'refund', 'charge', 'refund', 'charge']);
    expect([new Set(keys.charge).size, new Set(keys.ship).size]).toEqual([3, 1]);
  });

  it('gives the last crash when attempts run out, and can be retried by hand', async () => {
    let isDown = true;
    class Order extends Charge {
      @Step ship() {
        if (isDown) throw Object.assign(new RangeError('no \0 courier \ud800'), { code: 'E_COURIER' });
      }
    }
    const { runner, work, dispatcher } = await openQueue(backend);
    await work([Order]);

    const result = await (await runner.start(Order, {}, { id: 'a', attempts: 2 })).result();
    const { job, jobState } = await dispatcher.inspect('a');

    expect([result.status, jobState, job.failedReason]).toEqual(['crashed', 'failed', 'Order#ship: no   courier  ']);
    expect(result.failures[0].cause).toMatchObject({ name: 'RangeError', code: 'E_COURIER' });
    isDown = false;
    await job.retry('failed', { resetAttemptsMade: true });
    expect((await dispatcher.result('a')).status).toBe('ok');
    expect(calls).toEqual(['charge', 'refund', 'charge', 'refund', 'charge']);
  });
});

describe('what is final', () => {
  beforeEach(() => void catchWarnings());
  class Invalid extends Charge {
    @Validate() check() {
      return false;
    }
  }
  class Failed extends Charge {
    @Step ship() {
      return false;
    }
  }
  class NotUndone extends Charge {
    @Step ship() {
      throw new Error('no courier');
    }
    override refund() {
      super.refund();
      throw new Error('the bank is down');
    }
  }
  class Unknown extends Charge {
    @Transaction insert() {}
  }
  class Unstorable extends Charge {
    @Step build() {
      return { onDone() {} };
    }
  }
  class Large extends Charge {
    @Step load() {
      return Buffer.alloc(2 ** 20);
    }
  }
  const loseConnection = () => Promise.reject(Object.assign(new Error('reset'), { code: 'ECONNRESET' }));
  const transaction = { transaction: (work) => work({}).then(loseConnection) };
  const undone = ['charge', 'refund'];

  it.each([
    [Invalid, 'invalid', 'completed', undone, /is invalid/],
    [Failed, 'failed', 'completed', undone, /failed/],
    [NotUndone, 'crashed', 'failed', undone, /no courier/],
    [Unknown, 'crashed', 'failed', ['charge'], /outcome is unknown/],
    [Unstorable, 'crashed', 'failed', undone, /after 'build' cannot be saved: steps\.build\.onDone is a function/],
    [Large, 'crashed', 'failed', undone, /after 'load' cannot be saved: the data is over the limit of 1048576 bytes/],
  ])('uses no second attempt: %p', async (Class, status, jobState, expected, message) => {
    const { runner, work, dispatcher } = await openQueue('PostgreSQL', { transaction });
    await work([Class]);

    const result = await (await runner.start(Class, {}, { id: 'a', attempts: 3 })).result();

    expect([result.status, result.failures[0].message]).toEqual([status, expect.stringMatching(message)]);
    expect(await dispatcher.inspect('a')).toMatchObject({ jobState, job: { attemptsMade: 1 } });
    expect(calls).toEqual(expected);
  });

  it('runs nothing when a run that could not be undone is retried by hand', async () => {
    const { runner, work, dispatcher } = await openQueue('PostgreSQL');
    await work([NotUndone]);
    const first = await (await runner.start(NotUndone, {}, { id: 'a' })).result();

    await (await dispatcher.inspect('a')).job.retry();

    expect((await dispatcher.result('a')).exceptions).toEqual(first.exceptions);
    expect(calls).toEqual(undone);
  });

  it('ends a run that timed out, and undoes its step if that completes after all', async () => {
    const { open, opened } = gate();
    class Slow extends Charge {
      override charge() {
        calls.push('charge');
        return opened;
      }
    }
    const { runner, work } = await openQueue('PostgreSQL');
    await work([Slow]);

    const result = await (await runner.start(Slow, {}, { timeout: 300, attempts: 3 })).result();
    open();
    await eventually(() => calls.includes('refund'));

    expect([result.status, ...calls]).toEqual(['aborted', ...undone]);
  });

  it('keeps the outcome of a run whose Result cannot be stored whole', async () => {
    class Order {
      @Step output() {
        return 7;
      }
      @Always note({ state }: Ctx) {
        state.timer = () => {};
      }
    }
    const { runner, work } = await openQueue('PostgreSQL');
    await work([Order]);

    const result = await (await runner.start(Order)).result();

    expect([result.status, result.output]).toEqual(['partial', 7]);
    expect(result.exceptions['Order#result']).toEqual([
      expect.stringMatching(/ended as 'ok'.*state\.timer is a function/),
    ]);
  });
});

describe('what a worker cannot run', () => {
  it('fails an unknown name, keeps the job, and runs it once a worker knows it', async () => {
    class Charges extends Charge {}
    const { runner, work, dispatcher, errors } = await openQueue('PostgreSQL');
    const ignorant = await work([Charges], { putBackFor: 0 });

    const result = await (await runner.start(Charge, { cents: 5n }, { id: 'a', attempts: 3 })).result();
    const run = await dispatcher.inspect('a');

    const message = "'Charge' is not among this worker's `operations`. Did you mean 'Charges'?";
    expect([result.failures, errors]).toMatchObject([[{ code: 'cannot_resume', message }], [{ message }]]);
    expect(run).toMatchObject({ jobState: 'failed', params: { cents: 5n }, job: { attemptsMade: 1 } });
    await ignorant.close();
    await work([Charge]);
    await run.job.retry();
    expect((await dispatcher.result('a')).status).toBe('ok');
  });

  it('fails a saved run whose plan has changed, and keeps its progress for the earlier plan', async () => {
    let isDown = true;
    @Operation({ name: 'Order' })
    class Earlier {
      @Step price() {
        return calls.push('price');
      }
      @Step ship() {
        if (isDown) throw new Error('no courier');
      }
    }
    @Operation({ name: 'Order' })
    class Later extends Earlier {
      @Step({ before: 'price' }) discount() {}
    }
    const { runner, work, dispatcher } = await openQueue('PostgreSQL');
    await runner.start(Earlier, {}, { id: 'a' });
    const runOn = async (Class: typeof Earlier) => {
      const { job, jobState } = await dispatcher.inspect('a');
      if (jobState === 'failed') await job.retry();
      const worker = await work([Class], { putBackFor: 0 });
      return dispatcher.result('a').finally(() => worker.close());
    };

    await runOn(Earlier);
    isDown = false;

    expect((await runOn(Later)).exceptions).toEqual({ 'Order#resume': [expect.stringContaining('has changed')] });
    expect(await dispatcher.inspect('a')).toMatchObject({ jobState: 'failed', steps: { price: 1 } });
    expect([(await runOn(Earlier)).status, ...calls]).toEqual(['ok', 'price']);
  });

  it.each([
    [{ to: 'ada' }, /was not made by opera-steps/],
    [{ version: 4, request: '' }, /has format 4.*Upgrade/],
    [{ version: 2, request: '' }, /checkpoints are missing from the job's log/],
    [{ version: 1, request: 'AAAA' }, /cannot be read/],
  ])('fails data that it cannot read, and leaves it as it is: %j', async (data, reason) => {
    const { queue, work, dispatcher } = await openQueue('PostgreSQL');
    await queue.add('Charge', data, { jobId: 'run-a', attempts: 3 });
    await work([Charge], { putBackFor: 0 });

    const result = await dispatcher.result('a');

    expect(result.failures).toMatchObject([{ code: 'job_failed', message: expect.stringMatching(reason) }]);
    expect((await queue.getJob('run-a')).data).toEqual(data);
  });

  it('refuses to start with a bad list of operations', async () => {
    const start = (operations) =>
      startWorker({ runner: new OperationRunner(), connection: { path: '/none' }, operations });
    const twin = organize([Charge], { name: 'Charge' });

    await expect(start([])).rejects.toThrow('needs `operations`');
    await expect(start([new Charge()])).rejects.toThrow('operations[0] is no class');
    await expect(start([twin])).rejects.toThrow("Two operations are named 'Charge'");
    await expect(start([class Empty {}])).rejects.toThrow('Empty');
  });
});

it("registers an organizer's members, and takes other inner operations only if they leave nothing to do", async () => {
  class Lookup {
    @Step find() {}
  }
  class Order extends organize([Charge]) {
    @InnerOperation lookup({ run }: Ctx) {
      return run(Lookup);
    }
  }
  const { runner, work } = await openQueue('PostgreSQL');
  await work([Order]);

  expect((await (await runner.start(Order)).result()).status).toBe('ok');
});

eachServer(it, backends)('lets the run in hand end before it closes, and takes no other, on %s', async (backend) => {
  const { open, opened } = gate();
  class Slow {
    @Step wait() {
      calls.push('wait');
      return opened;
    }
    @Step end() {
      calls.push('end');
    }
  }
  const { runner, work, queue } = await openQueue(backend);
  const worker = await work([Slow]);
  await runner.start(Slow);
  await runner.start(Slow);
  await eventually(() => calls.length);

  const closed = worker.close().then(() => calls.push('closed'));
  // A worker that did not wait would have closed by the time that another has started and closed.
  await (await (await openQueue(backend)).work([Slow])).close();
  open();
  await closed;

  expect(calls).toEqual(['wait', 'end', 'closed']);
  expect(await queue.getJobCounts('completed', 'waiting')).toMatchObject({ completed: 1, waiting: 1 });
});

it('warns of a missing commit log only once it meets a transaction', async () => {
  class Insert {
    @Transaction insert() {}
  }
  class Order {
    @InnerOperation save({ run }: Ctx) {
      return [run(Insert), run(Insert)];
    }
  }
  const warnings = catchWarnings();
  const { runner, work } = await openQueue('PostgreSQL', { transaction: { transaction: (body) => body({}) } });

  await work([Order]);
  expect(warnings).toEqual([]);
  await (await runner.start(Order)).result();

  expect(warnings).toEqual([expect.stringContaining('no commit log')]);
});

it('warns of an exception when it has neither a logger nor a reporter', async () => {
  class Order {
    @Step ship() {
      throw new Error('no courier');
    }
  }
  const emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation();
  afterThisTest(() => emitWarning.mockRestore());
  const { runner, work } = await openQueue('PostgreSQL', { reporter: undefined });
  await work([Order]);

  await (await runner.start(Order)).result();

  expect(emitWarning.mock.calls).toEqual([
    ['On a worker, Order#ship: no courier', 'OperaStepsWarning', 'unreported_failure'],
  ]);
});
