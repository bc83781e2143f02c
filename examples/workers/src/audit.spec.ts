import { randomUUID } from 'node:crypto';
import { Pool } from 'pg';
import { freshDatabase } from '../../../packages/tooling/test-setup/postgres-database';
import { audit } from './audit';
import { SCHEMA } from './schema';

const key = `'${randomUUID()}'`;
const start = (step: string, pid: number, stepKey = key) =>
  `INSERT INTO step_starts (order_id, step, key, pid) VALUES (1, '${step}', ${stepKey}, ${pid});`;

/** One order, whose first worker was killed while it charged. */
const RESUMED_ORDER = `
  ${start('reserve', 1)} ${start('charge', 1)} ${start('charge', 2)}
  INSERT INTO killed VALUES (1);
  INSERT INTO checkpointed VALUES (1, 'reserve', 2);
  INSERT INTO reservations VALUES (1);
  INSERT INTO payments VALUES (1, ${key}, 1, 250);
  INSERT INTO orders VALUES (1, 1, now());
  INSERT INTO ledger VALUES (1, 250);
  INSERT INTO receipts VALUES (1);`;

let db: Pool;
beforeAll(async () => void (db = new Pool({ connectionString: await freshDatabase(), max: 1 })));
afterAll(() => db.end());

it.each([
  ['', []],
  [start('reserve', 2), ['checkpointed steps repeated']],
  [start('charge', 3), ['steps that ran again without a kill']],
  [`UPDATE step_starts SET key = gen_random_uuid() WHERE pid = 2`, ['steps whose idempotency key changed']],
  ['INSERT INTO payments VALUES (2, gen_random_uuid(), 1, 250)', ['payments taken']],
  ['INSERT INTO ledger VALUES (1, 250)', ['orders completed']],
  ['INSERT INTO reservations VALUES (1)', ['reservations made']],
  ['DELETE FROM ledger', ['orders completed']],
])('finds what is wrong: %#', async (damage, wrong) => {
  await db.query(`BEGIN; ${SCHEMA} ${RESUMED_ORDER} ${damage}`);

  const findings = await audit(db, 1).finally(() => db.query('ROLLBACK'));

  expect(findings.filter(({ isRight }) => !isRight).map(({ label }) => label)).toEqual(wrong);
});
