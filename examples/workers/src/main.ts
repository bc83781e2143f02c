import { setTimeout as sleep } from 'node:timers/promises';
import { OperationRunner } from 'opera-steps';
import { BullMQDispatcher } from 'opera-steps/bullmq';
import { Pool } from 'pg';
import { audit } from './audit';
import { Fleet } from './fleet';
import { PlaceOrder } from './place-order';
import { queueIn } from './queue';
import { SCHEMA } from './schema';

const ORDERS = 200;
const WORKERS = 3;
/** A worker is killed when this many orders have been placed. */
const KILLS = [20, 60, 100];
const PATIENCE = 180_000;

async function countOrders(db: Pool): Promise<number> {
  return (await db.query('SELECT FROM orders')).rows.length;
}

/** Notes what the dead worker had saved, so that the audit can show that none of it starts again. */
async function noteCheckpoints(db: Pool, dispatcher: BullMQDispatcher, pid: number | undefined): Promise<number> {
  await db.query('INSERT INTO killed VALUES ($1)', [pid]);
  const { rows } = await db.query<{ id: number }>('SELECT DISTINCT order_id id FROM step_starts WHERE pid = $1', [pid]);
  const runs = await Promise.all(rows.map(async ({ id }) => ({ id, run: await dispatcher.inspect(`order:${id}`) })));
  const interrupted = runs.filter(({ run }) => run?.jobState !== 'completed');
  for (const { id, run } of interrupted) {
    const sql = 'INSERT INTO checkpointed SELECT $1, unnest($2::text[]), (SELECT max(id) FROM step_starts)';
    await db.query(sql, [id, Object.keys(run?.steps ?? {})]);
  }
  return interrupted.length;
}

async function placeOrders(db: Pool, dispatcher: BullMQDispatcher, fleet: Fleet): Promise<boolean> {
  await db.query(SCHEMA);
  await Promise.all(Array.from({ length: WORKERS }, () => fleet.add()));

  const runner = new OperationRunner({ dispatcher });
  const handles = await Promise.all(
    Array.from({ length: ORDERS }, (_, id) =>
      runner.start(PlaceOrder, { id, cents: BigInt(500 + id), placedAt: new Date() }, { id: `order:${id}` }),
    ),
  );
  console.log(`Started ${ORDERS} orders on ${WORKERS} worker processes.`);

  const replacements: Promise<void>[] = [];
  for (const placed of KILLS) {
    while ((await countOrders(db)) < placed) await sleep(20);
    const pid = await fleet.killOldest();
    console.log(`SIGKILL to worker ${pid}, with ${await noteCheckpoints(db, dispatcher, pid)} orders in hand.`);
    replacements.push(fleet.add());
  }
  const [results] = await Promise.all([Promise.all(handles.map((handle) => handle.result())), ...replacements]);
  const receipts = await Promise.all(
    results.flatMap(({ success }, id) => (success ? dispatcher.result(`receipt:${id}`) : [])),
  );
  const failed = [...results, ...receipts].filter((result) => result.failure);
  for (const result of failed) console.log(result);

  console.log(
    `Of ${results.length} orders and ${receipts.length} receipts, ${failed.length} failed. The database says:\n`,
  );
  const findings = await audit(db, ORDERS);
  for (const { label, count, isRight } of findings) {
    console.log(`  ${isRight ? 'ok   ' : 'WRONG'} ${String(count).padStart(4)}  ${label}`);
  }
  return failed.length === 0 && findings.every(({ isRight }) => isRight);
}

async function main(): Promise<void> {
  const { startPostgres } = await import('../../../packages/tooling/test-setup/postgres.mjs');
  console.log('Starting a temporary PostgreSQL, for the shop and for its queue.');
  const postgres = await startPostgres();
  const db = new Pool({ connectionString: postgres.url, max: 2 });
  const dispatcher = new BullMQDispatcher(queueIn(postgres.url));
  const fleet = new Fleet(postgres.url);
  const giveUp = sleep(PATIENCE, undefined, { ref: false }).then(() => {
    throw new Error(`The orders did not complete in ${PATIENCE / 1000} seconds.`);
  });

  try {
    if (!(await Promise.race([placeOrders(db, dispatcher, fleet), giveUp]))) process.exitCode = 1;
  } finally {
    await fleet.killAll();
    await dispatcher.close();
    await db.end();
    await postgres.stop();
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
