import { OperationRunner } from 'opera-steps';
import { typeormAdapter } from 'opera-steps/database';
import { Gateway } from './gateway';
import type { Services } from './services';
import { openDatabase, Order, Product, Shipment } from './tables';

const MUGS = 10;

export type Shop = Awaited<ReturnType<typeof openShop>>;

/** A new database with ten mugs in it, and a runner on it. */
export async function openShop() {
  const dataSource = await openDatabase();
  const transaction = typeormAdapter(dataSource);
  const db = transaction.client;
  await db.insert(Product, { sku: 'mug', price: 1200, stock: MUGS });

  const receipts: string[] = [];
  const gateway = new Gateway();
  const services: Services = { db, gateway, mailer: { send: async (to, text) => receipts.push(`${to}: ${text}`) } };
  const runner = new OperationRunner({ transaction, resolve: (Class) => new Class(services) });
  return { runner, db, gateway, receipts, close: () => dataSource.destroy() };
}

/** The invariant. Whatever fails: stock plus orders is constant, and customers pay for exactly what is shipped. */
export async function checkBooks({ db, gateway, receipts }: Shop) {
  const { stock } = await db.findOneByOrFail(Product, { sku: 'mug' });
  const orders = await db.count(Order);
  const sold = (await db.sum(Order, 'quantity')) ?? 0;
  const owed = (await db.sum(Order, 'total')) ?? 0;
  const shipments = await db.count(Shipment);

  if (stock + sold !== MUGS) throw new Error(`Of ${MUGS} mugs, ${stock} are in stock and ${sold} are sold.`);
  if (gateway.balance !== owed) throw new Error(`Customers paid ${gateway.balance} cents for orders worth ${owed}.`);
  if (shipments !== orders) throw new Error(`There are ${shipments} shipments for ${orders} orders.`);
  if (receipts.length > orders) throw new Error(`There are ${receipts.length} receipts for ${orders} orders.`);
}
