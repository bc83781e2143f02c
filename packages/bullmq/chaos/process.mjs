// A worker, or a web process, in which each order meets the fault that its params name.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createPostgresBackend } from 'bullmq';
import pg from 'pg';
import { BullMQDispatcher, startWorker } from '../../../dist/bullmq/src/index.js';
import core from '../../../dist/core/src/index.js';
import { pgAdapter } from '../../../dist/database/src/index.js';
import { OPERATIONS, Order } from './order.mjs';

const { databaseUrl, queue, commitLog, isDoomed, webOrders, worker } = JSON.parse(process.argv[2]);
const told = once(process, 'message');
process.on('disconnect', () => process.exit());

async function reach({ id, fault, at }, point) {
  process.send({ id, point });
  if (fault === 'dawdle') await sleep(Math.random() * 20);
  if (!isDoomed || point !== at) return;
  if (fault === 'hold') await told;
  if (fault === 'block') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700);
}

const wasCut = new Set();

async function commit(client, send, { order, action }) {
  await reach(order, `before ${action} commits`);
  if (order.fault?.startsWith('cut') && order.at === action && !wasCut.has(order.id)) {
    wasCut.add(order.id);
    const { stream } = client.connection;
    stream.removeAllListeners('data');
    const sent = order.fault === 'cut after sending' ? send() : Promise.reject(new Error('Connection terminated'));
    stream.end(() => stream.destroy());
    return sent;
  }
  const answer = await send();
  await reach(order, `after ${action} commits`);
  return answer;
}

// An order that is held in a transaction keeps its connection.
const pool = new pg.Pool({ connectionString: databaseUrl, max: 40 }).on('error', () => {});
pool.on('connect', (client) => {
  const query = client.query.bind(client);
  let last;
  client.query = (sql, ...rest) => {
    if (sql === 'BEGIN') last = undefined;
    if (sql.order) last = sql;
    return sql === 'COMMIT' && last ? commit(client, () => query(sql), last) : query(sql, ...rest);
  };
});

const transaction = pgAdapter(pool);
const options = { ...queue, backend: queue.connection.url ? undefined : createPostgresBackend, onError() {} };
const dispatcher = new BullMQDispatcher({ ...options, defaultJobOptions: { backoff: 0 } });
// Connected before any fault: BullMQ does not survive losing PostgreSQL while it checks its schema.
await dispatcher.inspect('none');
const runner = new core.OperationRunner({
  transaction,
  commitLog: commitLog ? { migrate: true } : undefined,
  dispatcher,
  dependencies: { db: transaction.client, reach },
  reporter: { error() {} },
});

if (webOrders) for (const order of webOrders) void runner.run(Order, order);
else await startWorker({ ...options, runner, operations: OPERATIONS, ...worker });
process.send({ point: 'ready' });
