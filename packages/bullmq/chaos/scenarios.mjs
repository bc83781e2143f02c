import { setTimeout as sleep } from 'node:timers/promises';
import { POINTS } from './order.mjs';
import { until } from './trial.mjs';

const crowd = (count) => Array.from({ length: count }, (_, id) => ({ fault: 'dawdle', isDeclined: id % 5 === 0 }));
const withEitherFunds = (orders) => orders.flatMap((order) => [1, 50].map((funds) => ({ ...order, funds })));

async function progress(trial, orders) {
  await until(
    `${orders} orders are placed`,
    async () => (await trial.db.query('SELECT FROM orders')).rowCount >= orders,
  );
}

export const SCENARIOS = {
  async 'SIGKILL at every boundary'(trial) {
    const orders = await trial.start([
      ...POINTS.paid.map((at) => ({ fault: 'hold', at })),
      ...withEitherFunds([{ fault: 'hold', at: 'after debit commits' }]),
      ...POINTS.declined.map((at) => ({ fault: 'hold', at, isDeclined: true })),
    ]);
    const doomed = trial.spawn({ isDoomed: true, worker: { lockDuration: 4000 } });
    await doomed.reaches(orders);
    await doomed.kill();
    trial.spawn();
    return trial.judge();
  },

  async 'SIGKILL at random'(trial) {
    await trial.start(crowd(150));
    const spawn = () => trial.spawn({ worker: { concurrency: 8 } });
    const workers = [spawn(), spawn()];
    for (let kills = 0; kills < 6; kills++) {
      const victim = workers.shift();
      const points = victim.reached.size + 20 + Math.random() * 80;
      await until(
        'the worker is busy',
        async () => victim.reached.size > points || (await trial.queue.getWaitingCount()) === 0,
      );
      await victim.kill();
      workers.push(spawn());
    }
    return trial.judge();
  },

  async 'SIGSTOP past the lock, with both workers in the block'(trial) {
    const inBlock = (name) =>
      [`before ${name}`, `after ${name}`, `before ${name} commits`].map((at) => ({ fault: 'hold', at, name }));
    const orders = await trial.start([
      ...withEitherFunds(inBlock('debit')),
      ...inBlock('reserve'),
      ...inBlock('release').map((order) => ({ ...order, isDeclined: true })),
    ]);
    const frozen = trial.spawn({ isDoomed: true, worker: { lockDuration: 4000 } });
    await frozen.reaches(orders);
    frozen.child.kill('SIGSTOP');
    await trial.spawn().reaches(orders, ({ name }) => `before ${name}`);
    frozen.child.send('go on');
    frozen.child.kill('SIGCONT');
    return trial.judge();
  },

  async 'an event loop that is blocked past the lock'(trial) {
    await trial.start([
      ...['before debit', 'after debit', 'after reserve'].map((at) => ({ fault: 'block', at })),
      { fault: 'block', at: 'after release', isDeclined: true },
    ]);
    trial.spawn({ isDoomed: true, worker: { concurrency: 1, lockDuration: 500, stalledInterval: 100 } });
    return trial.judge();
  },

  async 'a queue that refuses writes, and one that restarts'(trial) {
    const { redis, db, name } = trial;
    await trial.queue.pause();
    await trial.start(crowd(120));
    const workers = [1, 2].map(() => trial.spawn({ worker: { concurrency: 8, runRetryDelay: 200 } }));
    await Promise.all(workers.map((worker) => worker.reaches([{ at: 'ready' }])));
    await trial.queue.resume();
    // Not those that are being opened, as BullMQ does not listen for their errors yet.
    const inUse = "application_name = $1 AND query <> ''";
    const disconnect = () => db.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE ${inUse}`, [name]);

    await progress(trial, 10);
    await redis?.command('config', 'set', 'maxmemory', '1');
    for (let round = 0; round < 6; round++) await Promise.all([sleep(50), redis ?? disconnect()]);
    await redis?.command('config', 'set', 'maxmemory', '0');
    for (const orders of [35, 60]) await progress(trial, orders).then(() => (redis ? redis.restart() : disconnect()));
    return trial.judge();
  },

  async 'a COMMIT that is cut'(trial) {
    const cuts = (fault) => ['reserve', 'debit', 'receipt'].map((at) => ({ fault, at }));
    await trial.start([
      ...withEitherFunds([...cuts('cut after sending'), ...cuts('cut before sending')]),
      ...withEitherFunds([{ fault: 'cut after sending', at: 'debit', isSlow: true }]),
      { fault: 'cut after sending', at: 'release', isDeclined: true },
    ]);
    trial.spawn({ worker: { lockDuration: 30_000 } });
    return trial.judge();
  },

  async 'a web process that is killed between COMMIT and the enqueue'(trial) {
    const webOrders = await trial.prepare(Array(10).fill({ fault: 'hold', at: 'after debit commits' }));
    const web = trial.spawn({ isDoomed: true, webOrders });
    await web.reaches(webOrders);
    await web.kill();
    trial.spawn();
    return trial.judge({ hasResults: false });
  },
};

/** What the same scenarios must find without the commit log, or they prove nothing. */
export const WITHOUT_LOG = {
  'SIGKILL at every boundary': ['doubled', 'refunded though committed', 'without one receipt'],
  'SIGSTOP past the lock, with both workers in the block': ['doubled'],
  'a COMMIT that is cut': ['with a wrong Result'],
  'a web process that is killed between COMMIT and the enqueue': ['without one receipt'],
};
