// One side of the workers benchmark. For each message it fills a queue, then works it off, and answers with the rate.
import { randomUUID } from 'node:crypto';
import { createPostgresBackend, Queue, Worker } from 'bullmq';
import { OperationRunner } from 'opera-steps';
import { BullMQDispatcher, startWorker } from 'opera-steps/bullmq';
import { operationOf } from './operation.mjs';

const [side, url] = process.argv.slice(2);
const STEPS = ['a', 'b', 'c', 'd', 'e'];
const isRedis = url.startsWith('redis');
const connection = isRedis ? { url } : { connectionString: url, migrate: true };
const backend = isRedis ? undefined : createPostgresBackend;

let onStep;
const step = async () => (onStep(), { id: 7, name: 'tea' });

/** A few at a time: with thousands in flight, V8 would go on allocating their kind of object in its old space. */
async function times(count, make) {
  const made = [];
  while (made.length < count) {
    const ids = Array.from({ length: Math.min(20, count - made.length) }, (_, index) => made.length + index);
    made.push(...(await Promise.all(ids.map((id) => make({ id })))));
  }
  return made;
}

/** Each fills the queue, starts the worker, and gives the way to stop. */
const SIDES = {
  plain: () => async (name, count, concurrency) => {
    const queue = new Queue(name, { connection, defaultJobOptions: { removeOnComplete: { age: 86_400 } } }, backend);
    await queue.addBulk(await times(count, (data) => ({ name: 'job', data })));
    const work = async () => {
      for (const name of STEPS) await step(name);
    };
    const worker = new Worker(name, work, { connection, concurrency }, backend);
    return () => Promise.all([worker.close(), queue.close()]);
  },

  ours() {
    const Five = operationOf(STEPS, step);
    return async (queue, count, concurrency) => {
      const dispatcher = new BullMQDispatcher({ queue, connection, backend });
      const runner = new OperationRunner({ dispatcher });
      await times(count, (params) => runner.start(Five, params));
      const worker = await startWorker({ queue, connection, backend, runner, operations: [Five], concurrency });
      return () => Promise.all([worker.close(), dispatcher.close()]);
    };
  },

  async dbos() {
    const { DBOS, DBOSClient } = await import('@dbos-inc/dbos-sdk');
    const work = async () => {
      for (const name of STEPS) await DBOS.runStep(step, { name });
    };
    DBOS.registerWorkflow(work, { name: 'five' });
    DBOS.setConfig({ name: 'benchmark', systemDatabaseUrl: url, logLevel: 'error' });
    await DBOS.launch();
    const client = await DBOSClient.create({ systemDatabaseUrl: url });
    return async (queueName, count, workerConcurrency) => {
      await times(count, (params) => client.enqueue({ queueName, workflowName: 'five' }, params));
      // It looks for work once a second by default, which would be all that is measured.
      await DBOS.registerQueue(queueName, { workerConcurrency, minPollingIntervalMs: 5 });
      return () => DBOS.deleteQueue(queueName);
    };
  },
};

const begin = await SIDES[side]();
process.on('disconnect', () => process.exit());
process.on('message', async ({ count, concurrency }) => {
  let steps = 0;
  let first;
  const ended = new Promise((resolve) => {
    onStep = () => {
      first ??= { at: performance.now(), cpu: process.cpuUsage() };
      if (++steps < count * STEPS.length) return;
      const { user, system } = process.cpuUsage(first.cpu);
      resolve({ rate: count / ((performance.now() - first.at) / 1000), cpu: (user + system) / count });
    };
  });
  const stop = await begin(`benchmark-${randomUUID()}`, count, concurrency);
  const answer = await ended;
  await stop();
  process.send(answer);
});
process.send('ready');
