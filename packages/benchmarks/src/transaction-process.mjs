// One side of transaction.mjs. For each count that it is sent, it runs that many transactions and answers with timings.
import { OperationRunner, Transaction } from 'opera-steps';
import { pgAdapter } from 'opera-steps/database';
import pg from 'pg';
import { median } from './figures.mjs';

const [side, connectionString] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString });
const INSERT = `INSERT INTO ${side} (note) VALUES ($1)`;

async function bare() {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    await client.query(INSERT, ['order']);
    await client.query(INSERT, ['payment']);
    await client.query(INSERT, ['audit']);
    await client.query('COMMIT');
  } catch (error) {
    await client.query('ROLLBACK');
    throw error;
  } finally {
    client.release();
  }
}

function ours() {
  const transaction = pgAdapter(pool);
  const db = transaction.client;
  class Order {
    order() {
      return db.query(INSERT, ['order']);
    }
    payment() {
      return db.query(INSERT, ['payment']);
    }
    audit() {
      return db.query(INSERT, ['audit']);
    }
  }
  for (const name of ['order', 'payment', 'audit']) {
    Transaction()(Order.prototype, name, Object.getOwnPropertyDescriptor(Order.prototype, name));
  }
  const runner = new OperationRunner({ transaction });
  return () => runner.run(Order);
}

const transact = side === 'bare' ? bare : ours();
await pool.query(`CREATE TABLE ${side} (id SERIAL PRIMARY KEY, note TEXT)`);

process.on('message', async (count) => {
  const times = [];
  const before = process.cpuUsage();
  while (times.length < count) {
    const start = performance.now();
    await transact();
    times.push((performance.now() - start) * 1000);
  }
  const { user, system } = process.cpuUsage(before);
  const { rowCount } = await pool.query(`DELETE FROM ${side}`);
  process.send({ wall: median(times), cpu: (user + system) / count, rows: rowCount });
});
process.on('disconnect', () => pool.end());
process.send('ready');
