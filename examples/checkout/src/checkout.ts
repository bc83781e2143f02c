import { IsEmail, IsInt, IsString, Min } from 'class-validator';
import { AfterCommit, InnerOperation, OperationContext, Rollback, Step, Transaction, Validate } from 'opera-steps';
import { ReserveStock } from './reserve-stock';
import type { Services } from './services';
import { Order, Shipment } from './tables';

export class Basket {
  @IsEmail() email!: string;
  @IsString() sku!: string;
  @IsInt() @Min(1) quantity!: number;
  @IsString() card!: string;
}

type Ctx = OperationContext<Basket, Checkout>;

export class Checkout {
  constructor(private readonly services: Services) {}

  @Validate(Basket)
  schema() {}

  @InnerOperation()
  reserve({ params: { sku, quantity }, run }: Ctx) {
    return run(ReserveStock, { sku, quantity });
  }

  // Outside the transaction, so that no lock is held while the provider answers.
  @Step({ retry: { attempts: 3, delay: 10 }, timeout: 5000 })
  async charge({ params, steps, idempotencyKey, fail }: Ctx) {
    const charge = await this.services.gateway.charge(params.card, steps.reserve.total, idempotencyKey);
    return charge ?? fail('card', 'was declined', { code: 'declined' });
  }

  @Rollback('charge')
  refund({ steps }: Ctx) {
    return this.services.gateway.refund(steps.charge.id);
  }

  @Transaction({ name: 'order', retry: { attempts: 3 } })
  createOrder({ params: { sku, quantity }, steps }: Ctx) {
    const { db } = this.services;
    return db.save(db.create(Order, { sku, quantity, total: steps.reserve.total, chargeId: steps.charge.id }));
  }

  @Transaction({ name: 'order' })
  bookShipment({ steps }: Ctx) {
    return this.services.db.insert(Shipment, { orderId: steps.createOrder.id });
  }

  // Inside too: were it to fail after the COMMIT, the card would be refunded for an order that stands.
  @Transaction({ name: 'order' })
  output({ steps }: Ctx) {
    return { orderId: steps.createOrder.id, total: steps.createOrder.total };
  }

  @AfterCommit()
  sendReceipt({ params, steps: { createOrder: order } }: Ctx) {
    return this.services.mailer.send(params.email, `Order ${order.id}: ${order.total} cents`);
  }
}
