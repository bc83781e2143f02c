import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsInt, Length, Matches, Max, Min } from 'class-validator';
import { AfterCommit, OperationContext, Rollback, Step, Transaction, Validate } from 'opera-steps';
import { Repository } from 'typeorm';
import { Customer } from '../customers/customer.entity';
import { SKU } from '../products/product.entity';
import { Bank } from '../services/bank';
import { MAX_ID } from '../services/id';
import { Mailer } from '../services/mailer';
import { Order } from './order.entity';
import { Stock } from './stock';

export class NewOrder {
  @IsInt() @Min(1) @Max(MAX_ID) customerId!: number;
  @Matches(SKU) sku!: string;
  @IsInt() @Min(1) @Max(1000) quantity!: number;
  @Length(1, 100) card!: string;
}

type Ctx = OperationContext<NewOrder, PlaceOrder>;

/** No transaction is open while the bank is asked. If a later step fails, rollbacks undo the earlier ones. */
@Injectable()
export class PlaceOrder {
  constructor(
    @InjectRepository(Customer) private readonly customers: Repository<Customer>,
    @InjectRepository(Order) private readonly orders: Repository<Order>,
    private readonly stock: Stock,
    private readonly bank: Bank,
    private readonly mailer: Mailer,
  ) {}

  @Validate(NewOrder)
  async schema({ params, addError }: Ctx) {
    if (!(await this.customers.existsBy({ id: params.customerId }))) addError('customerId', 'is unknown');
  }

  @Step()
  async price({ params, fail }: Ctx) {
    const product = await this.stock.find(params.sku);
    return product ? product.priceCents * params.quantity : fail('sku', 'is unknown');
  }

  @Transaction({ name: 'reserve' })
  async reserve({ params, addError }: Ctx) {
    if (await this.stock.take(params.sku, params.quantity)) return;
    addError('quantity', 'is more than is in stock', { code: 'sold_out' });
  }

  @Rollback('reserve', { undoes: 'database' })
  release({ params }: Ctx) {
    return this.stock.putBack(params.sku, params.quantity);
  }

  @Step({ retry: { attempts: 3, delay: 20 } })
  async charge({ params, steps, idempotencyKey, fail }: Ctx) {
    const paymentId = await this.bank.charge(params.card, steps.price, idempotencyKey);
    return paymentId ?? fail('card', 'was declined', { code: 'card_declined' });
  }

  @Rollback('charge')
  refund({ steps }: Ctx) {
    return this.bank.refund(steps.charge);
  }

  @Transaction({ name: 'record' })
  record({ params: { customerId, sku, quantity }, steps }: Ctx) {
    const payment = { totalCents: steps.price, paymentId: steps.charge };
    return this.orders.save(this.orders.create({ customerId, sku, quantity, status: 'paid', ...payment }));
  }

  @AfterCommit()
  receipt({ params, steps }: Ctx) {
    return this.mailer.send(params.customerId, `Your receipt for order ${steps.record.id}`);
  }

  @Step()
  output({ steps }: Ctx) {
    return steps.record;
  }
}
