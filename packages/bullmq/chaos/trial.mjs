import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createPostgresBackend, Queue } from 'bullmq';
import pg from 'pg';
import { BullMQDispatcher } from '../../../dist/bullmq/src/index.js';
import core from '../../../dist/core/src/index.js';
import { audit } from './audit.mjs';
import { Order, PRICE, SCHEMA } from './order.mjs';

const PATIENCE = 120_000;
/** On a busy machine a job may stall with no fault at all, and must then be resumed like any other. */
const WORKER = { concurrency: 40, lockDuration: 2000, stalledInterval: 250, maxStalledCount: 1000, drainDelay: 1 };

export async function until(what, isTrue) {
  for (const deadline = Date.now() + PATIENCE; !(await isTrue()); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
  }
}

/** One scenario's tables, queue and processes. */
export class Trial {
  #orders = [];
  #processes = [];

  /** Without `redis`, the queue is in PostgreSQL. */
  constructor({ databaseUrl, redis, commitLog }) {
    this.name = `trial_${randomBytes(4).toString('hex')}`;
    this.redis = redis;
    const url = new URL(databaseUrl);
    url.searchParams.set('options', `-c search_path=${this.name}`);
    const connection = redis
      ? { url: redis.url }
      : { connectionString: databaseUrl, migrate: true, max: 4, application_name: this.name };
    this.settings = { databaseUrl: url.href, commitLog, queue: { queue: this.name, connection } };

    const backend = redis ? undefined : createPostgresBackend;
    // Out of the way of a scenario that cuts the workers' connections.
    const own = { ...connection, ...(!redis && { application_name: 'chaos' }) };
    this.db = new pg.Pool({ connectionString: url.href, max: 2 });
    this.queue = new Queue(this.name, { connection: own }, backend).on('error', () => {});
    const defaultJobOptions = { attempts: 3, backoff: 0 };
    this.dispatcher = new BullMQDispatcher({
      queue: this.name,
      connection: own,
      backend,
      defaultJobOptions,
      onError() {},
    });
  }

  /** Opens an account for each. Half can pay only once, so that a repeat would fail, and half many times. */
  async prepare(orders) {
    this.#orders = orders.map((order, id) => ({
      ...order,
      id,
      cents: order.isDeclined ? 0 : (order.funds ?? (id % 2 ? 1 : 50)) * PRICE,
    }));
    await this.db.query(`CREATE SCHEMA ${this.name}; ${SCHEMA}`);
    const sql = 'INSERT INTO balances SELECT * FROM json_to_recordset($1) AS given (id int, cents int)';
    await this.db.query(sql, [JSON.stringify(this.#orders)]);
    return this.#orders;
  }

  async start(orders) {
    const runner = new core.OperationRunner({ dispatcher: this.dispatcher });
    const prepared = await this.prepare(orders);
    await Promise.all(prepared.map((order) => runner.start(Order, order, { id: `order-${order.id}` })));
    return prepared;
  }

  /** Only a doomed process holds or blocks where an order says so. */
  spawn({ worker, ...role } = {}) {
    const settings = JSON.stringify({ ...this.settings, ...role, worker: { ...WORKER, ...worker } });
    const child = fork(join(import.meta.dirname, 'process.mjs'), [settings], { execArgv: ['--no-warnings'] });
    const exited = once(child, 'exit');
    const reached = new Set();
    child.on('message', ({ id, point }) => reached.add(`${id} ${point}`));
    const process = {
      child,
      reached,
      reaches: (orders, pointOf = ({ at }) => at) =>
        until('each order has come to its point', () => {
          if (child.exitCode !== null) throw new Error('A process has exited by itself.');
          return orders.every((order) => reached.has(`${order.id} ${pointOf(order)}`));
        }),
      kill: () => (child.kill('SIGKILL'), exited),
    };
    this.#processes.push(process);
    return process;
  }

  /** Waits until nothing is left to do, and gives what is wrong. */
  async judge({ hasResults = true } = {}) {
    const statuses = [];
    if (hasResults) {
      const asking = Promise.all(this.#orders.map(({ id }) => this.dispatcher.result(`order-${id}`)));
      const ended = asking.then((results) => statuses.push(...results.map(({ status }) => status)));
      await until('every order has ended', () => Promise.race([ended, sleep(100)]));
    }
    await until('the outbox and the queue are empty', async () => {
      const unsent = 'SELECT FROM opera_steps_commits WHERE unsent_to IS NOT NULL';
      if (this.settings.commitLog && (await this.db.query(unsent)).rowCount > 0) return false;
      return (await this.queue.getJobCountByTypes('waiting', 'active', 'delayed')) === 0;
    });
    if (this.#processes.some(({ child }) => child.exitCode !== null))
      throw new Error('A process has exited by itself.');
    return { orders: this.#orders.length, faults: await audit(this.db, this.#orders, statuses) };
  }

  async close() {
    await Promise.all(this.#processes.map(({ kill }) => kill()));
    await Promise.all([this.dispatcher.close(), this.queue.close(), this.db.end()]);
  }
}
