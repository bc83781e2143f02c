import { createPostgresBackend, Job, Worker } from 'bullmq';
import { type OperationContext as Ctx, Rollback, Step } from 'opera-steps';
import { eachServer } from '../../tooling/test-setup/each-server';
import { afterThisTest, backends, eventually, gate, openQueue } from '../test/queues';
import { Lease } from './lease';

const QUICK = { lockDuration: 1000, stalledInterval: 100 };

afterEach(() => void jest.restoreAllMocks());

eachServer(describe, backends)('losing a job on %s', (backend) => {
  it("never writes over its successor's data, even straight after a check that it passed", async () => {
    const { queue, options } = await openQueue(backend);
    const factory = backend === 'Redis' ? undefined : createPostgresBackend;
    const worker = new Worker(queue.name, null, { connection: options.connection as never }, factory as never);
    afterThisTest(() => worker.close());
    const take = async (token: string) => {
      const job = await worker.getNextJob(token);
      return new Lease(job, token, { backend: worker.getBackend(), lockDuration: 30_000, report() {} });
    };
    const unguardedWrite = jest.spyOn(Job.prototype, 'updateData');
    const { id } = await queue.add('any', {});

    const stale = await take('first');
    await stale.write({ by: 'first' } as never);
    await stale.job.moveToWait('first');
    const successor = await take('second');
    await successor.write({ by: 'second' } as never);
    await stale.write({ by: 'first, late' } as never);

    expect([stale.lost, successor.lost, (await queue.getJob(id)).data]).toEqual([true, false, { by: 'second' }]);
    expect(unguardedWrite).not.toHaveBeenCalled();
  });

  it.each([
    ['stops at its next step, and undoes nothing', 30_000, false],
    ['aborts the step in hand once it notices', 1000, true],
  ])('%s', async (_, lockDuration, waitForAbort) => {
    const calls: string[] = [];
    const { open, opened } = gate();
    let signal: AbortSignal | undefined;
    class Order {
      @Step charge() {
        calls.push('charge');
      }
      @Rollback('charge') refund() {
        calls.push('refund');
      }
      @Step async pack(ctx: Ctx) {
        if (signal) return 'successor';
        signal = ctx.signal;
        await opened;
        return 'stale';
      }
      @Step output({ steps }: Ctx) {
        calls.push(`ship ${steps.pack}`);
        return steps.pack;
      }
    }
    const { runner, work, dispatcher } = await openQueue(backend);
    const stale = await work([Order], { lockDuration });
    const handle = await runner.start(Order);
    await eventually(() => signal);

    // Token 0 makes BullMQ take the job from whoever holds it.
    await (await dispatcher.inspect(handle.id)).job.moveToWait('0');
    await work([Order]);
    await handle.result();
    if (waitForAbort) await eventually(() => signal.aborted);
    open();
    await stale.close();

    expect(calls).toEqual(['charge', 'ship successor']);
    expect((await dispatcher.result(handle.id)).output).toBe('successor');
  });

  it('takes a fault of the queue for its own death, and spends no attempt on it', async () => {
    const calls: string[] = [];
    class Order {
      @Step charge() {
        if (calls.push('charge') > 1) return;
        jest.spyOn(Job.prototype, 'extendLock').mockRejectedValueOnce(new Error('connection reset'));
      }
      @Rollback('charge') refund() {
        calls.push('refund');
      }
      @Step ship() {
        calls.push('ship');
      }
    }
    const { runner, work, errors, dispatcher } = await openQueue(backend);
    await work([Order], QUICK);

    const result = await (await runner.start(Order, {}, { id: 'a' })).result();

    expect([result.status, ...calls]).toEqual(['ok', 'charge', 'ship']);
    expect(errors).toContainEqual(new Error('connection reset'));
    expect((await dispatcher.inspect('a')).job.stalledCounter).toBeGreaterThan(0);
  });

  it('runs nothing again when only the word to BullMQ was lost', async () => {
    let runs = 0;
    class Order {
      @Step ship() {
        throw new Error(`crash ${++runs}`);
      }
    }
    jest.spyOn(Job.prototype, 'moveToFailed').mockRejectedValueOnce(new Error('connection reset'));
    const { runner, work } = await openQueue(backend);
    await work([Order], QUICK);

    const result = await (await runner.start(Order)).result();

    expect([runs, result.exceptions]).toEqual([1, { 'Order#ship': ['crash 1'] }]);
  });
});

it('keeps its job when PostgreSQL gives up its statement to end a deadlock', async () => {
  class Order {
    @Step charge() {
      const deadlock = Object.assign(new Error('deadlock detected'), { code: '40P01' });
      jest.spyOn(Job.prototype, 'extendLock').mockRejectedValueOnce(deadlock);
    }
  }
  const { runner, work, errors } = await openQueue('PostgreSQL');
  await work([Order]);

  const result = await (await runner.start(Order)).result();

  expect([result.status, errors]).toEqual(['ok', []]);
});

eachServer(it, backends)(
  'gives up a job that keeps stalling, keeps its progress, and resumes it on request, on %s',
  async (backend) => {
    const calls: string[] = [];
    class Order {
      @Step charge() {
        if (calls.push('charge') > 1) return;
        jest.spyOn(Job.prototype, 'extendLock').mockRejectedValueOnce(new Error('connection reset'));
      }
      @Step ship() {
        calls.push('ship');
      }
    }
    const { runner, work, dispatcher } = await openQueue(backend);
    const impatient = await work([Order], { ...QUICK, maxStalledCount: 0 });

    const result = await (await runner.start(Order, {}, { id: 'a' })).result();
    const { job, steps } = await dispatcher.inspect('a');
    await impatient.close();
    await work([Order]);
    await job.retry();

    expect(result.failures).toMatchObject([{ code: 'job_failed', message: expect.stringContaining('stalled') }]);
    expect(Object.keys(steps)).toEqual(['charge']);
    expect([(await dispatcher.result('a')).status, ...calls]).toEqual(['ok', 'charge', 'ship']);
  },
);
