import type { Pool } from 'pg';

export interface Finding {
  readonly label: string;
  readonly count: number;
  readonly isRight: boolean;
}

const COMPLETED = `
  SELECT FROM orders o JOIN ledger l ON l.order_id = o.id JOIN payments p ON p.id = o.payment AND p.cents = l.cents
  WHERE o.id IN (SELECT order_id FROM reservations) AND o.id IN (SELECT order_id FROM receipts)`;

const RESUMED = `SELECT FROM step_starts WHERE step <> 'receipt' GROUP BY order_id HAVING count(DISTINCT pid) > 1`;

const REPEATED = `
  SELECT FROM step_starts s
  WHERE EXISTS (SELECT FROM checkpointed c WHERE (c.order_id, c.step) = (s.order_id, s.step) AND s.id > c.last_start)`;

const RESTARTS = `
  SELECT FROM step_starts s
  WHERE EXISTS (SELECT FROM step_starts later WHERE (later.order_id, later.step) = (s.order_id, s.step) AND later.id > s.id)`;

const NEW_KEYS = 'SELECT FROM step_starts GROUP BY order_id, step HAVING count(DISTINCT key) > 1';

/** Judges the demo from the database alone. */
export async function audit(db: Pool, orders: number): Promise<Finding[]> {
  const checks: [label: string, sql: string, isRight: (count: number) => boolean][] = [
    ['orders completed', COMPLETED, (count) => count === orders],
    ['payments taken', 'SELECT FROM payments', (count) => count === orders],
    ['reservations made', 'SELECT FROM reservations', (count) => count === orders],
    ['receipts sent', 'SELECT FROM receipts', (count) => count === orders],
    ['orders resumed by another worker', RESUMED, (count) => count > 0],
    [
      'steps that killed workers had checkpointed',
      'SELECT DISTINCT order_id, step FROM checkpointed',
      (count) => count > 0,
    ],
    ['checkpointed steps repeated', REPEATED, (count) => count === 0],
    ['steps in flight that ran again', `${RESTARTS} AND pid IN (SELECT pid FROM killed)`, (count) => count > 0],
    [
      'steps that ran again without a kill',
      `${RESTARTS} AND pid NOT IN (SELECT pid FROM killed)`,
      (count) => count === 0,
    ],
    ['steps whose idempotency key changed', NEW_KEYS, (count) => count === 0],
  ];
  return Promise.all(
    checks.map(async ([label, sql, isRight]) => {
      const count = (await db.query(sql)).rows.length;
      return { label, count, isRight: isRight(count) };
    }),
  );
}
