// An order, written with no thought for repeats: no table that a transaction writes has a key of any kind.
import core from '../../../dist/core/src/index.js';
import { operation } from '../test/operation.mjs';

const { InnerOperation, Rollback, Step, Transaction } = core;

export const PRICE = 100;

export const SCHEMA = `
  CREATE TABLE balances (id int, cents int);
  CREATE TABLE orders (id int, is_slow boolean);
  CREATE TABLE reservations (id int);
  CREATE TABLE releases (id int);
  CREATE TABLE receipts (id int);

  -- Another company's, which takes idempotency keys as payment providers do.
  CREATE TABLE charges (key uuid PRIMARY KEY, id int);
  CREATE TABLE refunds (key uuid PRIMARY KEY, id int);

  -- Makes a COMMIT take its time, so that it is still under way when its connection has been cut.
  CREATE FUNCTION dawdle() RETURNS trigger AS 'BEGIN PERFORM pg_sleep(0.5); RETURN NULL; END' LANGUAGE plpgsql;
  CREATE CONSTRAINT TRIGGER dawdle AFTER INSERT ON orders INITIALLY DEFERRED
    FOR EACH ROW WHEN (NEW.is_slow) EXECUTE FUNCTION dawdle();`;

/** Does one thing between two points at which a fault may strike. The query tells the pool whose COMMIT follows. */
async function act({ dependencies: { db, reach }, params }, name, sql, values = []) {
  await reach(params, `before ${name}`);
  const { rowCount } = await db.query({ text: sql, values: [params.id, ...values], order: params, action: name });
  await reach(params, `after ${name}`);
  return rowCount;
}

function transaction(name, table, more = {}) {
  const Class = class {
    write(ctx) {
      return act(ctx, name, `INSERT INTO ${table} VALUES ($1)`);
    }
    undo({ run, params }) {
      return run(Release, params);
    }
  };
  Object.defineProperty(Class, 'name', { value: name });
  return operation(Class, { write: Transaction, ...more });
}

const Release = transaction('release', 'releases');
const Reserve = transaction('reserve', 'reservations', { undo: Rollback('write', { undoes: 'database' }) });
const Receipt = transaction('receipt', 'receipts');

export const Order = operation(
  class Order {
    charge(ctx) {
      return act(ctx, 'charge', 'INSERT INTO charges VALUES ($2, $1) ON CONFLICT DO NOTHING', [ctx.idempotencyKey]);
    }
    refund(ctx) {
      return act(ctx, 'refund', 'INSERT INTO refunds VALUES ($2, $1) ON CONFLICT DO NOTHING', [ctx.idempotencyKey]);
    }
    reserve({ run, params }) {
      return run(Reserve, params);
    }
    async debit(ctx) {
      const sql = `UPDATE balances SET cents = cents - ${PRICE} WHERE id = $1 AND cents >= ${PRICE}`;
      if ((await act(ctx, 'debit', sql)) === 0) ctx.fail('balance', 'is too low');
    }
    async place({ dependencies, params, start }) {
      await dependencies.db.query('INSERT INTO orders VALUES ($1, $2)', [params.id, params.isSlow]);
      start(Receipt, params, { attempts: 3 });
    }
  },
  { charge: Step, refund: Rollback('charge'), reserve: InnerOperation, debit: Transaction, place: Transaction },
);

export const OPERATIONS = [Order, Reserve, Receipt];

const pointsOf = (name) => [`before ${name}`, `after ${name}`];
const pointsIn = (name) => [...pointsOf(name), `before ${name} commits`, `after ${name} commits`];

/** Where a fault can strike an order that goes through, and one that is declined. */
export const POINTS = {
  paid: [...pointsOf('charge'), ...['reserve', 'debit', 'receipt'].flatMap(pointsIn)],
  declined: ['after reserve commits', 'after debit', ...pointsIn('release'), ...pointsOf('refund')],
};
