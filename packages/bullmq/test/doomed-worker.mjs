// A worker process for tests to kill. Each run stops for ever at the point that its params name for this process, so
// one SIGKILL catches runs at every point at once. It uses the built package, and applies decorators by hand.
import { createPostgresBackend } from 'bullmq';
import pg from 'pg';
import { startWorker } from '../../../dist/bullmq/src/index.js';
import core from '../../../dist/core/src/index.js';
import { pgAdapter } from '../../../dist/database/src/index.js';
import { operation } from './operation.mjs';

const { AfterCommit, InnerOperation, OperationRunner, Rollback, Step, Transaction, Validate } = core;
const { name, databaseUrl, queue, connection } = JSON.parse(process.argv[2]);
const pool = new pg.Pool({ connectionString: databaseUrl, max: 12 });
const transaction = pgAdapter(pool);

async function reach({ input }, point) {
  if (input.stops[name] !== point) return;
  process.send('stopped');
  await new Promise(() => {});
}

async function act(ctx, action, note = '') {
  await reach(ctx, `before ${action}`);
  const row = [queue, ctx.input.order, action, note, ctx.idempotencyKey];
  await transaction.client.query(
    'INSERT INTO effects (queue, job, action, note, key) VALUES ($1, $2, $3, $4, $5)',
    row,
  );
  await reach(ctx, `after ${action}`);
}

const Pay = operation(
  class Pay {
    async charge(ctx) {
      await act(ctx, 'charge');
      return { cents: 250n };
    }
    refund(ctx) {
      return act(ctx, 'refund', `${typeof ctx.steps.charge.cents} ${ctx.steps.charge.cents}`);
    }
  },
  { charge: Step, refund: Rollback('charge') },
);

const clean = { '~standard': { version: 1, vendor: 'test', validate: () => ({ value: { due: new Date(5) } }) } };

const Order = operation(
  class Order {
    check(ctx) {
      return act(ctx, 'check');
    }
    async reserve(ctx) {
      ctx.state.shelves = new Set(['a']);
      await act(ctx, 'reserve');
      return Buffer.from('ticket');
    }
    release(ctx) {
      return act(ctx, 'release', ctx.steps.reserve.toString());
    }
    pay({ run, input }) {
      return run(Pay, input);
    }
    insert(ctx) {
      return act(ctx, 'insert');
    }
    audit(ctx) {
      return act(ctx, 'audit');
    }
    announce(ctx) {
      return act(ctx, 'announce');
    }
    mail(ctx) {
      return act(ctx, 'mail');
    }
    async output(ctx) {
      await act(ctx, 'output');
      if (ctx.input.refuse) ctx.fail('refused');
      return { due: ctx.params.due, shelves: ctx.state.shelves, ticket: ctx.steps.reserve };
    }
  },
  {
    check: Validate(clean),
    reserve: Step,
    release: Rollback('reserve'),
    pay: InnerOperation,
    insert: Transaction,
    audit: Transaction,
    announce: AfterCommit,
    mail: AfterCommit,
    output: Step,
  },
);

process.on('disconnect', () => process.exit());
await startWorker({
  runner: new OperationRunner({ transaction }),
  operations: [Order, Pay],
  queue,
  connection,
  backend: connection.url ? undefined : createPostgresBackend,
  concurrency: 50,
  lockDuration: 3000,
  stalledInterval: 250,
});
