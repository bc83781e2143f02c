import { OperationContext, Rollback, Step, Transaction } from 'opera-steps';
import type { Shop } from './shop';

export interface NewOrder {
  id: number;
  cents: bigint;
  placedAt: Date;
}

type Ctx = OperationContext<NewOrder, PlaceOrder>;

const CHARGE = `
  INSERT INTO payments (key, order_id, cents) VALUES ($1, $2, $3)
  ON CONFLICT (key) DO UPDATE SET key = excluded.key RETURNING id`;

export class SendReceipt {
  constructor(private readonly shop: Shop) {}

  @Transaction()
  async receipt(ctx: OperationContext<{ id: number }>): Promise<void> {
    await this.shop.write('receipt', ctx, 'INSERT INTO receipts VALUES ($1)', [ctx.params.id]);
  }
}

/** Nothing here knows of queues or checkpoints: `runner.run` would run the same class in one process. */
export class PlaceOrder {
  constructor(private readonly shop: Shop) {}

  @Transaction({ name: 'reservation' })
  async reserve(ctx: Ctx): Promise<void> {
    await this.shop.write('reserve', ctx, 'INSERT INTO reservations VALUES ($1)', [ctx.params.id]);
  }

  @Rollback('reserve', { undoes: 'database' })
  release({ params }: Ctx) {
    return this.shop.db.query('DELETE FROM reservations WHERE order_id = $1', [params.id]);
  }

  @Step()
  async charge(ctx: Ctx) {
    const { id, cents } = ctx.params;
    return { payment: await this.shop.write('charge', ctx, CHARGE, [ctx.idempotencyKey, id, cents]), cents };
  }

  @Rollback('charge')
  refund({ steps }: Ctx) {
    return this.shop.db.query('DELETE FROM payments WHERE id = $1', [steps.charge.payment]);
  }

  @Transaction({ name: 'order' })
  async create(ctx: Ctx): Promise<void> {
    const { id, placedAt } = ctx.params;
    await this.shop.write('create', ctx, 'INSERT INTO orders VALUES ($1, $2, $3)', [
      id,
      ctx.steps.charge.payment,
      placedAt,
    ]);
  }

  @Transaction({ name: 'order' })
  async book(ctx: Ctx): Promise<void> {
    const { id } = ctx.params;
    await this.shop.write('book', ctx, 'INSERT INTO ledger VALUES ($1, $2)', [id, ctx.steps.charge.cents]);
    ctx.start(SendReceipt, { id }, { id: `receipt:${id}` });
  }
}
