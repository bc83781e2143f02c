import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { BullModule, getQueueToken, Processor, WorkerHost } from '@nestjs/bullmq';
import { Injectable, Scope } from '@nestjs/common';
import { CqrsModule, EventBus, EventsHandler } from '@nestjs/cqrs';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
import { Cron, ScheduleModule, SchedulerRegistry } from '@nestjs/schedule';
import { Queue } from 'bullmq';
import { AfterCommit, Operation, OperationRunner, Result, Step, Transaction } from 'opera-steps';
import { pgAdapter } from 'opera-steps/database';
import { OperationsModule } from 'opera-steps/nestjs';
import { Pool } from 'pg';
import { eachServer } from '../../../tooling/test-setup/each-server';
import { freshDatabase } from '../../../tooling/test-setup/postgres-database';
import { serve } from '../../test/app';

class Charge {
  @Step() output({ params, fail }) {
    if (params.card === 'broken') throw new Error('the bank is down');
    return params.card === 'empty' ? fail('card', 'is empty') : 'paid';
  }
}

class Placed {
  constructor(readonly id: number) {}
}

const operations = OperationsModule.forRoot({ logger() {} });

async function until(isDone: () => unknown) {
  while (!(await isDone())) await sleep(5);
}

eachServer(describe, ['redis'])('a processor on %s', () => {
  it.each([Scope.DEFAULT, Scope.REQUEST])('fails the job whose Result halted, in scope %i', async (scope) => {
    const name = `charges-${randomUUID()}`;
    const signals = [];
    @Processor({ name, scope })
    class Charges extends WorkerHost {
      constructor(private runner: OperationRunner) {
        super();
      }
      process(job, _token?, signal?) {
        signals.push(signal);
        return this.runner.run(Charge, job.data);
      }
    }
    const queues = BullModule.registerQueue({ name, connection: { url: process.env.REDIS_URL } });
    const { app } = await serve({ imports: [queues, operations], providers: [Charges, Charge] });
    const queue = app.get<Queue>(getQueueToken(name));

    const ends = [];
    for (const card of ['good', 'empty', 'broken']) {
      const { id } = await queue.add('charge', { card });
      await until(async () => (await queue.getJob(id)).finishedOn);
      ends.push([await queue.getJobState(id), (await queue.getJob(id)).failedReason]);
    }
    await queue.obliterate({ force: true });
    expect(ends).toEqual([
      ['completed', undefined],
      ['failed', 'Charge did not succeed (failed): card: is empty'],
      ['failed', 'the bank is down'],
    ]);
    // Nest's own wrapper hides the length of a request-scoped one.
    if (scope === Scope.DEFAULT) expect(signals[0]).toBeInstanceOf(AbortSignal);
    expect((await (await app.resolve(Charges)).process({ data: { card: 'empty' } })).status).toBe('failed');
  });
});

it('warns of a halted Result that a scheduled job or a listener returns, and changes nothing else', async () => {
  @Injectable()
  @EventsHandler(Placed)
  class Billing {
    constructor(private runner: OperationRunner) {}
    @Cron('0 0 1 1 *', { name: 'yearly' }) yearly() {
      return this.runner.run(Charge, { card: 'broken' });
    }
    @OnEvent('placed') heard(card) {
      return this.runner.run(Charge, { card });
    }
    handle() {
      return [Result.ok(), Result.fail('no')];
    }
  }
  const imports = [ScheduleModule.forRoot(), EventEmitterModule.forRoot(), CqrsModule.forRoot(), operations];
  const { app, logs } = await serve({ imports, providers: [Billing, Charge] });
  const emit = (card) => app.get(EventEmitter2).emitAsync('placed', card);

  await app.get(SchedulerRegistry).getCronJob('yearly').fireOnTick();
  await until(() => logs.length > 0);
  expect([...(await emit('good')), ...(await emit('empty'))]).toMatchObject([{ status: 'ok' }, { status: 'failed' }]);
  app.get(EventBus).publish(new Placed(1));
  expect(logs.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^Billing\.yearly returned a Result of Charge that is 'crashed'.*scheduler.*runner\.call/),
    expect.stringMatching(/^Billing\.heard .*'failed'.*event emitter/),
    expect.stringMatching(/^Billing\.handle .*'failed'.*event bus/),
  ]);

  jest.spyOn(Billing.prototype, 'heard').mockReturnValue('spied' as never);
  expect(await emit('good')).toEqual(['spied']);
});

describe('a listener of an event from inside a transaction', () => {
  let pool: Pool;
  beforeAll(async () => {
    pool = new Pool({ connectionString: await freshDatabase() });
    await pool.query('CREATE TABLE notes (text text)');
  });
  beforeEach(() => pool.query('TRUNCATE notes'));
  afterAll(() => pool.end());

  const notes = async () => (await pool.query('SELECT text FROM notes ORDER BY text')).rows.map(({ text }) => text);

  async function shop(listenersOf) {
    const transaction = pgAdapter(pool);
    const write = (text) => transaction.client.query('INSERT INTO notes VALUES ($1)', [text]);
    @Injectable()
    class Orders {
      constructor(
        private emitter: EventEmitter2,
        private bus: EventBus,
      ) {}
      @Operation() @Transaction() async place(id) {
        await write(`order ${id}`);
        this.emitter.emit('placed', new Placed(id));
        this.bus.publish(new Placed(id));
        if (id < 0) throw new Error('no such order');
      }
    }
    const imports = [EventEmitterModule.forRoot(), CqrsModule.forRoot(), OperationsModule.forRoot({ transaction })];
    const slowly = (text) => sleep(30).then(() => write(text));
    const { app, logs } = await serve({ imports, providers: [Orders, ...listenersOf(slowly)] });
    return { orders: app.get(Orders), logs };
  }

  it.each([Scope.DEFAULT, Scope.REQUEST])('with @AfterCommit, in scope %i, runs only on a commit', async (scope) => {
    const { orders } = await shop((write) => {
      @Injectable({ scope })
      class Emitted {
        @OnEvent('placed') @Operation() @AfterCommit() async placed({ id }) {
          await write(`emitted ${id}`);
        }
      }
      @EventsHandler(Placed, { scope })
      class Published {
        @Operation() @AfterCommit() async handle({ id }) {
          await write(`published ${id}`);
        }
      }
      return [Emitted, Published];
    });
    await expect(orders.place(-1)).rejects.toThrow('no such order');
    await orders.place(1);
    await until(async () => (await notes()).length >= 3);
    expect(await notes()).toEqual(['emitted 1', 'order 1', 'published 1']);
  });

  it('without it, has a write that comes after the COMMIT run outside, with a warning', async () => {
    const warning = jest.spyOn(process, 'emitWarning').mockImplementation();
    const { orders } = await shop((write) => {
      class Careless {
        @OnEvent('placed') async placed() {
          await write('late');
        }
      }
      return [Careless];
    });
    await orders.place(1);
    await until(async () => (await notes()).length >= 2);
    expect(await notes()).toEqual(['late', 'order 1']);
    expect(warning).toHaveBeenCalledWith(
      expect.stringContaining('@AfterCommit'),
      'OperaStepsWarning',
      'outside_transaction',
    );
    warning.mockRestore();
  });
});
