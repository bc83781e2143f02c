import { setTimeout as sleep } from 'node:timers/promises';
import { Controller, Module, Post } from '@nestjs/common';
import { OperationRunner, Step } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { boot, serve } from '../test/app';

let events: string[];
beforeEach(() => (events = []));

class Slow {
  @Step() async work() {
    await sleep(20);
    events.push('run ends');
  }
}

const closable = (name) => ({
  async close() {
    await sleep(5);
    events.push(`${name} closes`);
  },
});

const database = {
  provide: 'database',
  useValue: {
    onApplicationBootstrap: () => events.push('database opens'),
    onModuleDestroy: () => events.push('database closes'),
  },
};

it('starts workers last, and ends them and background runs before any provider is destroyed', async () => {
  class Last extends Slow {
    override async work() {
      while (!events.includes('second closes')) await sleep(1);
      await super.work();
    }
  }
  @Module({ providers: [Last] })
  class JobsModule {}
  const workers = jest.fn(async () => {
    events.push('workers start');
    return [closable('first'), Promise.resolve(closable('second'))];
  });
  const imports = [JobsModule, OperationsModule.forRoot({ logger: false, workers })];
  const app = await boot({ imports, providers: [database] });
  await app.get(OperationRunner).start(Last);
  await app.close();

  expect(workers).toHaveBeenCalledWith(app.get(OperationRunner), [Last]);
  expect(events).toEqual([
    'database opens',
    'workers start',
    'first closes',
    'second closes',
    'run ends',
    'database closes',
  ]);
});

it('waits for a run that the last request starts during the shutdown', async () => {
  let closing;
  @Controller()
  class Routes {
    constructor(private runner: OperationRunner) {}
    @Post() async last() {
      closing = app.close();
      await sleep(10);
      await this.runner.start(Slow);
    }
  }
  const pool = { provide: 'pool', useValue: { onApplicationShutdown: () => events.push('pool closes') } };
  const { app, post } = await serve({
    imports: [OperationsModule.forRoot()],
    controllers: [Routes],
    providers: [Slow, pool],
  });
  await post();
  await closing;
  expect(events).toEqual(['run ends', 'pool closes']);
});

it('closes the dispatcher once, after the workers, even if one of them fails to close', async () => {
  const broken = { close: () => Promise.reject(new Error('stuck')) };
  const dispatcher = { ...closable('dispatcher'), dispatch() {} };
  const imports = [OperationsModule.forRoot({ dispatcher, workers: () => [broken, closable('worker')] })];
  const { app, logs } = await serve({ imports });
  await app.close();
  await app.close();
  expect(events).toEqual(['worker closes', 'dispatcher closes']);
  expect(logs).toMatchObject([{ level: 'error', message: 'Could not close a worker: Error: stuck' }]);
});

it('closes the workers that started when another does not', async () => {
  const workers = () => [closable('worker'), Promise.reject(new Error('no queue'))];
  await expect(boot({ imports: [OperationsModule.forRoot({ workers })] })).rejects.toThrow('no queue');
  expect(events).toEqual(['worker closes']);
});

it('refuses workers that it could not close', async () => {
  const imports = [OperationsModule.forRoot({ workers() {} })];
  await expect(boot({ imports })).rejects.toThrow('`workers` must return what it started');
});
