import { InnerOperation, OperationContext, Step, Transaction } from 'opera-steps';
import type { Basket } from './checkout';
import { ReserveStock } from './reserve-stock';
import type { Services } from './services';
import { Order, Shipment } from './tables';

type Ctx = OperationContext<Basket, HastyCheckout>;

/** Wrong on purpose, for the sweep to catch: `charge` has no `@Rollback`. A sale and a declined card both work. */
export class HastyCheckout {
  constructor(private readonly services: Services) {}

  @InnerOperation()
  reserve({ params, run }: Ctx) {
    return run(ReserveStock, params);
  }

  @Step()
  async charge({ params, steps, idempotencyKey }: Ctx) {
    return (await this.services.gateway.charge(params.card, steps.reserve.total, idempotencyKey)) ?? false;
  }

  @Transaction()
  async createOrder({ params: { sku, quantity }, steps }: Ctx) {
    const { db } = this.services;
    const order = await db.save(Order, { sku, quantity, total: steps.reserve.total, chargeId: steps.charge.id });
    await db.insert(Shipment, { orderId: order.id });
  }
}
