// One side of transaction.mjs.
import { createPool } from 'mysql2/promise';
import { OperationRunner, Transaction } from 'opera-steps';
import * as adapters from 'opera-steps/database';
import pg from 'pg';
import { serveTurns } from './sides.mjs';
import { LIBRARIES } from './transaction-libraries.mjs';

const [side, name, url] = process.argv.slice(2);
const isMysql = url.startsWith('mysql');
const STEPS = ['order', 'payment', 'audit'];

const admin = isMysql ? createPool(url) : new pg.Pool({ connectionString: url });
// The table of Prisma's test schema. The sides take turns, so they can share it.
if (side === 'bare') await admin.query('CREATE TABLE contract (name VARCHAR(40) PRIMARY KEY)');
const { db, transaction, insert, close } = await LIBRARIES[name](url, isMysql);
let serial = 0;

function bare() {
  return transaction(async (client) => {
    for (const step of STEPS) await insert(client, `${step} ${serial++}`);
  });
}

function ours() {
  const adapter = adapters[`${name}Adapter`](db);
  class Order {}
  for (const step of STEPS) {
    Order.prototype[step] = () => insert(adapter.client, `${step} ${serial++}`);
    Transaction()(Order.prototype, step, Object.getOwnPropertyDescriptor(Order.prototype, step));
  }
  const runner = new OperationRunner({ transaction: adapter });
  return () => runner.run(Order);
}

async function takeRows() {
  const answer = await admin.query('DELETE FROM contract');
  return isMysql ? answer[0].affectedRows : answer.rowCount;
}

serveTurns(side === 'bare' ? bare : ours(), takeRows, async () => {
  if (side === 'bare') await admin.query('DROP TABLE contract');
  await Promise.all([close(), admin.end()]);
});
