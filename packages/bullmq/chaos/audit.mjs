import { PRICE } from './order.mjs';

const TABLES = ['orders', 'reservations', 'releases', 'receipts', 'charges', 'refunds'];
const COUNTS = TABLES.map((table) => `(SELECT count(*)::int FROM ${table} WHERE id = balances.id) AS ${table}`);

function faultsOf(order, found, status) {
  const { orders, reservations, releases, receipts, charges, refunds, cents } = found;
  const wanted = order.isDeclined ? 0 : 1;
  // An attempt whose COMMIT never arrived is rightly undone, and the next one charges and reserves again.
  const undone = order.isDeclined || (order.fault === 'cut before sending' && order.at !== 'receipt') ? 1 : 0;
  return Object.entries({
    lost: orders < wanted || charges === 0 || reservations === 0,
    doubled:
      orders > wanted ||
      order.cents - cents > wanted * PRICE ||
      Math.max(charges, reservations) > wanted + undone ||
      releases > undone,
    'refunded though committed': orders > 0 && (refunds > undone || charges === refunds || reservations <= releases),
    'not undone': orders === 0 && (charges > refunds || reservations > releases),
    'without one receipt': receipts !== Math.min(orders, 1),
    'with a wrong Result': status !== undefined && status !== (order.isDeclined ? 'failed' : 'ok'),
  }).flatMap(([fault, isSo]) => (isSo ? [{ fault, order, found, status }] : []));
}

/** Judges each order by its rows. */
export async function audit(db, orders, statuses) {
  const { rows } = await db.query(`SELECT cents, ${COUNTS.join(', ')} FROM balances ORDER BY id`);
  return orders.flatMap((order) => faultsOf(order, rows[order.id], statuses[order.id]));
}
